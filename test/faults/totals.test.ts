// Aggregators on a runtime without weak references, and many of them at once on collections that share nodes.
import { aggregator, type NavigableMap, TreeMap } from "sortwood";
import { afterEach, describe, expect, it, vi } from "vitest";
import { range } from "../contract/support.js";
import { freshLibrary } from "./fresh.js";

const add = (a: number, b: number): number => a + b;

describe.each(
  [["WeakRef"], ["FinalizationRegistry"], ["WeakRef", "FinalizationRegistry"]].map((names) => [names]),
)("without %j", (names) => {
  afterEach(() => void vi.unstubAllGlobals());

  function bareLibrary() {
    for (const name of names) {
      // The stub only arranges for the global to come back. Reading a deleted one throws, as on such a runtime.
      vi.stubGlobal(name, undefined);
      Reflect.deleteProperty(globalThis, name);
    }
    return freshLibrary();
  }

  it("an aggregator totals every kind of collection, before and after a write", async () => {
    const { aggregator, Int32TreeSet, TreeMap, TreeMultiset, TreeSet } = await bareLibrary();
    const sum = aggregator((n: number) => n, add, 0);
    const numbers = range(0, 3000);
    const map = new TreeMap(numbers.map((n) => [n, n]));
    for (const each of [map, new TreeSet(numbers), new TreeMultiset(numbers), new Int32TreeSet(numbers)]) {
      expect(sum.over(each)).toBe(4_498_500);
      const clone = each.clone();
      each.delete(1500);
      expect([sum.over(each), sum.over(clone), sum.over(each.range({ lt: 100 }).reversed())]).toEqual([
        4_497_000, 4_498_500, 4950,
      ]);
      expect(sum.indexWhere(each, (total) => total >= 4950)).toBe(99);
    }
  });

  it("a large typed set gives right answers", async () => {
    const { Int32TreeSet } = await bareLibrary();
    const set = new Int32TreeSet(range(0, 10_000, 2));
    const evens = set.clone();
    for (const n of range(1, 10_000, 2)) set.add(n);
    expect([set.size, set.rank(5000), evens.floor(4999), evens.has(1)]).toEqual([10_000, 5000, 4998, false]);
    expect(set.difference(evens).toArray()).toEqual(range(1, 10_000, 2));
    set.tailSet(10).clear();
    expect([[...set], [...evens]]).toEqual([range(0, 10), range(0, 10_000, 2)]);
  });
});

describe("aggregators that take turns on a map and its clones", () => {
  const SIZE = 20_000;
  /** Room for a few nodes on each level, and far below a scan. */
  const MAX_CALLS = 1200;
  const COMBINES = [add, Math.max, (a: number, b: number) => a || b];

  /** No two have the same totals, so one that read another's would be wrong. */
  function counted(id: number) {
    const measure = (value: number, key: number) => value * (id + 1) + (key % (id + 2));
    const combine = COMBINES[id % COMBINES.length];
    let calls = 0;
    const subject = aggregator((value: number, key: number) => (calls++, measure(value, key)), combine, 0);
    /** Checks a total against a scan, and gives the number of measures that it took. */
    return (map: NavigableMap<number, number>): number => {
      let expected = 0;
      map.forEach((value, key) => (expected = combine(expected, measure(value, key))));
      calls = 0;
      expect(subject.over(map), `aggregator ${id}`).toBe(expected);
      return calls;
    };
  }

  it.each([2, 12])("%i of them stay right, and each measures a few nodes for a write", (count) => {
    const checks = range(0, count).map(counted);
    const maps: NavigableMap<number, number>[] = [];
    const checkAll = () =>
      checks.flatMap((check) => maps.flatMap((map) => [check(map), check(map.subMap(777, SIZE))]));
    const join = (map: NavigableMap<number, number>) => {
      maps.push(map);
      // The first call on a collection may scan it, even on a clone.
      for (const check of checks) check(map);
    };

    join(new TreeMap(range(0, SIZE).map((n) => [2 * n, 1 + (n % 7)])));
    for (let round = 0; round < 12; round++) {
      if (round === 3 || round === 6) join(maps[maps.length - 1].clone());
      for (const [i, map] of maps.entries()) {
        const key = 2 * ((round * 7919 + i * 3001) % SIZE);
        // The writes replace, insert and delete by turns, and each new value is the greatest so far.
        if ((round + i) % 3 === 2) map.delete(key);
        else map.set(key + ((round + i) % 3), 100 * (round + 1) + i);
      }
      expect(Math.max(...checkAll()), `round ${round}`).toBeLessThan(MAX_CALLS);
    }
  });
});
