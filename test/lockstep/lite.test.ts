import { TreeSet } from "sortwood/lite";
import { expect, it } from "vitest";
import type { Node } from "../../src/btree/node.js";
import { leafAt } from "../../src/btree/path.js";
import { checkTree, treeOf } from "../lite/invariants.js";
import { ORDERS } from "../lite/orders.js";
import { Coverage, runRound } from "../lite/round.js";

it("agrees with a sorted array under every order, with and without hints", () => {
  const coverage = new Coverage();
  for (let seed = 1; seed <= 70; seed++) runRound(seed, coverage);
  const orders = [...coverage.operations.keys()].filter((name) => name.startsWith("lite order"));
  expect(orders).toHaveLength(ORDERS.length);
  expect(coverage.mostLevels).toBeGreaterThanOrEqual(3);
  expect(Math.min(coverage.nodes.coded, coverage.nodes.plain)).toBeGreaterThan(1000);
});

it("has a checker that sees a wrong code", () => {
  const ids = Array.from({ length: 1000 }, (_, i) => 1000 + i);
  const sets = [new TreeSet(ids.map(String)), new TreeSet(ids, (a, b) => a - b)];
  for (const tree of sets.map(treeOf)) {
    checkTree(tree, true);
    const { codes, start } = ids.map((_, i) => leafAt(tree.root, i)).find((leaf) => leaf.codes) as Node;
    (codes as number[])[start]--;
    expect(() => checkTree(tree, true)).toThrow(/exact code is wrong|hint is stale/);
  }
});
