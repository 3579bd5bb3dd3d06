// A flat index of a tree's nodes, which makes `at` over twice as fast, and `rank` half as fast again. The nodes are
// numbered level by level, so a branch's children have consecutive numbers:
//
//     number        0      1    2    3
//     node         root  leaf leaf leaf      with 40, 25 and 60 rows
//     starts        0      0   40   65       the position of the node's first row
//     firstChild    1
//
// Position 70 is row 70 - 65 of node 3. A table gives the leaf of every sixteenth position, so no search is needed.
//
// Keeping this up to date would slow every write. So it is made only once a tree has had enough reads in a row to pay
// for it, and it lies in the root's `derived` slot, which the next write empties.
import { NODE_BITS } from "../tuning.js";
import { derivedOf } from "./derived.js";
import { childAt, type Node, SLOT_MASK } from "./node.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

const STRIDE_BITS = 4;

/** The tree's index, if it has one or has now earned one. */
export function leafIndexOf(tree: Tree): LeafIndex | undefined {
  const { root } = tree;
  if (root.derived !== undefined && root.derived.index !== undefined) return root.derived.index;
  if (tree.writesAtLastRead !== tree.writes) tree.readsInARow = 0;
  tree.writesAtLastRead = tree.writes;
  if (++tree.readsInARow < 32 + (tree.size >> 5) || root.sizes === null) return undefined;
  tree.readsInARow = 0;
  return (derivedOf(root).index = new LeafIndex(root, tree.size - tree.uncounted));
}

export class LeafIndex {
  private readonly nodes: Node[];
  private readonly starts = [0];
  private readonly paths = [0];
  private readonly firstChild: number[] = [];
  private readonly table: Int32Array;

  constructor(root: Node, size: number) {
    const { starts, paths, firstChild } = this;
    const nodes = (this.nodes = [root]);
    let number = 0;
    // Testing only the first node of each level spares reading the leaves, most of which are not in the cache.
    for (let shift = 0; nodes[number].sizes !== null; shift += NODE_BITS) {
      for (const levelEnd = nodes.length; number < levelEnd; number++) {
        const branch = nodes[number];
        firstChild.push(nodes.length);
        for (
          let slot = 0, start = starts[number];
          slot < branch.end;
          start += (branch.sizes as number[])[slot++]
        ) {
          nodes.push(childAt(branch, slot));
          starts.push(start);
          paths.push(paths[number] | (slot << shift));
        }
      }
    }
    starts.push(size);
    this.table = new Int32Array(((size - 1) >> STRIDE_BITS) + 1);
    for (let i = 0; i < this.table.length; this.table[i++] = number)
      while (starts[number + 1] <= i << STRIDE_BITS) number++;
  }

  leafAt(position: number): Node {
    const { starts } = this;
    let number = this.table[position >> STRIDE_BITS];
    // The first step is arithmetic, since a branch would be a coin toss. Only a short leaf needs more.
    number += +(starts[number + 1] <= position);
    while (starts[number + 1] <= position) number++;
    const leaf = this.nodes[number];
    spot.slot = (leaf.start + position - starts[number]) | 0;
    spot.path = this.paths[number];
    return leaf;
  }

  /** The position of the first row of the leaf at the end of a path. */
  startOf(path: number): number {
    let number = 0;
    for (; path > 0; path >>= NODE_BITS) number = this.firstChild[number] + (path & SLOT_MASK);
    return this.starts[number];
  }
}
