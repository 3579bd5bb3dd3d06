// The sets that the contract runs through. A test names keys by number, and each subject turns those into its own.
import {
  BigInt64TreeSet,
  comparing,
  Float64TreeSet,
  Int32TreeMap,
  Int32TreeSet,
  Int8TreeSet,
  type NavigableMap,
  type NavigableSet,
  naturalOrder,
  reverseOrder,
  TreeMap,
  TreeSet,
  tupleOrder,
  Uint32TreeSet,
} from "sortwood";
import { describe, expect } from "vitest";
import { illTyped, LARGE_ENGINE, range } from "../support.js";

export type AnySet = NavigableSet<unknown>;

/** Tests use the numbers below this, which even `Int8TreeSet` has room for. */
export const KEY_COUNT = 200;

export interface Subject {
  readonly name: string;
  /** False for a map's key set. */
  readonly canAdd: boolean;
  /** Keys that the order cannot place. A user's own comparator has none but `undefined`. */
  readonly foreign: unknown[];
  /** The key for a number: a greater number comes later in this subject's order. */
  k(n: number): unknown;
  ks(...ns: number[]): unknown[];
  of(...ns: number[]): AnySet;
  /** Adds to a set made by `of`: through its map, if it is a key set. */
  insert(set: AnySet, n: number): void;
}

const mapBehind = new WeakMap<object, NavigableMap<unknown, string>>();

function subject<T>(
  name: string,
  key: (n: number) => T,
  build: (keys: T[]) => unknown,
  { canAdd = true, foreign = [new Date(0), null, NaN, {}, undefined] as unknown[] } = {},
): Subject {
  // Made once, so that a number always stands for the very same object.
  const keys = range(0, KEY_COUNT).map(key);
  const ks = (...ns: number[]): T[] => ns.map((n) => keys[n]);
  return {
    name,
    canAdd,
    foreign,
    k: (n) => keys[n],
    ks,
    of: (...ns) => build(ks(...ns)) as AnySet,
    insert: (set, n) => void (mapBehind.get(set)?.set(keys[n], "new") ?? set.add(keys[n])),
  };
}

/** The keys for the numbers on both sides of those that tests use. */
function padding<T>(key: (n: number) => T, each: number): T[] {
  return [...range(-each, 0), ...range(KEY_COUNT, KEY_COUNT + each)].map(key);
}

type TypedSet<T> = { engine: string } & NavigableSet<T>;

function typed<T>(Class: new (keys: T[]) => TypedSet<T>, key: (n: number) => T): Subject[] {
  const padded = padding(key, 1250);
  const large = (keys: T[]): NavigableSet<T> => {
    const whole = new Class(padded);
    for (const each of keys) whole.add(each);
    expect(whole.engine).toBe(LARGE_ENGINE);
    return whole.subSet(key(0), key(KEY_COUNT));
  };
  return [
    subject(Class.name, key, (keys) => new Class(keys)),
    subject(`a view of a large ${Class.name}`, key, large),
    subject(
      `a descending view of a large ${Class.name}`,
      (n) => key(KEY_COUNT - 1 - n),
      (keys) => large(keys).descendingSet(),
    ),
  ];
}

type Labels = NavigableMap<number, string>;

function keySetOf(
  keys: number[],
  view: (map: Labels) => Labels,
  Class: new (entries: (readonly [number, string])[]) => Labels = TreeMap,
): unknown {
  const map = new Class(keys.map((key) => [key, "value"] as const));
  const set = view(map).keySet();
  mapBehind.set(set, map as NavigableMap<unknown, string>);
  return set;
}

const rising = (n: number): number => n - 20;
const falling = (n: number): number => 20 - n;
const word = (n: number): string => `a long prefix ${5000 + n}`;
const record = (id: number): { id: number } => ({ id });
const ownOrder = { foreign: [undefined] };

