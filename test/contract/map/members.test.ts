import { ConcurrentModificationError, naturalOrder, NoSuchElementError } from "sortwood";
import { expect, test } from "vitest";
import { Boom, failingAfter, illTyped, jumbled, range } from "../support.js";
import { forEachMap, KEY_COUNT } from "./subjects.js";

forEachMap(({ of, k, e, es }) => {
  test("set returns the map, and put the previous value", () => {
    const map = of();
    expect([map.size, map.isEmpty()]).toEqual([0, true]);
    expect(map.set(k(20), "old")).toBe(map);
    expect([map.put(k(20), 20), map.put(k(10), 10)]).toEqual(["old", undefined]);
    expect([map.size, map.isEmpty(), map.toArray()]).toEqual([2, false, es(10, 20)]);
    expect([map.get(k(10)), map.get(k(15)), map.has(k(10)), map.has(k(15))]).toEqual([
      10,
      undefined,
      true,
      false,
    ]);
  });

  test("delete says whether the key was there, and remove gives its value", () => {
    const map = of(10, 20, 30);
    expect([map.delete(k(10)), map.delete(k(10))]).toEqual([true, false]);
    expect([map.remove(k(20)), map.remove(k(20))]).toEqual([20, undefined]);
    expect([...map]).toEqual(es(30));
    map.clear();
    expect([...map]).toEqual([]);
  });

  test("values stay with their keys as the map grows and shrinks", () => {
    const map = of();
    const all = range(0, KEY_COUNT);
    for (const n of jumbled(all)) map.set(k(n), n);
    expect([...map]).toEqual(es(...all));
    for (const n of jumbled(all)) if (n % 7 !== 0) map.delete(k(n));
    expect([...map]).toEqual(es(...range(0, KEY_COUNT, 7)));
  });

  test("comparator gives the map's order, or undefined for natural order", () => {
    expect([30, 10, 20].map(k).sort(of().comparator() ?? naturalOrder)).toEqual([10, 20, 30].map(k));
  });

  test.each([3, KEY_COUNT])("putAll adds and replaces in a map of %i", (size) => {
    for (const wrap of [
      (entries: [unknown, unknown][]) => entries,
      (entries: [unknown, unknown][]) => new Map(entries),
    ]) {
      const map = of(...range(1, size)).set(k(2), "old");
      map.putAll(wrap([e(2), [k(0), "first"], e(0)]));
      map.putAll(map);
      expect([...map]).toEqual(es(...range(0, size)));
    }
    const map = of().set(k(2), "old");
    map.putAll(of(...range(0, size)).descendingMap());
    expect([...map]).toEqual(es(...range(0, size)));
  });

  test("putAll changes nothing if an entry is bad or the iterable throws", () => {
    const map = of(10, 20);
    const good = [[k(10), "new"], e(15)] as [unknown, unknown][];
    for (const bad of [null, 5, "ab", [], [k(30)], [k(30), 1, 2], { key: k(30) }, [undefined, 1]]) {
      expect(() => map.putAll([...good, illTyped(bad)])).toThrow(TypeError);
    }
    expect(() => map.putAll(failingAfter(good))).toThrow(Boom);
    expect(() => map.putAll(illTyped({ a: 1 }))).toThrow(TypeError);
    expect([...map]).toEqual(es(10, 20));
  });

  test("getOrInsert, getOrInsertComputed and merge store only what they should", () => {
    const map = of(10);
    const join = (stored: unknown, value: unknown) => `${stored}+${value}`;
    expect([map.getOrInsert(k(10), "new"), map.getOrInsert(k(20), 20)]).toEqual([10, 20]);
    expect([10, 30].map((n) => map.getOrInsertComputed(k(n), (key) => [key]))).toEqual([10, [k(30)]]);
    expect([map.merge(k(20), "x", join), map.merge(k(5), "x", join)]).toEqual(["20+x", "x"]);
    expect([...map.values()]).toEqual(["x", 10, "20+x", [k(30)]]);
  });

  test("reads and removes at both ends", () => {
    const map = of(10, 20, 30);
    expect([map.firstKey(), map.lastKey()]).toEqual([k(10), k(30)]);
    expect([map.firstEntry(), map.lastEntry()]).toEqual(es(10, 30));
    expect([map.pollFirstEntry(), map.pollLastEntry(), ...map]).toEqual(es(10, 30, 20));
  });

  test("an empty map has no ends", () => {
    const map = of();
    expect(() => map.firstKey()).toThrow(NoSuchElementError);
    expect(() => map.lastKey()).toThrow(NoSuchElementError);
    for (const member of ["firstEntry", "lastEntry", "pollFirstEntry", "pollLastEntry"] as const) {
      expect(map[member]()).toBeUndefined();
    }
  });

  test.each([
    [5, [undefined, undefined, 10, 10]],
    [20, [10, 20, 20, 30]],
    [25, [20, 20, 30, 30]],
    [30, [20, 30, 30, undefined]],
  ])("finds the neighbours of %i", (n, expected) => {
    const map = of(10, 20, 30);
    const sides = ["lower", "floor", "ceiling", "higher"] as const;
    expect(sides.map((side) => map[`${side}Key`](k(n)))).toEqual(expected.map((m) => m && k(m)));
    expect(sides.map((side) => map[`${side}Entry`](k(n)))).toEqual(expected.map((m) => m && e(m)));
  });

  test("positions give entries", () => {
    const map = of(10, 20, 30, 40);
    expect([map.at(1), map.at(-1), map.at(4)]).toEqual([e(20), e(40), undefined]);
    expect([map.slice(1, -1), map.slice(-1), map.slice(3, 1)]).toEqual([es(20, 30), es(40), []]);
    expect([map.indexOf(k(30)), map.indexOf(k(35)), map.rank(k(35))]).toEqual([2, -1, 3]);
    expect([map.removeAt(1), map.removeAt(-1), map.removeAt(2)]).toEqual([e(20), e(40), undefined]);
    expect(() => map.removeAt(NaN)).toThrow(TypeError);
    expect([...map]).toEqual(es(10, 30));
  });

  test("changing a returned tuple does not change the map", () => {
    const map = of(10);
    const single = [map.firstEntry(), map.floorEntry(k(10)), map.at(0), map.iterator().next()];
    for (const entry of [...single, ...map, ...map.slice(), ...map.toArray()]) entry?.fill("changed");
    expect([...map]).toEqual(es(10));
  });

  test("removeIf passes the value, then the key", () => {
    const map = of(10, 20, 30);
    const seen: unknown[] = [];
    expect(map.removeIf((value, key) => seen.push([key, value]) === 2)).toBe(true);
    expect(map.removeIf(() => false)).toBe(false);
    expect([seen, [...map]]).toEqual([es(10, 20, 30), es(10, 30)]);
  });

  test("removeIf's test may replace a value, but not add or remove", () => {
    const map = of(10, 20);
    expect(map.removeIf((value) => map.set(k(20), "new") && value === 10)).toBe(true);
    expect([...map]).toEqual([[k(20), "new"]]);
    expect(() => map.removeIf(() => map.set(k(5), 5))).toThrow(ConcurrentModificationError);
  });

  test("a clone shares neither later keys nor later values", () => {
    const all = range(1, KEY_COUNT);
    const writes: ((map: ReturnType<typeof of>) => unknown)[] = [
      (map) => map.set(k(100), "new"),
      (map) => map.merge(k(100), 0, () => "new"),
      (map) => map.putAll([[k(100), "new"]]),
      (map) => map.getOrInsert(k(0), 0),
      (map) => map.keySet().pollLast(),
    ];
    for (const write of writes) {
      const map = of(...all);
      const [kept, written] = [map.clone(), map.clone()];
      write(written);
      expect([...map]).toEqual(es(...all));
      write(map);
      expect([[...kept], [...written]]).toEqual([es(...all), [...map]]);
      expect(map.equals(kept)).toBe(false);
    }
  });

  test("equals compares keys and values, in any order", () => {
    const map = of(10, 20);
    for (const same of [map, of(10, 20).descendingMap(), new Map(es(20, 10))])
      expect(map.equals(same)).toBe(true);
    const differing = [
      of(10),
      of(10, 20, 30),
      of(10, 21),
      of(10).set(k(20), "20"),
      map.keySet(),
      null,
      5,
      {},
    ];
    for (const other of differing) expect(map.equals(other)).toBe(false);
  });

  test("toJSON gives the entries, and toString Java's form", () => {
    const map = of(20, 10);
    expect(map.toJSON()).toEqual(es(10, 20));
    expect([String(map), String(of())]).toEqual([`{${k(10)}=10, ${k(20)}=20}`, "{}"]);
  });
});
