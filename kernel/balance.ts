// Splitting full nodes and refilling short ones.
import { freeNode, newNode } from "./heap";
import { Key } from "./key";
import { CAPACITY, HEIGHT, MIN_ROWS, PADDING, ROOT, TAIL } from "./layout";
import {
  blankRows,
  childAt,
  childCount,
  closeRows,
  copyRows,
  keyAt,
  rowsInChild,
  setChildAt,
  setKeyAt,
  setSizeAt,
  sizeAt,
} from "./node";
import { countBelow, sizeBefore } from "./vectors";

/** Moves rows between the children at `slot` and after it until the left one has `keep`. */
function shareRows(parent: usize, slot: usize, level: usize, keep: usize): void {
  const isBranch = level > 1;
  const left = childAt(parent, slot);
  const right = childAt(parent, slot + 1);
  const leftRows = rowsInChild(parent, slot, level);
  const rightRows = rowsInChild(parent, slot + 1, level);
  // The left branch's last child is about to get a neighbour, so it needs its real bound.
  if (isBranch && rightRows > 0) setKeyAt(left, leftRows - 1, keyAt(parent, slot));
  if (keep > leftRows) {
    copyRows(right, 0, left, leftRows, keep - leftRows, isBranch);
    closeRows(right, 0, keep - leftRows, rightRows, isBranch);
  } else {
    if (rightRows > 0) copyRows(right, 0, right, leftRows - keep, rightRows, isBranch);
    copyRows(left, keep, right, 0, leftRows - keep, isBranch);
    blankRows(left, keep, leftRows, isBranch);
  }
  setKeyAt(parent, slot, keyAt(left, keep - 1));
  if (isBranch) setKeyAt(left, keep - 1, PADDING);
  const leftSize = isBranch ? sizeBefore(left, CAPACITY) : keep;
  setSizeAt(parent, slot + 1, sizeAt(parent, slot) + sizeAt(parent, slot + 1) - leftSize);
  setSizeAt(parent, slot, leftSize);
}

function split(parent: usize, slot: usize, level: usize, key: Key): void {
  const child = childAt(parent, slot);
  // Keys that arrive in order leave fuller leaves behind them when the split is uneven.
  let keep = CAPACITY / 2;
  if (level == 1 && key > keyAt(child, CAPACITY - 1)) keep = CAPACITY - MIN_ROWS;
  if (level == 1 && key < keyAt(child, 0)) keep = MIN_ROWS;
  copyRows(parent, slot, parent, slot + 1, childCount(parent) - slot, true);
  setChildAt(parent, slot + 1, newNode(level > 1), 0);
  shareRows(parent, slot, level, keep);
}

/** Splits every full node on the way to `key`. */
export function makeRoom(key: Key): void {
  store<usize>(TAIL, 0);
  let node = load<usize>(ROOT);
  if (childCount(node) == CAPACITY) {
    const root = newNode(true);
    setChildAt(root, 0, node, sizeBefore(node, CAPACITY));
    store<usize>(ROOT, (node = root));
    store<usize>(HEIGHT, load<usize>(HEIGHT) + 1);
  }
  for (let level = load<usize>(HEIGHT); level > 0; level--) {
    let slot = countBelow(node, key);
    if (level == 1 || childAt(childAt(node, slot), CAPACITY - 1) != 0) {
      if (rowsInChild(node, slot, level) == CAPACITY) split(node, slot, level, key);
      slot += usize(keyAt(node, slot) < key);
    }
    node = childAt(node, slot);
  }
}

/** Merges the children at `slot` and after it, or evens them out when one node would be nearly full. */
function rebalance(parent: usize, slot: usize, level: usize): void {
  const total = rowsInChild(parent, slot, level) + rowsInChild(parent, slot + 1, level);
  if (total >= CAPACITY) {
    shareRows(parent, slot, level, total / 2);
    return;
  }
  shareRows(parent, slot, level, total);
  freeNode(childAt(parent, slot + 1), level > 1);
  setKeyAt(parent, slot, keyAt(parent, slot + 1));
  closeRows(parent, slot + 1, 1, childCount(parent), true);
}

/** Refills the highest short node on the way to `key`, which therefore has a sibling. False if none is. */
function refillHighest(key: Key): bool {
  let node = load<usize>(ROOT);
  let level = load<usize>(HEIGHT);
  if (childAt(node, 1) == 0) {
    if (level == 1) return false;
    store<usize>(ROOT, childAt(node, 0));
    store<usize>(HEIGHT, level - 1);
    freeNode(node, true);
    return true;
  }
  for (; level > 0; level--) {
    const slot = countBelow(node, key);
    const child = childAt(node, slot);
    if (level == 1 ? sizeAt(node, slot) < MIN_ROWS : childAt(child, MIN_ROWS - 1) == 0) {
      rebalance(node, slot > 0 ? slot - 1 : 0, level);
      return true;
    }
    node = child;
  }
  return false;
}

/** Refills every node on the way to `key` that is short of rows. */
export function mend(key: Key): void {
  store<usize>(TAIL, 0);
  while (refillHighest(key));
}
