import { Float64TreeSet, Int32TreeSet, Int8TreeSet, reverseOrder, TreeSet, Uint32TreeSet } from "sortwood";
import { expect, test } from "vitest";
import { errorOf, illTyped, range } from "../support.js";
import { forEachType, LARGE } from "./types.js";

forEachType(({ Class, TypedArray, k, min, max, unfit }, make, size) => {
  const holdsNumbers = typeof min === "number";

  test("the extremes are ordinary elements", () => {
    const set = make();
    expect([set.has(min), set.has(max), set.ceiling(max)]).toEqual([false, false, undefined]);
    expect([set.add(max), set.add(min), set.add(max), set.add(min)]).toEqual([true, true, false, false]);
    expect([set.first(), set.last(), set.floor(max), set.ceiling(min)]).toEqual([min, max, max, min]);
    expect([set.lower(min), set.higher(max), set.higher(k(size))]).toEqual([undefined, undefined, max]);
    expect([set.indexOf(max), set.rank(min), [...set.tailSet(max)]]).toEqual([size + 1, 0, [max]]);
    expect([...new Class(set.toTypedArray())]).toEqual([min, ...make(), max]);
    expect([set.delete(max), set.delete(min), set.has(max), set.size]).toEqual([true, true, false, size]);
  });

  test.each(unfit)("%s cannot be stored, and is never rounded or wrapped", (value) => {
    const set = make();
    const error = errorOf(() => set.add(value));
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toContain(String(value));
    expect(() => new Class([value])).toThrow(RangeError);
    for (const member of ["addAll", "union", "symmetricDifference"] as const) {
      expect(() => set[member]([max, value])).toThrow(RangeError);
      expect(() => set[member](new TreeSet([max, value]))).toThrow(RangeError);
    }
    expect([set.has(value), set.delete(value), set.indexOf(value)]).toEqual([false, false, -1]);
    expect([set.removeAll([value]), set.intersection(new TreeSet([value])).size]).toEqual([false, 0]);
    expect(set.size).toBe(size);
  });

  test("a value of another kind is a TypeError, and is not converted", () => {
    const set = make();
    for (const value of ["1", true, NaN, null, undefined, [1], holdsNumbers ? 1n : 1].map(illTyped)) {
      for (const member of ["add", "floor", "higher", "headSet"] as const) {
        expect(() => set[member](value)).toThrow(TypeError);
        expect(() => new Class()[member](value)).toThrow(TypeError);
      }
      expect(() => new Class([value])).toThrow(TypeError);
      expect([set.has(value), set.delete(value), set.indexOf(value)]).toEqual([false, false, -1]);
    }
    expect(set.size).toBe(size);
  });

  test("a probe or bound may lie beyond the type", () => {
    const set = make();
    set.addAll([min, max].filter((extreme) => Number.isFinite(Number(extreme))));
    const [first, last] = [set.first(), set.last()];
    for (const huge of [k(2 ** 64), k(1e300), ...(holdsNumbers ? [2 ** 40, Infinity] : [])]) {
      expect([set.floor(huge), set.lower(huge), set.ceiling(huge)]).toEqual([last, last, undefined]);
      expect([set.ceiling(-huge), set.higher(-huge), set.floor(-huge)]).toEqual([first, first, undefined]);
      expect([set.rank(-huge), set.rank(huge)]).toEqual([0, set.size]);
      expect([set.subSet(-huge, huge).size, set.tailSet(huge).size]).toEqual([set.size, 0]);
    }
  });

  if (holdsNumbers) {
    test("a probe or bound may be a fraction", () => {
      const set = make();
      expect([set.has(1.5), set.get(1.5), set.rank(1.5)]).toEqual([false, undefined, 1]);
      expect([set.lower(1.5), set.floor(1.5), set.ceiling(1.5), set.higher(1.5)]).toEqual([1, 1, 2, 2]);
      expect([[...set.subSet(1.5, 2.5)], [...set.subSet(1.2, 1.8)]]).toEqual([[2], []]);
      expect([...set.descendingSet().tailSet(2.5)]).toEqual([2, 1]);
      expect(set.iterator(1.5).next()).toBe(2);
      set.add(0);
      expect([set.floor(-0.5), set.higher(-0.5), set.lower(0.5)]).toEqual([undefined, 0, 0]);
    });

    test("-0 is stored as 0", () => {
      const set = make();
      expect([set.add(-0), set.add(0), set.has(-0)]).toEqual([true, false, true]);
      expect([set.first(), set.get(-0), set.toTypedArray()[0], new Class([-0]).first()]).toEqual([
        0, 0, 0, 0,
      ]);
    });
  }

  test("toTypedArray copies the elements, in a view's own order and range", () => {
    const set = make();
    const array = set.toTypedArray();
    expect(array).toStrictEqual(TypedArray.from(range(1, size + 1).map(k)));
    array.fill(k(0));
    expect(set.first()).toBe(k(1));
    expect(set.subSet(k(2), k(4)).descendingSet().toTypedArray()).toStrictEqual(TypedArray.of(k(3), k(2)));
    expect(set.headSet(k(1)).toTypedArray()).toStrictEqual(TypedArray.of());
  });

  test("clones and algebra results are of the same class, and as strict", () => {
    const other = new TreeSet([k(2), k(100)]);
    for (const set of [make(), make().tailSet(k(2)).descendingSet()]) {
      const algebra = ["union", "intersection", "difference", "symmetricDifference"] as const;
      for (const result of [set.clone(), ...algebra.map((member) => set[member](other))]) {
        expect(result.constructor).toBe(Class);
        for (const value of unfit) expect(() => result.add(value)).toThrow(RangeError);
      }
    }
  });

  test("a comparator changes the order, but not what may be stored", () => {
    for (const compare of [reverseOrder, (a: number, b: number) => (a > b ? -1 : a < b ? 1 : 0)]) {
      const set = new Class(make(), compare);
      expect(set.comparator()).toBe(compare);
      expect([...set.toTypedArray()]).toEqual([...make()].reverse());
      expect([set.higher(k(2)), new Class(set).first()]).toEqual([k(1), k(size)]);
      for (const value of unfit) expect(() => set.add(value)).toThrow(RangeError);
      expect(() => set.add(illTyped("1"))).toThrow(TypeError);
    }
  });

  test("engine is read-only", () => {
    expect(Reflect.set(make(), "engine", "other")).toBe(false);
  });
});

