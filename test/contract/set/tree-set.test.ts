// What cannot be said for every subject: construction, and elements that are equal without being identical.
import { inspect } from "node:util";
import { caseInsensitiveOrder, Int32TreeSet, reverseOrder, TreeMultiset, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, counting, illTyped, range, setLike } from "../support.js";

describe("the constructor", () => {
  test("takes any iterable, a comparator, both or neither", () => {
    expect([...new TreeSet("banana")]).toEqual(["a", "b", "n"]);
    expect([...new TreeSet(new Set([10, 9]).values())]).toEqual([9, 10]);
    expect([...new TreeSet(Int8Array.of(1, 2), reverseOrder)]).toEqual([2, 1]);
    expect([...new TreeSet(new TreeMultiset([1, 1, 2]))]).toEqual([1, 2]);
    expect(new TreeSet(ascending).comparator()).toBe(ascending);
    expect(new TreeSet(undefined, ascending).comparator()).toBe(ascending);
    expect([new TreeSet().comparator(), new TreeSet(null).size]).toEqual([undefined, 0]);
  });

  test("leaves its input alone, and does not hold on to it", () => {
    const input = [3, 1, 2];
    const set = new TreeSet(input);
    expect(input).toEqual([3, 1, 2]);
    input.fill(0);
    expect([...set]).toEqual([1, 2, 3]);
  });

  test("takes the order of a sorted set or view, unless given one", () => {
    const source = new TreeSet([1, 2, 3], reverseOrder);
    expect(new TreeSet(source).comparator()).toBe(reverseOrder);
    expect([...new TreeSet(source, ascending)]).toEqual([1, 2, 3]);
    const copy = new TreeSet(new Int32TreeSet([1, 2, 3]).headSet(3).descendingSet());
    copy.add(7.5);
    expect([...copy]).toEqual([7.5, 2, 1]);
  });

  test("loads sorted input with a linear number of comparisons", () => {
    const { compare, callsIn } = counting(ascending);
    expect(callsIn(() => new TreeSet(range(0, 10_000), compare))).toBeLessThan(30_000);
  });

  test("refuses what is neither iterable nor a comparator", () => {
    expect(() => new TreeSet(illTyped(5))).toThrow(TypeError);
    expect(() => new TreeSet(illTyped({}))).toThrow(TypeError);
    expect(() => new TreeSet([1], illTyped("desc"))).toThrow(TypeError);
  });
});

describe("equal elements", () => {
  const words = (...items: string[]) => new TreeSet(items, caseInsensitiveOrder);

  test("the one already stored stays", () => {
    const set = words("b", "A", "B", "a");
    expect([set.add("a"), set.addAll(["B"]), set.get("a")]).toEqual([false, false, "A"]);
    expect([...set]).toEqual(["A", "b"]);
  });

  const argumentKinds = {
    array: (items: string[]) => items,
    Set: (items: string[]) => new Set(items),
    "set-like": setLike<string>,
    "TreeSet in natural order": (items: string[]) => new TreeSet(items),
    "TreeSet in the same order": (items: string[]) => words(...items),
  };

  describe.each(Object.entries(argumentKinds))("against a %s", (_, make) => {
    const many = range(1000, 1500).map((n) => `x${n}`);

    test.each([
      ["receiver", many, []],
      ["argument", [], many],
    ])("the receiver's order and elements win when the %s is larger", (_, mine, theirs) => {
      const set = words("A", "B", ...mine);
      const other = make(["a", "c", ...theirs]);
      expect([...set.intersection(other)]).toEqual(["A"]);
      expect([...set.union(other)]).toEqual(["A", "B", "c", ...many]);
      expect([...set.difference(other)]).toEqual(["B", ...mine]);
      expect([...set.symmetricDifference(other)]).toEqual(["B", "c", ...many]);
      expect(set.isDisjointFrom(other)).toBe(false);
      set.retainAll(other);
      expect([[...set], set.isSubsetOf(other)]).toEqual([["A"], true]);
    });

    test("two spellings of a key count as one element", () => {
      const other = make(["a", "A"]);
      expect([words("a").equals(other), words("a").isSupersetOf(other)]).toEqual([true, true]);
      expect([words("a", "b").equals(other), words("a", "b").isSubsetOf(other)]).toEqual([false, false]);
      expect([...words("a", "b").symmetricDifference(other)]).toEqual(["b"]);
    });
  });
});

describe("comparisons made", () => {
  const { compare, callsIn } = counting(ascending);
  const evens = new TreeSet(range(0, 40_000, 2), compare);

  test("a view's size and clear do not visit its elements", () => {
    const view = evens.clone().subSet(100, 39_000);
    expect(callsIn(() => view.size)).toBeLessThan(100);
    expect(callsIn(() => view.clear())).toBeLessThan(100);
  });

  test("a small operand on either side is looked up", () => {
    const few = new TreeSet([4, 20_001, 39_000], compare);
    expect(callsIn(() => evens.intersection(few))).toBeLessThan(200);
    expect(callsIn(() => few.intersection(evens))).toBeLessThan(200);
  });

  test("operands of like size are merged", () => {
    const odds = new TreeSet(range(1, 40_000, 2), compare);
    expect(callsIn(() => evens.union(odds))).toBeLessThan(3 * 40_000);
  });
});

test("prints as the contract shows", () => {
  const set = new TreeSet([3, 1, 2]);
  expect(inspect(set)).toBe("TreeSet(3) { 1, 2, 3 }");
  expect(`${set}`).toBe("[1, 2, 3]");
  expect(JSON.stringify({ set })).toBe('{"set":[1,2,3]}');
});
