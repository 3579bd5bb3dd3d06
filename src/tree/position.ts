// Converts between positions and paths. Take a branch whose children have these sizes:
//
//     sizes    [ 40 | 25 | 60 ]
//     starts   [  0 | 40 | 65 | 125 ]
//
// Position 70 is in the third child, which is the last to start at or before it, and it is that child's row 70 - 65.
// Keeping `starts` up to date would slow every write. So a branch gets them only when it is read often between writes.
// Without them, its sizes are added up from whichever side is nearer.
import { NODE_BITS } from "../tuning.js";
import { derivedOf } from "./derived.js";
import { childAt, type Node, SLOT_MASK } from "./node.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** One in this many visits to a branch without `starts` makes them, which costs about as much as eight visits. */
const VISITS_PER_COUNT = 32;
const visits = { count: 0 };

function startsOf(branch: Node): number[] | undefined {
  const { derived } = branch;
  if (derived !== undefined && derived.starts !== undefined) return derived.starts;
  return ++visits.count < VISITS_PER_COUNT ? undefined : countStarts(branch);
}

function countStarts(branch: Node): number[] {
  visits.count = 0;
  const starts = [0, ...(branch.sizes as number[])];
  for (let slot = 1; slot <= branch.end; slot++) starts[slot] += starts[slot - 1];
  return (derivedOf(branch).starts = starts);
}

/** The leaf that holds a position. The tree's size counts as the end of the last leaf. */
export function leafAt(tree: Tree, position: number): Node {
  let node = tree.root;
  if (position === 0) return firstLeaf(node);
  let size = tree.size - tree.uncounted;
  const beyond = position > size ? position - size : 0;
  position -= beyond;
  let path = 0;
  for (let shift = 0; node.sizes !== null; shift = (shift + NODE_BITS) | 0) {
    const { sizes } = node;
    const starts = position < size - 1 ? startsOf(node) : undefined;
    let slot = 0;
    if (starts !== undefined) {
      // Children are of similar sizes, so this guess is right or nearly so.
      slot = ((position * node.end) / size) | 0;
      while (starts[slot] > position) slot--;
      while (starts[slot + 1] <= position) slot++;
      position -= starts[slot];
    } else if (position * 2 < size) {
      for (; position >= sizes[slot]; slot++) position -= sizes[slot];
    } else {
      let rest = size - position;
      for (slot = node.end - 1; rest > sizes[slot]; slot--) rest -= sizes[slot];
      position = sizes[slot] - rest;
    }
    size = starts === undefined ? sizes[slot] : starts[slot + 1] - starts[slot];
    path |= slot << shift;
    node = childAt(node, slot);
  }
  spot.slot = node.start + position + beyond;
  spot.path = path;
  return node;
}

/** A queue asks for this all the time, and polls a fifth faster for it. */
export function firstLeaf(node: Node): Node {
  while (node.sizes !== null) node = childAt(node, 0);
  spot.slot = node.start;
  spot.path = 0;
  return node;
}

export function positionOf(tree: Tree, path: number, leafSlot: number): number {
  let node = tree.root;
  let size = tree.size - tree.uncounted;
  let position = 0;
  for (; node.sizes !== null; path >>= NODE_BITS) {
    const { sizes, end } = node;
    const slot = path & SLOT_MASK;
    const starts = path > 0 ? startsOf(node) : undefined;
    if (starts !== undefined) position = (position + starts[slot]) | 0;
    else if (slot * 2 < end) for (let i = 0; i < slot; i++) position = (position + sizes[i]) | 0;
    else {
      position += size;
      for (let i = slot; i < end; i++) position = (position - sizes[i]) | 0;
    }
    size = starts === undefined ? sizes[slot] : starts[slot + 1] - starts[slot];
    node = childAt(node, slot);
  }
  return position + leafSlot - node.start;
}
