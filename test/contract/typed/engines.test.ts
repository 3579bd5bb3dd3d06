import { ConcurrentModificationError, Int32TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, Boom, failingAfter, jumbled, LARGE_ENGINE, range } from "../support.js";
import { LARGE, WIDE_TYPES } from "./types.js";

test("an Int32TreeSet of 100,000 keys runs on SIMD where there is WebAssembly", () => {
  const keys = range(-150_000, 150_000, 3);
  const added = new Int32TreeSet();
  for (const key of jumbled(keys)) added.add(key);
  for (const set of [added, new Int32TreeSet(keys), added.clone()]) {
    expect([set.engine, set.size]).toEqual([LARGE_ENGINE, 100_000]);
    expect([set.floor(-1), set.at(50_001), set.rank(149_997)]).toEqual([-3, 3, 99_999]);
    expect(set.toArray().every((key, i) => key === keys[i])).toBe(true);
  }
});

test("a large set with its own comparator runs on JavaScript", () => {
  const set = new Int32TreeSet(range(0, LARGE), ascending);
  expect([set.engine, set.floor(1.5), set.floor(2 ** 40)]).toEqual(["js", 1, LARGE - 1]);
});

for (const { Class, k } of WIDE_TYPES) {
  const all = range(0, LARGE).map(k);

  describe(`${Class.name} moving between engines`, () => {
    test("a view stays live both ways", () => {
      const set = new Class([k(1)]);
      const view = set.subSet(k(1), k(4)).descendingSet();
      expect([view.engine, view.size]).toEqual(["js", 1]);
      set.addAll(all);
      expect([view.engine, [...view]]).toEqual([LARGE_ENGINE, [3, 2, 1].map(k)]);
      set.retainAll([k(2)]);
      view.add(k(3));
      expect([view.engine, [...set]]).toEqual(["js", [2, 3].map(k)]);
    });

    test("a loop goes on while the set grows", () => {
      const set = new Class([k(0)]);
      const seen: number[] = [];
      for (const key of set) if (seen.push(key) < LARGE) set.add(k(seen.length));
      expect([set.engine, seen]).toEqual([LARGE_ENGINE, all]);
    });

    test("a loop goes on while the set shrinks", () => {
      const set = new Class(all);
      const seen: number[] = [];
      set.descendingSet().forEach((key) => seen.push(key) && set.delete(key));
      expect([set.engine, seen.reverse()]).toEqual(["js", all]);
    });

    test("a paused iterator goes on after a move there and back", () => {
      const set = new Class([k(0), k(9)]);
      const iterator = set.values();
      expect(iterator.next().value).toBe(k(0));
      set.addAll(all);
      expect(iterator.next().value).toBe(k(1));
      set.retainAll([k(7)]);
      expect([...iterator]).toEqual([k(7)]);
    });

    test("a cursor survives the move that its own removals cause", () => {
      const set = new Class(all);
      const cursor = set.iterator(k(0));
      const seen: number[] = [];
      while (cursor.hasNext()) {
        seen.push(cursor.next());
        cursor.remove();
      }
      expect([set.engine, seen, cursor.previous()]).toEqual(["js", all.slice(1), k(0)]);
    });

    test("a cursor fails fast after a move that another write causes", () => {
      const set = new Class([k(0)]);
      const beforeGrowing = set.iterator();
      set.addAll(all);
      const beforeShrinking = set.iterator();
      expect(() => beforeGrowing.next()).toThrow(ConcurrentModificationError);
      set.clear();
      expect(() => beforeShrinking.next()).toThrow(ConcurrentModificationError);
    });

    test("clones keep their elements", () => {
      const set = new Class([k(1)]);
      const small = set.clone();
      set.addAll(all);
      const large = set.clone();
      set.removeIf((key) => key !== k(2));
      expect([[...small], [...large], [...set]]).toEqual([[k(1)], all, [k(2)]]);
      expect([small.engine, large.engine, set.engine]).toEqual(["js", LARGE_ENGINE, "js"]);
    });

    test("a failed addAll leaves a small set and its cursor as they were", () => {
      const set = new Class([k(1)]);
      const cursor = set.iterator();
      expect(() => set.addAll(failingAfter(all))).toThrow(Boom);
      expect([set.engine, [...cursor]]).toEqual(["js", [k(1)]]);
    });

    test("algebra works across engines", () => {
      const [large, small] = [new Class(all), new Class([k(5), k(LARGE)])];
      expect([[...small.intersection(large)], [...large.intersection(small)]]).toEqual([[k(5)], [k(5)]]);
      const union = small.union(large);
      expect([union.engine, [...union]]).toEqual([LARGE_ENGINE, [...all, k(LARGE)]]);
      expect([...union.symmetricDifference(large)]).toEqual([k(LARGE)]);
    });
  });
}
