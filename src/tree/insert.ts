import { requireRoom } from "../messages.js";
import { stringCode } from "../order/string-code.js";
import { NODE_BITS } from "../tuning.js";
import { CAPACITY, capacityFor, newBranch, newNode, type Node, ownChild, rowCount } from "./node.js";
import { ownPath, ownRoot, raiseGreatestKey, resize } from "./path.js";
import { leafAt, positionOf, SLOT_MASK } from "./position.js";
import { withSharedPrefix } from "./prefix.js";
import { centred, enlarged, insertChild, refreshRow, shareRows, slide, writeRow } from "./rows.js";
import { openRow } from "./shift.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** Inserts a row at `spot`, which a search has just set on returning `found`. */
export function insert(tree: Tree, found: Node, key: unknown, element: unknown, value: unknown): void {
  requireRoom(tree.size + 1);
  if (rowCount(found) === found.capacity) found = makeRoom(tree, found, key);
  const { path, slot } = spot;
  const leaf = ownPath(tree, path, found);
  resize(tree, path, 1);
  const isGreatest = slot === leaf.end;
  const isLeast = path === 0 && slot === leaf.start;
  // Adding 0 turns -0 into 0.
  writeRow(leaf, openRow(leaf, slot), spot.code + 0, key, element, value);
  if (isGreatest) raiseGreatestKey(tree.root, path);
  tree.trend = isGreatest ? 1 : isLeast ? -1 : 0;
}

/** Grows or splits a full leaf, and finds the same position again. */
function makeRoom(tree: Tree, full: Node, key: unknown): Node {
  const position = positionOf(tree, spot.path, spot.slot);
  if (full.capacity < CAPACITY) {
    const capacity = capacityFor(full.capacity + 1);
    tree.root = enlarged(full, tree.layout, tree.owner, capacity);
    if (position === 0 && tree.size > 0) slide(tree.root, capacity - tree.size);
  } else if (full === tree.root && full.layout.kind === "string") {
    // The first split is the last moment at which recoding every key is cheap.
    [tree.root] = withSharedPrefix(tree, [full]);
    spot.code = stringCode(key as string, tree.layout.prefix);
  }
  for (;;) {
    const leaf = leafAt(tree, position);
    if (rowCount(leaf) < CAPACITY) return leaf;
    splitHighest(tree, spot.path, position);
  }
}

/** Splits the highest full node on the path; its parent therefore has room. */
function splitHighest(tree: Tree, path: number, position: number): void {
  let parent = ownRoot(tree);
  const rows = rowCount(parent);
  if (rows === CAPACITY) {
    tree.root = newBranch(tree.layout.kind, tree.owner, capacityFor(2));
    insertChild(tree.root, 0, parent);
    path = 0;
  } else if (rows === parent.capacity) {
    tree.root = enlarged(parent, parent.layout, tree.owner, capacityFor(rows + 1));
  }
  parent = tree.root;
  let left = ownChild(parent, path & SLOT_MASK);
  while (rowCount(left) < CAPACITY) {
    parent = left;
    path >>= NODE_BITS;
    left = ownChild(parent, path & SLOT_MASK);
  }
  const right = newNode(left.layout, tree.owner, CAPACITY, left.sizes !== null);
  divide(left, right, position === 0, position === tree.size);
  refreshRow(parent, path & SLOT_MASK);
  insertChild(parent, (path & SLOT_MASK) + 1, right);
}

/** A leaf at either end of the tree splits unevenly, so that keys arriving in order leave full leaves. */
function divide(left: Node, right: Node, atStart: boolean, atEnd: boolean): void {
  const isLeaf = left.sizes === null;
  if (isLeaf && atEnd) {
    shareRows(left, right, CAPACITY - 1);
    slide(right, 0);
  } else if (isLeaf && atStart) {
    shareRows(left, right, 1);
    slide(left, CAPACITY - 1);
  } else {
    shareRows(left, right, CAPACITY / 2);
    slide(left, centred(left, CAPACITY / 2));
  }
}