const SUBJECTS: Subject[] = [
  subject("TreeSet of numbers", rising, (keys) => new TreeSet(keys)),
  subject("TreeSet of strings", word, (keys) => new TreeSet(keys)),
  subject(
    "TreeSet with comparing()",
    record,
    (keys) =>
      new TreeSet(
        keys,
        comparing((r) => r.id),
      ),
    ownOrder,
  ),
  subject("TreeSet with a comparator", record, (keys) => new TreeSet(keys, (a, b) => a.id - b.id), ownOrder),
  subject("TreeSet with reverseOrder", falling, (keys) => new TreeSet(keys, reverseOrder)),
  subject(
    "Int8TreeSet",
    (n) => n - 128,
    (keys) => new Int8TreeSet(keys),
  ),
  ...typed(Int32TreeSet, rising),
  ...typed(Uint32TreeSet, (n) => 2 ** 31 + rising(n)),
  ...typed(Float64TreeSet, (n) => rising(n) / 4),
  ...typed(BigInt64TreeSet, (n) => BigInt(rising(n)) * 2n ** 48n + 1n),
  subject("a nested view", word, (keys) =>
    new TreeSet([...padding(word, 100), ...keys])
      .tailSet(word(-50))
      .headSet(word(250))
      .subSet(word(-1), false, word(KEY_COUNT), false),
  ),
  subject("a range cut to a view", rising, (keys) =>
    new TreeSet([...padding(rising, 100), ...keys])
      .headSet(rising(KEY_COUNT))
      .range({ gt: rising(-1), lte: 1e9 }),
  ),
  subject("a prefix of strings", word, (keys) =>
    new TreeSet(["a", "a long prefix", "b", ...keys]).withPrefix("a long prefix "),
  ),
  subject(
    "a prefix of a reversed set of arrays",
    (n) => [7, falling(n)],
    (keys) => new TreeSet([[6, 1], [8], ...keys], reverseOrder).withPrefix([7]),
  ),
  subject("a prefix range of strings", word, (keys) =>
    new TreeSet(["a long prefix 4", "a long prefix 4z", "a long prefix 52", ...keys]).prefixRange({
      gt: "a long prefix 4",
      lte: "a long prefix 51",
    }),
  ),
  subject(
    "a prefix range of a descending view of arrays",
    (n) => [9 - (n >> 6), falling(n)],
    (keys) =>
      new TreeSet([[], [5], [5, 1], [10], [10, 1], ...keys])
        .descendingSet()
        .prefixRange({ gt: [10], lte: [6] }),
  ),
  subject(
    "a prefix range under tupleOrder",
    (n) => [9 - (n >> 6), n],
    (keys) =>
      new TreeSet<number[]>(
        [[], [5], [5, 1], [10, 1], ...keys],
        illTyped(tupleOrder(reverseOrder, naturalOrder)),
      ).prefixRange({ gte: [9], lt: [5] }),
  ),
  subject("a located range of a descending view", falling, (keys) =>
    new TreeSet([...padding(falling, 100), ...keys])
      .descendingSet()
      .rangeWhere((key) => Number(key <= falling(KEY_COUNT)) - Number(key > falling(0))),
  ),
  subject("a descending view", falling, (keys) => new TreeSet(keys).descendingSet()),
  subject("a bounded descending view of a reversed set", rising, (keys) =>
    new TreeSet([...padding(rising, 100), ...keys], reverseOrder)
      .descendingSet()
      .subSet(rising(0), rising(KEY_COUNT)),
  ),
  subject("a map's key set", rising, (keys) => keySetOf(keys, (map) => map), { canAdd: false }),
  subject(
    "the key set of a descending map view",
    falling,
    (keys) =>
      keySetOf([...padding(falling, 100), ...keys], (map) =>
        map.descendingMap().subMap(falling(0), falling(KEY_COUNT)),
      ),
    { canAdd: false },
  ),
  subject(
    "the key set of a view of a large Int32TreeMap",
    rising,
    (keys) =>
      keySetOf(
        [...padding(rising, 600), ...keys],
        (map) => map.subMap(rising(0), rising(KEY_COUNT)),
        Int32TreeMap,
      ),
    { canAdd: false },
  ),
];

export function forEachSet(suite: (subject: Subject) => void): void {
  for (const each of SUBJECTS) describe(each.name, () => suite(each));
}
