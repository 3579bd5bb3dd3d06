// A node and its columns. tree.ts has the sketch.
import type { Coder } from "../hints/coder.js";
import { NODE_BITS } from "../tuning.js";

export const CAPACITY = 1 << NODE_BITS;
/** Fewer would mean less mending, but would let a tree grow too deep for a path. */
export const MIN_ROWS = Math.ceil(CAPACITY * 0.28);

/** A root starts with room for this many rows, and grows fourfold. */
export const FIRST_CAPACITY = Math.min(8, CAPACITY);

/** A column that a node does not need is null. */
export interface Node {
  codes: number[] | null;
  readonly keys: unknown[] | null;
  /** A map's values in a leaf, and the children in a branch. */
  readonly values: unknown[] | null;
  /** How many keys lie under each child. */
  readonly sizes: number[] | null;
  start: number;
  end: number;
  /** What made the codes. Numbers in natural order are their own codes, and have neither a coder nor `keys`. */
  coder: Coder | undefined;
  readonly owner: number;
}

export interface Branch extends Node {
  readonly values: Node[];
  readonly sizes: number[];
}

/** Empty columns by their capacity. Copying one gives an array of the right kind, with no holes. */
const blanks: [codes: number[], items: unknown[]][] = [];

export function blanksOf(capacity: number): (typeof blanks)[number] {
  return (blanks[capacity] ??= [filled(capacity, Infinity), filled(capacity, undefined)]);
}

function filled<T>(length: number, item: T): T[] {
  return Array.from({ length }, () => item);
}

export function newNode(
  capacity: number,
  hasKeys: boolean,
  coder: Coder | undefined,
  hasValues: boolean,
  hasChildren: boolean,
  owner: number,
): Node {
  const blank = blanksOf(capacity);
  return {
    codes: !hasKeys || coder !== undefined ? blank[0].slice() : null,
    keys: hasKeys ? blank[1].slice() : null,
    values: hasValues ? blank[1].slice() : null,
    sizes: hasChildren ? (blank[1].slice() as number[]) : null,
    start: 0,
    end: 0,
    coder,
    owner,
  };
}

export function emptyLike(node: Node, capacity: number): Node {
  return newNode(capacity, node.keys !== null, node.coder, node.values !== null, isBranch(node), node.owner);
}

export function copyFor(owner: number, { codes, keys, values, sizes, start, end, coder }: Node): Node {
  return {
    codes: codes && codes.slice(),
    keys: keys && keys.slice(),
    values: values && values.slice(),
    sizes: sizes && sizes.slice(),
    start,
    end,
    coder,
    owner,
  };
}

/** The child, copied first if another tree shares it. The branch must be its tree's own. */
export function ownChild(branch: Branch, slot: number): Node {
  const child = branch.values[slot];
  return child.owner === branch.owner ? child : (branch.values[slot] = copyFor(branch.owner, child));
}

export function isBranch(node: Node): node is Branch {
  return node.sizes !== null;
}

export function rowCount(node: Node): number {
  return node.end - node.start;
}

export function capacityOf(node: Node): number {
  return node.keys === null ? (node.codes as number[]).length : node.keys.length;
}

/** Where the rows that have keys end. */
export function keysEnd(node: Node): number {
  return node.sizes === null ? node.end : node.end - 1;
}

export function keyAt(node: Node, slot: number): unknown {
  return node.keys === null ? (node.codes as number[])[slot] : node.keys[slot];
}

export function lastLeaf(node: Node): Node {
  while (isBranch(node)) node = node.values[node.end - 1];
  return node;
}
