import { type Coder, FLAT } from "../codes/coder.js";
import { requireRoom } from "../messages.js";
import { MAX_SIZE, NODE_BITS } from "../tuning.js";
import { settle } from "./append.js";
import {
  CAPACITY,
  capacityFor,
  newBranch,
  newNode,
  type Node,
  ownChild,
  rowCount,
  SLOT_MASK,
} from "./node.js";
import { isFreeToWrite, ownPath, ownRoot, resize, updateGreatestKey } from "./path.js";
import { leafAt, positionOf } from "./position.js";
import { recode, refitCoder } from "./recode.js";
import { centred, enlarged, insertChild, refreshRow, shareRows, slide } from "./rows.js";
import { pushRow } from "./shift.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** Inserts a row at `spot`, which a search has just set on returning `leaf`. */
export function insert(tree: Tree, leaf: Node, key: unknown, element: unknown, value: unknown): void {
  // As a rule, only the leaf and the sizes above it change. A split, a new greatest key or a new trend takes more.
  const isRoutine =
    leaf.end - leaf.start < leaf.capacity &&
    isFreeToWrite(tree, leaf) &&
    tree.size < MAX_SIZE &&
    tree.trend === 0 &&
    (leaf === tree.root || (spot.slot < leaf.end && (spot.path > 0 || spot.slot > leaf.start)));
  if (!isRoutine) leaf = makeRoom(tree, leaf, key);
  const { slot, path, number } = spot;
  const { start, end } = leaf;
  // The side with fewer rows shifts. That is worked out by arithmetic, since a branch would be a coin toss.
  const down = (+(slot - start < end - slot) & +(start > 0)) | +(end === leaf.capacity);
  resize(tree, path, 1);
  leaf.start = start - down;
  leaf.end = end + 1 - down;
  pushRow(leaf, slot - down, end - ((0 - down) & (end - start + 1)), number, key, element, value);
  if (number !== number) recode(leaf, FLAT);
  if (!isRoutine && slot === end) updateGreatestKey(tree.root, path);
}

/** Returns a leaf that can take the new row, and moves `spot` to the row's place in it. */
function makeRoom(tree: Tree, found: Node, key: unknown): Node {
  const { size } = tree;
  const { coder } = found;
  const position = positionOf(tree, found, spot.path, spot.slot);
  requireRoom(size + 1);
  tree.willWrite(position, 1);
  settle(tree);
  while (rowCount(found) === found.capacity) {
    if (found.capacity < CAPACITY) growRoot(tree, position);
    else splitHighest(tree, spot.path, position);
    found = leafAt(tree, position);
  }
  const leaf = found.owner === tree.owner ? found : ownPath(tree, spot.path);
  if (leaf.coder !== coder) spot.number = (leaf.coder as Coder).code(key);
  if (spot.slot === leaf.capacity) {
    spot.slot -= leaf.start;
    slide(leaf, 0);
  }
  tree.trend = leaf === tree.root ? 0 : position === size ? 1 : position === 0 ? -1 : 0;
  if (tree.trend > 0) tree.tail = leaf;
  return leaf;
}

/** Enlarges a tree's only leaf, with the free slots on the side where keys are arriving. */
function growRoot(tree: Tree, position: number): void {
  const { size } = tree;
  const capacity = capacityFor(size + 1);
  const start = position === size ? 0 : position === 0 ? capacity - size : (capacity - size) >> 1;
  refitCoder((tree.root = enlarged(tree.root, tree.owner, capacity, start)));
}

/** Splits the highest full node on the path, whose parent therefore has room. */
function splitHighest(tree: Tree, path: number, position: number): void {
  let parent = ownRoot(tree);
  const rows = rowCount(parent);
  if (rows === CAPACITY) {
    // The new root and both halves start with one coder, so that a search need make only one code.
    refitCoder(parent);
    tree.root = newBranch(parent, tree.owner, capacityFor(2));
    insertChild(tree.root, 0, parent);
    path = 0;
  } else if (rows === parent.capacity) tree.root = enlarged(parent, tree.owner, capacityFor(rows + 1));
  parent = tree.root;
  let left = ownChild(parent, path & SLOT_MASK);
  while (rowCount(left) < CAPACITY) {
    parent = left;
    path >>= NODE_BITS;
    left = ownChild(parent, path & SLOT_MASK);
  }
  const isLeaf = left.sizes === null;
  const right = newNode(left.layout, tree.owner, CAPACITY, left.coder, !isLeaf);
  // A leaf at either end of the tree splits unevenly, so that keys arriving in order leave full leaves.
  const kept = isLeaf && position === tree.size ? CAPACITY - 1 : isLeaf && position === 0 ? 1 : CAPACITY / 2;
  shareRows(left, right, kept);
  if (kept > CAPACITY / 2) slide(right, 0);
  else slide(left, kept === 1 ? CAPACITY - 1 : centred(left, kept));
  refreshRow(parent, path & SLOT_MASK);
  insertChild(parent, (path & SLOT_MASK) + 1, right);
  refitCoder(parent);
}
