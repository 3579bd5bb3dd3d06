// The loads of typed maps, and the answers across their moves between engines.
import { aggregator, ConcurrentModificationError, diff, type Int32TreeMap, TreeMap } from "sortwood";
import { describe, expect, test } from "vitest";
import { checkInvariants } from "../../support/invariants.js";
import { Boom, failingAfter, illTyped, jumbled, LARGE_ENGINE, range } from "../support.js";
import { LARGE_MAP, MAP_TYPES } from "./types.js";

type Entry = [number, unknown];

const total = aggregator(
  (value: unknown) => value as number,
  (a, b) => a + b,
  0,
);

describe.each(MAP_TYPES)("$Class.name", ({ Class, k, es, min, max, unfit }) => {
  const all = es(range(0, LARGE_MAP));
  const spread: Entry[] = [[min, "bottom"], ...es(range(1, LARGE_MAP).map((n) => n * 400_009)), [max, "top"]];

  test("loads entries in any order and from any source, and leaves an array alone", () => {
    const arrays = [spread, spread.toReversed(), jumbled(spread)];
    const before = structuredClone(arrays);
    for (const source of [
      ...arrays,
      spread.values(),
      new Map(jumbled(spread)),
      new TreeMap(spread),
      new Class(spread),
    ]) {
      const map = new Class(source);
      expect([map.engine, map.toArray()]).toEqual([LARGE_ENGINE, spread]);
      checkInvariants(map);
    }
    expect(arrays).toEqual(before);
  });

  test("of equal keys in a load, the last value stays", () => {
    const stale = spread.map(([key]): Entry => [key, "stale"]);
    const loads = [
      stale.flatMap((entry, i) => [entry, spread[i]]),
      [...stale, ...jumbled(stale), ...spread.toReversed()],
      [...spread.slice(0, -1), ...stale.slice(-1), ...spread.slice(-1)],
    ];
    for (const load of loads) {
      const map = new Class(load);
      expect(map.toArray()).toEqual(spread);
      checkInvariants(map);
    }
    const single = new Class(range(0, LARGE_MAP).map((n) => [k(7), n]));
    expect([single.engine, [...single]]).toEqual(["js", [[k(7), LARGE_MAP - 1]]]);
  });

  test("a bad entry late in a large load changes nothing", () => {
    const malformed = [null, 5, "ab", [k(1)], [k(1), 1, 2], [NaN, 1], ["1", 1], [undefined, 1]];
    for (const own of [[], es([1]), all]) {
      const map = new Class(own);
      for (const good of [spread.slice(0, -1), jumbled(spread)]) {
        for (const key of unfit) expect(() => map.putAll([...good, [key, 1]])).toThrow(RangeError);
        for (const bad of malformed) expect(() => map.putAll([...good, illTyped(bad)])).toThrow(TypeError);
        expect(() => map.putAll(failingAfter(good))).toThrow(Boom);
      }
      expect(map.toArray()).toEqual(own);
      checkInvariants(map);
    }
    for (const bad of malformed) expect(() => new Class([...all, illTyped(bad)])).toThrow(TypeError);
  });

  test("a view stays live both ways", () => {
    const map = new Class(es([1]));
    const view = map.subMap(k(1), k(4)).descendingMap();
    map.putAll(all);
    expect([view.engine, [...view]]).toEqual([LARGE_ENGINE, es([3, 2, 1])]);
    map.removeIf((value) => value !== 2);
    view.set(k(3), 3);
    expect([view.engine, [...map]]).toEqual(["js", es([2, 3])]);
  });

  test("a loop goes on while the map grows, and while it shrinks", () => {
    const map = new Class(es([0]));
    const seen: Entry[] = [];
    for (const entry of map) if (seen.push(entry) < LARGE_MAP) map.set(k(seen.length), seen.length);
    expect([map.engine, seen.splice(0)]).toEqual([LARGE_ENGINE, all]);
    map.descendingMap().forEach((value, key) => seen.unshift([key, value]) && map.delete(key));
    expect([map.engine, seen]).toEqual(["js", all]);
  });

  test("a loop sees each value that is replaced just ahead of it", () => {
    const map = new Class(all);
    const seen: unknown[] = [];
    map.forEach((value) => seen.push(value) < LARGE_MAP && map.set(k(seen.length), seen.length * 2));
    expect(seen).toEqual(range(0, 2 * LARGE_MAP, 2));
  });

  test("a cursor survives the move that its own removals cause, and no other removal", () => {
    const map = new Class(all);
    const [cursor, other] = [map.iterator(k(0)), map.iterator()];
    const seen: Entry[] = [];
    while (cursor.hasNext()) {
      seen.push(cursor.next());
      cursor.remove();
    }
    expect([map.engine, [cursor.previous(), ...seen]]).toEqual(["js", all]);
    expect(() => other.next()).toThrow(ConcurrentModificationError);
  });

  const reads: Record<string, (map: Int32TreeMap<unknown>) => unknown> = {
    "two clones": (map) => [map.clone(), map.clone()],
    "a diff": (map) => [...diff(map, map.clone())],
    "a total": (map) => total.over(map),
  };

  describe.each(Object.entries(reads))("when it is moved by %s", (_, read) => {
    test("cursors and iterators go on, and see replaced values", () => {
      const map = new Class(all);
      const [cursor, iterator, keys] = [map.iterator(), map.entries(), map.keySet().iterator()];
      for (const each of [cursor, iterator, keys]) each.next();
      read(map);
      expect(map.engine).toBe("js");
      // This map may be given the instance that the first has left.
      const next = new Class(spread);
      expect([cursor.next(), iterator.next().value, keys.next()]).toEqual([all[1], all[1], k(1)]);
      map.set(k(2), "new");
      const rest = [[k(2), "new"], ...all.slice(3)];
      expect([[...cursor], [...iterator], [...next]]).toEqual([rest, rest, spread]);
    });

    test("the call whose callback moved it is finished", () => {
      const moving = <T>(map: Int32TreeMap<unknown>, answer: T): T => (
        map.engine === "simd" && read(map),
        answer
      );
      const edits: [(map: Int32TreeMap<unknown>) => unknown, Entry[]][] = [
        [(map) => map.merge(k(0), 0, () => moving(map, -1)), [[k(0), -1], ...all.slice(1)]],
        [(map) => map.getOrInsertComputed(max, () => moving(map, -1)), [...all, [max, -1]]],
        [(map) => map.compute(k(0), () => moving(map, undefined)), all.slice(1)],
        [(map) => map.removeIf((value) => moving(map, value === 0)), all.slice(1)],
        [(map) => map.replaceAll(() => moving(map, -1)), all.map(([key]) => [key, -1])],
      ];
      for (const [edit, expected] of edits) {
        const map = new Class(all);
        edit(map);
        expect(map.toArray()).toEqual(expected);
        checkInvariants(map);
      }
    });
  });

  test("diff gives the changes since a clone, and those from a plain map", () => {
    for (const copy of [(map: Int32TreeMap<unknown>) => map.clone(), () => new TreeMap(all)]) {
      const map = new Class(all);
      const before = copy(map);
      map.set(k(5), undefined).set(k(6), 6).set(max, "top").delete(k(1200));
      const changes = diff(before, map);
      map.clear();
      expect([...changes]).toEqual([
        { type: "changed", key: k(5), before: 5, after: undefined },
        { type: "removed", key: k(1200), before: 1200, after: undefined },
        { type: "added", key: max, before: undefined, after: "top" },
      ]);
    }
  });

  test("totals follow the writes made on either engine", () => {
    const map = new Class(all);
    const sum = (LARGE_MAP * (LARGE_MAP - 1)) / 2;
    expect([total.over(map.subMap(k(3), k(6))), total.over(map)]).toEqual([12, sum]);
    expect(total.over(map.set(k(1), 101))).toBe(sum + 100);
    for (const n of range(LARGE_MAP, 2 * LARGE_MAP)) map.set(k(n), 1);
    expect(map.set(k(1), 1).engine).toBe(LARGE_ENGINE);
    expect([total.over(map), total.indexWhere(map.descendingMap(), (n) => n >= 10)]).toEqual([
      sum + LARGE_MAP,
      9,
    ]);
  });
});
