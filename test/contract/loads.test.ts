// A large array in no order is sorted before it is stored. The result must be what adding one by one gives.
import {
  chain,
  comparing,
  type Comparator,
  reversed,
  reverseOrder,
  TreeMap,
  TreeMultiset,
  TreeSet,
} from "sortwood";
import { describe, expect, test } from "vitest";
import { checkInvariants } from "../support/invariants.js";
import { illTyped, jumbled, range } from "./support.js";

const SIZE = 1500;
const spread = (make: (n: number) => number) => jumbled(range(0, SIZE)).map(make);

const NUMBERS: Record<string, number[]> = {
  "evenly spread": spread((n) => n - 700),
  "often repeated": spread((n) => n % 7),
  "in two far clusters": spread((n) => (n % 2) * 1e15 + (n >> 2)),
  "spread over every magnitude": spread((n) => (-1) ** n * 2 ** ((n >> 1) - 400)),
  "next to zero": spread((n) => [0, -0, Number.MIN_VALUE * (n % 40)][n % 3]),
  "with the extremes": spread((n) => [Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE, n][n % 5]),
  "sorted but for the first": [SIZE, ...range(0, SIZE)],
  "sorted but for the last": [...range(0, SIZE), 3],
  descending: range(0, SIZE).reverse(),
};

function expectLoadsAsAdded<T>(elements: T[], compare?: Comparator<T>): void {
  for (const Class of [TreeSet<T>, TreeMultiset<T>]) {
    const added = new Class(compare);
    for (const element of elements) added.add(element);
    const loaded = new Class(elements, compare);
    expect(loaded.size).toBe(added.size);
    expect(loaded.toArray().every((element, i) => Object.is(element, added.at(i)))).toBe(true);
    checkInvariants(loaded);
  }
  const entries = elements.map((key, i) => [key, i] as const);
  const set = new TreeMap<T, number>(compare);
  for (const [key, value] of entries) set.set(key, value);
  const loaded = new TreeMap(entries, compare);
  expect([...loaded.values()]).toEqual([...set.values()]);
  expect([...loaded.keys()].every((key, i) => Object.is(key, set.at(i)?.[0]))).toBe(true);
  expect(elements.every((key) => loaded.get(key) === set.get(key))).toBe(true);
  checkInvariants(loaded);
}

describe.each(Object.entries(NUMBERS))("numbers that are %s", (_, numbers) => {
  test("load as they are added", () => {
    expectLoadsAsAdded(numbers);
    expectLoadsAsAdded(numbers, reverseOrder);
    expect(new TreeSet(Float64Array.from(numbers)).toArray()).toEqual(new TreeSet(numbers).toArray());
  });

  test("order the objects that have them, and equal ones stay in sequence", () => {
    const byKey = comparing(({ key }: { key: number }) => key);
    const objects = [{ key: numbers[0] }, ...numbers.map((key) => ({ key }))];
    for (const order of [byKey, reversed(byKey)]) expectLoadsAsAdded(objects, order);
  });
});

describe("dates", () => {
  const dates = spread((n) => (n % 900) - 300).map((n) => new Date(n));

  test("load as they are added", () => {
    expectLoadsAsAdded(dates);
    expectLoadsAsAdded(dates, reverseOrder);
    const events = dates.map((at) => ({ at }));
    expectLoadsAsAdded(
      events,
      comparing(({ at }) => at),
    );
  });

  test.each([5, "1", null, [1], new Date(NaN)])("refuse a stray %s among them", (stray) => {
    expect(() => new TreeSet(dates.with(1000, illTyped(stray)))).toThrow(TypeError);
  });
});

test("keys that are all infinite load too", () => {
  expectLoadsAsAdded(spread((n) => (n % 2 === 0 ? Infinity : -Infinity)));
  expectLoadsAsAdded(spread(() => Infinity));
});

test.each([NaN, "1", null, undefined, new Date(0), 1n])("a stray %s among numbers is refused", (stray) => {
  const numbers = NUMBERS["evenly spread"].with(1000, illTyped(stray));
  expect(() => new TreeSet(numbers)).toThrow(TypeError);
  expect(() => new TreeMap(numbers.map((key) => [key, 0]))).toThrow(TypeError);
});

test("a chain can lead with objects that have their own order", () => {
  const version = (n: number) => ({ n, compareTo: (other: { n: number }) => n - other.n });
  const releases = spread((n) => n).map((id) => ({ version: version(id % 50), id }));
  type Release = (typeof releases)[number];
  const order = chain(
    comparing((release: Release) => release.version),
    comparing(({ id }) => id),
  );
  const set = new TreeSet(releases, order);
  expect(set.toArray()).toEqual(releases.toSorted(order));
  expect(releases.every((release) => set.has(release))).toBe(true);
  checkInvariants(set);
});
