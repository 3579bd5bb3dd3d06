// What reads leave behind in a store, and what that costs later writes.
import { aggregator, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { jumbled, range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { nodesOf, treeOf } from "./support.js";

const SIZE = 10_000;
const compared = () => new TreeSet(range(0, SIZE), (a, b) => a - b);

/** How many writes it takes until the store stops logging them. */
function loggedWrites(set: TreeSet<number>): number {
  let writes = 0;
  for (; treeOf(set).log !== undefined && writes < 10 * SIZE; writes++) if (!set.delete(-1)) set.add(-1);
  return writes;
}

describe("the log of edits", () => {
  test("ends soon after an iterator is abandoned, however large the collection is", () => {
    const set = compared();
    set.values().next();
    expect(loggedWrites(set)).toBe(2049);
  });

  test.each<[string, (set: TreeSet<number>) => unknown]>([
    ["a whole loop", (set) => [...set]],
    ["a loop that breaks off", ([first]) => first],
    ["a loop over a short view", (set) => [...set.subSet(5, 9)]],
    ["an iterator that never starts", (set) => set.values()],
    [
      "a forEach that throws",
      (set) => expect(() => set.forEach(() => set.first().toFixed(-1))).toThrow(RangeError),
    ],
  ])("is gone after %s", (_, read) => {
    const set = compared();
    read(set);
    expect(loggedWrites(set)).toBe(0);
  });

  test("is not kept for keys that cannot change", () => {
    const set = new TreeSet(range(0, SIZE));
    set.values().next();
    expect(loggedWrites(set)).toBe(0);
  });

  test("stays short while iterators are abandoned all the time", () => {
    const set = compared();
    for (let i = 0; i < SIZE; i++) set.delete(set.values().next().value as number);
    expect(Reflect.get(treeOf(set).log as object, "edits").length).toBeLessThanOrEqual(4096);
  });
});

test("reads change no node's rows or sizes, also after appends", () => {
  const set = new TreeSet<number>();
  for (const key of range(0, SIZE)) set.add(key);
  expect(treeOf(set).uncounted).toBeGreaterThan(0);
  const state = () =>
    JSON.stringify(nodesOf(set).map(({ numbers, sizes, owner }) => [numbers, sizes, owner]));
  const before = state();
  const count = aggregator(
    () => 1,
    (a: number, b: number) => a + b,
    0,
  );
  for (const key of jumbled(range(0, SIZE))) expect([set.at(key), set.rank(key)]).toEqual([key, key]);
  for (const view of [set, set.descendingSet()]) {
    expect([count.over(view), [...view].length]).toEqual([SIZE, SIZE]);
    expect(count.indexWhere(view, (total) => total >= 9000)).toBe(8999);
  }
  checkInvariants(set);
  expect(state()).toBe(before);
});

test("a write empties what was derived on its own path alone, and copies nothing", () => {
  const set = new TreeSet(range(0, SIZE));
  aggregator((key: number) => key, Math.max, 0).over(set);
  const nodes = nodesOf(set);
  set.delete(5000);
  expect(nodesOf(set).every((node, i) => node === nodes[i])).toBe(true);
  expect(nodes.filter(({ derived }) => derived === undefined)).toHaveLength(3);
});
