// Compiled against the packed types, by the oldest TypeScript supported and by the project's own.
import { aggregator, comparing, diff, Ranking, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import { BigInt64TreeSet, Float64TreeSet, Int32TreeSet, Int8TreeSet, Uint32TreeSet } from "sortwood";
import { BigInt64TreeMap, Float64TreeMap, Int32TreeMap, Uint32TreeMap } from "sortwood";
import type { Aggregator, Change, Cursor, NavigableMap, NavigableSet } from "sortwood";
import type { ReadonlyTreeMap, ReadonlyTreeSet } from "sortwood";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>(true)` needs just that type. An annotation would steer inference, and let `any` pass. */
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

const prices = new TreeMap<number, string>();
const words = new TreeSet(["fig"]);

export const map: Map<number, string> = prices;
export const readonlyMap: ReadonlyMap<number, string> = prices.headMap(5);
export const set: Set<string> = words.asSet();
export const typedSet: Set<number> = new Int32TreeSet([1]).asSet();
export const keys: Set<number> = prices.keySet().asSet();

export const navigableMap: NavigableMap<number, string> = prices;
export const navigableSets: NavigableSet<number>[] = [new TreeSet([1]), new Int32TreeSet(), prices.keySet()];
export const view: NavigableSet<string> = words.subSet("a", true, "b", false).descendingSet();
export const union: TreeSet<string> = words.union(new Set(["pear"]));
export const cursor: Cursor<[number, string]> = prices.iterator(1);
export const word: string | undefined = words.floor("grape");
export const bigints: BigInt64Array = new BigInt64TreeSet([1n]).toTypedArray();
export const counts: [string, number][] = [...new TreeMultiset(["a"]).counts()];
export const byLength = new TreeSet(comparing((text: string) => text.length)).add("fig");
export const inferred = [
  new TreeSet<Date>(comparing((date) => date.getDay())),
  new TreeMap<Date, string>(comparing((date) => date.getDay())),
  new TreeMultiset<Date>(comparing((date) => date.getDay())),
  new TreeSet([new Date()], (a, b) => a.getDay() - b.getDay()),
  new Int32TreeSet(comparing((n) => n % 10)),
];

// @ts-expect-error: fails only if the types have been lost on the way
new TreeSet([1]).add("fig");
// @ts-expect-error: fails only if `typeOf` cannot tell types apart
typeOf(JSON.parse("1")).is<number>(true);

const numbers = new TreeSet([1]);
const bag = new TreeMultiset([1]);
const ints = new Int32TreeSet([1]);
const asks = new TreeMap<number, number>();

// Views and positions
typeOf(words.range({ gt: "a", lte: undefined }).range()).is<TreeSet<string>>(true);
typeOf(bag.range({ gte: 1 }).reversed().clone()).is<TreeMultiset<number>>(true);
typeOf(ints.rangeWhere((n) => n - 1).reversed()).is<Int32TreeSet>(true);
typeOf(prices.rangeWhere((price) => price - 1).range({ lt: 2 })).is<TreeMap<number, string>>(true);
typeOf(prices.reversed()).is<NavigableMap<number, string>>(true);
typeOf(words.partitionPoint((text) => text.length < 2) + prices.rankAfter(1)).is<number>(true);
// @ts-expect-error: a bound is a key
words.range({ gt: 1 });
// @ts-expect-error: no such option
words.range({ from: "a" });

// Prefixes
declare const methods: TreeSet<"get" | "getAll" | "put">;
declare const cells: TreeMap<[string, number], boolean>;
typeOf(words.withPrefix("f")).is<TreeSet<string>>(true);
typeOf(methods.withPrefix("ge").first()).is<"get" | "getAll" | "put">(true);
typeOf(cells.withPrefix(["a"]).firstKey()).is<[string, number]>(true);
cells
  .keySet()
  .withPrefix([])
  .withPrefix(["a", 1] as const);
new TreeSet([Uint8Array.of(1, 2)]).withPrefix(Uint8Array.of(1));
new TreeMultiset<readonly string[]>().withPrefix(["usr", "bin"]);
new TreeSet().withPrefix("a");
export const complete = <K extends string, V>(index: ReadonlyTreeMap<K, V>, start: string): [K, V][] =>
  index.withPrefix(start).toArray();
// @ts-expect-error: numbers have no prefixes
numbers.withPrefix(1);
// @ts-expect-error: nor are they strings
numbers.withPrefix("1");
// @ts-expect-error: a string's prefix is a string
words.withPrefix(["f"]);
// @ts-expect-error: no item of these keys is a boolean
cells.withPrefix([true]);

// The smaller members
typeOf(prices.cursorAt(0).peekNext()).is<[number, string] | undefined>(true);
typeOf(words.cursorAt(0).peekPrevious()).is<string | undefined>(true);
typeOf(cursor.previousIndex()).is<number>(true);
typeOf(words.replace("fig")).is<string | undefined>(true);
typeOf(ints.getFirst() + bag.getLast()).is<number>(true);
typeOf([bag.deleteExact(1), bag.equals([1]), prices.containsValue("a")]).is<boolean[]>(true);
typeOf(prices.compute(1, (stored, key) => stored?.repeat(key))).is<string | undefined>(true);
prices.replaceAll((value, key) => value.repeat(key));
export const found: Uint8Array = ints.hasEach(Float64Array.of(1.5));
export const ranks: Uint32Array = new BigInt64TreeSet().rankEach([1n] as const);
// @ts-expect-error: a value keeps its type
prices.replaceAll((value) => value.length);
// @ts-expect-error: these probes must be bigints
new BigInt64TreeSet().hasEach([1]);

// Read-only types
export const readonlySets: ReadonlyTreeSet<number>[] = [
  numbers,
  numbers.range({ gt: 0 }).descendingSet(),
  navigableSets[0],
  prices.keySet(),
  ints,
  ints.headSet(1),
  new Int8TreeSet(),
  new Uint32TreeSet(),
  new Float64TreeSet(),
];
export const readonlyBigints: ReadonlyTreeSet<bigint> = new BigInt64TreeSet();
export const readonlyMaps: ReadonlyTreeMap<number, string>[] = [prices, prices.headMap(1), prices.range()];
export function asReadonlySet<T>(source: TreeSet<T> | NavigableSet<T>): ReadonlyTreeSet<T> {
  return source;
}
export const asReadonlyTreeMap = <K, V>(source: NavigableMap<K, V>): ReadonlyTreeMap<K, V> => source;
export const asReadonlyMap = <K, V>(source: ReadonlyTreeMap<K, V>): ReadonlyMap<K, V> => source;
export const widerReadonlyValues: ReadonlyTreeMap<number, string | null> = readonlyMaps[0];

declare const seen: ReadonlyTreeSet<string>;
declare const listed: ReadonlyTreeMap<string, number>;
typeOf(seen.withPrefix("a").subSet("a", "b").reversed()).is<ReadonlyTreeSet<string>>(true);
typeOf(listed.range({ lt: "b" }).tailMap("a").keySet()).is<ReadonlyTreeSet<string>>(true);
typeOf([...listed.iterator()]).is<[string, number][]>(true);
seen.clone().add("a");
seen.union(words).add("a");
listed.clone().set("a", 1);

/** Every member that changes a set, a map or a cursor's collection. */
type Writer =
  | `${"add" | "put" | "poll" | "remove" | "replace" | "retain" | "getOrInsert"}${string}`
  | "set"
  | "delete"
  | "clear"
  | "merge"
  | "compute";
declare const writers: Extract<keyof typeof seen | keyof typeof listed, Writer>;
typeOf(writers).is<never>(true);
// @ts-expect-error: read-only
seen.headSet("b").add("a");
// @ts-expect-error: read-only
seen.rangeWhere(() => 0).clear();
// @ts-expect-error: read-only
seen.asSet().delete("a");
// @ts-expect-error: read-only
seen.forEach((element, _, all) => all.delete(element));
// @ts-expect-error: read-only
seen.iterator().remove();
// @ts-expect-error: read-only
seen.descendingIterator().remove();
// @ts-expect-error: read-only
listed.cursorAt(0).remove();
// @ts-expect-error: read-only
listed.descendingMap().set("a", 1);
// @ts-expect-error: read-only
listed.keySet().pollFirst();
// @ts-expect-error: read-only
listed.forEach((_, key, all) => all.delete(key));

// diff
typeOf([...diff(words, words.clone())]).is<Change<string, string>[]>(true);
typeOf([...diff(prices, prices.headMap(1))]).is<Change<number, string>[]>(true);
typeOf([...diff(ints, numbers)]).is<Change<number, number>[]>(true);
typeOf([...diff(new BigInt64TreeSet(), readonlyBigints)]).is<Change<bigint, bigint>[]>(true);
typeOf([...diff(seen, listed.keySet())]).is<Change<string, string>[]>(true);
for (const change of diff(listed, listed.clone())) {
  if (change.type === "added") typeOf(change.before).is<undefined>(true);
  else typeOf(change.before).is<number>(true);
}
// @ts-expect-error: a set and a map
diff(numbers, asks);
// @ts-expect-error: two kinds of key
diff(numbers, words);
// @ts-expect-error: multisets
diff(bag, bag);

// aggregator
const cost = aggregator(
  (quantity: number, price: number) => quantity * price,
  (a, b) => a + b,
  0,
);
typeOf(cost).is<Aggregator<number, number, number>>(true);
typeOf(cost.over(asks.headMap(102))).is<number>(true);
typeOf(cost.indexWhere(asks, (total) => total >= 500)).is<number>(true);
const sum = aggregator(
  (n: number) => n,
  (a, b) => a + b,
  0,
);
for (const source of [numbers, bag, ints, asks, listed, prices.keySet(), readonlySets[0]]) sum.over(source);
sum.over(new TreeMap<Date, 1 | 2>());
export const total = <K, N extends number>(source: TreeMap<K, N> | TreeSet<N>): number => sum.over(source);
const count = aggregator(
  () => 1,
  (a, b) => a + b,
  0,
);
typeOf(count).is<Aggregator<unknown, unknown, number>>(true);
for (const source of [words, bag, ints, prices, seen, readonlyBigints]) count.over(source);
const joined = aggregator(
  (text: string) => [text],
  (a, b) => a.concat(b),
  [],
);
typeOf(joined.over(methods)).is<string[]>(true);
// @ts-expect-error: the values are strings
sum.over(prices);
// @ts-expect-error: some values may be null
sum.indexWhere(new TreeMap<number, number | null>(), () => true);
// @ts-expect-error: the keys are strings
cost.over(listed);
// @ts-expect-error: the elements are strings
sum.over(words);
// @ts-expect-error: not sorted
sum.over(new Map<number, number>());
// @ts-expect-error: no collection or view
count.over(new Ranking());

// Typed maps
const rows = [{ id: 1, name: "fig" }];
const names = new Int32TreeMap(rows.map((row) => [row.id, row.name]));
const stamps = new BigInt64TreeMap([[1n, true]]);
const typedMaps = [
  names,
  names.headMap(1),
  new Uint32TreeMap<string>(),
  new Float64TreeMap<string>(),
] as const;
export const typedAsNavigable: readonly NavigableMap<number, string>[] = typedMaps;
export const typedAsNative: readonly Map<number, string>[] = typedMaps;
export const typedAsReadonly: readonly ReadonlyTreeMap<number, string>[] = typedMaps;
export const bigintMaps: [
  NavigableMap<bigint, boolean>,
  Map<bigint, boolean>,
  ReadonlyTreeMap<bigint, boolean>,
] = [stamps, stamps, stamps];
typeOf(names).is<Int32TreeMap<string>>(true);
typeOf(names.set(1, "a").clone()).is<Int32TreeMap<string>>(true);
typeOf(names.range({ gt: 0.5 }).descendingMap().clone()).is<Int32TreeMap<string>>(true);
typeOf(new Uint32TreeMap(new Map([[1, "a"]])).clone()).is<Uint32TreeMap<string>>(true);
typeOf(new Float64TreeMap(prices, (a, b) => b - a).clone()).is<Float64TreeMap<string>>(true);
typeOf(stamps.tailMap(0n).clone()).is<BigInt64TreeMap<boolean>>(true);
typeOf(names.getEach(Int32Array.of(1))).is<(string | undefined)[]>(true);
typeOf(stamps.floorEntry(1n)).is<[bigint, boolean] | undefined>(true);
typeOf(names.engine).is<"simd" | "js">(true);
typeOf([...diff(names, prices)]).is<Change<number, string>[]>(true);
typeOf(cost.over(new Float64TreeMap<number>())).is<number>(true);
// @ts-expect-error: a value keeps its type
names.set(1, 1);
// @ts-expect-error: these keys must be bigints
stamps.getEach([1]);
// @ts-expect-error: these keys must be numbers
new Int32TreeMap([["a", 1]]);

// Ranking
typeOf(new Ranking()).is<Ranking<string>>(true);
typeOf(new Ranking(null, { descending: true })).is<Ranking<string>>(true);
typeOf(new Ranking([["ada", 1]])).is<Ranking<string>>(true);
typeOf(new Ranking([[7, 1]])).is<Ranking<number>>(true);
typeOf(new Ranking([[7n, 1]], { descending: true }).clone()).is<Ranking<bigint>>(true);
typeOf(new Ranking(new Map<"a" | "b", number>())).is<Ranking<"a" | "b">>(true);
typeOf([...new Ranking<number>().set(7, 1)]).is<[number, number][]>(true);
typeOf(new Ranking(listed).pollFirstEntry()).is<[string, number] | undefined>(true);
export const teams: Ranking<"red" | "blue"> = new Ranking([["red", 1]]);
export const byId: Ranking<number> = new Ranking();
export const leader = <M extends string | number | bigint>(all: Ranking<M>): M | undefined => all.at(0)?.[0];
// @ts-expect-error: a date is no member
new Ranking([[new Date(), 1]]);
// @ts-expect-error: members are of one kind
new Ranking([["ada", 1]]).set(7, 1);

// Assignments that a new member could break, by making a type parameter invariant
export const widerValues: TreeMap<number, string | null> = prices;
export const widerCursor: Cursor<unknown> = cursor;
export const untypedSet: TreeSet<number> = ints;
export function asNavigable<T>(source: TreeSet<T>): NavigableSet<T> {
  return source;
}
export function asTreeSet<T>(source: NavigableSet<T>): TreeSet<T> {
  return source;
}
export const widen = <K, V extends W, W>(source: TreeMap<K, V>): NavigableMap<K, W> => source;

export const mapped: TreeMap<string, number> = new TreeMap(["fig"].map((name) => [name, name.length]));
