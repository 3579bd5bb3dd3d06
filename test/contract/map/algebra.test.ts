import { ConcurrentModificationError, Int32TreeMap, reverseOrder, TreeMap, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, Boom, boom, counting, failingAfter, illTyped, range } from "../support.js";
import { forEachMap, KEY_COUNT } from "./subjects.js";

forEachMap(({ of, k, es }) => {
  const theirs = (...ns: number[]) => ns.map((n): [unknown, unknown] => [k(n), `their ${n}`]);

  test("algebra takes entries, a native map, or a sorted map in either direction", () => {
    const map = of(10, 20, 30);
    const sorted = of().clone();
    sorted.putAll(theirs(20, 30, 40));
    for (const other of [theirs(40, 30, 20), new Map(theirs(20, 30, 40)), sorted, sorted.descendingMap()]) {
      expect([...map.union(other)]).toEqual([...es(10), ...theirs(20, 30, 40)]);
      expect([...map.intersection(other)]).toEqual(es(20, 30));
      expect([...map.difference(Array.isArray(other) ? other.map(([key]) => key) : other)]).toEqual(es(10));
    }
    expect([[...map], [...sorted]]).toEqual([es(10, 20, 30), theirs(20, 30, 40)]);
  });

  test("combine gets both values and the key, in the map's order, whichever side is far larger", () => {
    const [few, many] = [[7, 150], range(0, KEY_COUNT)];
    for (const [own, others] of [
      [few, many],
      [many, few],
    ]) {
      const other = of().clone();
      other.putAll(theirs(...others));
      for (const member of ["union", "intersection"] as const) {
        const calls: unknown[] = [];
        const result = of(...own)[member](other, (...args) => -calls.push(args));
        expect(calls).toEqual(few.map((n) => [n, `their ${n}`, k(n)]));
        expect([result.size, result.get(k(7)), result.get(k(150))]).toEqual([
          member === "union" ? KEY_COUNT : 2,
          -1,
          -2,
        ]);
      }
      expect([...other]).toEqual(theirs(...others));
    }
  });
});

const stock = () =>
  new TreeMap<number, unknown>([
    [1, "a"],
    [2, "b"],
  ]);

test("a result is of the receiver's class and order, and has no bounds", () => {
  const view = new Int32TreeMap(range(0, 2000).map((n) => [n, n])).descendingMap().headMap(1997);
  for (const result of [view.union([[5, 5]]), view.intersection(view), view.difference([])]) {
    expect([result.constructor, result.comparator()]).toEqual([Int32TreeMap, reverseOrder]);
    expect(result.set(0, 0).lastKey()).toBe(0);
  }
  expect(view.size).toBe(2);
});

test("the receiver's key stays, and of the other's equal keys the last value counts", () => {
  const key = new Date(1);
  const map = new TreeMap([[key, 1]]);
  const other = [...range(0, 100), 1].map((n, i): [Date, number] => [new Date(n), i]);
  for (const result of [map.union(other, (a, b) => a + b), map.intersection(other, (a, b) => a + b)]) {
    expect(result.get(key)).toBe(101);
    expect(result.ceilingKey(key)).toBe(key);
  }
});

test("a larger native map is asked for each key, and not read through", () => {
  const other = new Map(range(2, 100).map((n) => [n, n]));
  other[Symbol.iterator] = other.entries = other.keys = boom;
  expect([...stock().intersection(other, (own, theirs) => `${own}${theirs}`)]).toEqual([[2, "b2"]]);
  expect([...stock().difference(other)]).toEqual([[1, "a"]]);
});

test("undefined from combine is a value like any other", () => {
  expect([...stock().intersection([[1, 0]], () => undefined)]).toEqual([[1, undefined]]);
});

test("a foreign key is refused by union, and matches nothing otherwise", () => {
  for (const other of [
    new Map([["1", 0]]),
    new TreeMap([["1", 0]]),
    new Map([
      [undefined, 0],
      [NaN, 0],
      [null, 0],
    ]),
  ]) {
    expect(() => stock().union(illTyped(other))).toThrow(TypeError);
    expect([stock().intersection(other).size, stock().difference(other).size]).toEqual([0, 2]);
  }
  const typed = new Int32TreeMap([[1, 0]]);
  const fractions = new TreeMap([
    [0.5, 1],
    [1, 1],
  ]);
  expect(() => typed.union(fractions)).toThrow(RangeError);
  expect([typed.intersection(fractions).size, typed.difference(fractions).size]).toEqual([1, 0]);
});

describe.each(["union", "intersection"] as const)("%s", (member) => {
  test("refuses what is no entries, and a combine that is no function", () => {
    for (const other of [undefined, 5, [1], [[1]], new TreeSet([1]), new Set([1, 2, 3])])
      expect(() => stock()[member](illTyped(other))).toThrow(TypeError);
    expect(() => stock()[member]([], illTyped(null))).toThrow(TypeError);
  });

  test("changes nothing when user code throws", () => {
    const map = stock();
    expect(() => map[member](map, boom)).toThrow(Boom);
    expect(() => map[member](failingAfter(stock()))).toThrow(Boom);
    expect(map).toEqual(stock());
  });

  test("lets combine write to either map, but not the other's iterator", () => {
    const [map, other] = [stock(), stock()];
    const result = map[member](other, (own, theirs) => (map.clear(), other.clear(), `${own}${theirs}`));
    expect([...result.values()]).toEqual(["aa", "bb"]);
    function* writing() {
      yield [1, map.set(9, 0)] as const;
    }
    expect(() => map[member](writing())).toThrow(ConcurrentModificationError);
  });
});

test("costs searches from a far smaller side, and else a merge", () => {
  const { compare, callsIn } = counting(ascending);
  const mapOf = (keys: number[]) =>
    new TreeMap(
      keys.map((key) => [key, 0]),
      compare,
    );
  const [large, alike, small] = [
    mapOf(range(0, 20_000, 2)),
    mapOf(range(0, 30_000, 3)),
    mapOf([5, 5000, 15_000]),
  ];
  for (const member of ["union", "intersection", "difference"] as const) {
    expect(callsIn(() => large[member](small))).toBeLessThan(3 * 2 * 20);
    expect(callsIn(() => small[member](large))).toBeLessThan(3 * 2 * 20);
    expect(callsIn(() => large[member](alike))).toBeLessThan(2 * 20_000);
  }
});
