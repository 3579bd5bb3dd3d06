// What reads work out from the rows under a node, such as totals, is kept in the node's `derived` slot. A write empties
// the slots on its path and no others. So the next total redoes only that path, and clones that share a node share what
// is known of it. The index of positions lies in the root's slot, so every write drops it whole.
import type { LeafIndex } from "./leaf-index.js";
import type { Node } from "./node.js";

export interface Derived {
  /** Only a root gets this. */
  index: LeafIndex | undefined;
  /** The first memo to keep something here, and its value. Reading this is far quicker than asking a `WeakMap`. */
  memo: object | undefined;
  value: unknown;
}

/** Stands for one kind of derived value. It also holds the values for the nodes at which another memo came first. */
export type Memo<T> = WeakMap<Derived, T>;

export function derivedOf(node: Node): Derived {
  return (node.derived ??= { index: undefined, memo: undefined, value: undefined });
}

/** What `compute` makes of a node. What a branch keeps of a child must come from what this gives for that child. */
export function derive<T>(node: Node, memo: Memo<T>, compute: (node: Node) => T): T {
  const { derived } = node;
  return derived !== undefined && derived.memo === memo
    ? (derived.value as T)
    : deriveAfresh(node, memo, compute);
}

function deriveAfresh<T>(node: Node, memo: Memo<T>, compute: (node: Node) => T): T {
  // The slot is taken first. If user code then writes through the node, the value goes to a slot that nobody has.
  const derived = derivedOf(node);
  if (derived.memo !== undefined && memo.has(derived)) return memo.get(derived) as T;
  const value = compute(node);
  if (derived.memo !== undefined) memo.set(derived, value);
  else {
    derived.memo = memo;
    derived.value = value;
  }
  return value;
}
