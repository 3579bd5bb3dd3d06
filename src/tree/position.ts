// Converts between positions and paths, by adding up the sizes in each branch from whichever side is nearer, which
// takes a third less time than from the start. A tree that is read many times with no write between gets an index
// instead; see leaf-index.ts.
import { NODE_BITS } from "../tuning.js";
import { leafIndexOf } from "./leaf-index.js";
import { childAt, type Node, SLOT_MASK } from "./node.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** The leaf that holds a position. The tree's size counts as the end of the last leaf. */
export function leafAt(tree: Tree, position: number): Node {
  // The ends are quick to count to, and a queue that asks for them should not earn an index.
  const index = position > 0 && position < tree.size - tree.uncounted - 1 ? leafIndexOf(tree) : undefined;
  return index === undefined ? countToLeaf(tree, position) : index.leafAt(position);
}

function countToLeaf(tree: Tree, position: number): Node {
  let node = tree.root;
  let size = tree.size - tree.uncounted;
  const beyond = position > size ? position - size : 0;
  position -= beyond;
  let path = 0;
  for (let shift = 0; node.sizes !== null; shift = (shift + NODE_BITS) | 0) {
    const { sizes } = node;
    let slot = 0;
    if (position * 2 < size) {
      for (; position >= sizes[slot]; slot++) position = (position - sizes[slot]) | 0;
    } else {
      let rest = size - position;
      for (slot = node.end - 1; rest > sizes[slot]; slot--) rest = (rest - sizes[slot]) | 0;
      position = sizes[slot] - rest;
    }
    size = sizes[slot];
    path |= slot << shift;
    node = childAt(node, slot);
  }
  spot.slot = node.start + position + beyond;
  spot.path = path;
  return node;
}

/** The position of a slot in the leaf at the end of a path. */
export function positionOf(tree: Tree, leaf: Node, path: number, slot: number): number {
  const index = path > 0 ? leafIndexOf(tree) : undefined;
  return (index === undefined ? countToPath(tree, path) : index.startOf(path)) + slot - leaf.start;
}

function countToPath(tree: Tree, path: number): number {
  let node = tree.root;
  let size = tree.size - tree.uncounted;
  let position = 0;
  for (; path > 0; path >>= NODE_BITS) {
    const { end } = node;
    const sizes = node.sizes as number[];
    const slot = path & SLOT_MASK;
    if (slot * 2 < end) for (let i = 0; i < slot; i++) position = (position + sizes[i]) | 0;
    else {
      position += size;
      for (let i = slot; i < end; i++) position = (position - sizes[i]) | 0;
    }
    size = sizes[slot];
    node = childAt(node, slot);
  }
  return position;
}
