// The members of sortwood/lite. One text runs on it and on the full classes, which must give the same answers.
import { inspect } from "node:util";
import * as full from "sortwood";
import * as lite from "sortwood/lite";
import { describe, expect, it } from "vitest";

const { caseInsensitiveOrder, chain, comparing, naturalOrder, nullsFirst, reverseOrder, tupleOrder } = full;
const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const shuffled = (length: number) => upTo(length).map((i) => (i * 7919) % length);
const descending = (a: number, b: number) => b - a;

describe.each([
  ["sortwood/lite", lite],
  ["sortwood", full as unknown as typeof lite],
])("%s", (_, { TreeSet, TreeMap }) => {
  it("makes a collection from nothing, a comparator, or any iterable", () => {
    for (const set of [new TreeSet(), new TreeSet(null), new TreeSet(undefined), new TreeSet(descending)])
      expect(set.size).toBe(0);
    expect(new TreeSet("banana").toArray()).toEqual(["a", "b", "n"]);
    expect(new TreeSet(new Set([1, 3, 2]).values(), descending).toArray()).toEqual([3, 2, 1]);
    expect(new TreeMap<number, string>(descending).set(1, "a").set(2, "b").toArray()).toEqual([
      [2, "b"],
      [1, "a"],
    ]);
    expect(
      new TreeMap(
        [
          ["a", 1],
          ["A", 2],
        ],
        caseInsensitiveOrder,
      ).toArray(),
    ).toEqual([["a", 2]]);
  });

  it("takes the order of a sorted collection of its own shape", () => {
    for (const down of [new TreeSet([1, 2], descending), new full.TreeSet([1, 2]).descendingSet()]) {
      expect(new TreeSet(down).toArray()).toEqual([2, 1]);
      expect(new TreeSet(down, naturalOrder).toArray()).toEqual([1, 2]);
    }
    const map = new TreeMap(
      [
        [1, "a"],
        [2, "b"],
      ],
      descending,
    );
    expect(new TreeMap(map).firstEntry()).toEqual([2, "b"]);
    expect(new TreeSet(map, naturalOrder).at(0)).toEqual([1, "a"]);
  });

  it("refuses arguments of the wrong kind", () => {
    const wrong = [[5], [{}], [[1], 5], [[1], "desc"], [descending, descending]];
    for (const args of wrong) expect(() => Reflect.construct(TreeSet, args)).toThrow(TypeError);
    for (const entry of ["ab", [1], [1, 2, 3], null])
      expect(() => new TreeMap([entry as never])).toThrow(TypeError);
    expect(() => new TreeSet().forEach(5 as never)).toThrow(TypeError);
    expect(() => new TreeMap().forEach(5 as never)).toThrow(TypeError);
  });

  it("keeps the element that came first, unless it is replaced", () => {
    const set = new TreeSet(["go"], caseInsensitiveOrder);
    expect([set.add("GO"), set.get("Go"), set.replace("Go"), set.replace("C"), set.get("x")]).toEqual([
      false,
      "go",
      "go",
      undefined,
      undefined,
    ]);
    expect([set.toArray(), set.delete("GO"), set.delete("GO"), set.has("c")]).toEqual([
      ["C", "Go"],
      true,
      false,
      true,
    ]);
  });

  it("stores -0 as 0, and takes infinities", () => {
    for (const compare of [undefined, (a: number, b: number) => a - b]) {
      const set = new TreeSet([Infinity, -0, -Infinity, Infinity, 0], compare);
      set.replace(-0);
      expect([set.toArray(), set.has(-0), set.floor(-0)]).toEqual([[-Infinity, 0, Infinity], true, 0]);
    }
  });

  it("tells a missing key from a value that is undefined", () => {
    const map = new TreeMap<string, undefined>().set("a", undefined);
    expect([map.has("a"), map.get("a"), map.pollFirstEntry(), map.size]).toEqual([
      true,
      undefined,
      ["a", undefined],
      0,
    ]);
  });

  describe.each([0, 1, 9, 700])("with %i keys", (size) => {
    const evens = upTo(size).map((i) => 2 * i);
    const entries = evens.map((key): [number, string] => [key, `v${key}`]);
    const newSet = () => new TreeSet(shuffled(size).map((i) => evens[i]));
    const newMap = () => new TreeMap(shuffled(size).map((i) => entries[i]));

    it("finds neighbours and ranks", () => {
      const [set, map] = [newSet(), newMap()];
      for (let key = -1; key <= 2 * size; key++) {
        const [below, notAbove] = [
          Math.min(Math.ceil(key / 2), size) + 0,
          Math.min(Math.floor(key / 2) + 1, size),
        ];
        const places = [below - 1, notAbove - 1, below, notAbove];
        expect([set.lower(key), set.floor(key), set.ceiling(key), set.higher(key)]).toEqual(
          places.map((i) => evens[i]),
        );
        expect([
          map.lowerEntry(key),
          map.floorEntry(key),
          map.ceilingEntry(key),
          map.higherEntry(key),
        ]).toEqual(places.map((i) => entries[i]));
        expect([set.rank(key), map.rank(key)]).toEqual([below, below]);
      }
    });

    it("reads an index as an array does", () => {
      const [set, map] = [newSet(), newMap()];
      for (const index of [
        0,
        1.9,
        -1,
        -0.5,
        -size,
        -size - 1,
        size - 1,
        size,
        NaN,
        Infinity,
        -Infinity,
        2 ** 32,
      ])
        expect([set.at(index), map.at(index)]).toEqual([evens.at(index), entries.at(index)]);
      expect([map.firstEntry(), map.lastEntry()]).toEqual([entries[0], entries.at(-1)]);
    });

    it("polls from both ends until it is empty", () => {
      const [set, map, left] = [newSet(), newMap(), [...entries]];
      for (let turn = 0; turn <= size; turn++) {
        const entry = turn % 2 ? left.pop() : left.shift();
        expect(
          turn % 2 ? [set.pollLast(), map.pollLastEntry()] : [set.pollFirst(), map.pollFirstEntry()],
        ).toEqual([entry?.[0], entry]);
      }
    });

    it("iterates as a Set and a Map do", () => {
      for (const [ours, native] of [
        [newSet(), new Set(evens)],
        [newMap(), new Map(entries)],
      ] as const) {
        for (const method of ["keys", "values", "entries", Symbol.iterator] as const)
          expect([...ours[method]()]).toEqual([...native[method]()]);
        const calls: unknown[] = [];
        ours.forEach(function (this: unknown, value: unknown, key: unknown, owner: unknown) {
          calls.push([key, value, owner === ours && this === calls]);
        }, calls);
        expect(calls).toEqual([...native.entries()].map((entry) => [...entry, true]));
        expect(JSON.stringify(ours)).toBe(JSON.stringify([...native]));
      }
    });

    it("clones into an independent collection", () => {
      const map = newMap();
      const copy = map.clone();
      for (const key of evens) copy.set(key, "changed");
      map.clear();
      map.set(-1, "new");
      expect([map.toArray(), copy.toArray()]).toEqual([[[-1, "new"]], evens.map((key) => [key, "changed"])]);
      const set = new TreeSet(evens, descending);
      expect([set.clone().add(-1), set.clone().toArray()]).toEqual([true, evens.toReversed()]);
    });
  });

  it("works with each comparator from sortwood", () => {
    const rows = shuffled(600).map((i): [number, string | null] => [i % 20, i < 20 ? null : `Name${i}`]);
    const first = comparing((row: (typeof rows)[0]) => row[0], reverseOrder);
    const second = comparing((row: (typeof rows)[0]) => row[1], nullsFirst(caseInsensitiveOrder));
    for (const compare of [
      chain(first, second),
      full.reversed(chain(first, second)),
      tupleOrder(naturalOrder, full.nullsLast()),
    ])
      expect(new TreeSet(rows, compare).toArray()).toEqual(rows.toSorted(compare));
    expect(new TreeSet([new Date(2), new Date(1)], naturalOrder).at(0)).toEqual(new Date(1));
  });

  it("refuses a key that has no place, finds none, and changes nothing", () => {
    for (const [own, strangers] of [
      [1, ["1", NaN, undefined, null, {}]],
      ["a", [1, undefined, Symbol()]],
    ] as const) {
      const [set, map] = [new TreeSet<unknown>([own]), new TreeMap<unknown, number>([[own, 1]])];
      for (const key of strangers) {
        const calls = [
          () => set.add(key),
          () => set.replace(key),
          () => set.floor(key),
          () => set.rank(key),
          () => map.set(key, 2),
        ];
        for (const call of calls) expect(call).toThrow(TypeError);
        expect([set.has(key), set.delete(key), set.get(key), map.get(key)]).toEqual([
          false,
          false,
          undefined,
          undefined,
        ]);
      }
      expect([set.toArray(), map.toArray()]).toEqual([[own], [[own, 1]]]);
    }
    for (const key of [NaN, undefined, {}]) expect(() => new TreeSet([key])).toThrow(TypeError);
    expect(() => new TreeSet([undefined], () => 0)).toThrow(TypeError);
  });

  it("takes another kind of key once it is empty", () => {
    const set = new TreeSet<unknown>([1]);
    const loop = set.values();
    loop.next();
    expect([set.delete(1), set.add("a"), set.toArray(), loop.next().done]).toEqual([true, true, ["a"], true]);
  });

  it("refuses an answer that is no number, and survives a comparator that throws", () => {
    for (const answer of [true, undefined, "1", 1n])
      expect(() => new TreeSet([1, 2], () => answer as never)).toThrow(TypeError);
    expect(() => new TreeSet([{}, {}], () => NaN)).toThrow(TypeError);
    const set = new TreeSet(upTo(700), (a, b) => (a % 1 || b % 1 ? JSON.parse("") : a - b));
    for (const key of [0.5, 300.5, 900.5]) expect(() => set.add(key)).toThrow(SyntaxError);
    expect(set.toArray()).toEqual(upTo(700));
  });

  it("lets a comparator read its collection, and not write to it", () => {
    let meddle: (() => unknown) | undefined;
    const set = new TreeSet(
      upTo(700).map((i) => 2 * i),
      (a, b) => {
        const action = meddle;
        meddle = undefined;
        action?.();
        return a - b;
      },
    );
    meddle = () => set.floor(1001);
    expect([set.add(5), set.rank(5)]).toEqual([true, 3]);
    meddle = () => set.delete(0);
    expect(() => set.add(7)).toThrow(expect.objectContaining({ name: "ConcurrentModificationError" }));
    expect([set.size, set.has(7), set.at(0)]).toEqual([700, false, 2]);
  });

  it("goes on after the last key that a loop gave, through any number of writes", () => {
    for (const compare of [undefined, (a: number, b: number) => a - b]) {
      const set = new TreeSet([1, 3000], compare);
      const seen = [];
      for (const key of set) {
        seen.push(key);
        set.delete(key);
        if (key < 8) set.add(key * 2);
        for (const i of upTo(1500)) set.add(-i - 1);
        for (const i of upTo(1500)) set.delete(-i - 1);
      }
      expect(seen).toEqual([1, 2, 4, 8, 3000]);
    }
  });

  it("shows a loop the values that are set ahead of it, also beside a clone", () => {
    const map = new TreeMap(upTo(5).map((i) => [i, 0]));
    const seen = [];
    for (const [key, value] of map) {
      if (key === 2) map.clone();
      if (key < 4) map.set(key + 1, value + 1);
      seen.push(value);
    }
    expect(seen).toEqual(upTo(5));
  });

  it("has iterators that start late, can be resumed and stay finished", () => {
    const set = new TreeSet<number>();
    const loop = set.values();
    for (const key of [1, 2]) set.add(key);
    for (const key of loop) if (key === 1) break;
    expect([...loop]).toEqual([2]);
    set.add(3);
    expect(loop.next().done).toBe(true);
  });

  it("prints its items", () => {
    expect(inspect(new TreeSet([2, 1]))).toMatch(/TreeSet.*\{ 1, 2 \}$/);
    expect(inspect(new TreeMap([["a", 1]]))).toMatch(/TreeMap.*\{ 'a' => 1 \}$/);
  });
});
