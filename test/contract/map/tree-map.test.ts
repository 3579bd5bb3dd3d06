// What cannot be said for every subject: construction, and particular keys and values.
import assert from "node:assert";
import { inspect } from "node:util";
import { caseInsensitiveOrder, nullsFirst, reverseOrder, TreeMap } from "sortwood";
import { expect, test } from "vitest";
import { boom, illTyped } from "../support.js";

const ab = (): TreeMap<string, number> => new TreeMap(Object.entries({ b: 2, a: 1 }));

test("the constructor takes entries, a comparator, both or neither", () => {
  const map: Map<string, number> = new TreeMap(new Map(ab()), reverseOrder);
  expect([...map.keys()]).toEqual(["b", "a"]);
  expect([new TreeMap(reverseOrder).comparator(), new TreeMap().comparator()]).toEqual([
    reverseOrder,
    undefined,
  ]);
});

test("a map made from a sorted one takes its order, and is independent", () => {
  const source = ab();
  const copy = new TreeMap(source.descendingMap()).set("c", 3).set("a", 0);
  expect([`${copy}`, `${source}`]).toEqual(["{c=3, b=2, a=0}", "{a=1, b=2}"]);
});

test("the constructor wants exact pairs", () => {
  for (const entry of [1, "ab", null, ["a"], ["a", 1, 2]]) {
    expect(() => new TreeMap([illTyped(entry)])).toThrow(TypeError);
  }
  expect(() => new TreeMap(illTyped(ab().keySet()))).toThrow(TypeError);
});

test("of equal keys, the first key and the last value stay", () => {
  const map = new TreeMap(Object.entries({ b: 1, Aa: 2, aA: 3, AA: 4 }), caseInsensitiveOrder);
  expect(`${map}`).toBe("{Aa=4, b=1}");
  map.set("B", 5).putAll([["aa", 6]]);
  map.merge("AA", 1, (a, b) => a + b);
  expect(`${map}`).toBe("{Aa=7, b=5}");
});

test.each([
  [0, 1, undefined],
  ["", "a", undefined],
  [false, true, undefined],
  [0n, 1n, undefined],
  [null, 1, nullsFirst()],
])("the falsy key %o is an ordinary key and bound", (falsy, next, compare) => {
  const map = new TreeMap<unknown, string>(compare).set(next, "next").set(falsy, "falsy");
  expect([map.get(falsy), map.firstKey(), map.lowerKey(next)]).toEqual(["falsy", falsy, falsy]);
  expect([map.headMap(falsy).size, map.tailMap(falsy, false).size]).toEqual([0, 1]);
  expect([map.subMap(falsy, next).size, map.descendingMap().subMap(next, falsy).size]).toEqual([1, 1]);
  expect(map.iterator(falsy).next()).toEqual([next, "next"]);
  expect(map.pollFirstEntry()).toEqual([falsy, "falsy"]);
});

test.each([0, -0, "", false, null, undefined, NaN])("the falsy value %o is an ordinary value", (value) => {
  const map = new TreeMap<string, unknown>([["a", value]]);
  expect([map.has("a"), map.get("a"), map.getOrInsert("a", 1)]).toEqual([true, value, value]);
  expect([map.firstEntry(), [...map.values()]]).toEqual([["a", value], [value]]);
  expect([map.equals(new Map([["a", value]])), map.equals(new Map([["b", value]]))]).toEqual([true, false]);
  expect([map.put("a", value), map.delete("a"), map.size]).toEqual([value, true, 0]);
});

test("the key -0 is stored, and passed to a factory, as 0", () => {
  const map = new TreeMap<number, number>();
  map.getOrInsertComputed(-0, (key) => key);
  expect([...map, ...new TreeMap([[-0, 0]]), ...new TreeMap().set(-0, 0)].flat()).toEqual([0, 0, 0, 0, 0, 0]);
});

test.each([1, null, undefined, NaN, {}, new Date(NaN)])("the bad key %o changes nothing", (bad) => {
  const map = ab();
  const key = illTyped(bad);
  for (const member of ["set", "put", "getOrInsert"] as const)
    expect(() => map[member](key, 9)).toThrow(TypeError);
  for (const member of ["floorKey", "higherEntry", "headMap", "tailMap"] as const) {
    expect(() => map[member](key)).toThrow(TypeError);
  }
  expect(() => map.merge(key, 9, boom)).toThrow(TypeError);
  expect(() => map.getOrInsertComputed(key, boom)).toThrow(TypeError);
  expect(() => map.putAll(new Map([["a", 9]]).set(key, 9))).toThrow(TypeError);
  expect([map.get(key), map.remove(key), map.indexOf(key)]).toEqual([undefined, undefined, -1]);
  expect([map.has(key), map.delete(key), `${map}`]).toEqual([false, false, "{a=1, b=2}"]);
});

test("prints as a native Map does, and survives JSON", () => {
  expect(inspect(ab())).toBe("TreeMap(2) { 'a' => 1, 'b' => 2 }");
  expect(JSON.stringify(ab())).toBe('[["a",1],["b",2]]');
});

test("deepStrictEqual tells maps with different values apart", () => {
  assert.notDeepStrictEqual(ab(), ab().set("b", 3));
});

test("works behind a Proxy", () => {
  const map = ab();
  const proxy = new Proxy(map, {});
  proxy.set("c", 3).headMap("b").clear();
  expect([`${map}`, proxy.get("c")]).toEqual(["{b=2, c=3}", 3]);
});
