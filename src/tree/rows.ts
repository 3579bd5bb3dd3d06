// Edits to the rows of one node or two neighbours. Nothing here compares keys or knows of the tree.
import type { Coder } from "../codes/coder.js";
import { childAt, newNode, type Node, rowCount, setChildAt } from "./node.js";
import { recode, setCode, refitCoder } from "./recode.js";

/** Writes all of a row but its number. */
export function writeItems(
  { layout, items }: Node,
  slot: number,
  key: unknown,
  element: unknown,
  value: unknown,
): void {
  let at = slot * layout.width;
  if (layout.hasKeys === true) items[at++] = key;
  if (layout.hasElements === true) items[at++] = element;
  if (layout.hasValues === true) items[at] = value;
}

/** Copies rows between nodes of one layout, or within a node. */
export function copyRows(source: Node, from: number, target: Node, to: number, count: number): void {
  const { hasNumbers, width } = source.layout;
  // Three copies of one loop: each sees a single type of array, which keeps numbers unboxed.
  if (hasNumbers) copyNumbers(source.numbers, from, target.numbers, to, count);
  if (width > 0) copyItems(source.items, from * width, target.items, to * width, count * width);
  if (source.sizes !== null) copySizes(source.sizes, from, target.sizes as number[], to, count);
}

export function copyNumbers(
  source: number[],
  from: number,
  target: number[],
  to: number,
  count: number,
): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
}

export function copyItems(
  source: unknown[],
  from: number,
  target: unknown[],
  to: number,
  count: number,
): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
}

function copySizes(source: number[], from: number, target: number[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
}

/** Pads vacated slots, and lets go of what they held so that it can be collected. */
export function blankRows({ layout, numbers, items }: Node, from: number, to: number, padding: number): void {
  if (layout.hasNumbers) for (let slot = from; slot < to; slot++) numbers[slot] = padding;
  for (let at = from * layout.width, end = to * layout.width; at < end; at++) items[at] = undefined;
}

export function setSpan(node: Node, start: number, end: number): void {
  if (node.start < start) blankRows(node, node.start, start, -Infinity);
  if (end < node.end) blankRows(node, end, node.end, Infinity);
  node.start = start;
  node.end = end;
}

export function closeRows(node: Node, from: number, count: number): void {
  copyRows(node, from + count, node, from, node.end - from - count);
  setSpan(node, node.start, node.end - count);
}

/** Slides the rows so that they begin at `start`. */
export function slide(node: Node, start: number): void {
  if (start === node.start) return;
  const count = rowCount(node);
  copyRows(node, node.start, node, start, count);
  setSpan(node, start, start + count);
}

/** Where `count` rows begin: with equal room on both sides in a leaf, and at 0 in a branch. */
export function centred(node: Node, count: number): number {
  return node.sizes === null ? (node.capacity - count) >> 1 : 0;
}

/** Moves rows between neighbours until the left one has `leftCount`. */
export function shareRows(left: Node, right: Node, leftCount: number): void {
  const moved = Math.abs(leftCount - rowCount(left));
  const receiver = leftCount > rowCount(left) ? left : right;
  if (receiver === left) {
    slide(left, centred(left, leftCount));
    copyRows(right, right.start, left, left.end, moved);
    left.end += moved;
    setSpan(right, right.start + moved, right.end);
    if (right.sizes !== null) slide(right, 0);
  } else {
    const count = rowCount(right) + moved;
    const start = centred(right, count);
    copyRows(right, right.start, right, start + moved, count - moved);
    setSpan(right, start, start + count);
    copyRows(left, left.end - moved, right, right.start, moved);
    setSpan(left, left.start, left.end - moved);
  }
  if (left.coder !== right.coder) recode(receiver, receiver.coder as Coder);
  refitCoder(left);
  refitCoder(right);
}

/** A roomier node with the same rows from slot `start`. */
export function enlarged(node: Node, owner: number, capacity: number, start = 0): Node {
  const larger = newNode(node.layout, owner, capacity, node.coder, node.sizes !== null);
  larger.start = start;
  larger.end = start + rowCount(node);
  blankRows(larger, 0, start, -Infinity);
  copyRows(node, node.start, larger, start, rowCount(node));
  return larger;
}

/** Makes the branch's row carry the sort key of `source`'s last row. */
export function copyGreatestKey(branch: Node, slot: number, source: Node): void {
  const { layout } = source;
  const last = source.end - 1;
  if (layout.hasKeys) branch.items[slot * branch.layout.width] = source.items[last * layout.width];
  if (layout.hasNumbers) setCode(branch, slot, source.numbers[last], source.coder);
}

/** Brings a branch's row up to date with its child. */
export function refreshRow(branch: Node, slot: number): void {
  const child = childAt(branch, slot);
  copyGreatestKey(branch, slot, child);
  let size = child.sizes === null ? rowCount(child) : 0;
  for (let i = 0; child.sizes !== null && i < child.end; i++) size += child.sizes[i];
  (branch.sizes as number[])[slot] = size;
}

/** Adds a child at `slot`. The branch must have room. */
export function insertChild(branch: Node, slot: number, child: Node): void {
  copyRows(branch, slot, branch, slot + 1, branch.end++ - slot);
  setChildAt(branch, slot, child);
  refreshRow(branch, slot);
}
