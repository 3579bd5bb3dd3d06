// A tree that is read by position many times in a row makes an index, which no kind of write may leave stale.
import { TreeMap, TreeSet } from "sortwood";
import { expect, test } from "vitest";
import { checkInvariants } from "../support/invariants.js";
import { jumbled, range } from "./support.js";

const SIZE = 6000;
const filled = () => {
  const map = new TreeMap<number, number>();
  for (const key of jumbled(range(0, SIZE))) map.set(2 * key, key);
  return map;
};

function expectPositions(map: TreeMap<number, number>): void {
  const entries: [number, number][] = [];
  map.forEach((value, key) => entries.push([key, value]));
  checkInvariants(map);
  expect(entries.map((_, i) => map.at(i))).toEqual(entries);
  expect(entries.map(([key]) => map.rank(key))).toEqual(range(0, entries.length));
  expect(map.rank(Infinity)).toBe(entries.length);
  checkInvariants(map);
}

test.each<[string, (map: TreeMap<number, number>) => unknown]>([
  ["an add", (map) => map.set(2001, 0)],
  ["adds that split a leaf", (map) => range(0, 100).forEach((i) => map.set(2001 + i / 128, i))],
  ["adds at the end", (map) => range(0, 10).forEach(() => map.set(map.lastKey() + 1, 0))],
  ["adds at the start", (map) => range(0, 70).forEach(() => map.set(map.firstKey() - 1, 0))],
  ["a removal", (map) => map.removeAt(1000)],
  ["polls", (map) => range(0, 60).forEach(() => [map.pollFirstEntry(), map.pollLastEntry()])],
  [
    "the removal of a range",
    (map) => map.subMap(map.floorKey(1000) ?? 0, (map.higherKey(1000) ?? 0) + 2000).clear(),
  ],
  ["a new value", (map) => map.compute(4000, (value = 0) => value + 1)],
  ["a bulk add", (map) => map.putAll(range(0, SIZE).map((key) => [key + 1 / map.size, 0]))],
])("positions are right after %s, also in a clone from before", (_, write) => {
  const map = filled();
  expectPositions(map);
  write(map);
  expectPositions(map);
  write(map);
  expectPositions(map);
  const clone = map.clone();
  const before = map.toArray();
  write(map);
  expectPositions(map);
  expectPositions(clone);
  expect(clone.toArray()).toEqual(before);
});

test("a long walk gives every key, in both directions", () => {
  const numbers = range(0, 80_000);
  const names = numbers.map((n) => String(n).padStart(5, "0"));
  expect([...new TreeSet(numbers)]).toEqual(numbers);
  expect([...new TreeSet(names).reversed()]).toEqual(names.reverse());
});
