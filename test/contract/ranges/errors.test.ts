import { ConcurrentModificationError, IntervalTree, nullsFirst, RangeMap, RangeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { call } from "../../model/agree.js";
import { Boom, boom, illTyped } from "../support.js";

const CLASSES = [
  {
    name: "RangeSet",
    of: (from: unknown, to: unknown, compare?: never) => new RangeSet([[from, to]], compare),
    windows: ["add", "delete", "encloses", "intersects", "within", "gaps"],
    lookUps: { has: false, rangeAt: undefined },
  },
  {
    name: "RangeMap",
    of: (from: unknown, to: unknown, compare?: never) => new RangeMap([[from, to, 0]], compare),
    windows: ["set", "delete", "compute", "intersects", "within", "gaps"],
    lookUps: { has: false, get: undefined, entryAt: undefined },
  },
  {
    name: "IntervalTree",
    of: (from: unknown, to: unknown, compare?: never) => new IntervalTree([[from, to, 0]], { compare }),
    windows: ["add", "overlapping", "intersects"],
    lookUps: { containing: [] },
  },
];

const INVALID = [undefined, null, NaN, {}, new Date(NaN), [1, NaN]];
const OTHER_KINDS = [
  ["a", "b"],
  ["a", "a"],
  [1n, 2n],
  [new Date(1), new Date(2)],
  [[1], [2]],
];

describe.each(CLASSES)("a $name", ({ name, of, windows, lookUps }) => {
  /** An iterator is not stepped, so it must refuse its window at once. The third argument serves `compute`. */
  function expectRefusal(
    collection: ReturnType<typeof of>,
    ends: unknown[],
    error: RegExp | ErrorConstructor,
  ) {
    const before = collection.toArray();
    for (const member of windows)
      expect(() => call(collection, member, [...ends, boom]), member).toThrow(error);
    expect(collection.toArray()).toEqual(before);
  }

  test("refuses a crossed range, and names its ends", () => {
    expectRefusal(of(1, 9), [5, 3], RangeError);
    expectRefusal(of(1, 9), [5, 3], /from 5 to 3.*Swap/);
    expect(() => of(5, 3)).toThrow(RangeError);
  });

  test("refuses an end with no order, even when it is empty", () => {
    const empty = of(1, 9);
    empty.clear();
    for (const key of INVALID) {
      for (const ends of [
        [key, 5],
        [5, key],
        [key, key],
        [[0], key],
      ]) {
        for (const collection of [of(1, 9), empty]) expectRefusal(collection, ends, TypeError);
        expect(() => of(ends[0], ends[1])).toThrow(TypeError);
      }
    }
  });

  test("refuses a window of another kind than its keys", () => {
    for (const ends of OTHER_KINDS.filter(([from, to]) => name !== "IntervalTree" || from !== to))
      expectRefusal(of(1, 9), ends, TypeError);
    expectRefusal(of(1, 9), [3, "b"], TypeError);
    expect(() => of(1, 9).intersects("a", "a")).toThrow(TypeError);
  });

  test("refuses it too when the only start is a key that goes with every kind", () => {
    expectRefusal(of(null, 9, illTyped(nullsFirst())), ["a", "b"], TypeError);
    expectRefusal(of([], [9]), [["a"], ["b"]], TypeError);
  });

  test("does not find a foreign key", () => {
    for (const key of [...INVALID, ...OTHER_KINDS.flat()])
      for (const [member, answer] of Object.entries(lookUps))
        expect(call(of(1, 9), member, [key])).toEqual(answer);
  });

  test("does not mistake a comparator's own TypeError for an absent key", () => {
    const collection = of(
      "a",
      "c",
      illTyped((a: string, b: string) => a.trim().localeCompare(b.trim())),
    );
    for (const member of Object.keys(lookUps)) expect(() => call(collection, member, [1])).toThrow(TypeError);
  });

  test("says what to write for a comparator that answers with a boolean", () => {
    expect(() =>
      of(
        1,
        9,
        illTyped((a: number, b: number) => a > b),
      ),
    ).toThrow(/a - b/);
  });
});

describe("an IntervalTree", () => {
  test("points to closed for an empty interval", () => {
    expect(() => new IntervalTree().add(1, 1, "a")).toThrow(RangeError);
    expect(() => new IntervalTree([[1, 1, "a"]])).toThrow(/closed: true/);
    expect(new IntervalTree([[1, 1, "a"]], { closed: true }).containing(1)).toEqual([[1, 1, "a"]]);
  });

  test("deletes nothing for foreign ends, and refuses crossed ones", () => {
    const tree = new IntervalTree<unknown, string>([[1, 9, "a"]]);
    for (const [from, to] of [...OTHER_KINDS, ...INVALID.map((key) => [1, key])])
      expect(tree.delete(from, to, "a")).toBe(false);
    expect(() => tree.delete(9, 1, "a")).toThrow(RangeError);
    expect(tree.size).toBe(1);
  });

  test("refuses ends of two kinds among the entries that it is made from", () => {
    expect(
      () =>
        new IntervalTree<unknown, number>(
          [
            [null, 9, 0],
            ["a", "b", 0],
          ],
          { compare: nullsFirst() },
        ),
    ).toThrow(TypeError);
  });

  test("throws, and does not answer wrongly, if two of its own ends turn out to have no order", () => {
    const tree = new IntervalTree<unknown[], number>();
    tree.add([0], [5, "a"], 0).add([3], [4], 0).add([1], [5, 7], 0);
    expect(() => tree.containing([2])).toThrow(/different kinds/);
    tree.delete([1], [5, 7], 0);
    expect(tree.containing([2])).toEqual([[[0], [5, "a"], 0]]);
  });
});

describe("compute", () => {
  const ENTRIES: [number, number, string][] = [
    [1, 4, "a"],
    [6, 9, "b"],
  ];

  test("wants a function, even for an empty window", () => {
    expect(() => new RangeMap(ENTRIES).compute(2, 2, illTyped("a"))).toThrow(TypeError);
  });

  test.each([0, 1, 2])("stores no answer if its callback throws at part %i", (failing) => {
    const map = new RangeMap(ENTRIES);
    let calls = 0;
    expect(() => map.compute(2, 8, () => (calls++ === failing ? boom() : "new"))).toThrow(Boom);
    expect(map.toArray()).toEqual(ENTRIES);
  });

  test("lets its callback read and clone the map as it was", () => {
    const map = new RangeMap(ENTRIES);
    const clones: RangeMap<number, string>[] = [];
    map.compute(2, 8, () => (clones.push(map.clone()), map.get(7)));
    expect(map.toArray()).toEqual([
      [1, 2, "a"],
      [2, 9, "b"],
    ]);
    expect(clones.map((clone) => clone.toArray())).toEqual([ENTRIES, ENTRIES, ENTRIES]);
  });

  test("keeps only the callback's own write, even one that just replaces a value", () => {
    const map = new RangeMap(ENTRIES);
    expect(() => map.compute(2, 3, () => (map.set(6, 9, "c"), "new"))).toThrow(ConcurrentModificationError);
    expect(map.toArray()).toEqual([ENTRIES[0], [6, 9, "c"]]);
  });
});
