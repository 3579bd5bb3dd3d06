// What the model in test/model/ranges cannot tell: it knows keys only by rank, and passes only well-formed arguments.
import {
  caseInsensitiveOrder,
  ConcurrentModificationError,
  IntervalTree,
  RangeMap,
  RangeSet,
  reverseOrder,
} from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, Boom, failingAfter, illTyped } from "../support.js";

describe("a constructor", () => {
  test("takes nothing, an order alone, or any iterable", () => {
    expect([
      new RangeSet().size,
      new RangeMap(null).size,
      new IntervalTree(null, illTyped(null)).size,
    ]).toEqual([0, 0, 0]);
    expect(new RangeSet<number>(reverseOrder).add(5, 1)).toBe(true);
    expect(new RangeMap<number, string>(reverseOrder).set(5, 1, "a").get(5)).toBe("a");
    expect(
      new RangeSet(
        new Map([
          [5, 6],
          [1, 5],
          [9, 9],
        ]),
      ).toArray(),
    ).toEqual([[1, 6]]);
  });

  test("takes back what toJSON gave", () => {
    const stored = (value: unknown) => JSON.parse(JSON.stringify(value));
    const entries: [string, string, number][] = [
      ["a", "c", 1],
      ["c", "d", 2],
    ];
    expect(new RangeSet(stored(new RangeSet([[1, 2]]))).toArray()).toEqual([[1, 2]]);
    expect(new RangeMap(stored(new RangeMap(entries))).toArray()).toEqual(entries);
    expect(new IntervalTree(stored(new IntervalTree(entries))).toArray()).toEqual(entries);
  });

  test("takes the order of one of its own class, unless it is given another", () => {
    const set = new RangeSet([[5, 1]], reverseOrder);
    expect(new RangeSet(set).has(5)).toBe(true);
    expect(new RangeSet(set, (a, b) => b - a).has(5)).toBe(true);
    expect(() => new RangeSet(set, ascending)).toThrow(RangeError);
    const tree = new IntervalTree([[1, 2, "a"]], { closed: true });
    expect(
      [new IntervalTree(tree), new IntervalTree(tree, {})].map((copy) => copy.containing(2).length),
    ).toEqual([1, 0]);
  });

  test("takes the entries of another class", () => {
    const tree = new IntervalTree([
      [3, 9, "b"],
      [1, 5, "a"],
    ]);
    const map = new RangeMap(tree);
    expect(map.toArray()).toEqual([
      [1, 3, "a"],
      [3, 9, "b"],
    ]);
    expect(new IntervalTree(map).add(1, 3, "a").size).toBe(3);
    expect(() => new RangeSet(illTyped(map))).toThrow(/\[from, to\] pair/);
  });

  test.each([5, {}, ["ab"], [null], [[1]], [[1, 2, 3, 4]]].map((given) => [given]))("refuses %j", (given) => {
    for (const Class of [RangeSet, RangeMap, IntervalTree])
      expect(() => new Class(illTyped(given))).toThrow(TypeError);
  });

  test("refuses an entry without a value, and bad options", () => {
    for (const Class of [RangeMap, IntervalTree])
      expect(() => new Class(illTyped([[1, 2]]))).toThrow(/\[from, to, value\]/);
    for (const options of [true, ascending, { closed: 1 }, { compare: 1 }, { open: true }])
      expect(() => new IntervalTree([], illTyped(options))).toThrow(TypeError);
    expect(() => new RangeSet([], illTyped({}))).toThrow(TypeError);
    expect(() => new RangeSet(failingAfter([[1, 2] as const]))).toThrow(Boom);
  });
});

test("a tuple that goes in or comes out is the caller's to change", () => {
  const given: [number, number, string] = [1, 5, "a"];
  const set = new RangeSet([[1, 5]]);
  const map = new RangeMap([given]);
  const tree = new IntervalTree([given]);
  const tuples = [
    given,
    ...[set, map, tree].flatMap((each) => [each.at(0), ...each, ...each.toArray()]),
    ...[set, map].flatMap((each) => [...each.within(0, 9), ...each.gaps(0, 9)]),
    ...[set.rangeAt(1), map.entryAt(1), ...tree.containing(1), ...tree.overlapping(1, 2)],
  ];
  for (const tuple of tuples) (tuple as unknown[]).fill(7);
  expect([...set, ...map, ...tree]).toEqual([
    [1, 5],
    [1, 5, "a"],
    [1, 5, "a"],
  ]);
});

