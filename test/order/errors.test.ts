import {
  ConcurrentModificationError,
  IllegalStateError,
  Int32TreeSet,
  NoSuchElementError,
  TreeMap,
  TreeSet,
} from "sortwood";
import { expect, test } from "vitest";
import { errorOf, illTyped } from "../contract/support.js";

const numbers = (): TreeSet<unknown> => new TreeSet<unknown>([10, 20, 30]);

function stepStaleCursor(): void {
  const set = numbers();
  const cursor = set.iterator();
  set.add(5);
  cursor.next();
}

/** The mistake, its error, what the message must quote, and the remedy that it must offer. */
const MISTAKES: [string, () => unknown, new () => Error, string, RegExp][] = [
  ["another kind of key", () => numbers().add("pear"), TypeError, '"pear"', /convert|comparator/i],
  ["a bigint among numbers", () => numbers().floor(7n), TypeError, "7n", /convert|comparator/i],
  ["null", () => numbers().add(null), TypeError, "null", /comparator|nullsFirst/],
  ["NaN", () => numbers().add(NaN), TypeError, "NaN", /valid number/],
  ["undefined", () => numbers().add(undefined), TypeError, "undefined", /use|pass/i],
  ["an invalid Date", () => new TreeSet([new Date(NaN)]), TypeError, "invalid", /valid.*Date/],
  ["an object with no order", () => new TreeSet([{ id: 7 }]), TypeError, "id: 7", /compareTo|comparator/],
  [
    "a boolean comparator",
    () =>
      new TreeSet(
        [1, 2],
        illTyped(() => true),
      ),
    TypeError,
    "true",
    /a - b/,
  ],
  [
    "a comparator that is no function",
    () => new TreeSet([1], illTyped("desc")),
    TypeError,
    "desc",
    /function/,
  ],
  ["a bad entry", () => new TreeMap([illTyped([1, 2, 3])]), TypeError, "[1, 2, 3]", /\[key, value\]/],
  ["adding to a key set", () => new TreeMap().keySet().add(77), TypeError, "77", /set\(\)/],
  ["a string in a typed set", () => new Int32TreeSet([illTyped("7")]), TypeError, '"7"', /valid number/],
  ["a fraction in a typed set", () => new Int32TreeSet([1.5]), RangeError, "1.5", /round|wider/i],
  ["adding outside a view", () => numbers().headSet(20).add(77), RangeError, "77", /whole|wider/],
  ["a view outside its parent", () => numbers().headSet(20).tailSet(77), RangeError, "77", /whole|wider/],
  ["crossed bounds", () => numbers().subSet(77, 11), RangeError, "77", /swap|descending/i],
  ["the first of nothing", () => new TreeSet().first(), NoSuchElementError, "empty", /at\(0\)|isEmpty/],
  ["removing from nothing", () => new TreeSet().removeLast(), NoSuchElementError, "empty", /pollLast/],
  ["the last key of nothing", () => new TreeMap().lastKey(), NoSuchElementError, "empty", /lastEntry/],
  ["a step past the end", () => new TreeSet().iterator().next(), NoSuchElementError, "end", /hasNext/],
  ["remove before a step", () => numbers().iterator().remove(), IllegalStateError, "remove", /next\(\)/],
  ["a stale cursor", stepStaleCursor, ConcurrentModificationError, "cursor", /iterator\(from\)/],
];

test.each(MISTAKES)(
  "the error for %s names the fault and the remedy",
  (_, mistake, Class, quoted, remedy) => {
    const error = errorOf(mistake);
    expect(error).toBeInstanceOf(Class);
    expect(error).toBeInstanceOf(Error);
    expect(error.name).toBe(Class.name);
    expect(error.message).toContain(quoted);
    expect(error.message).toMatch(remedy);
  },
);

test("a huge, cyclic or unreadable key still gives a short TypeError", () => {
  const cyclic: unknown[] = [];
  cyclic.push(cyclic);
  const unreadable = {
    get id(): never {
      throw new Error("unreadable");
    },
  };
  for (const key of ["x".repeat(100_000), Array(100_000).fill(1), cyclic, unreadable]) {
    const error = errorOf(() => numbers().add(key));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message.length).toBeLessThan(400);
  }
  expect(() => new TreeSet([cyclic])).toThrow(TypeError);
});
