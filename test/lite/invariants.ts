// Checks all that the sketch in src/btree/tree.ts says of a tree, and makes each stored code again.
import assert from "node:assert/strict";
import { CAPACITY, isBranch, keyAt, keysEnd, MIN_ROWS, type Node } from "../../src/btree/node.js";
import type { Tree } from "../../src/btree/tree.js";
import { codeOf } from "../../src/hints/learn.js";

export const treeOf = (collection: object) => (collection as { _contents: Tree })._contents;

const naturally = (a: unknown, b: unknown) =>
  Number((a as string) > (b as string)) - Number((a as string) < (b as string));

/**
 * An exact code must be right. So must a hint, if the hints `areFresh`: no key has moved, and no search has missed.
 * Gives the tree's height, and how many of its nodes have codes and how many have none.
 */
export function checkTree(tree: Tree, areFresh: boolean) {
  const compare = tree.compare ?? naturally;
  const census = { levels: 0, coded: 0, plain: 0 };
  let previous: unknown;

  function checkCodes(node: Node) {
    const { codes, keys, coder, start } = node;
    assert.equal(codes === null, keys !== null && coder === undefined, "a column of codes without a coder");
    census[codes === null ? "plain" : "coded"]++;
    codes?.forEach((code, slot) => {
      if (slot < start || slot >= keysEnd(node))
        return assert.equal(code, slot < start ? -Infinity : Infinity, "padding");
      if (keys === null || coder === undefined) return;
      const fresh = codeOf(coder, keys[slot]);
      if (tree.compare === undefined)
        assert.ok(code === fresh && (slot === start || code >= codes[slot - 1]), "an exact code is wrong");
      else if (areFresh) assert.ok(code === fresh || Number.isNaN(fresh), "a hint is stale");
    });
  }

  /** Gives how many keys lie under the node. */
  function check(node: Node, depth: number, isLast: boolean): number {
    const { start, end } = node;
    const least =
      depth === 1
        ? Number(isBranch(node)) + Math.min(tree.size, 1)
        : isLast && !isBranch(node)
          ? 1
          : MIN_ROWS;
    assert.ok(end - start >= least && end - start < CAPACITY, `a node has ${end - start} rows`);
    checkCodes(node);
    node.keys?.forEach((key, slot) =>
      assert.equal(key !== undefined, slot >= start && slot < keysEnd(node), "a key is astray"),
    );
    node.values?.forEach((value, slot) =>
      assert.ok(value === undefined || (slot >= start && slot < end), "a value is astray"),
    );
    if (!isBranch(node)) {
      assert.equal((census.levels ||= depth), depth, "leaves lie at different depths");
      for (let slot = start; slot < end; previous = keyAt(node, slot++))
        assert.ok(previous === undefined || compare(previous, keyAt(node, slot)) < 0, "keys do not ascend");
      return end - start;
    }
    assert.equal(start, 0);
    let size = 0;
    for (let slot = 0; slot < end; size += node.sizes[slot++]) {
      const child = node.values[slot];
      assert.ok(
        child.owner !== tree.owner || node.owner === tree.owner,
        "a shared node has an unshared child",
      );
      assert.equal(node.sizes[slot], check(child, depth + 1, isLast && slot === end - 1), "a size is wrong");
      if (slot < end - 1) assert.equal(keyAt(node, slot), previous, "a branch has not its child's last key");
    }
    return size;
  }

  assert.equal(check(tree.root, 1, true), tree.size);
  return census;
}
