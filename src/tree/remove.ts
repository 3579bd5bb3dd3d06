import { NODE_BITS } from "../tuning.js";
import { settle } from "./append.js";
import { CAPACITY, childAt, MIN_ROWS, type Node, ownChild, rowCount, SLOT_MASK } from "./node.js";
import { isFreeToWrite, ownPath, ownRoot, resize, updateGreatestKey } from "./path.js";
import { leafAt, positionOf } from "./position.js";
import { closeRows, refreshRow, shareRows } from "./rows.js";
import { pushRow } from "./shift.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** Removes the row at `spot`, which a search has just set on returning `leaf`. */
export function remove(tree: Tree, leaf: Node): void {
  const { slot, path } = spot;
  const { start, end } = leaf;
  const isShort = end - start <= MIN_ROWS && leaf !== tree.root;
  let position = 0;
  if (isShort || leaf === tree.tail || !isFreeToWrite(tree, leaf)) {
    if (isShort || tree.log !== undefined) position = positionOf(tree, leaf, path, slot);
    if (isShort && end - start === 1) return removeRange(tree, position, position + 1);
    tree.willWrite(position, -1);
    settle(tree);
    if (leaf.owner !== tree.owner) leaf = ownPath(tree, path);
  }
  // This is the reverse of `insert`: it writes a blank row at the nearer end, and pushes the rows from there over this one.
  const up = +(slot - start < end - 1 - slot);
  resize(tree, path, -1);
  leaf.start = start + up;
  leaf.end = end - 1 + up;
  const freed = end - 1 - ((0 - up) & (end - 1 - start));
  pushRow(leaf, freed, slot, (0.5 - up) * Infinity, undefined, undefined, undefined);
  const wasGreatest = slot === end - 1;
  if (wasGreatest) updateGreatestKey(tree.root, path);
  // A queue empties the leaf at its end soon enough, so refilling that one would be wasted.
  if (isShort && position > 0 && position < tree.size) mend(tree, position - +wasGreatest);
}

/** Removes some, but not all, positions in O(log n): whole subtrees are dropped, then the seam is mended. */
export function removeRange(tree: Tree, from: number, to: number): void {
  tree.willWrite(from, from - to);
  settle(tree);
  cut(ownRoot(tree), from, to);
  tree.resized(from - to);
  if (from > 0) mend(tree, from - 1);
  if (from < tree.size) mend(tree, from);
}

/** Removes some, but not all, of the positions under a node. It may leave the seam's nodes short of rows. */
function cut(node: Node, from: number, to: number): void {
  const { sizes } = node;
  if (sizes === null) {
    closeRows(node, node.start + from, to - from);
    return;
  }
  let dropped = 0;
  let droppedEnd = 0;
  for (let slot = 0; to > 0; slot++) {
    const size = sizes[slot];
    if (from <= 0 && to >= size) {
      dropped++;
      droppedEnd = slot + 1;
    } else if (from < size) {
      cut(ownChild(node, slot), Math.max(from, 0), Math.min(to, size));
      refreshRow(node, slot);
    }
    from -= size;
    to -= size;
  }
  if (dropped > 0) closeRows(node, droppedEnd - dropped, dropped);
}

/** Refills every node on the way to a position that is short of rows. */
export function mend(tree: Tree, position: number): void {
  do {
    while (tree.root.sizes !== null && rowCount(tree.root) === 1) tree.root = childAt(tree.root, 0);
    leafAt(tree, position);
  } while (refillHighest(tree, spot.path));
}

/** Refills the highest short node on the path, which therefore has a sibling. False if none is short. */
function refillHighest(tree: Tree, path: number): boolean {
  for (let parent = ownRoot(tree); parent.sizes !== null; path >>= NODE_BITS) {
    const slot = path & SLOT_MASK;
    const child = childAt(parent, slot);
    if (rowCount(child) < MIN_ROWS) {
      rebalance(parent, Math.max(slot - 1, 0));
      return true;
    }
    if (child.sizes === null) break;
    parent = ownChild(parent, slot);
  }
  return false;
}

/** Merges the children at `slot` and after it, or evens them out when one node cannot hold both. */
function rebalance(parent: Node, slot: number): void {
  const left = ownChild(parent, slot);
  const right = ownChild(parent, slot + 1);
  const total = rowCount(left) + rowCount(right);
  shareRows(left, right, total > CAPACITY ? total >> 1 : total);
  refreshRow(parent, slot);
  if (total > CAPACITY) refreshRow(parent, slot + 1);
  else closeRows(parent, slot + 1, 1);
}
