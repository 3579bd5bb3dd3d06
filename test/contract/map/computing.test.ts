// merge and getOrInsertComputed run a user's code between finding a key and writing it.
import { Float64TreeMap, Int32TreeMap, TreeMap } from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, Boom, boom, counting, illTyped, range } from "../support.js";

type Numbers = TreeMap<number, number>;

const sum = (a: number, b: number): number => a + b;
const pairs = (keys: number[]): [number, number][] => keys.map((key) => [key, key]);

test.each([5000, 5001])("key %i is searched for once", (key) => {
  const { compare, callsIn } = counting(ascending);
  const map = new TreeMap(pairs(range(0, 20_000, 2)), compare);
  const oneSearch = callsIn(() => map.get(key));
  expect(oneSearch).toBeGreaterThan(8);
  const writes: ((map: Numbers) => unknown)[] = [
    (copy) => copy.merge(key, 1, sum),
    (copy) => copy.getOrInsert(key, 1),
    (copy) => copy.getOrInsertComputed(key, () => 1),
  ];
  for (const write of writes) expect(callsIn(() => write(map.clone()))).toBeLessThan(1.5 * oneSearch);
});

test("a callback runs only when it is needed", () => {
  const map = new TreeMap<string, unknown>([["there", undefined]]);
  expect([map.getOrInsertComputed("there", boom), map.getOrInsert("there", 1)]).toEqual([
    undefined,
    undefined,
  ]);
  expect(map.merge("new", 1, boom)).toBe(1);
  expect(map.merge("there", 1, (...given) => given)).toEqual([undefined, 1]);
});

test.each([null, undefined])("merge stores %s rather than removing the key", (nothing) => {
  const map = new TreeMap<string, unknown>([["a", 1]]);
  expect([map.merge("a", 2, () => nothing), map.merge("b", nothing, boom)]).toEqual([nothing, nothing]);
  expect([...map.keys(), ...map.values()]).toEqual(["a", "b", nothing, nothing]);
});

test("a callback that throws, or is no function, changes nothing", () => {
  const map = new TreeMap(pairs([1]));
  const cursor = map.iterator();
  expect(() => map.merge(1, 5, boom)).toThrow(Boom);
  expect(() => map.getOrInsertComputed(2, boom)).toThrow(Boom);
  for (const key of [1, 2]) {
    expect(() => map.merge(key, 5, illTyped(undefined))).toThrow(TypeError);
    expect(() => map.getOrInsertComputed(key, illTyped(5))).toThrow(TypeError);
  }
  expect([[...map], cursor.next()]).toEqual([pairs([1]), [1, 1]]);
});

test("a failed first insertion does not fix the kind of key", () => {
  const map = new TreeMap<unknown, number>();
  expect(() => map.getOrInsertComputed(1, boom)).toThrow(Boom);
  expect([...map.set("a", 1).keys()]).toEqual(["a"]);
});

describe.each([
  ["under natural order", TreeMap, undefined, 200],
  ["under a comparator", TreeMap, ascending, 200],
  ["in a typed map that is about to enter the kernel", Int32TreeMap as typeof TreeMap, undefined, 1000],
  ["in a large typed map", Float64TreeMap as typeof TreeMap, undefined, 1100],
])("%s", (_, Class, compare, size) => {
  test("memoised recursion fills the map that it is called from", () => {
    const memo = new Class<number, bigint>(compare);
    const fibonacci = (n: number): bigint =>
      memo.getOrInsertComputed(n, () => (n < 2 ? BigInt(n) : fibonacci(n - 1) + fibonacci(n - 2)));
    expect(fibonacci(200)).toBe(280571172992510140037611932413038677189525n);
    expect([[...memo.keys()], memo.get(10)]).toEqual([range(0, 201), 55n]);
  });

  const meddling: Record<string, (map: Numbers | Map<number, number>, key: number) => unknown> = {
    "reads elsewhere": (map) => [map.get(0), new TreeMap(pairs([1, 2])).set(3, 3)],
    "sets the same key": (map, key) => map.set(key, -2),
    "deletes the same key": (map, key) => map.delete(key),
    "adds many keys": (map) => range(1, 400, 2).forEach((key) => map.set(key, key)),
    "deletes many keys": (map) => range(0, 190).forEach((key) => map.delete(key)),
    "clears the map": (map) => map.clear(),
  };
  const computations = {
    merge: [200, (map: Numbers, run: () => number) => map.merge(200, 0, run)],
    getOrInsertComputed: [201, (map: Numbers, run: () => number) => map.getOrInsertComputed(201, run)],
  } as const;

  describe.each(Object.entries(computations))("%s", (_, [key, compute]) => {
    const entries = pairs(range(0, 2 * size, 2));

    test.each(Object.keys(meddling))("stores the result of a callback that %s", (name) => {
      const [map, native] = [new Class(entries, compare), new Map(entries)];
      const result = compute(map, () => {
        meddling[name](map, key);
        return -1;
      });
      meddling[name](native, key);
      native.set(key, -1);
      expect([result, map.size]).toEqual([-1, native.size]);
      expect([...map]).toEqual([...native].sort(([a], [b]) => a - b));
    });

    test("does not write to a clone that the callback takes", () => {
      const map = new Class(entries, compare);
      const clones: Numbers[] = [];
      compute(map, () => -clones.push(map.clone()));
      expect([map.get(key), [...clones[0]]]).toEqual([-1, entries]);
    });
  });
});
