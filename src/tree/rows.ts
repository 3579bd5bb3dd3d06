// Edits to the rows of one node or two neighbours. Nothing here compares keys or knows of the tree.
import type { Layout } from "./layout.js";
import { childAt, newLeaf, type Node, rowCount, setValueAt } from "./node.js";

export function writeRow(
  node: Node,
  slot: number,
  code: number,
  key: unknown,
  element: unknown,
  value: unknown,
): void {
  const { layout, items } = node;
  let at = slot * layout.width;
  if (layout.coded) node.codes[slot] = code;
  if (layout.keyed) items[at++] = key;
  if (layout.extracts) items[at++] = element;
  if (layout.hasValues) items[at] = value;
}

/** Copies rows between nodes of one layout, or within a node. */
export function copyRows(source: Node, from: number, target: Node, to: number, count: number): void {
  const { coded, width } = source.layout;
  // Three copies of one loop: each sees a single type of array, which keeps numbers unboxed.
  if (coded) copyCodes(source.codes, from, target.codes, to, count);
  if (width > 0) copyItems(source.items, from * width, target.items, to * width, count * width);
  if (source.sizes !== null) copySizes(source.sizes, from, target.sizes as number[], to, count);
}

function copyCodes(source: number[], from: number, target: number[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
}

function copyItems(source: unknown[], from: number, target: unknown[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
}

function copySizes(source: number[], from: number, target: number[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
}

/** Pads a vacated slot, and lets go of what it held so that it can be collected. */
function blankRow(node: Node, slot: number, padding: number): void {
  const { coded, width } = node.layout;
  if (coded) node.codes[slot] = padding;
  for (let at = slot * width; at < (slot + 1) * width; at++) node.items[at] = undefined;
}

export function setSpan(node: Node, start: number, end: number): void {
  for (let slot = node.start; slot < start; slot++) blankRow(node, slot, -Infinity);
  for (let slot = end; slot < node.end; slot++) blankRow(node, slot, Infinity);
  node.start = start;
  node.end = end;
}

/** Frees a slot just before the row at `slot`, and returns it. The node must have room. */
export function openRow(node: Node, slot: number): number {
  const { start, end } = node;
  if (slot - start < end - slot ? start > 0 : end === node.capacity) {
    if (slot > start) copyRows(node, start, node, start - 1, slot - start);
    node.start = start - 1;
    return slot - 1;
  }
  if (slot < end) copyRows(node, slot, node, slot + 1, end - slot);
  node.end = end + 1;
  return slot;
}

export function closeRows(node: Node, from: number, count: number): void {
  const { start, end } = node;
  const before = from - start;
  const after = end - from - count;
  if (before < after) {
    if (before > 0) copyRows(node, start, node, start + count, before);
    setSpan(node, start + count, end);
  } else {
    if (after > 0) copyRows(node, from + count, node, from, after);
    setSpan(node, start, end - count);
  }
}

/** Slides the rows so that they begin at `start`. */
export function slide(node: Node, start: number): void {
  if (start === node.start) return;
  const count = rowCount(node);
  copyRows(node, node.start, node, start, count);
  setSpan(node, start, start + count);
}

/** Where `count` rows begin when they have equal room on both sides. */
export function centred(node: Node, count: number): number {
  return (node.capacity - count) >> 1;
}

/** Moves rows between neighbours until the left one has `leftCount`. */
export function shareRows(left: Node, right: Node, leftCount: number): void {
  const moved = Math.abs(leftCount - rowCount(left));
  if (leftCount > rowCount(left)) {
    slide(left, centred(left, leftCount));
    copyRows(right, right.start, left, left.end, moved);
    left.end += moved;
    setSpan(right, right.start + moved, right.end);
  } else {
    slide(right, centred(right, rowCount(right) + moved) + moved);
    right.start -= moved;
    copyRows(left, left.end - moved, right, right.start, moved);
    setSpan(left, left.start, left.end - moved);
  }
}

/** A roomier leaf with the same rows from slot 0. */
export function enlarged(leaf: Node, layout: Layout, owner: number, capacity: number): Node {
  const larger = newLeaf(layout, owner, capacity);
  larger.end = rowCount(leaf);
  if (larger.end > 0) copyRows(leaf, leaf.start, larger, 0, larger.end);
  return larger;
}

/** Makes the branch's row carry the sort key of `source`'s last row. */
export function copyGreatestKey(branch: Node, slot: number, source: Node): void {
  const { layout } = source;
  const last = source.end - 1;
  if (layout.coded) branch.codes[slot] = source.codes[last];
  if (layout.keyed) branch.items[slot * branch.layout.width] = source.items[last * layout.width];
}

export function elementsUnder(node: Node): number {
  const { sizes } = node;
  if (sizes === null) return rowCount(node);
  let total = 0;
  for (let slot = node.start; slot < node.end; slot++) total += sizes[slot];
  return total;
}

/** Brings a branch's row up to date with its child. */
export function refreshRow(branch: Node, slot: number): void {
  const child = childAt(branch, slot);
  copyGreatestKey(branch, slot, child);
  (branch.sizes as number[])[slot] = elementsUnder(child);
}

/** Adds a child just before the row at `slot`, and returns the slot that it took. */
export function insertChild(branch: Node, slot: number, child: Node): number {
  const opened = openRow(branch, slot);
  setValueAt(branch, opened, child);
  refreshRow(branch, opened);
  return opened;
}
