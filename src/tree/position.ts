// Converts between positions and paths. Take a branch whose children have these sizes:
//
//     sizes   [ 40 | 25 |  60 ]
//     ends    [ 40 | 65 | 125 ]
//
// Position 70 is in the third child, because two ends are at most 70, and it is that child's row 70 - 65 = 5.
// Keeping `ends` up to date would slow every write. So a branch gets them only when it is read often between writes.
// Without them, its sizes are added up from whichever side is nearer.
import { NODE_BITS } from "../tuning.js";
import { countBelow } from "./count.js";
import { derivedOf } from "./derived.js";
import { childAt, newNumbers, type Node, SLOT_MASK } from "./node.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** One in this many visits to a branch without `ends` makes them, which costs about as much as eight visits. */
const VISITS_PER_COUNT = 32;
let visits = 0;

function endsOf(branch: Node): number[] | undefined {
  return branch.derived?.ends ?? (++visits < VISITS_PER_COUNT ? undefined : countEnds(branch));
}

function countEnds(branch: Node): number[] {
  visits = 0;
  const ends = newNumbers(branch.capacity);
  for (let slot = 0, sum = 0; slot < branch.end; slot++) ends[slot] = sum += (branch.sizes as number[])[slot];
  return (derivedOf(branch).ends = ends);
}

/** The leaf that holds a position. The tree's size counts as the end of the last leaf. */
export function leafAt(tree: Tree, position: number): Node {
  let { root: node, size } = tree;
  let path = 0;
  for (let shift = 0; node.sizes !== null; shift += NODE_BITS) {
    const { sizes, end } = node;
    const ends = position > 0 && position < size - 1 ? endsOf(node) : undefined;
    let slot: number;
    if (ends !== undefined) {
      slot = countBelow(ends, position + 1);
      position = (position - ends[slot] + sizes[slot]) | 0;
    } else if (position * 2 < size) {
      for (slot = 0; position >= sizes[slot]; slot++) position -= sizes[slot];
    } else {
      let rest = size - position;
      for (slot = end - 1; rest > sizes[slot]; slot--) rest -= sizes[slot];
      position = sizes[slot] - rest;
    }
    size = sizes[slot];
    path |= slot << shift;
    node = childAt(node, slot);
  }
  spot.slot = node.start + position;
  spot.path = path;
  return node;
}

export function positionOf(tree: Tree, path: number, leafSlot: number): number {
  let { root: node, size } = tree;
  let position = 0;
  for (; node.sizes !== null; path >>= NODE_BITS) {
    const { sizes, end } = node;
    const slot = path & SLOT_MASK;
    const ends = endsOf(node);
    if (ends !== undefined) position = (position + ends[slot] - sizes[slot]) | 0;
    else if (slot * 2 < end) for (let i = 0; i < slot; i++) position = (position + sizes[i]) | 0;
    else {
      position += size;
      for (let i = slot; i < end; i++) position = (position - sizes[i]) | 0;
    }
    size = sizes[slot];
    node = childAt(node, slot);
  }
  return position + leafSlot - node.start;
}
