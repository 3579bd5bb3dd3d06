// The tree is a B+ tree that counts its rows. Here is one with room for four rows in a node:
//
//     branch   numbers [ 7 | 20 | ∞ | ∞ ]      each child's greatest key
//              sizes   [ 3 |  2 |   |   ]      how many rows lie under each child
//                        │    └──────────────────────┐
//     leaves   numbers [ -∞ | 2 | 5 | 7 ]     [ -∞ | 12 | 20 | ∞ ]
//              items   [    | a | b | c ]     [    |  d |  e |   ]
//
// These hold between any two calls:
// - All leaves are at one depth, and their rows ascend from the first leaf to the last.
// - A node's rows fill the slots from `start` up to `end`. A branch starts at 0. A leaf may have free slots on both
//   sides, so that an edit can shift whichever side is shorter.
// - Free slots hold no item. Their numbers are -∞ before the rows and ∞ after them, so a search needs no bounds.
// - Every node has at least MIN_ROWS, except the root and the two leaves at the ends.
//
// Clones share nodes. Each tree has an owner number, and may write only to nodes that carry it. Cloning gives both
// trees new numbers, so every node then belongs to neither. A write copies the nodes that it does not own, from the
// root down to its leaf, and the copies carry its number. So the nodes above an owned node are owned too.
import type { Coder } from "../codes/coder.js";
import { ELEMENTS, ENTRIES, type Part, SORT_KEYS, VALUES } from "../store/parts.js";
import { NODE_BITS } from "../tuning.js";
import type { Derived } from "./derived.js";
import { COMPARED_KEYS, type Layout, layoutOf } from "./layout.js";

export const CAPACITY = 1 << NODE_BITS;
/** Takes one branch's slot from a path. */
export const SLOT_MASK = CAPACITY - 1;
/** This is a third rather than a half, so that a merge is not followed at once by a split. */
export const MIN_ROWS = Math.ceil(CAPACITY / 3);
/** A root starts with this capacity and grows by this factor, which keeps it quick to make, search and copy. */
const LEAST_CAPACITY = 8;
const GROWTH = 4;

/**
 * A branch's rows are laid out as a map's are, with the child as the value. In place of an element they have the
 * child's `numbers`, which a search can then fetch from memory alongside the child rather than after it.
 */
export interface Node {
  // What a read needs comes first, to share a cache line.
  /** For each row, its key if that is a number, or else its key's code. */
  readonly numbers: number[];
  /** Null in a leaf. */
  readonly sizes: number[] | null;
  end: number;
  readonly items: unknown[];
  readonly layout: Layout;
  /** What makes this node's codes, if it has any. */
  coder: Coder | undefined;
  start: number;
  readonly capacity: number;
  readonly owner: number;
  /** What reads have worked out from the rows under this node. Every write through the node empties it. */
  derived: Derived | undefined;
}

// Slicing a template is V8's quickest way to a packed array of exact length and a fixed element type.
const blankNumbers: number[][] = [];
const blankItems: unknown[][] = [];
const blankSizes: number[][] = [];
const NO_NUMBERS = [Infinity];
const NO_ITEMS: unknown[] = [undefined];

function repeat<T>(seed: T[], length: number): T[] {
  return seed.length < length ? repeat(seed.concat(seed), length) : seed.slice(0, length);
}

/** The search needs at least eight, so the array may be longer than was asked. */
export function newNumbers(length: number): number[] {
  return (blankNumbers[length] ??= repeat(NO_NUMBERS, Math.max(length, LEAST_CAPACITY))).slice();
}

export function newNode(
  layout: Layout,
  owner: number,
  capacity: number,
  coder?: Coder,
  isBranch = false,
): Node {
  const numbers = layout.hasNumbers ? newNumbers(capacity) : NO_NUMBERS;
  const length = capacity * layout.width;
  const items = length > 0 ? (blankItems[length] ??= repeat(NO_ITEMS, length)).slice() : NO_ITEMS;
  const sizes = isBranch ? (blankSizes[capacity] ??= repeat([0], capacity)).slice() : null;
  return { numbers, sizes, end: 0, items, layout, coder, start: 0, capacity, owner, derived: undefined };
}

