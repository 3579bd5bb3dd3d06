// Walks along a path that a search has found, to write at its end. No user code runs from here on.
import { NODE_BITS } from "../tuning.js";
import { childAt, type Node, ownChild, owned, setValueAt, SLOT_MASK } from "./node.js";
import { copyGreatestKey } from "./rows.js";
import type { Tree } from "./tree.js";

/** Whether a leaf can be written to at once, with nothing to copy and nobody to tell first. */
export function isFreeToWrite(tree: Tree, leaf: Node): boolean {
  return leaf.owner === tree.owner && tree.log === undefined && tree.guards === undefined;
}

export function ownRoot(tree: Tree): Node {
  return (tree.root = owned(tree.root, tree.owner));
}

/** Makes a path ready to be written to, and returns its leaf. */
export function ownPath(tree: Tree, path: number): Node {
  let node = ownRoot(tree);
  for (; node.sizes !== null; path >>= NODE_BITS) node = ownChild(node, path & SLOT_MASK);
  return node;
}

/**
 * `ownPath` for replacing a value. The numbers and sizes will not change, so the copies go on sharing them, which makes
 * a program that takes snapshots a third faster. Such a node has the negative of the tree's owner number, so any other
 * write still copies it in full.
 */
export function ownValues(tree: Tree, path: number): Node {
  let node = (tree.root = owned(tree.root, tree.owner, true));
  for (; node.sizes !== null; path >>= NODE_BITS) {
    const child = owned(childAt(node, path & SLOT_MASK), tree.owner, true);
    setValueAt(node, path & SLOT_MASK, child);
    node = child;
  }
  return node;
}

/** Adds `change` to the tree's size and to the sizes along a path that it owns. */
export function resize(tree: Tree, path: number, change: number): void {
  let node = tree.root;
  for (; node.sizes !== null; path >>= NODE_BITS) {
    const slot = path & SLOT_MASK;
    node.sizes[slot] = (node.sizes[slot] + change) | 0;
    node.derived = undefined;
    node = childAt(node, slot);
  }
  node.derived = undefined;
  tree.resized(change);
}

/**
 * Tells the branches above a leaf of its new greatest key. Stale keys would keep removed objects alive,
 * and would mislead searches once the user changed those objects.
 */
export function updateGreatestKey(node: Node, path: number): void {
  if (node.sizes === null) return;
  const child = childAt(node, path & SLOT_MASK);
  updateGreatestKey(child, path >> NODE_BITS);
  copyGreatestKey(node, path & SLOT_MASK, child);
}
