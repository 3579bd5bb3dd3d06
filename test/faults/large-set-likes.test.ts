// A set-like that is larger than the receiver is asked about keys, where its idea of equality must agree.
import {
  caseInsensitiveOrder,
  comparing,
  type NavigableSet,
  naturalOrder,
  reverseOrder,
  TreeMap,
  TreeSet,
} from "sortwood";
import { describe, expect, it } from "vitest";
import { ascending, boom, range } from "../contract/support.js";
import { FORMS, itemsOf, type NumberSet, titled } from "./forms.js";

function expectAsked<T>(set: NavigableSet<T>): void {
  const items = itemsOf(set) as T[];
  const [kept, rest] = [0, 1].map((parity) => items.filter((_, i) => i % 2 === parity));
  const members = new Set(kept);
  for (const size of [Infinity, items.length + 1]) {
    const unreadable = (has: (item: T) => boolean) => ({ size, has, keys: boom });
    const [some, all, none] = [(item: T) => members.has(item), () => true, () => false].map(unreadable);
    expect(itemsOf(set.intersection(some))).toEqual(kept);
    expect(itemsOf(set.difference(some))).toEqual(rest);
    expect([some, all].map((other) => set.isSubsetOf(other))).toEqual([false, true]);
    expect([some, none].map((other) => set.isDisjointFrom(other))).toEqual([false, true]);
    expect(set.isSupersetOf(all)).toBe(false);
  }
  expect(itemsOf(set)).toEqual(items);
}

describe("a larger set-like is asked, and not read", () => {
  const sets = FORMS.filter(
    ({ name, access }) => name !== "TreeMultiset" && (!name.endsWith("TreeMap") || /keySet/.test(access)),
  );

  it.each(titled(sets))("by %s", (_, { make, numbers, reach }) => {
    expectAsked(reach(make(numbers)) as NumberSet);
  });

  it.each<[string, unknown[]]>([
    ["numbers", [-Infinity, 0, 1.5, 4]],
    ["strings", ["", "a", "b"]],
    ["bigints", [1n, 2n, 2n ** 70n]],
    ["booleans", [false, true]],
  ])("about %s, in natural and reverse order", (_, keys) => {
    for (const order of [undefined, naturalOrder, reverseOrder]) {
      expectAsked(new TreeSet(keys, order));
      expectAsked(
        new TreeMap(
          keys.map((key) => [key, 0]),
          order,
        ).keySet(),
      );
    }
  });
});

describe("a larger set-like is read, and not asked", () => {
  const numbers = range(0, 50);

  it.each<[string, object, unknown[]]>([
    ["caseInsensitiveOrder", new TreeSet(["a", "b"], caseInsensitiveOrder), ["A", "X", "Y"]],
    ["comparing", new TreeSet([-1, -99], comparing(Math.abs)), numbers],
    ["a plain comparator", new TreeSet([1, 99], ascending), numbers],
    ["dates", new TreeSet([new Date(1), new Date(99)]), numbers.map((n) => new Date(n))],
    ["arrays", new TreeSet([[1], [99]]), numbers.map((n) => [n])],
    ["bytes", new TreeSet([Uint8Array.of(1), Uint8Array.of(99)]), numbers.map((n) => Uint8Array.of(n))],
  ])("under %s", (_, receiver, keys) => {
    const whole = receiver as NavigableSet<unknown>;
    const other = { size: keys.length, has: boom, keys: () => keys.values() };
    const [shared, own] = whole;
    for (const set of [whole, whole.descendingSet()]) {
      expect([set.intersection(other).toArray(), set.difference(other).toArray()]).toEqual([[shared], [own]]);
      expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
        false,
        false,
        false,
      ]);
    }
    expect(whole.headSet(own).isSubsetOf(other)).toBe(true);
  });
});

it("a larger sorted set in another order does not decide what is equal", () => {
  const other = new TreeSet(["A", "b", "C"], caseInsensitiveOrder);
  for (const operand of [other, other.asSet()]) {
    expect(new TreeSet(["a", "b"]).intersection(operand).toArray()).toEqual(["b"]);
  }
});
