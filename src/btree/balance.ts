// Splits the nodes that have filled, and refills those that have run short. The user's code does not run until the tree
// is whole again, so a code that would take a look at a key is left as NaN, for `refit` to make.
import { NODE_BITS } from "../tuning.js";
import {
  type Branch,
  CAPACITY,
  capacityOf,
  emptyLike,
  FIRST_CAPACITY,
  isBranch,
  keyAt,
  lastLeaf,
  MIN_ROWS,
  newNode,
  type Node,
  ownChild,
  rowCount,
} from "./node.js";
import { SLOT_MASK } from "./path.js";
import { refit } from "./refit.js";
import { copyRows, setSpan, slideTo, writeRow } from "./rows.js";
import type { Tree } from "./tree.js";

/** Gives a small root more room, with its rows in the same slots. */
export function growRoot(tree: Tree): void {
  const { root } = tree;
  tree.root = emptyLike(root, Math.min(root.end * 4, CAPACITY));
  copyRows(root, 0, tree.root, 0, (tree.root.end = root.end));
}

/**
 * Mends the tree's own nodes on a path, after its leaf has filled, run short, or had its last key changed. A leaf that
 * has filled by an append stays nearly full, since the next keys will come after it too.
 */
export function balance(tree: Tree, path: number, isAppend: boolean): void {
  const changed: Node[] = [];
  let { root } = tree;
  if (isBranch(root)) mend(root, path, isAppend, changed);
  if (rowCount(root) === CAPACITY) {
    const parent = newNode(FIRST_CAPACITY, root.keys !== null, root.coder, true, true, root.owner) as Branch;
    parent.values[parent.end++] = root;
    split(parent, 0, isAppend, changed);
    root = tree.root = parent;
  }
  if (isBranch(root) && root.end === 1) tree.root = root.values[0];
  else if (isBranch(root) && root.end === capacityOf(root)) {
    growRoot(tree);
    changed.push(tree.root);
  }
  if (root.keys !== null) refit(tree, changed, false);
}

function mend(branch: Branch, path: number, isAppend: boolean, changed: Node[]): void {
  const slot = path & SLOT_MASK;
  const child = branch.values[slot];
  if (isBranch(child)) mend(child, path >> NODE_BITS, isAppend, changed);
  if (rowCount(child) === CAPACITY) split(branch, slot, isAppend, changed);
  else if (rowCount(child) < MIN_ROWS) {
    const left = Math.max(slot - 1, 0);
    const total = rowCount(branch.values[left]) + rowCount(branch.values[left + 1]);
    share(branch, left, total > CAPACITY * 0.75 ? total >> 1 : total, changed);
  } else if (noteLastKey(branch, slot)) changed.push(branch);
}

function split(parent: Branch, slot: number, isAppend: boolean, changed: Node[]): void {
  const child = parent.values[slot];
  copyRows(parent, slot, parent, slot + 1, parent.end++ - slot);
  parent.values[slot + 1] = emptyLike(child, CAPACITY);
  share(parent, slot, isAppend && !isBranch(child) ? CAPACITY - 1 : CAPACITY / 2, changed);
}

/** Moves rows between the child at `slot` and the next, until the first has `kept`. If that is all, the second goes. */
function share(parent: Branch, slot: number, kept: number, changed: Node[]): void {
  const left = ownChild(parent, slot);
  const right = ownChild(parent, slot + 1);
  const had = rowCount(left);
  const rest = had + rowCount(right) - kept;
  const moved = Math.abs(kept - had);
  if (kept > had) {
    slideTo(left, startFor(left, kept));
    copyRows(right, right.start, left, left.end, moved);
    left.end += moved;
    setSpan(right, right.start + moved, right.end);
    if (isBranch(right)) slideTo(right, 0);
  } else {
    slideTo(right, startFor(right, rest) + moved);
    copyRows(left, left.end - moved, right, (right.start -= moved), moved);
    setSpan(left, left.start, left.end - moved);
    slideTo(left, startFor(left, kept));
  }
  if (rest === 0) {
    copyRows(parent, slot + 2, parent, slot + 1, parent.end - slot - 2);
    setSpan(parent, 0, parent.end - 1);
  }
  for (const node of rest > 0 ? [left, right] : [left]) {
    let size = rowCount(node);
    if (isBranch(node)) {
      size = 0;
      // The row that was a branch's last now needs a key, and the one that has become the last loses its own.
      for (let i = 0; i < node.end; size += node.sizes[i++])
        if (i === node.end - 1 || (node.keys ? node.keys[i] === undefined : keyAt(node, i) === Infinity))
          noteLastKey(node, i);
    }
    parent.sizes[slot] = size;
    noteLastKey(parent, slot++);
    changed.push(node);
  }
  changed.push(parent);
}

/** A leaf's rows sit in the middle, except for the single row from which appends go on. */
function startFor(node: Node, rows: number): number {
  return isBranch(node) || rows === 1 ? 0 : (CAPACITY - rows) >> 1;
}

/** Gives a branch's row its child's greatest key, or none if it is the last. Returns whether it needs a code. */
function noteLastKey(branch: Branch, slot: number): boolean {
  const child = branch.values[slot];
  const hasKey = slot < branch.end - 1;
  const leaf = lastLeaf(child);
  const key = hasKey ? keyAt(leaf, leaf.end - 1) : undefined;
  writeRow(branch, slot, !hasKey ? Infinity : branch.keys ? NaN : (key as number), key, child);
  return hasKey;
}
