import { ConcurrentModificationError, TreeMap } from "sortwood";
import { afterAll, expect, test } from "vitest";
import { Boom, boom, failingAfter, illTyped, jumbled, LARGE_ENGINE, range, setLike } from "../support.js";
import { collectGarbage } from "./garbage.js";
import { type AnySet, forEachSet, KEY_COUNT } from "./subjects.js";

const ALL = range(0, KEY_COUNT);

/** Receiver and argument: like and unlike sizes, so that both a merge and look-ups are used. */
const PAIRS: [number[], number[]][] = [
  [
    [10, 20, 30],
    [20, 30, 40],
  ],
  [
    [10, 20],
    [10, 20],
  ],
  [
    [10, 20],
    [30, 40],
  ],
  [[], [10]],
  [[10], []],
  [[], []],
  [ALL, [7, 150]],
  [[7, 150], ALL],
  [range(0, KEY_COUNT, 2), range(0, KEY_COUNT, 3)],
];

forEachSet(({ of, k, ks, canAdd, foreign, insert }) => {
  // Only so many sets can be on the SIMD engine at once, and discarded ones count until they are collected.
  if (LARGE_ENGINE === "simd" && "engine" in of()) afterAll(collectGarbage);

  const argumentKinds: Record<string, (ns: number[]) => Parameters<AnySet["union"]>[0]> = {
    "an unsorted array with repeats": (ns) => ks(...jumbled(ns), ...ns),
    "a one-shot iterator": (ns) => ks(...ns).values(),
    "a native Set": (ns) => new Set(ks(...ns)),
    "a native Map": (ns) => new Map(ks(...ns).map((key) => [key, "value"])),
    "a TreeMap": (ns) =>
      new TreeMap(
        ks(...ns).map((key) => [key, "value"] as const),
        of().comparator(),
      ),
    "a set-like": (ns) => setLike(ks(...ns)),
    "a set in the same order": (ns) => of(...ns),
    "a set in the opposite order": (ns) => of(...ns).descendingSet(),
  };

  test.each(Object.keys(argumentKinds))("bulk operations and algebra take %s", (kind) => {
    for (const [a, b] of PAIRS) {
      const argument = argumentKinds[kind](b);
      const other = () => ("next" in argument ? argumentKinds[kind](b) : argument);
      const where = (keep: (inA: boolean, inB: boolean) => boolean) =>
        ks(...ALL.filter((n) => keep(a.includes(n), b.includes(n))));
      const either = where((inA, inB) => inA || inB);
      const both = where((inA, inB) => inA && inB);
      const onlyA = where((inA, inB) => inA && !inB);
      const [aInB, bInA] = [both.length === a.length, both.length === b.length];

      const set = of(...a);
      expect(set.union(other()).toArray()).toEqual(either);
      expect(set.intersection(other()).toArray()).toEqual(both);
      expect(set.difference(other()).toArray()).toEqual(onlyA);
      expect(set.symmetricDifference(other()).toArray()).toEqual(where((inA, inB) => inA !== inB));
      expect(set.isSubsetOf(other())).toBe(aInB);
      expect([set.isSupersetOf(other()), set.containsAll(other())]).toEqual([bInA, bInA]);
      expect(set.isDisjointFrom(other())).toBe(both.length === 0);
      expect(set.equals(other())).toBe(aInB && bInA);
      expect(set.toArray()).toEqual(ks(...a));

      const after = (member: "addAll" | "removeAll" | "retainAll") => {
        const receiver = of(...a);
        return [receiver[member](other()), receiver.toArray()];
      };
      expect(after("removeAll")).toEqual([both.length > 0, onlyA]);
      expect(after("retainAll")).toEqual([!aInB, both]);
      if (canAdd) expect(after("addAll")).toEqual([!bInA, either]);
    }
  });

  test("the argument may be the receiver", () => {
    const set = of(...ALL);
    expect([[...set.union(set)], [...set.intersection(set)]]).toEqual([ks(...ALL), ks(...ALL)]);
    expect([set.difference(set).size, set.symmetricDifference(set).size]).toEqual([0, 0]);
    expect([set.equals(set), set.isSubsetOf(set), set.isSupersetOf(set)]).toEqual([true, true, true]);
    expect([set.isDisjointFrom(set), set.retainAll(set)]).toEqual([false, false]);
    if (canAdd) expect(set.addAll(set)).toBe(false);
    expect([set.removeAll(set), set.size]).toEqual([true, 0]);
  });

  test("the argument may be a view of the receiver, or an iterator over it", () => {
    const set = of(...ALL);
    expect([...set.symmetricDifference(set.tailSet(k(2)))]).toEqual(ks(0, 1));
    if (canAdd) expect(set.addAll(set.descendingSet())).toBe(false);
    expect(set.removeAll(set.subSet(k(2), k(150)).descendingSet())).toBe(true);
    expect(set.retainAll(set.headSet(k(154)))).toBe(true);
    expect([...set]).toEqual(ks(0, 1, 150, 151, 152, 153));
    expect(set.removeAll(set.tailSet(k(151)).values())).toBe(true);
    expect(set.tailSet(k(1)).removeAll(set)).toBe(true);
    expect([...set]).toEqual(ks(0));
  });

  test("an algebra result shares nothing with either operand", () => {
    const [a, b] = [of(10, 20), of(30)];
    for (const result of [a.union([]), a.intersection(a), a.difference(b), of().union(b)]) result.clear();
    expect([[...a], [...b]]).toEqual([ks(10, 20), ks(30)]);
  });

  test("foreign keys in an argument are not there", () => {
    const set = of(10, 20);
    const mixed = [...foreign, k(10)];
    expect([[...set.intersection(mixed)], [...set.difference(mixed)]]).toEqual([ks(10), ks(20)]);
    expect([set.containsAll(mixed), set.equals([...mixed, k(20)])]).toEqual([false, false]);
    expect([set.isSubsetOf([...mixed, k(20)]), set.isDisjointFrom(foreign)]).toEqual([true, true]);
    expect([set.removeAll(foreign), set.retainAll(mixed)]).toEqual([false, true]);
    expect([...set]).toEqual(ks(10));
  });

  test("a foreign key that would have to be stored throws and changes nothing", () => {
    const set = of(10, 20);
    for (const key of foreign) {
      for (const member of ["addAll", "union", "symmetricDifference"] as const) {
        expect(() => set[member]([k(30), key])).toThrow(TypeError);
      }
    }
    expect([...set]).toEqual(ks(10, 20));
  });

  test("an argument that is no collection throws, but is merely unequal", () => {
    const set = of(10);
    const members = ["addAll", "removeAll", "retainAll", "containsAll", "union", "isSubsetOf"] as const;
    for (const other of [undefined, null, 5, {}]) {
      for (const member of members) expect(() => set[member](illTyped(other))).toThrow(TypeError);
      expect([set.equals(other), of().equals(other)]).toEqual([false, false]);
    }
    expect([...set]).toEqual(ks(10));
  });

  const writers = ["removeAll", "retainAll", ...(canAdd ? (["addAll"] as const) : [])] as const;

  test.each(writers)("%s refuses an iterable that changes the receiver", (member) => {
    const set = of(10, 20, 30);
    const meddling = function* () {
      yield k(20);
      set.delete(k(10));
      yield k(40);
    };
    expect(() => set[member](meddling())).toThrow(ConcurrentModificationError);
    expect([...set]).toEqual(ks(20, 30));
  });

  test("removeIf tests each element once, in order, and says whether any went", () => {
    const set = of(...ALL);
    const seen: unknown[] = [];
    expect(set.removeIf((key) => seen.push(key) % 3 !== 1)).toBe(true);
    expect(seen).toEqual(ks(...ALL));
    expect(set.removeIf(() => false)).toBe(false);
    expect([...set]).toEqual(ks(...range(0, KEY_COUNT, 3)));
  });

  test("removeIf leaves a valid set if its test throws or changes the set", () => {
    const set = of(10, 20, 30);
    expect(() => set.removeIf((key) => key === k(20) && boom())).toThrow(Boom);
    expect(() => set.removeIf(() => insert(set, 5))).toThrow(ConcurrentModificationError);
    expect(() => set.removeIf(() => void set.delete(k(30)))).toThrow(ConcurrentModificationError);
    expect(() => set.removeIf(illTyped("test"))).toThrow(TypeError);
    expect([set.size, set.toArray()]).toEqual([3, ks(5, 10, 20)]);
  });

  if (!canAdd) return;

  test("addAll adds nothing if the iterable throws", () => {
    const set = of(10, 20);
    expect(() => set.addAll(failingAfter(ks(...ALL)))).toThrow(Boom);
    expect([...set]).toEqual(ks(10, 20));
  });
});
