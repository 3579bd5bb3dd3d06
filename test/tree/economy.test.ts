// The work that the costs in the docs rest on, counted in nodes and comparisons rather than timed.
import { TreeMap, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { CAPACITY } from "../../src/tree/node.js";
import { range } from "../contract/support.js";
import { leavesOf, newNodes, nodesOf, treeOf } from "./support.js";

const SIZE = 10_000;
const LEVELS = 3;
const ascending = range(0, SIZE);

describe("keys that arrive in order", () => {
  test.each([
    ["ascending", ascending],
    ["descending", ascending.toReversed()],
  ])("fill their leaves and skip the search, %s", (_, keys) => {
    let comparisons = 0;
    const set = new TreeSet<number>((a, b) => (comparisons++, a - b));
    for (const key of keys) set.add(key);
    expect(leavesOf(set).length).toBeLessThanOrEqual(Math.ceil((SIZE - 1) / (CAPACITY - 1)));
    expect(comparisons).toBeLessThan(1.1 * SIZE);
  });
});

test("a root has no more room than it needs", () => {
  const set = new TreeSet<number>();
  const capacities = new Set(range(0, 3000).map((key) => (set.add(key), treeOf(set).root.capacity)));
  expect([...capacities]).toEqual([8, 32, 64]);
  const loaded = [8, 9, 32, 33, 65, 513].map((size) => treeOf(new TreeSet(range(0, size))).root.capacity);
  expect(loaded).toEqual([8, 32, 32, 64, 8, 32]);
});

describe("a clone", () => {
  const original = new TreeMap(ascending.map((key) => [key, key]));

  test("shares every node", () => expect(newNodes(original.clone(), original)).toEqual([]));

  test("copies one path for a removal, and only once", () => {
    const copy = original.clone();
    copy.delete(5000);
    const path = newNodes(copy, original);
    expect(path.length).toBe(LEVELS);
    copy.delete(5001);
    copy.set(5002, 0);
    expect(newNodes(copy, original).every((node, i) => node === path[i])).toBe(true);
  });

  test("goes on sharing the keys when a value is replaced", () => {
    const copy = original.clone().set(5000, 0);
    const path = newNodes(copy, original);
    const originalNumbers = new Set(nodesOf(original).map(({ numbers }) => numbers));
    expect(path.map(({ numbers }) => originalNumbers.has(numbers))).toEqual([true, true, true]);
    copy.set(5001, 0);
    expect(newNodes(copy, original).every((node, i) => node === path[i])).toBe(true);
    copy.delete(5000);
    expect([original.get(5000), original.rank(5001), copy.rank(5001)]).toEqual([5000, 5001, 5000]);
  });

  test("copies only the seam when a range is cleared", () => {
    const copy = original.clone();
    copy.subMap(1000, 9000).clear();
    expect(newNodes(copy, original).length).toBeLessThanOrEqual(2 * LEVELS);
  });
});

test("algebra with a far smaller set shares the larger one's nodes", () => {
  const [large, small] = [new TreeSet(ascending), new TreeSet([77, 5000.5])];
  const results = [
    large.union(small),
    small.union(large),
    large.difference(small),
    small.symmetricDifference(large),
  ];
  for (const result of results) expect(newNodes(result, large).length).toBeLessThanOrEqual(3 * LEVELS);
});
