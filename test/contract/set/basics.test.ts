import { naturalOrder, NoSuchElementError } from "sortwood";
import { expect, test } from "vitest";
import { illTyped, jumbled, range } from "../support.js";
import { forEachSet, KEY_COUNT } from "./subjects.js";

forEachSet(({ of, k, ks, canAdd, foreign, insert }) => {
  test("holds distinct elements in order", () => {
    const set = of(30, 10, 20, 10);
    expect(set.toArray()).toEqual(ks(10, 20, 30));
    expect([set.size, set.isEmpty()]).toEqual([3, false]);
    expect([of().size, of().isEmpty()]).toEqual([0, true]);
  });

  if (canAdd) {
    test("add says whether the element is new", () => {
      const set = of(10, 30);
      expect([set.add(k(20)), set.add(k(20)), set.add(k(10))]).toEqual([true, false, false]);
      expect(set.toArray()).toEqual(ks(10, 20, 30));
    });
  } else {
    test("add and addAll throw TypeError", () => {
      const set = of(10);
      expect(() => set.add(k(20))).toThrow(TypeError);
      expect(() => set.add(k(10))).toThrow(TypeError);
      expect(() => set.addAll(ks(20))).toThrow(TypeError);
      expect(() => set.headSet(k(30)).add(k(20))).toThrow(TypeError);
      expect(() => set.asSet().add(k(20))).toThrow(TypeError);
      expect(set.toArray()).toEqual(ks(10));
    });
  }

  test.each(["has", "contains"] as const)("%s finds only what is there", (has) => {
    const set = of(10, 20);
    expect(ks(5, 10, 15, 20, 25).map((key) => set[has](key))).toEqual([false, true, false, true, false]);
  });

  test("get gives the stored element", () => {
    const set = of(10, 20);
    expect(set.get(structuredClone(k(20)))).toBe(k(20));
    expect(set.get(k(15))).toBeUndefined();
  });

  test.each(["delete", "remove"] as const)("%s says whether the element was there", (remove) => {
    const set = of(10, 20, 30);
    expect(ks(20, 20, 25).map((key) => set[remove](key))).toEqual([true, false, false]);
    expect(set.toArray()).toEqual(ks(10, 30));
  });

  test("clear leaves an empty set that still works", () => {
    const set = of(...range(0, KEY_COUNT));
    set.clear();
    expect(set.size).toBe(0);
    insert(set, 5);
    expect(set.toArray()).toEqual(ks(5));
  });

  test("grows and shrinks one element at a time", () => {
    const set = of();
    const all = range(0, KEY_COUNT);
    for (const n of jumbled(all)) insert(set, n);
    expect(set.toArray()).toEqual(ks(...all));
    for (const n of jumbled(all)) if (n % 7 !== 0) set.delete(k(n));
    expect(set.toArray()).toEqual(ks(...range(0, KEY_COUNT, 7)));
  });

  test("comparator gives the set's order, or undefined for natural order", () => {
    const compare = of().comparator() ?? naturalOrder;
    expect(ks(30, 10, 20).sort(compare)).toEqual(ks(10, 20, 30));
  });

  test("a foreign key is not there, and cannot be added, navigated from or used as a bound", () => {
    for (const set of [of(), of(10, 20)]) {
      const before = set.toArray();
      for (const key of foreign) {
        expect([set.has(key), set.delete(key), set.indexOf(key)]).toEqual([false, false, -1]);
        expect(set.get(key)).toBeUndefined();
        // An empty set has no kind yet, so a valid Date may be its first key.
        if (set.isEmpty() && key instanceof Date) continue;
        for (const member of ["add", "lower", "floor", "ceiling", "higher", "headSet", "tailSet"] as const) {
          expect(() => set[member](key), `${member}(${String(key)})`).toThrow(TypeError);
        }
      }
      expect(set.toArray()).toEqual(before);
    }
  });

  test("reads and removes at both ends", () => {
    const set = of(10, 20, 30, 40, 50);
    expect([set.first(), set.last()]).toEqual(ks(10, 50));
    expect([set.removeFirst(), set.removeLast(), set.pollFirst(), set.pollLast()]).toEqual(
      ks(10, 50, 20, 40),
    );
    expect(set.toArray()).toEqual(ks(30));
  });

  test("an empty set has no ends", () => {
    const set = of();
    for (const member of ["first", "last", "removeFirst", "removeLast"] as const) {
      expect(() => set[member]()).toThrow(NoSuchElementError);
    }
    expect([set.pollFirst(), set.pollLast()]).toEqual([undefined, undefined]);
  });

  test("finds neighbours", () => {
    const set = of(10, 20, 30);
    const around = (n: number) => [set.lower(k(n)), set.floor(k(n)), set.ceiling(k(n)), set.higher(k(n))];
    expect(around(5)).toEqual([undefined, undefined, k(10), k(10)]);
    expect(around(10)).toEqual([undefined, k(10), k(10), k(20)]);
    expect(around(20)).toEqual(ks(10, 20, 20, 30));
    expect(around(25)).toEqual(ks(20, 20, 30, 30));
    expect(around(30)).toEqual([k(20), k(30), k(30), undefined]);
    expect(around(35)).toEqual([k(30), k(30), undefined, undefined]);
    set.clear();
    expect(around(20)).toEqual([undefined, undefined, undefined, undefined]);
  });

  test("finds neighbours and positions across nodes", () => {
    const evens = range(0, KEY_COUNT, 2);
    const odds = range(1, KEY_COUNT, 2);
    const set = of(...evens);
    expect(odds.map((n) => set.floor(k(n)))).toEqual(ks(...evens));
    expect(evens.map((n) => set.higher(k(n)))).toEqual([...ks(...evens.slice(1)), undefined]);
    expect(evens.map((n) => set.indexOf(k(n)))).toEqual(range(0, 100));
    expect(odds.map((n) => set.rank(k(n)))).toEqual(range(1, 101));
    expect(range(0, 100).map((i) => set.at(i))).toEqual(ks(...evens));
  });

  test("at reads an index as an array does", () => {
    const indexes = [0, 2, 3, -1, -3, -4, 1.9, -1.9, NaN, Infinity, -Infinity];
    const set = of(10, 20, 30);
    expect(indexes.map((i) => set.at(i))).toEqual(indexes.map((i) => ks(10, 20, 30).at(i)));
  });

  test("indexOf needs the element, and rank does not", () => {
    const set = of(10, 20, 30);
    const probes = ks(5, 10, 15, 30, 35);
    expect(probes.map((key) => set.indexOf(key))).toEqual([-1, 0, -1, 2, -1]);
    expect(probes.map((key) => set.rank(key))).toEqual([0, 0, 1, 2, 3]);
  });

  test("removeAt gives the element, or undefined", () => {
    const set = of(10, 20, 30, 40);
    expect([1, -1, 2, -3].map((i) => set.removeAt(i))).toEqual([k(20), k(40), undefined, undefined]);
    expect(set.toArray()).toEqual(ks(10, 30));
  });

  test("removeAt refuses an index that is not a number", () => {
    const set = of(10, 20);
    for (const index of [undefined, null, NaN, "0", 0n]) {
      expect(() => set.removeAt(illTyped(index))).toThrow(TypeError);
    }
    expect(set.size).toBe(2);
  });

  test("slice works as on an array", () => {
    const ns = range(0, 150);
    const set = of(...ns);
    const indexes = [undefined, 0, 1, 70, 150, 151, -1, -70, -151, 2.5, NaN, Infinity];
    for (const start of indexes) {
      expect(indexes.map((end) => set.slice(start, end))).toEqual(
        indexes.map((end) => ks(...ns).slice(start, end)),
      );
    }
  });
});
