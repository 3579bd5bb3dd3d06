// Calls the comparator, and refuses the keys and the comparators that would lose a key in silence.
import { ConcurrentModificationError } from "../errors.js";
import type { Tree } from "./tree.js";

/** `version` is the tree's when the caller began. Its nodes and slots mean nothing if the user's code has written since. */
export function compareIn(tree: Tree, version: number, a: unknown, b: unknown): number {
  const { compare } = tree;
  if (compare === undefined) return a === b ? 0 : (a as string) < (b as string) ? -1 : 1;
  const order: unknown = compare(a, b);
  return typeof order === "number" && order === order && tree.version === version
    ? order
    : settleOddOrder(tree, version, order, a === b);
}

export function requireUnchanged(tree: Tree, version: number): void {
  if (tree.version !== version)
    throw new ConcurrentModificationError("The comparator changed its collection.");
}

function settleOddOrder(tree: Tree, version: number, order: unknown, isSameKey: boolean): number {
  requireUnchanged(tree, version);
  // Infinity - Infinity is NaN, and `(a, b) => a - b` should still find Infinity.
  if (typeof order === "number" && isSameKey) return 0;
  throw unsound(`returned ${String(order)}`);
}

/** A comparator that is never 0 fails this with one key, and one that is never negative with two. */
export function requireOpposites(tree: Tree, a: unknown, b: unknown): void {
  const { version } = tree;
  const order = Math.sign(compareIn(tree, version, a, b));
  if (order !== -Math.sign(a === b ? 0 : compareIn(tree, version, b, a)))
    throw unsound(a === b ? "is never 0 (for ties, use TreeMultiset)" : "contradicts itself");
}

function unsound(fault: string): TypeError {
  return new TypeError(`The comparator ${fault}. It must return a negative number, 0 or a positive number.`);
}

/** Whether the key could be in this tree. */
export function admits({ compare, root, size }: Tree, key: unknown): boolean {
  if (compare !== undefined) return key !== undefined;
  if (typeof key === "number") return key === key && (root.keys === null || size === 0);
  return typeof key === "string" && root.keys !== null;
}

export function refuseKey(key: unknown): never {
  throw new TypeError(
    `Cannot order this ${key === key ? typeof key : key}. Use only numbers or only strings, or pass a comparator such as naturalOrder.`,
  );
}