test("Int8TreeSet holds all 256 values", () => {
  expect([...new Int8TreeSet(range(-128, 128).reverse())]).toEqual(range(-128, 128));
});

test.each([0, LARGE])("Float64TreeSet keeps the closest numbers apart among %i others", (others) => {
  const close = [-Number.MAX_VALUE, -1, -Number.MIN_VALUE, 0, Number.MIN_VALUE, 1, 1 + Number.EPSILON];
  const set = new Float64TreeSet(range(2, 2 + others));
  for (const value of close) set.add(value);
  expect([...set.headSet(2)]).toEqual(close);
});

test.each([3, LARGE])("sets of different types with %i keys compare by value", (size) => {
  const signed = new Int32TreeSet([-1, ...range(0, size)]);
  const unsigned = new Uint32TreeSet([2 ** 32 - 1, ...range(0, size)]);
  expect([[...signed.difference(unsigned)], [...unsigned.difference(signed)]]).toEqual([[-1], [2 ** 32 - 1]]);
  expect(() => signed.union(unsigned)).toThrow(RangeError);
  expect(() => new Uint32TreeSet(signed)).toThrow(RangeError);
  expect([...new Float64TreeSet(signed).symmetricDifference(unsigned)]).toEqual([-1, 2 ** 32 - 1]);
});