describe("of two equal keys, the stored one stays", () => {
  test.each([
    ["B", "D", ["b", "d"]],
    ["B", "E", ["b", "E"]],
    ["A", "D", ["A", "d"]],
    ["D", "E", ["b", "E"]],
  ])("when a set gets %s to %s", (from, to, expected) => {
    const set = new RangeSet([["b", "d"]], caseInsensitiveOrder);
    expect(set.union([[from, to]]).toArray()).toEqual([expected]);
    set.add(from, to);
    expect(set.toArray()).toEqual([expected]);
  });

  test("when a map's entry gets another value", () => {
    const map = new RangeMap(
      [
        ["b", "d", 1],
        ["d", "f", 2],
      ],
      caseInsensitiveOrder,
    );
    map.set("B", "D", 3).compute("D", "F", () => 4);
    expect(map.toArray()).toEqual([
      ["b", "d", 3],
      ["d", "f", 4],
    ]);
  });
});

describe("an iterator", () => {
  test("goes on from the key at which its last step ended", () => {
    const set = new RangeSet([
      [1, 3],
      [5, 7],
      [9, 11],
    ]);
    const [all, within, gaps] = [set[Symbol.iterator](), set.within(2, 10), set.gaps(2, 20)];
    expect([all, within, gaps].map((each) => each.next().value)).toEqual([
      [1, 3],
      [2, 3],
      [3, 5],
    ]);
    set.add(2, 6);
    set.delete(9, 10);
    expect([[...all], [...within], [...gaps]]).toEqual([
      [
        [3, 7],
        [10, 11],
      ],
      [[3, 7]],
      [
        [7, 10],
        [11, 20],
      ],
    ]);
  });

  test("lets a loop fill the gaps that it finds", () => {
    const map = new RangeMap([
      [1, 3, "a"],
      [5, 7, "b"],
    ]);
    for (const [from, to] of map.gaps(0, 9)) map.set(from, to, "a");
    expect(map.toArray()).toEqual([
      [0, 5, "a"],
      [5, 7, "b"],
      [7, 9, "a"],
    ]);
  });

  test("finds nothing more once the collection holds another kind of key", () => {
    const set = new RangeSet<unknown>([
      [1, 3],
      [5, 7],
    ]);
    const iterators = [set[Symbol.iterator](), set.within(0, 9), set.gaps(0, 9)];
    for (const iterator of iterators) iterator.next();
    set.clear();
    set.add("a", "b");
    expect(iterators.map((iterator) => [...iterator])).toEqual([[], [], [[1, 9]]]);
  });

  test("of an IntervalTree fails after a change, but not after a delete that finds nothing", () => {
    const tree = new IntervalTree([
      [1, 3, "a"],
      [1, 3, "b"],
      [1, 3, "c"],
    ]);
    const iterator = tree[Symbol.iterator]();
    iterator.next();
    tree.delete(1, 3, "z");
    expect(iterator.next().value).toEqual([1, 3, "b"]);
    tree.add(7, 8, "d");
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
  });
});

describe("a RangeSet's algebra", () => {
  const set = () => new RangeSet([[1, 5]]);

  test("takes a set in another order that agrees, and gives a set of its own", () => {
    const own = set();
    expect(own.union(new RangeSet([[5, 9]], ascending)).toArray()).toEqual([[1, 9]]);
    own.union([]).add(7, 8);
    expect([own.equals(set()), own.equals(own), own.difference(own).size]).toEqual([true, true, 0]);
  });

  test("refuses what is no ranges of its kind of key", () => {
    for (const member of ["union", "intersection", "difference"] as const) {
      for (const other of [undefined, 5, [1, 2], [["a", "b"]], [[1, NaN]]])
        expect(() => set()[member](illTyped(other))).toThrow(TypeError);
      expect(() => set()[member]([[2, 1]])).toThrow(RangeError);
    }
  });

  test("finds that anything else is not equal", () => {
    const others = [
      undefined,
      5,
      [1, 5],
      [["a", "b"]],
      [[1, undefined]],
      new RangeSet([["a", "b"]]),
      new RangeMap([[1, 5, 0]]),
    ];
    expect(others.filter((other) => set().equals(other))).toEqual([]);
    expect(
      set().equals(
        [
          [3, 5],
          [7, 7],
          [1, 4],
        ].values(),
      ),
    ).toBe(true);
  });
});
