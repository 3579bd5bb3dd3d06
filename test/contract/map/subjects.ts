// The maps that the contract runs through. A test names keys by number, and each subject turns those into its own.
import {
  BigInt64TreeMap,
  type Comparator,
  comparing,
  Float64TreeMap,
  Int32TreeMap,
  Uint32TreeMap,
  type NavigableMap,
  reverseOrder,
  TreeMap,
  tupleOrder,
} from "sortwood";
import { describe, expect } from "vitest";
import { ascending, LARGE_ENGINE, range } from "../support.js";

/** Tests use the numbers below this. */
export const KEY_COUNT = 200;

type Entry = [unknown, unknown];
export type AnyMap = NavigableMap<unknown, unknown>;

export interface Subject {
  /** The key for a number: a greater number comes later in this subject's order. */
  k(n: number): unknown;
  /** The entry for a number. Its value is the number. */
  e(n: number): Entry;
  es(...ns: number[]): Entry[];
  of(...ns: number[]): AnyMap;
}

function subject<K>(key: (n: number) => K, build: (entries: [K, number][]) => unknown): Subject {
  const e = (n: number): [K, number] => [key(n), n];
  return { k: key, e, es: (...ns) => ns.map(e), of: (...ns) => build(ns.map(e)) as AnyMap };
}

const rising = (n: number): number => n - 20;
const falling = (n: number): number => 20 - n;
const word = (n: number): string => `key ${5000 + n}`;
const day = (n: number): [number, number] => [Math.floor(n / 10), n];
const record = (id: number): { id: number } => ({ id });

function padded<K>(key: (n: number) => K, entries: [K, number][]): TreeMap<K, number> {
  const outside = [...range(-100, 0), ...range(KEY_COUNT, KEY_COUNT + 100)];
  return new TreeMap([...outside.map((n): [K, number] => [key(n), n]), ...entries]);
}

type TypedMap<K> = NavigableMap<K, number> & { engine: string };
type TypedClass<K> = new (entries: [K, number][], compare?: Comparator<K>) => TypedMap<K>;

/** Enough keys that the tests do not use to put a typed map on the kernel. */
const BELOW = range(-1200, 0);
const AROUND = [...range(-600, 0), ...range(KEY_COUNT, KEY_COUNT + 600)];

/** A view of a map that also holds the keys for the numbers `outside`. */
function large<K>(
  Class: TypedClass<K>,
  key: (n: number) => K,
  outside: number[],
  view: (whole: TypedMap<K>) => unknown,
  compare?: Comparator<K>,
): Subject {
  const padding = outside.map((n): [K, number] => [key(n), n]);
  return subject(key, (entries) => {
    const whole = new Class(padding, compare);
    for (const entry of entries) whole.set(...entry);
    expect(whole.engine).toBe(LARGE_ENGINE);
    return view(whole);
  });
}

/** `fromTop` counts down from the type's greatest key, which the kernel also pads its nodes with. */
function typed<K>(
  Class: TypedClass<K>,
  key: (n: number) => K,
  fromTop: (n: number) => K,
): Record<string, Subject> {
  return {
    [Class.name]: subject(key, (entries) => new Class(entries)),
    [`a view of a large ${Class.name}`]: large(Class, key, AROUND, (map) =>
      map.subMap(key(0), key(KEY_COUNT)),
    ),
    [`a descending view of the top of a large ${Class.name}`]: large(
      Class,
      fromTop,
      BELOW.map((n) => KEY_COUNT - n),
      (map) => map.descendingMap().headMap(fromTop(KEY_COUNT)),
    ),
  };
}

const SUBJECTS: Record<string, Subject> = {
  "TreeMap of numbers": subject(rising, (entries) => new TreeMap(entries)),
  "TreeMap of strings": subject(word, (entries) => new TreeMap(entries)),
  "TreeMap with comparing()": subject(
    record,
    (entries) =>
      new TreeMap(
        entries,
        comparing((r) => r.id),
      ),
  ),
  "TreeMap with a comparator": subject(record, (entries) => new TreeMap(entries, (a, b) => a.id - b.id)),
  "TreeMap with reverseOrder": subject(falling, (entries) => new TreeMap(entries, reverseOrder)),
  "a nested view": subject(word, (entries) =>
    padded(word, entries).tailMap(word(0)).headMap(word(KEY_COUNT)),
  ),
  "a range": subject(rising, (entries) =>
    padded(rising, entries).range({ gte: rising(0), lt: rising(KEY_COUNT) }),
  ),
  "a prefix": subject(word, (entries) => new TreeMap([["k", 0], ["l", 0], ...entries]).withPrefix("key")),
  "a prefix range": subject(day, (entries) => padded(day, entries).prefixRange({ gt: [-1], lte: [19] })),
  "a prefix range under tupleOrder": subject(day, (entries) =>
    new TreeMap(padded(day, entries), tupleOrder(ascending)).prefixRange({ gte: [0], lt: [20] }),
  ),
  "a located range": subject(rising, (entries) =>
    padded(rising, entries).rangeWhere((key) => Number(key >= rising(KEY_COUNT)) - Number(key < rising(0))),
  ),
  "a bounded descending view": subject(falling, (entries) =>
    padded(falling, entries).descendingMap().subMap(falling(0), falling(KEY_COUNT)),
  ),
  ...typed<number>(Int32TreeMap, rising, (n) => 2 ** 31 - 1 - n),
  ...typed<number>(
    Uint32TreeMap,
    (n) => 2 ** 31 + rising(n),
    (n) => 2 ** 32 - 1 - n,
  ),
  ...typed<number>(
    Float64TreeMap,
    (n) => rising(n) / 4,
    (n) => Number.MAX_VALUE / n,
  ),
  ...typed<bigint>(
    BigInt64TreeMap,
    (n) => BigInt(rising(n)) * 2n ** 48n + 1n,
    (n) => 2n ** 63n - 1n - BigInt(n),
  ),
  "Int32TreeMap with a comparator": subject(rising, (entries) => new Int32TreeMap(entries, ascending)),
  "a range with fractions for bounds, of a large Int32TreeMap": large(Int32TreeMap, rising, AROUND, (map) =>
    map.range({ gt: rising(-0.5), lte: rising(KEY_COUNT - 0.5) }),
  ),
  "a located range of a large Float64TreeMap": large(Float64TreeMap, rising, AROUND, (map) =>
    map.rangeWhere((key) => Number(key >= rising(KEY_COUNT)) - Number(key < rising(0))),
  ),
  "a nested view of a large Int32TreeMap with reverseOrder": large<number>(
    Int32TreeMap,
    falling,
    BELOW,
    (map) => map.tailMap(falling(-50)).tailMap(falling(-1), false),
    reverseOrder,
  ),
};

export function forEachMap(suite: (subject: Subject) => void): void {
  for (const [name, each] of Object.entries(SUBJECTS)) describe(name, () => suite(each));
}
