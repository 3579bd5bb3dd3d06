import {
  caseInsensitiveOrder,
  chain,
  type Comparator,
  comparing,
  Int32TreeSet,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
  TreeMap,
  TreeMultiset,
  TreeSet,
  tupleOrder,
} from "sortwood";
import { describe, expect, test } from "vitest";
import { checkInvariants } from "../../support/invariants.js";
import { ascending, counting, illTyped, jumbled, range } from "../support.js";

type Key = unknown[];
const setOf = (keys: Key[], order?: Comparator<never>) => new TreeSet<Key>(keys, illTyped(order));

describe("tupleOrder", () => {
  const words = range(0, 40).map((n) => `w${100 + n}`);
  const FIRST_COLUMNS: [string, Comparator<never>, unknown[]][] = [
    ["ascending numbers", naturalOrder, [-Infinity, ...range(0, 40), Infinity]],
    ["descending numbers", reverseOrder, [Infinity, ...range(0, 40).reverse(), -Infinity]],
    ["ascending strings", naturalOrder, words],
    ["descending dates", reverseOrder, range(0, 40).map((n) => new Date(-n))],
    ["arrays", naturalOrder, [[], ...range(0, 40).map((n) => [n])]],
    ["strings in any case", caseInsensitiveOrder, words],
    ["a plain comparator", ascending, range(0, 40)],
    ["optional numbers", nullsLast(), [...range(0, 40), undefined]],
    ["columns of their own", tupleOrder(reverseOrder), range(0, 40).map((n) => [-n - 1])],
  ];

  describe.each(FIRST_COLUMNS)("whose first column is %s", (_, first, items) => {
    const order = tupleOrder(first, reverseOrder) as Comparator<Key>;
    const keys = [
      [],
      ...items.flatMap((item) => [[item], [item, 2], [item, 2, "a"], [item, 2, "b"], [item, 1]]),
    ];

    test("puts a prefix first, and further items in natural order, whichever key comes first", () => {
      expect(jumbled(keys).sort(order)).toEqual(keys);
      for (const given of [keys, [[], ...jumbled(keys)], [...keys].reverse()]) {
        const added = setOf([], order);
        for (const key of given) added.add(key);
        for (const set of [
          added,
          setOf(given, order),
          setOf(given, chain(order)),
          setOf(given, reversed(order)).reversed(),
        ]) {
          expect(set.toArray()).toEqual(keys);
          expect([set.indexOf([]), set.indexOf([items[7], 1]), set.higher([])]).toEqual([0, 40, keys[1]]);
          checkInvariants(set);
        }
      }
    });

    test("has groups, in both directions", () => {
      const set = setOf(keys, order);
      expect(set.withPrefix([items[1], 2]).toArray()).toEqual(keys.slice(7, 10));
      expect(set.prefixRange({ gt: [items[0]], lte: [items[2], 2] }).toArray()).toEqual(keys.slice(6, 15));
      expect(
        set
          .reversed()
          .prefixRange({ gt: [items[2]], lte: [items[1]] })
          .toArray(),
      ).toEqual(keys.slice(6, 11).reverse());
      expect([
        set.withPrefix([]).size,
        set.prefixRange({ gt: [] }).size,
        set.prefixRange({ lt: [] }).size,
      ]).toEqual([keys.length, 0, 0]);
    });
  });

  test("is natural order with no columns, and one function for the same columns", () => {
    expect(setOf([[2], [1, 5], []], tupleOrder()).toArray()).toEqual([[], [1, 5], [2]]);
    expect(tupleOrder(ascending, reverseOrder)).toBe(tupleOrder(ascending, reverseOrder));
    expect(() => tupleOrder(naturalOrder, illTyped("desc"))).toThrow(TypeError);
  });

  test.each([naturalOrder, reverseOrder, nullsFirst()])(
    "refuses a key with any bad item, and does not find it: %#",
    (first) => {
      const set = setOf(
        range(0, 200).map((n) => [n, n]),
        tupleOrder(first, reverseOrder),
      );
      const empty = setOf([], tupleOrder(first, reverseOrder));
      for (const key of [
        5,
        "a",
        null,
        [NaN],
        [0.5, NaN],
        [0.5, undefined],
        [0.5, 1, {}],
        ["a", 1],
        [5, "a"],
      ]) {
        expect(() => set.add(illTyped(key))).toThrow(TypeError);
        expect([set.has(illTyped(key)), set.delete(illTyped(key))]).toEqual([false, false]);
      }
      expect(() => empty.add([1, NaN])).toThrow(TypeError);
      expect(() => empty.add(illTyped(5))).toThrow(/tupleOrder. Use an array/);
      expect([set.size, empty.size]).toEqual([200, 0]);
    },
  );

  test("vets the whole of an extracted key too", () => {
    const set = new TreeSet(
      [{ key: [0, 0] }],
      comparing(({ key }: { key: number[] }) => key, tupleOrder(naturalOrder, reverseOrder)),
    );
    expect(() => set.add({ key: [1, NaN] })).toThrow(TypeError);
    expect([set.has({ key: [1, NaN] }), set.add({ key: [1, 1] }), set.size]).toEqual([false, true, 2]);
  });

  test("shows a column's comparator only the user's own items", () => {
    const [early, late] = [new Date(1), new Date(2)];
    const seen = new Set<Date>();
    const set = setOf(
      [
        [early, 1],
        [late, 1],
      ],
      tupleOrder((a: Date, b: Date) => (seen.add(a).add(b), +a - +b)),
    );
    expect(set.prefixRange({ gt: [early] }).size).toBe(1);
    expect([...seen].filter((date) => date !== early && date !== late)).toEqual([]);
  });
});

