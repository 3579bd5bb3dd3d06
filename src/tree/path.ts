// Walks along a path that a search has found, to write at its end. No user code runs from here on.
import { NODE_BITS } from "../tuning.js";
import { childAt, copyNode, type Node, ownChild } from "./node.js";
import { SLOT_MASK } from "./position.js";
import { copyGreatestKey } from "./rows.js";
import type { Tree } from "./tree.js";

export function ownRoot(tree: Tree): Node {
  if (tree.root.owner !== tree.owner) tree.root = copyNode(tree.root, tree.owner);
  return tree.root;
}

/** Makes the path safe to write to, adds `change` to the sizes along it, and returns its leaf. */
export function ownPath(tree: Tree, path: number, change: number): Node {
  let node = ownRoot(tree);
  for (; node.sizes !== null; path >>= NODE_BITS) {
    const slot = path & SLOT_MASK;
    node.sizes[slot] += change;
    node = ownChild(node, slot);
  }
  return node;
}

/**
 * Tells the branches above a leaf of its new greatest key. Stale keys would keep removed objects alive,
 * and would mislead searches once the user changed those objects.
 */
export function raiseGreatestKey(node: Node, path: number): void {
  if (node.sizes === null) return;
  const slot = path & SLOT_MASK;
  const child = childAt(node, slot);
  raiseGreatestKey(child, path >> NODE_BITS);
  copyGreatestKey(node, slot, child);
}
