// Keeps a node's codes useful. This reads keys, and a proxy may then throw or write, so it runs only on a whole tree,
// and stops as soon as the tree has changed. The codes that it leaves unmade are hints, and do no harm.
import { codeOf, learn, pointsFor } from "../hints/learn.js";
import { MIN_LEARNING_SIZE, NODE_BITS } from "../tuning.js";
import { blanksOf, isBranch, keysEnd, MIN_ROWS, type Node } from "./node.js";
import { SLOT_MASK } from "./path.js";
import type { Tree } from "./tree.js";

/** Coding a path again costs about as much as this many misses. It is prime, so that no pattern of use keeps in step. */
const MISSES_PER_REFIT = 7;

/** All trees share the count, so that a read seldom writes to its tree, which may be frozen or watched. */
let misses = 0;

/** A few keys could be explained by anything, so a node with no more learns nothing from them. */
const FEW_KEYS = MIN_ROWS / 2;

/** A search by hints went wrong somewhere on this path. The keys may have moved, or the coder may have been a fluke. */
export function noteMiss(tree: Tree, path: number): void {
  if (++misses % MISSES_PER_REFIT > 0) return;
  const nodes = [tree.root];
  for (; isBranch(nodes[0]); path >>= NODE_BITS) nodes.unshift(nodes[0].values[path & SLOT_MASK]);
  refit(tree, nodes, true);
}

/**
 * Makes the codes that are NaN, or all if they `areStale`, in nodes that come before their parents. One whose codes tell
 * few rows apart gets a better coder. If there is none, it drops codes that are out of order.
 */
export function refit(tree: Tree, nodes: Node[], areStale: boolean): void {
  const { version } = tree;
  let previous = nodes[0];
  try {
    for (const node of nodes) {
      const { start } = node;
      const keys = node.keys as unknown[];
      const count = keysEnd(node) - start;
      // Nor do a few keys show that a coder has failed. The node below does.
      const score =
        areStale && count < FEW_KEYS && !previous.coder ? -1 : makeCodes(tree, version, node, areStale);
      // The last leaf starts with one row, and takes after the one that it was split from.
      let better = count < FEW_KEYS && !isBranch(node) && !node.coder ? previous.coder : undefined;
      previous = node;
      if (score * 2 >= count || (tree.size < MIN_LEARNING_SIZE && !areStale)) continue;
      if (count >= FEW_KEYS && (score < 0 || --tree.patience <= 0)) {
        better = learn(keys.slice(start, start + count), Math.max(score, 0), tree.recentCoder, !tree.compare);
        // An order that nothing explains is tried ever more rarely.
        tree.patience = better ? 0 : tree.size >> 6;
      }
      if (tree.version !== version) return;
      if (!better && score >= 0) continue;
      // A coder of two columns also suits the nodes in which the first is constant, and not the other way round.
      if (better?.second || !tree.recentCoder?.second) tree.recentCoder = better;
      node.codes = better ? blanksOf(keys.length)[0].slice().fill(-Infinity, 0, start) : null;
      node.coder = better;
      makeCodes(tree, version, node, true);
    }
  } catch {
    // A key has refused to be read, or the tree is frozen. The comparator can do without hints.
  }
}

/** Returns the codes' score. */
function makeCodes(tree: Tree, version: number, node: Node, areStale: boolean): number {
  const { codes, keys, coder } = node as Node & { codes: number[]; keys: unknown[] };
  let score = 0;
  for (
    let slot = node.start, end = keysEnd(node), before = -Infinity;
    coder !== undefined && slot < end;
    slot++
  ) {
    if (areStale || codes[slot] !== codes[slot]) {
      const code = codeOf(coder, keys[slot]);
      if (tree.version !== version) break;
      // A key that lacks the column ties with the one before.
      codes[slot] = code === code ? code : before;
    }
    score += pointsFor(coder, before, (before = codes[slot]));
  }
  return score;
}
