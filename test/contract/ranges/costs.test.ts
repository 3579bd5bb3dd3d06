// Costs, in calls of the comparator. Every limit is far below the number of ranges.
import { IntervalTree, RangeMap, RangeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { NODE_BITS } from "../../../src/tuning.js";
import { ascending, counting, jumbled, range } from "../support.js";

const N = 20_000;
/** A binary search. */
const SEARCH = Math.ceil(Math.log2(N)) + 4;
/** Reading every slot of the nodes on one path from the root. */
const PATH = 2 ** NODE_BITS * Math.ceil(Math.log2(N) / NODE_BITS);
const MIDDLE = 5 * N;
const END = 10 * N;

const { compare, callsIn } = counting(ascending);
const starts = range(0, END, 10);

/** The result of an action, which must take at most `limit` calls. */
function within<T>(limit: number, action: () => T): T {
  let result!: T;
  expect(callsIn(() => (result = action()))).toBeLessThanOrEqual(limit);
  return result;
}

const set = new RangeSet(
  starts.map((n) => [n, n + 5]),
  compare,
);
const map = new RangeMap(
  starts.map((n) => [n, n + 5, n]),
  compare,
);

describe.each([
  ["RangeSet", set],
  ["RangeMap", map],
] as const)("a %s", (_, ranges) => {
  const put = (target: typeof ranges, from: number, to: number) =>
    target instanceof RangeSet ? target.add(from, to) : target.set(from, to, -1);

  test("compares nothing for positions, loops, clones and clear", () => {
    expect(within(0, () => [ranges.at(777)?.[0], [...ranges].length, ranges.toArray().length])).toEqual([
      7770,
      N,
      N,
    ]);
    within(0, () => ranges.clone().clear());
  });

  test("takes one search for a look-up", () => {
    expect(within(SEARCH + 4, () => ranges.has(MIDDLE + 1))).toBe(true);
    expect(within(SEARCH + 4, () => ranges.intersects(MIDDLE + 6, END))).toBe(true);
    expect(
      within(SEARCH + 4, () =>
        ranges instanceof RangeSet ? ranges.rangeAt(MIDDLE) : ranges.entryAt(MIDDLE),
      ),
    ).toBeDefined();
    expect(
      within(SEARCH + 4, () => (ranges instanceof RangeSet ? ranges.encloses(MIDDLE, END) : ranges.get(7))),
    ).toBeFalsy();
  });

  test.each([
    ["lies in a gap", MIDDLE + 6, MIDDLE + 8],
    ["splits a range", MIDDLE + 1, MIDDLE + 2],
    ["covers thousands of ranges", 1003, END - 1007],
  ])("takes two searches for a write that %s", (_, from, to) => {
    const [filled, emptied] = [ranges.clone(), ranges.clone()];
    within(2 * SEARCH + 20, () => put(filled, from, to));
    within(2 * SEARCH + 20, () => emptied.delete(from, to));
    expect([[...filled.gaps(from, to)], [...emptied.within(from, to)]]).toEqual([[], []]);
  });

  test.each(["within", "gaps"] as const)(
    "takes a search, and a few calls for each item, for %s",
    (member) => {
      expect(within(SEARCH + 12, () => ranges[member](MIDDLE, END).next().done)).toBe(false);
      expect(within(SEARCH + 6 * 100, () => [...ranges[member](MIDDLE, MIDDLE + 1000)])).toHaveLength(100);
    },
  );
});

test("a constructor takes a few calls for each item that comes in order", () => {
  const entries = map.toArray();
  expect(within(6 * N, () => new RangeSet(set.toArray(), compare)).size).toBe(N);
  expect(within(6 * N, () => new RangeMap(entries, compare)).size).toBe(N);
  expect(within(6 * N, () => new IntervalTree(entries, { compare })).size).toBe(N);
  expect(within(0, () => new RangeSet(set)).size).toBe(N);
});

test("compute takes a few calls for each part", () => {
  const copy = map.clone();
  within(3 * SEARCH + 6 * 200, () => copy.compute(MIDDLE, MIDDLE + 1000, (stored = 0) => stored + 1));
  expect(copy.size).toBe(N + 100);
});

test("gaps passes over a long run of entries that touch, once a first call has", () => {
  const run = new RangeMap(
    starts.map((n) => [n, n + 10, n]),
    compare,
  );
  const gaps = () => [...run.gaps(5, END + 5)];
  expect(within(2 * N, gaps)).toEqual([[END, END + 5]]);
  // A search finds the start, 64 entries are walked before the run counts as long, and its end takes three paths.
  const RUN = SEARCH + 3 * 64 + 3 * PATH;
  within(RUN, gaps);
  run.delete(MIDDLE + 1, MIDDLE + 2);
  expect(within(3 * RUN, gaps)).toEqual([
    [MIDDLE + 1, MIDDLE + 2],
    [END, END + 5],
  ]);
  expect(within(RUN, () => [...run.clone().gaps(5, MIDDLE)])).toEqual([]);
});

test("algebra on two sets takes a few calls for each range", () => {
  const other = new RangeSet(
    starts.map((n) => [n + 3, n + 8]),
    compare,
  );
  for (const member of ["union", "intersection", "difference"] as const)
    expect(within(5 * 2 * N, () => set[member](other)).size).toBe(N);
  expect(within(2 * N, () => set.equals(set.clone()))).toBe(true);
});

type Interval = [number, number, number];
const short = starts.map((n): Interval => [n, n + 15, n]);

describe.each<[string, Interval[]]>([
  ["short intervals", short],
  ["one interval that spans all the others", [[-1, 2 * END, 0], ...short]],
  ["long intervals here and there", short.map(([from, to], i) => [from, i % 4000 === 0 ? 2 * END : to, i])],
  [
    "thousands that start at one key",
    [...short, ...jumbled(range(1, 5000)).map((n): Interval => [500, 500 + n, n])],
  ],
  ["thousands that are equal", [...short, ...range(0, 5000).map((n): Interval => [500, 600, n])]],
])("an IntervalTree with %s", (_, entries) => {
  const tree = new IntervalTree(entries, { compare });
  const hits = (from: number, to: number) =>
    entries.filter((entry) => entry[0] < to && entry[1] > from).length;
  // Only the first query has the greatest end under every node to work out.
  const firstQuery = callsIn(() => tree.containing(0));

  test("reads each entry about once for its first query", () => {
    expect(firstQuery).toBeLessThanOrEqual(entries.length + 2 * PATH);
  });

  test.each([-5, 499, 5495, MIDDLE, END + 100])("reads a path for each hit, and one more, at %i", (key) => {
    const k = hits(key, key + 1);
    expect(within((k + 1) * PATH, () => tree.containing(key))).toHaveLength(k);
    expect(within((k + 1) * PATH, () => tree.overlapping(key, key + 1))).toHaveLength(k);
  });

  test.each([-5, 500, MIDDLE, END + 100])("reads one path for intersects from %i", (key) => {
    expect(within(PATH, () => tree.intersects(key, 3 * END))).toBe(hits(key, 3 * END) > 0);
  });

  test("takes a search or two for a write, and the next query redoes only the paths that changed", () => {
    const copy = tree.clone();
    const k = hits(MIDDLE, MIDDLE + 1);
    for (const [from, to] of [
      [500, 600],
      [500, 3000],
      [7001, 7002],
      [3 * END, 4 * END],
    ]) {
      within(2 * SEARCH + 8, () => copy.add(from, to, -1));
      expect(within((k + 3) * PATH, () => copy.containing(MIDDLE))).toHaveLength(k);
      expect(within(4 * SEARCH + 8, () => copy.delete(from, to, -1))).toBe(true);
      expect(within((k + 3) * PATH, () => copy.containing(MIDDLE))).toHaveLength(k);
    }
  });
});
