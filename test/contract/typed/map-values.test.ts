import { naturalOrder, reverseOrder, TreeMap, TreeSet } from "sortwood";
import { expect, test } from "vitest";
import { checkInvariants } from "../../support/invariants.js";
import { Boom, boom, errorOf, illTyped, jumbled, range } from "../support.js";
import { forEachMapType } from "./types.js";

const ODD_VALUES = [undefined, null, NaN, -0, 0.1, 2 ** 40, 7, 7n, "", {}, [1], boom, Symbol("value")];

forEachMapType(({ Class, TypedArray, k, es, min, max, unfit }, make, size) => {
  const holdsNumbers = typeof min === "number";
  const all = es(range(1, size + 1));
  const foreign = ["1", true, NaN, null, undefined, [1], holdsNumbers ? 1n : 1].map(illTyped);

  test("the extremes are ordinary keys", () => {
    const map = make();
    expect([map.has(max), map.get(max), map.get(min), map.ceilingEntry(max)]).toEqual([
      false,
      undefined,
      undefined,
      undefined,
    ]);
    expect([map.put(max, "a"), map.put(min, "b"), map.put(max, "top"), map.put(min, "bottom")]).toEqual([
      undefined,
      undefined,
      "a",
      "b",
    ]);
    const [bottom, top] = [
      [min, "bottom"],
      [max, "top"],
    ];
    expect([map.firstEntry(), map.ceilingEntry(min), map.floorEntry(max), map.higherEntry(k(size))]).toEqual([
      bottom,
      bottom,
      top,
      top,
    ]);
    expect([map.lowerEntry(min), map.higherEntry(max), map.indexOf(max)]).toEqual([
      undefined,
      undefined,
      size + 1,
    ]);
    expect([[...map.tailMap(max)], [...map.headMap(min, true)]]).toEqual([[top], [bottom]]);
    expect([...new Class(map.toArray().reverse())]).toEqual([bottom, ...all, top]);
    expect([map.remove(max), map.remove(min), map.has(max), map.size]).toEqual([
      "top",
      "bottom",
      false,
      size,
    ]);
    checkInvariants(map);
  });

  test("a key that it cannot hold is refused before any callback runs, and changes nothing", () => {
    const map = make();
    const cursor = map.iterator();
    for (const key of [...unfit, ...foreign]) {
      const entries: [number, unknown][] = [
        [k(1), "new"],
        [max, "new"],
        [key, "new"],
      ];
      const writes = [
        () => map.set(key, 0),
        () => map.descendingMap().put(key, 0),
        () => map.getOrInsert(key, 0),
        () => map.getOrInsertComputed(key, boom),
        () => map.merge(key, 0, boom),
        () => map.compute(key, boom),
        () => map.putAll(entries),
        () => new Class(entries),
      ];
      for (const write of writes) expect(write).toThrow(unfit.includes(key) ? RangeError : TypeError);
      expect([map.has(key), map.get(key), map.delete(key), map.remove(key), map.indexOf(key)]).toEqual([
        false,
        undefined,
        false,
        undefined,
        -1,
      ]);
    }
    for (const key of unfit) {
      expect(errorOf(() => map.set(key, 0)).message).toContain(String(key));
      expect(() => map.putAll(new TreeMap([[key, 0]]))).toThrow(RangeError);
      expect(() => new Class(new TreeMap([[key, 0]]))).toThrow(RangeError);
    }
    for (const key of foreign) expect(() => map.floorEntry(key)).toThrow(TypeError);
    expect([...cursor]).toEqual(all);
    checkInvariants(map);
  });

  test("a callback that throws changes nothing", () => {
    const map = make();
    const cursor = map.iterator();
    const writes = [
      () => map.merge(k(1), 0, boom),
      () => map.getOrInsertComputed(max, boom),
      () => map.compute(k(1), boom),
      () => map.compute(max, boom),
      () => map.replaceAll((value) => (value === size ? boom() : "new")),
    ];
    for (const write of writes) expect(write).toThrow(Boom);
    expect([...cursor]).toEqual(all);
    checkInvariants(map);
  });

  test("a value may be anything, and comes back as it went in", () => {
    const map = make();
    for (const value of ODD_VALUES) {
      map.set(k(2), value).set(max, value);
      const loaded = new Class(map.toArray());
      const read = [
        map.get(k(2)),
        map.at(1)?.[1],
        [...map.values()][1],
        map.getEach([max])[0],
        loaded.get(max),
      ];
      expect([map.has(k(2)), map.containsValue(value), map.size]).toEqual([true, true, size + 1]);
      read.push(
        map.getOrInsertComputed(max, boom),
        map.merge(max, 0, (stored) => stored),
        map.remove(max),
      );
      for (const each of read) expect(each).toBe(value);
    }
    // A free slot holds the number of the next free one, which is nobody's value.
    map.replaceAll(() => "text");
    map.headMap(k(3)).clear();
    expect(map.containsValue(undefined) || range(0, 4).some((n) => map.containsValue(n))).toBe(false);
    checkInvariants(map);
  });

  test("compute adds, changes and removes", () => {
    const map = make();
    expect([map.compute(max, (...given) => given), map.compute(k(2), (...given) => given)]).toEqual([
      [undefined, max],
      [2, k(2)],
    ]);
    for (const key of [k(1), min])
      expect([map.compute(key, () => undefined), map.has(key)]).toEqual([undefined, false]);
    expect([map.firstEntry(), map.lastKey(), map.size]).toEqual([[k(2), [2, k(2)]], max, size]);
    checkInvariants(map);
  });

  test("a probe or bound may lie beyond the type", () => {
    const map = make();
    for (const extreme of [min, max]) if (Number.isFinite(Number(extreme))) map.set(extreme, "end");
    const [first, last] = [map.firstEntry(), map.lastEntry()];
    for (const huge of [k(2 ** 64), k(1e300), ...(holdsNumbers ? [2 ** 40, Infinity] : [])]) {
      expect([map.floorEntry(huge), map.lowerEntry(huge), map.ceilingEntry(huge)]).toEqual([
        last,
        last,
        undefined,
      ]);
      expect([map.ceilingEntry(-huge), map.higherEntry(-huge), map.floorEntry(-huge)]).toEqual([
        first,
        first,
        undefined,
      ]);
      expect([map.rank(-huge), map.rank(huge), map.subMap(-huge, huge).size]).toEqual([
        0,
        map.size,
        map.size,
      ]);
      expect([...map.tailMap(huge), ...map.headMap(-huge)]).toEqual([]);
    }
  });

  if (holdsNumbers) {
    test("a probe or bound may be a fraction", () => {
      const map = make();
      expect([map.has(1.5), map.get(1.5), map.rank(1.5)]).toEqual([false, undefined, 1]);
      expect([map.lowerEntry(1.5), map.floorEntry(1.5), map.ceilingEntry(1.5), map.higherEntry(1.5)]).toEqual(
        es([1, 1, 2, 2]),
      );
      expect([[...map.subMap(1.5, 2.5)], [...map.subMap(1.2, 1.8)]]).toEqual([es([2]), []]);
      expect([...map.descendingMap().tailMap(2.5)]).toEqual(es([2, 1]));
      map.set(0, 0);
      expect([map.floorKey(-0.5), map.higherKey(-0.5), map.lowerKey(0.5)]).toEqual([undefined, 0, 0]);
    });

    test("the key -0 is stored as 0", () => {
      const map = make().set(-0, "a");
      expect([map.put(0, "b"), map.get(-0), map.firstKey(), map.keySet().get(-0)]).toEqual(["a", "b", 0, 0]);
      expect(new Class([[-0, "a"], ...all]).firstEntry()).toEqual([0, "a"]);
    });
  }

  test("getEach, hasEach and rankEach answer as get, has and rank do", () => {
    const held = [min, max, k(size), ...jumbled(range(0, 700)).map((n) => k(n % 120))];
    const whole = make().set(max, "top").set(k(3), undefined);
    const ordered = [reverseOrder, (a: number, b: number) => naturalOrder(b, a)].map(
      (order) => new Class(whole.toArray(), order),
    );
    const views = [
      whole.descendingMap(),
      whole.subMap(k(2), k(100)).descendingMap(),
      whole.tailMap(k(2), false),
    ];
    for (const map of [whole, ...views, ...ordered, new Class()]) {
      for (const probes of [[...unfit, ...held], TypedArray.from(held), []]) {
        expect(map.getEach(probes)).toEqual(Array.from(probes, (probe) => map.get(probe)));
        expect(map.hasEach(probes)).toEqual(Uint8Array.from(probes, (probe) => Number(map.has(probe))));
        expect(map.rankEach(probes)).toEqual(Uint32Array.from(probes, (probe) => map.rank(probe)));
      }
    }
  });

  test("a foreign probe in a batch is not there, and has no rank", () => {
    const map = make();
    const probes = [...foreign, k(1)];
    expect(map.getEach(probes)).toStrictEqual([...foreign.map(() => undefined), 1]);
    expect([...map.hasEach(probes)]).toEqual([...foreign.map(() => 0), 1]);
    expect(() => map.rankEach(probes)).toThrow(TypeError);
    for (const list of [5, "12", new Set([k(1)]), undefined])
      expect(() => map.getEach(illTyped(list))).toThrow(/typed array/);
  });

  test("views and clones are of the same class, and as strict", () => {
    const map = make();
    const view = map.tailMap(k(2)).descendingMap();
    expect(view.constructor).toBe(Class);
    // The later clones are made on the tree.
    for (const copy of [map.clone(), view.clone(), map.clone(), map.headMap(k(2)).clone()]) {
      expect(copy.constructor).toBe(Class);
      for (const key of unfit) expect(() => copy.set(key, 0)).toThrow(RangeError);
    }
  });

  test("a comparator changes the order, but not what may be stored", () => {
    for (const compare of [reverseOrder, (a: number, b: number) => naturalOrder(b, a)]) {
      const map = new Class(make(), compare);
      expect(map.comparator()).toBe(compare);
      expect(map.engine).toBe(compare === reverseOrder ? make().engine : "js");
      expect([...map]).toEqual(all.toReversed());
      expect([map.higherEntry(k(2)), new Class(map).firstEntry()]).toEqual(es([1, size]));
      for (const key of unfit) expect(() => map.set(key, 0)).toThrow(RangeError);
      expect(() => map.set(illTyped("1"), 0)).toThrow(TypeError);
    }
  });

  test("the key set removes entries, and its clone is a set of its own", () => {
    const map = make();
    const keys = map.keySet();
    const copy = keys.clone();
    expect([copy.add(max), copy.delete(k(3)), map.has(max), map.get(k(3))]).toEqual([true, true, false, 3]);
    expect(() => keys.add(max)).toThrow(TypeError);
    expect([keys.pollFirst(), keys.retainAll(new TreeSet([k(1), k(3)])), [...map]]).toEqual([
      k(1),
      true,
      es([3]),
    ]);
    expect([...copy]).toEqual([
      ...range(1, size + 1)
        .filter((n) => n !== 3)
        .map(k),
      max,
    ]);
    for (const each of [map, copy]) checkInvariants(each);
  });
});
