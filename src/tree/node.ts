import { stringCode } from "../order/string-code.js";
import { NODE_BITS } from "../tuning.js";
import { type KeyKind, type Layout, layoutOf } from "./layout.js";

export const CAPACITY = 1 << NODE_BITS;
/** A third rather than a half, so that a merge is not followed at once by a split. */
export const MIN_ROWS = Math.ceil(CAPACITY / 3);
/** A root starts this small and grows by this factor, which keeps it quick to search and to copy. */
const GROWTH = 4;

/**
 * A run of rows in slots `start` to `end`. Free slots on both sides of a leaf let an edit shift the shorter side.
 * A branch's rows start at 0: each has a child's greatest sort key, and that child as its value. Its element
 * is the child's `codes`, which a search can then fetch from memory alongside the child rather than after it.
 */
export class Node {
  constructor(
    readonly layout: Layout,
    /** Only the tree with this owner number may write here; any other copies the node first. */
    readonly owner: number,
    readonly capacity: number,
    public start: number,
    public end: number,
    /** -Infinity before `start` and Infinity from `end`, so that a search needs no bounds. */
    readonly codes: number[],
    readonly items: unknown[],
    /** How many elements lie under each row of a branch; null in a leaf. */
    readonly sizes: number[] | null,
  ) {}
}

// Slicing a template is V8's quickest way to a packed array of exact length and a fixed element type.
const blankCodes: number[][] = [];
const blankItems: unknown[][] = [];
const blankSizes: number[][] = [];
const NO_CODES = [Infinity];
const NO_ITEMS: unknown[] = [undefined];

function repeat<T>(seed: T[], length: number): T[] {
  let repeated = seed;
  while (repeated.length < length) repeated = repeated.concat(repeated);
  return repeated.slice(0, length);
}

export function newNode(layout: Layout, owner: number, capacity: number, isBranch = false): Node {
  const length = capacity * layout.width;
  const codes = layout.coded ? (blankCodes[capacity] ??= repeat(NO_CODES, capacity)).slice() : NO_CODES;
  const items = length > 0 ? (blankItems[length] ??= repeat(NO_ITEMS, length)).slice() : NO_ITEMS;
  const sizes = isBranch ? (blankSizes[capacity] ??= repeat([0], capacity)).slice() : null;
  return new Node(layout, owner, capacity, 0, 0, codes, items, sizes);
}

/** The least capacity that has room for `rows`, or else the greatest. */
export function capacityFor(rows: number): number {
  let capacity = GROWTH;
  while (capacity < rows && capacity < CAPACITY) capacity *= GROWTH;
  return capacity;
}

export function newBranch(kind: KeyKind, owner: number, capacity: number): Node {
  return newNode(layoutOf(kind, kind !== "compared", true), owner, capacity, true);
}

/** The root of a tree that has held nothing yet. It has no room, so it is never written to. */
export const EMPTY = /* @__PURE__ */ newNode(/* @__PURE__ */ layoutOf("compared", false, false), -1, 0);

export function copyNode(node: Node, owner: number): Node {
  const { layout, codes, items, sizes } = node;
  return new Node(
    layout,
    owner,
    node.capacity,
    node.start,
    node.end,
    layout.coded ? codes.slice() : codes,
    layout.width > 0 ? items.slice() : items,
    sizes && sizes.slice(),
  );
}

export function copyItemsOnly(
  { layout, capacity, start, end, codes, items, sizes }: Node,
  owner: number,
): Node {
  return new Node(layout, owner, capacity, start, end, codes, items.slice(), sizes);
}

export function rowCount(node: Node): number {
  return node.end - node.start;
}

/** The code that a row would have under a layout of the same kind. */
export function codeAt(node: Node, slot: number, { coded, prefix }: Layout): number {
  if (!coded) return 0;
  return prefix === node.layout.prefix ? node.codes[slot] : stringCode(keyAt(node, slot) as string, prefix);
}

export function keyAt(node: Node, slot: number): unknown {
  const { layout } = node;
  return layout.keyed ? node.items[slot * layout.width] : node.codes[slot];
}

export function elementAt(node: Node, slot: number): unknown {
  const { width, elementOffset } = node.layout;
  return elementOffset < 0 ? node.codes[slot] : node.items[slot * width + elementOffset];
}

export function valueAt(node: Node, slot: number): unknown {
  return node.items[(slot + 1) * node.layout.width - 1];
}

export function setValueAt(node: Node, slot: number, value: unknown): void {
  node.items[(slot + 1) * node.layout.width - 1] = value;
}

export function childAt(branch: Node, slot: number): Node {
  return branch.items[(slot + 1) * branch.layout.width - 1] as Node;
}

export function setChildAt(branch: Node, slot: number, child: Node): void {
  const { coded, width, elementOffset } = branch.layout;
  if (coded) branch.items[slot * width + elementOffset] = child.codes;
  setValueAt(branch, slot, child);
}

/** The child, made safe to write to. The branch must be already. */
export function ownChild(branch: Node, slot: number): Node {
  let child = childAt(branch, slot);
  if (child.owner !== branch.owner) setChildAt(branch, slot, (child = copyNode(child, branch.owner)));
  return child;
}
