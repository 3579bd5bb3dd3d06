// Corners that coverage and mutation testing showed no other suite to reach.
import { inspect } from "node:util";
import { ConcurrentModificationError, Float64TreeSet, Int32TreeSet, TreeMap, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { illTyped, jumbled, range } from "./support.js";
import { storeOf } from "../support/invariants.js";

describe("a collection that is emptied and refilled with another kind of key", () => {
  function refill(set: TreeSet<unknown>): void {
    set.clear();
    set.addAll(["a", "b"]);
  }

  test("ends a loop that was under way", () => {
    const set = new TreeSet<unknown>([1, 2, 3]);
    const loop = set.values();
    loop.next();
    refill(set);
    expect([...loop]).toEqual([]);
  });

  test("leaves its old views empty", () => {
    const set = new TreeSet<unknown>([1, 2, 3]);
    const view = set.tailSet(2);
    refill(set);
    expect([view.size, view.has("b"), view.toArray()]).toEqual([0, false, []]);
  });
});

test("sets of two kinds of key have nothing in common", () => {
  const numbers = new TreeSet<unknown>(range(0, 50));
  const strings = new TreeSet<unknown>(range(0, 50).map(String));
  expect([numbers.intersection(strings).size, numbers.difference(strings).size]).toEqual([0, 50]);
});

describe("printing", () => {
  test("stops at a cycle", () => {
    const map = new TreeMap<string, unknown>();
    map.set("self", map);
    expect(inspect(map)).toBe("TreeMap(1) { 'self' => [Circular] }");
    expect(map.toString()).toBe("{self=(this Map)}");
  });

  test("follows the depth and length asked for", () => {
    const nested = new TreeMap([[1, new TreeSet([2, 3])]]);
    expect(inspect(nested, { depth: 0 })).toBe("TreeMap(1) { 1 => [TreeSet] }");
    expect(inspect(nested, { depth: 1 })).toBe("TreeMap(1) { 1 => TreeSet(2) { 2, 3 } }");
    expect(inspect(nested, { depth: null, maxArrayLength: null })).toBe(inspect(nested));
    expect(inspect(new TreeSet([1, 2]), { maxArrayLength: 1 })).toBe("TreeSet(2) { 1, ... 1 more item }");
    expect(inspect(new TreeSet([1, 2, 3]), { maxArrayLength: 1 })).toBe("TreeSet(3) { 1, ... 2 more items }");
  });

  test("breaks a long line, by its length without colours", () => {
    const set = new TreeSet([1, 2]);
    const { length } = "TreeSet(2) { 1, 2 }";
    expect(inspect(set, { breakLength: length - 1 })).toBe("TreeSet(2) {\n  1,\n  2\n}");
    expect(inspect(set, { breakLength: length, colors: true })).not.toContain("\n");
    expect(inspect(new TreeMap([[0, set]]), { breakLength: 1 })).toBe(
      "TreeMap(1) {\n  0 => TreeSet(2) {\n    1,\n    2\n  }\n}",
    );
    expect(inspect(new TreeSet(), { breakLength: 1 })).toBe("TreeSet(0) {}");
  });

  test("shows the elements of asSet()", () => {
    const set = new TreeSet([1, 2]).asSet();
    expect([inspect(set), JSON.stringify(set)]).toEqual(["TreeSet(2) { 1, 2 }", "[1,2]"]);
  });
});

test.each([
  ["loaded", range(0, 20_000, 2)],
  ["added in no order", jumbled(range(0, 20_000, 2))],
])("every slot of every node is found, in a set %s", (_, keys) => {
  const set = new TreeSet(keys);
  expect(range(-1, 20_001).filter((key) => set.has(key))).toEqual(range(0, 20_000, 2));
  expect([set.has(Infinity), set.has(-Infinity), set.ceiling(-Infinity), set.last()]).toEqual([
    false,
    false,
    0,
    19_998,
  ]);
});

test("-Infinity is found where free slots lie before it", () => {
  const set = new TreeSet([...range(0, 10).reverse(), -Infinity]);
  expect([set.add(-Infinity), set.indexOf(-Infinity), set.size]).toEqual([false, 0, 11]);
});

test.each([3, 1000])("a set of %i keys refuses a bad one on every path", (size) => {
  const numbers = new TreeSet<unknown>();
  for (const key of range(0, size)) numbers.add(key);
  for (const bad of [NaN, "1"]) {
    expect(() => numbers.add(bad)).toThrow(TypeError);
    expect(() => numbers.floor(bad)).toThrow(TypeError);
    expect(() => numbers.headSet(bad)).toThrow(TypeError);
  }
  const arrays = new TreeSet<unknown>(range(0, size).map((key) => [key, 0]));
  expect(() => arrays.add([0.5, NaN])).toThrow(TypeError);
  expect(() => new Float64TreeSet(range(0, size), (a, b) => (a < b ? -1 : +(a > b))).floor(NaN)).toThrow(
    TypeError,
  );
  expect([numbers.size, arrays.size]).toEqual([size, size]);
});

test("a comparator that goes wrong only for some keys is caught", () => {
  const set = new TreeSet([1, 2, 3], (a, b) => (a === 9 ? illTyped(a > b) : a - b));
  expect(() => set.add(9)).toThrow(/returned true/);
});

test("a view's errors name its bounds and its arguments", () => {
  const set = new TreeSet([1, 2, 3]);
  expect(() => set.subSet(1, 3).add(7)).toThrow("between 1 (inclusive) and 3 (exclusive)");
  expect(() => set.headSet(2).add(7)).toThrow("between an open end and 2 (exclusive)");
  expect(() => set.headSet(2, illTyped("yes"))).toThrow("inclusive flag. Pass true or false");
  expect(() => set.subSet(1, true, 3, illTyped(undefined))).toThrow(TypeError);
});

test("a loop over a cursor reports a change made at its last element", () => {
  const set = new TreeSet([1]);
  expect(() => {
    for (const key of set.iterator()) set.add(key - 1);
  }).toThrow(ConcurrentModificationError);
});

test("a copy into another class keeps none of the original's limits or values", () => {
  const wide = new Float64TreeSet(new Int32TreeSet(range(0, 3000)));
  const plain = new TreeSet(new Int32TreeSet(range(0, 3000)));
  const keys = new TreeMap([[0, "value"]]).keySet().clone();
  for (const copy of [wide, plain, keys]) expect([copy.add(0.5), copy.at(1)]).toEqual([true, 0.5]);
  expect(storeOf(keys).shape).toBe("set");
});

test("a plain comparator orders strings, and is never given undefined", () => {
  const set = new TreeSet(["b", "ccc", "aa"], (a = "", b = "") => a.length - b.length);
  expect(set.toArray()).toEqual(["b", "aa", "ccc"]);
  expect(() => set.add(illTyped(undefined))).toThrow(/Cannot use undefined as a key/);
});
