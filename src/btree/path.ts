// A path names a leaf by the slot taken in each branch, NODE_BITS bits for each, with the root's in the lowest. Five
// levels of branches fit in a small integer, and a sixth would take more keys than a tree may have.
import { NODE_BITS } from "../tuning.js";
import { CAPACITY, copyFor, isBranch, type Node, ownChild } from "./node.js";
import type { Tree } from "./tree.js";

export const SLOT_MASK = CAPACITY - 1;

/**
 * The rest of the answer of whichever function last returned a leaf. It is written after the user's code has run, since
 * that may search too. `code` is the sought key's under the leaf's coder.
 */
export const spot = { slot: 0, path: 0, isExact: false, code: 0.5 };

export function reach(leaf: Node, slot: number, path: number, isExact: boolean): Node {
  spot.slot = slot;
  spot.path = path;
  spot.isExact = isExact;
  return leaf;
}

export function leafAt(node: Node, position: number): Node {
  let path = 0;
  for (let shift = 0; isBranch(node); shift += NODE_BITS) {
    let slot = 0;
    while (position >= node.sizes[slot]) position -= node.sizes[slot++];
    path |= slot << shift;
    node = node.values[slot];
  }
  return reach(node, node.start + position, path, true);
}

export function positionOfSpot(node: Node): number {
  let position = spot.slot;
  for (let { path } = spot; isBranch(node); path >>= NODE_BITS) {
    for (let slot = path & SLOT_MASK; slot-- > 0;) position += node.sizes[slot];
    node = node.values[path & SLOT_MASK];
  }
  return position - node.start;
}

/** The leaf after the one at `path`, or before it if `step` is -1, with its nearest row as the spot. */
export function leafBeside(node: Node, path: number, step: number, shift = 0): Node | undefined {
  if (!isBranch(node)) return undefined;
  let slot = (path >> shift) & SLOT_MASK;
  const leaf = leafBeside(node.values[slot], path, step, shift + NODE_BITS);
  slot += step;
  if (leaf !== undefined || slot < 0 || slot === node.end) return leaf;
  for (path &= (1 << shift) - 1; isBranch(node); shift += NODE_BITS) {
    path |= slot << shift;
    node = node.values[slot];
    slot = step > 0 ? node.start : node.end - 1;
  }
  return reach(node, slot, path, true);
}

/** The leaf itself if it has a row at `slot`, and else the one beside it that way. The row is left as the spot. */
export function leafWithRow(
  tree: Tree,
  leaf: Node,
  slot: number,
  path: number,
  step: number,
): Node | undefined {
  return slot >= leaf.start && slot < leaf.end
    ? reach(leaf, slot, path, true)
    : leafBeside(tree.root, path, step);
}

/** Makes the nodes on the way to the spot this tree's own, adds `growth` to their sizes, and returns the leaf. */
export function ownSpot(tree: Tree, growth: number): Node {
  let node = tree.root;
  if (node.owner !== tree.owner) node = tree.root = copyFor(tree.owner, node);
  for (let { path } = spot; isBranch(node); path >>= NODE_BITS) {
    node.sizes[path & SLOT_MASK] += growth;
    node = ownChild(node, path & SLOT_MASK);
  }
  tree.size += growth;
  tree.version++;
  return node;
}