describe("prefixRange", () => {
  const days = () => new TreeSet(range(0, 60).map((n): [number, number] => [Math.floor(n / 10), n]));
  const ids = (view: Iterable<[number, number]>) => [...view].map(([, id]) => id);

  test("takes a bound's whole group in, or leaves it out", () => {
    expect(ids(days().prefixRange({ gte: [2], lte: [4] }))).toEqual(range(20, 50));
    expect(ids(days().prefixRange({ gt: [2], lt: [4] }))).toEqual(range(30, 40));
    expect(ids(days().prefixRange({ gt: [2, 25], lte: [2] }))).toEqual(range(26, 30));
    expect([days().prefixRange().size, days().prefixRange({ lte: undefined }).size]).toEqual([60, 60]);
    expect(days().prefixRange({ gte: [4], lte: [2] }).size).toBe(0);
  });

  test("is live and writable, is cut to its receiver, and keeps its own copy of a bound", () => {
    const set = days();
    const last: [number] = [4];
    const view = set.tailSet([3, 35]).prefixRange({ gt: [1], lte: last });
    last[0] = 0;
    set.add([4, Infinity]);
    expect([view.add([4, 99]), view.size, view.last()]).toEqual([true, 17, [4, Infinity]]);
    for (const key of [
      [3, 0],
      [5, 0],
    ] as [number, number][])
      expect(() => view.add(key)).toThrow(RangeError);
    view.clear();
    expect(ids(set)).toEqual([...range(0, 35), ...range(50, 60)]);
  });

  test("works on strings and bytes, also past the last group that there can be", () => {
    const words = new TreeMultiset(
      ["a", "Ab", "b", "B", "bz", "c", "\uffff", "\uffffa"],
      caseInsensitiveOrder,
    );
    expect([...words.prefixRange({ gt: "A", lte: "B" })]).toEqual(["b", "B", "bz"]);
    expect([words.prefixRange({ gt: "\uffff" }).size, words.prefixRange({ lte: "\uffff" }).size]).toEqual([
      0, 8,
    ]);
    const bytes = new TreeMap([[1], [1, 255], [2], [255, 0]].map((key, i) => [Uint8Array.from(key), i]));
    expect([...bytes.prefixRange({ gt: Uint8Array.of(1), lte: Uint8Array.of(255) }).values()]).toEqual([
      2, 3,
    ]);
  });

  test("is empty once its collection holds another kind of key", () => {
    const set = new TreeSet<unknown>([[1, 1]]);
    const views = [{ gt: [0] }, { lte: [5] }].map((bounds) => set.prefixRange(bounds));
    for (const key of [7, "a", ["a"]]) {
      set.clear();
      set.add(key);
      expect(views.map((view) => [view.size, view.has(key)])).toEqual([
        [0, false],
        [0, false],
      ]);
    }
  });

  test.each(
    [
      { gt: [1], gte: [1] },
      { from: [1] },
      { gt: 1 },
      { lt: "a" },
      { lte: ["a"] },
      { lte: [NaN] },
      { lte: null },
      null,
      [1],
    ].map((options) => [options]),
  )("refuses %j", (options) => {
    for (const set of [days(), setOf(days().toArray(), tupleOrder(reverseOrder))])
      expect(() => set.prefixRange(illTyped(options))).toThrow(TypeError);
  });

  test("points to rangeWhere under an order that may part a group", () => {
    const columns = tupleOrder(naturalOrder) as Comparator<Key>;
    const orders: Comparator<Key>[] = [
      (a, b) => columns(a, b),
      comparing((key) => key.slice(1), columns),
      chain(
        comparing((key: Key) => key.length),
        columns,
      ),
    ];
    for (const order of orders) expect(() => setOf([], order).prefixRange({ gt: [1] })).toThrow(/rangeWhere/);
    expect(() => new Int32TreeSet().prefixRange(illTyped({ gt: "a" }))).toThrow(TypeError);
  });

  test("costs a few searches on 20,000 keys", () => {
    const { compare, callsIn } = counting(ascending);
    const set = setOf(
      range(0, 20_000).map((n) => [n >> 10, n]),
      tupleOrder(compare),
    );
    expect(callsIn(() => set.prefixRange({ gt: [2], lte: [9] }))).toBeLessThanOrEqual(8);
    expect(callsIn(() => expect(set.prefixRange({ gt: [2], lte: [9] }).size).toBe(7 * 1024))).toBeLessThan(
      80,
    );
  });
});