/** The least capacity that has room for `rows`, or else the greatest. */
export function capacityFor(rows: number): number {
  let capacity = LEAST_CAPACITY;
  while (capacity < rows && capacity < CAPACITY) capacity *= GROWTH;
  return Math.min(capacity, CAPACITY);
}

/** An empty branch for children such as this one. */
export function newBranch({ layout, coder }: Node, owner: number, capacity: number): Node {
  return newNode(layoutOf(layout.kind, layout.hasNumbers, true), owner, capacity, coder, true);
}

/** The root of a tree that has held nothing yet. It has no room, so it is never written to. */
export const EMPTY = /* @__PURE__ */ newNode(/* @__PURE__ */ layoutOf(COMPARED_KEYS, false, false), 0, 0);

/** The node, ready for its owner to write to; or if it has another owner, a copy. See `ownValues` for `sharesKeys`. */
export function owned(node: Node, owner: number, sharesKeys = false): Node {
  if (node.owner === owner || (sharesKeys && node.owner === -owner)) {
    node.derived = undefined;
    return node;
  }
  const { end, layout, coder, start, capacity } = node;
  const numbers = layout.hasNumbers && !sharesKeys ? node.numbers.slice() : node.numbers;
  const sizes = node.sizes === null || sharesKeys ? node.sizes : node.sizes.slice();
  const items = layout.width > 0 ? node.items.slice() : node.items;
  if (sharesKeys) owner = -owner;
  return { numbers, sizes, end, items, layout, coder, start, capacity, owner, derived: undefined };
}

/** The child, ready to be written to. The branch must be ready already. */
export function ownChild(branch: Node, slot: number): Node {
  const child = owned(childAt(branch, slot), branch.owner);
  if (child !== childAt(branch, slot)) setChildAt(branch, slot, child);
  return child;
}

export function rowCount(node: Node): number {
  return node.end - node.start;
}

export function keyAt(node: Node, slot: number): unknown {
  const { layout } = node;
  return layout.hasKeys === true ? node.items[slot * layout.width] : node.numbers[slot];
}

export function valueAt(node: Node, slot: number): unknown {
  return node.items[(slot + 1) * node.layout.width - 1];
}

export function setValueAt(node: Node, slot: number, value: unknown): void {
  node.items[(slot + 1) * node.layout.width - 1] = value;
}

export function itemAt(leaf: Node, slot: number, part: Part): unknown {
  if (part === VALUES) return valueAt(leaf, slot);
  const { layout } = leaf;
  const offset = part === SORT_KEYS ? layout.sortKeyOffset : layout.elementOffset;
  const item = offset < 0 ? leaf.numbers[slot] : leaf.items[slot * layout.width + offset];
  if (part === ELEMENTS || part === SORT_KEYS) return item;
  return [item, part === ENTRIES ? valueAt(leaf, slot) : item];
}

export function childAt(branch: Node, slot: number): Node {
  return branch.items[(Math.imul(slot + 1, branch.layout.width) - 1) | 0] as Node;
}

export function setChildAt(branch: Node, slot: number, child: Node): void {
  const { hasNumbers, width, elementOffset } = branch.layout;
  if (hasNumbers) branch.items[slot * width + elementOffset] = child.numbers;
  setValueAt(branch, slot, child);
}

/** The item in a leaf's slot, or the last one under a branch's slot. A branch's own row has only the key. */
export function greatestItem(node: Node, slot: number, part: Part): unknown {
  for (; node.sizes !== null; slot = node.end - 1) node = childAt(node, slot);
  return itemAt(node, slot, part);
}
