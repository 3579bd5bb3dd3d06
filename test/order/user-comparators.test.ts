import {
  chain,
  type Comparator,
  comparing,
  ConcurrentModificationError,
  Int32TreeSet,
  nullsFirst,
  reversed,
  TreeMap,
  TreeMultiset,
  TreeSet,
} from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, Boom, boom, errorOf, illTyped, jumbled, range } from "../contract/support.js";

const BAD: Record<string, (a: number, b: number) => unknown> = {
  "a boolean": (a, b) => a > b,
  nothing: () => undefined,
  "a string": (a, b) => String(a - b),
  "a bigint": (a, b) => BigInt(a - b),
  "a promise": async (a, b) => a - b,
  NaN: () => NaN,
};

describe.each(Object.keys(BAD))("a comparator that returns %s", (name) => {
  const bad = BAD[name] as Comparator<number>;

  test("throws a TypeError that says what to write", () => {
    const error = errorOf(() => new TreeSet([1, 2], bad));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain("(a, b) => a - b");
  });

  test("is caught by every collection, and inside every maker", () => {
    for (const compare of [
      bad,
      reversed(bad),
      chain(bad, ascending),
      nullsFirst(bad),
      comparing(Number, bad),
    ]) {
      const set = new TreeSet<number>(compare);
      expect(() => [set.add(1), set.add(2)]).toThrow(TypeError);
      expect(() => new TreeMap<number, number>(compare).set(1, 1).set(2, 2)).toThrow(TypeError);
      expect(() => new TreeMultiset<number>([1, 2], compare)).toThrow(TypeError);
      expect(() => new Int32TreeSet([1, 2], compare)).toThrow(TypeError);
    }
  });

  test("is caught as a compareTo too", () => {
    const key = (n: number) => ({ n, compareTo: (other: { n: number }) => bad(n, other.n) });
    expect(() => new TreeSet([key(1), key(2)])).toThrow(TypeError);
  });
});

test("NaN for identical keys counts as 0, so subtraction finds Infinity", () => {
  const set = new TreeSet([Infinity, 0, -Infinity, Infinity], ascending);
  expect([...set]).toEqual([-Infinity, 0, Infinity]);
  expect([set.has(Infinity), set.add(-Infinity), set.delete(Infinity)]).toEqual([true, false, true]);
  expect(() => set.add(NaN)).toThrow(TypeError);
});

test("only the sign of the answer matters", () => {
  for (const scale of [1e-9, 2 ** 32, 1e300]) {
    expect([...new TreeSet(jumbled(range(0, 200)), (a, b) => (a - b) * scale)]).toEqual(range(0, 200));
  }
});

test("a comparator sees only keys that the user supplied", () => {
  const keys = range(0, 500).map((id) => ({ id }));
  const seen = new Set<unknown>();
  const set = new TreeSet<{ id: number }>((a, b) => seen.add(a).add(b) && a.id - b.id);
  for (const key of jumbled(keys)) set.add(key);
  set.subSet(keys[50], keys[300]).clear();
  for (const key of jumbled(keys)) set.delete(set.floor(key) ?? key);
  set.union(keys).removeAll(keys);
  for (const key of keys) seen.delete(key);
  expect([...seen]).toEqual([]);
});

test("a comparator may read other collections, and its own", () => {
  const weights = new TreeMap(range(0, 300).map((n) => [n, -n] as const));
  let nested = false;
  const set: TreeSet<number> = new TreeSet<number>((a, b) => {
    if (!nested) {
      nested = true;
      set.has(set.at(set.size >> 1) ?? a);
      set.floor(b);
      nested = false;
    }
    return Number(weights.get(a)) - Number(weights.get(b));
  });
  for (const n of jumbled(range(0, 300))) set.add(n);
  for (const n of range(1, 300, 2)) set.delete(n);
  expect([...set]).toEqual(range(0, 300, 2).reverse());
});

test("a comparator that changes its own collection is refused", () => {
  let meddle = (): unknown => undefined;
  const set = new TreeSet(range(0, 200), (a, b) => {
    meddle();
    return a - b;
  });
  meddle = () => {
    meddle = () => undefined;
    set.pollFirst();
  };
  expect(() => set.add(100.5)).toThrow(ConcurrentModificationError);
  expect([...set]).toEqual(range(1, 200));
});

const WRITES: Record<string, (set: TreeSet<number>) => unknown> = {
  add: (set) => set.add(101),
  delete: (set) => set.delete(100),
  "addAll of a few": (set) => set.addAll([301, 1, 101]),
  "addAll of many": (set) => set.addAll(range(1, 100, 2)),
  "add through a view": (set) => set.subSet(50, 150).add(101),
};

test.each(Object.keys(WRITES))("%s changes nothing, whichever comparison throws", (name) => {
  const keys = range(0, 400, 2);
  let callsLeft = Infinity;
  const set = new TreeSet(keys, (a, b) => (callsLeft-- === 0 ? boom() : a - b));
  callsLeft = 1e6;
  WRITES[name](set.clone());
  const calls = 1e6 - callsLeft;
  expect(calls).toBeGreaterThan(0);
  for (const failAt of range(0, calls)) {
    callsLeft = failAt;
    expect(() => WRITES[name](set)).toThrow(Boom);
    expect(set.toArray()).toEqual(keys);
  }
});

test("a comparator's own TypeError is not mistaken for an absent key", () => {
  const set = new TreeSet(["a"], (a, b) => a.trim().localeCompare(b.trim()));
  expect(() => set.has(illTyped(1))).toThrow(TypeError);
});

test("an extracted key may be undefined, also in a set that has branches", () => {
  const items = range(0, 600).map((id) => ({ missing: id === 599 ? undefined : id }));
  const undefinedLast: Comparator<number | undefined> = (a = Infinity, b = Infinity) =>
    Number(a > b) - Number(a < b);
  const order = comparing((item: { missing?: number | undefined }) => item.missing, undefinedLast);
  const set = new TreeSet(jumbled(items), order);
  expect(set.toArray()).toEqual(items);
  expect([set.has({}), set.add({}), set.indexOf({}), set.lower({})]).toEqual([true, false, 599, items[598]]);
  expect([set.delete({}), set.has({}), set.size]).toEqual([true, false, 599]);

  // With repeats, whole leaves have it as their key.
  const repeats = new TreeMultiset([...range(0, 600).map(() => ({})), ...items], order);
  expect([repeats.count({}), repeats.indexOf({}), repeats.has(items[7])]).toEqual([601, 599, true]);

  // In some of these sets it is the greatest of its leaf, so a branch holds it too.
  for (const middle of range(0, 130)) {
    const byMiddle = comparing(
      (item: { missing?: number | undefined }) => item.missing,
      (a = middle, b = middle) => a - b,
    );
    const ids = range(0, 300).map((id) => (id === middle ? {} : { missing: id }));
    const holed = new TreeSet(ids, byMiddle);
    expect(ids.map((item) => holed.indexOf(item))).toEqual(range(0, 300));
  }
});