describe("nullsFirst and nullsLast", () => {
  test("take undefined for null in an extracted key and in an array's item", () => {
    type Row = { n?: number | null };
    const rows: Row[] = [{ n: 2 }, {}, { n: null }, { n: 1 }];
    expect([
      ...new TreeSet(
        rows,
        comparing((row: Row) => row.n, nullsFirst()),
      ),
    ]).toEqual([{}, { n: 1 }, { n: 2 }]);
    expect([
      ...new TreeMultiset(
        rows,
        comparing((row: Row) => row.n, nullsLast(reverseOrder)),
      ),
    ]).toEqual([{ n: 2 }, { n: 1 }, {}, { n: null }]);
    const set = setOf(
      [
        [1, undefined],
        [1, null],
        [1, 5],
      ],
      tupleOrder(naturalOrder, nullsLast()),
    );
    expect([set.toArray(), set.withPrefix([1, null]).size]).toEqual([
      [
        [1, 5],
        [1, undefined],
      ],
      1,
    ]);
  });

  test("still never take undefined itself for a key", () => {
    const set = new TreeSet([null, 1], nullsFirst<number>());
    expect(() => set.add(illTyped(undefined))).toThrow(TypeError);
    expect(() => set.floor(illTyped(undefined))).toThrow(TypeError);
    expect([set.has(illTyped(undefined)), set.delete(illTyped(undefined)), set.size]).toEqual([
      false,
      false,
      2,
    ]);
  });
});
