// Compiled against the packed types, by the oldest TypeScript supported and by the project's own.
import { aggregator, comparing, diff, Ranking, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import { BigInt64TreeSet, Float64TreeSet, Int32TreeSet, Int8TreeSet, Uint32TreeSet } from "sortwood";
import { BigInt64TreeMap, Float64TreeMap, Int32TreeMap, Uint32TreeMap } from "sortwood";
import type { Aggregator, Change, Cursor, NavigableMap, NavigableSet } from "sortwood";
import {
  caseInsensitiveOrder,
  chain,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
} from "sortwood";
import { IntervalTree, RangeMap, RangeSet, tupleOrder } from "sortwood";
import type { Comparator, Prefix, RangeOptions } from "sortwood";
import type { ReadonlyTreeMap, ReadonlyTreeMultiset, ReadonlyTreeSet } from "sortwood";
import * as lite from "sortwood/lite";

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

// `withPrefix` takes any list of a tuple's item types, as the programs of earlier releases expect.
declare const someItems: (string | number)[];
cells.withPrefix(someItems).withPrefix([1]).withPrefix([1, "a", "b"]);
export function startingWith<T>(paths: TreeSet<T[]>, start: T[]): TreeSet<T[]> {
  return paths.withPrefix(start);
}
export const inRow = <A, B>(grid: TreeMap<[A, B], string>, row: A): number => grid.withPrefix([row]).size;
new TreeSet<string | null>().withPrefix("a");
new TreeSet<string & { brand: "path" }>().withPrefix("/");
new TreeSet<unknown>().withPrefix([1]).withPrefix(Uint8Array.of(1));

// `prefixRange` takes only a real prefix.
declare const visits: TreeSet<readonly [day: number, name: string, seat?: number]>;
declare const routes: TreeSet<[method: string, ...ids: number[]]>;
typeOf(cells.prefixRange({ gte: ["a"], lt: ["b", 1] }).firstKey()).is<[string, number]>(true);
typeOf(words.prefixRange({ gt: "a", lte: undefined }).prefixRange()).is<TreeSet<string>>(true);
cells.keySet().prefixRange({ gte: [], lte: ["a"] as const });
visits.prefixRange({ gte: [2], lte: [4, "bo", 7] });
routes.prefixRange({ gte: ["get"], lte: ["put", 1, 2, 3] });
methods.prefixRange({ gte: "ge" });
new TreeMultiset<string[]>().prefixRange({ lte: ["usr", "bin"] });
new TreeSet<Uint8Array>().prefixRange({ lte: Uint8Array.of(1) });
export const cellBounds: RangeOptions<Prefix<[string, number]>> = { gte: ["a"] };
cells.prefixRange(cellBounds);
export function upTo<K>(set: TreeSet<K>, last: Prefix<K>): TreeSet<K> {
  return set.prefixRange({ lte: last });
}
export function within<K>(set: TreeSet<K>, bounds: RangeOptions<K>): TreeSet<K> {
  return set.range(bounds);
}
export const afterRow = <A, B>(grid: TreeSet<[A, B]>, row: A): number => grid.prefixRange({ gt: [row] }).size;
export const afterText = <K extends string>(set: ReadonlyTreeSet<K>): number =>
  set.prefixRange({ gt: "a" }).size;
// @ts-expect-error: the first item is a string
cells.prefixRange({ gte: [1] });
// @ts-expect-error: the items are swapped
cells.prefixRange({ gte: [1, "a"] });
// @ts-expect-error: longer than a key
cells.prefixRange({ lte: ["a", 1, 2] });
// @ts-expect-error: the items may be in any order
cells.prefixRange({ lte: someItems });
// @ts-expect-error: an item is not a prefix
cells.prefixRange({ lte: "a" });
// @ts-expect-error: the optional item is a number
visits.prefixRange({ lte: [4, "bo", "7"] });
// @ts-expect-error: the further items are numbers
routes.prefixRange({ lte: ["get", 1, "2"] });
// @ts-expect-error: numbers have no prefixes
numbers.prefixRange({ gte: 1 });
// @ts-expect-error: no such option
words.prefixRange({ from: "a" });

// Compound keys and optional fields
interface User {
  id: number;
  nickname?: string;
  team: string | null;
}
type Row = [region: string, year: number, note?: string];
const columns = tupleOrder(naturalOrder, reverseOrder, nullsLast());
export const rowOrders: Comparator<Row>[] = [columns, reversed(columns), tupleOrder(caseInsensitiveOrder)];
typeOf(new TreeSet<Row>(columns).prefixRange({ lte: ["north"] }).first()).is<Row>(true);
new TreeSet<Row>(tupleOrder(naturalOrder, reverseOrder, nullsLast())).add(["north", 2024]);
new TreeMap<Row, User>(tupleOrder(caseInsensitiveOrder, reverseOrder, nullsLast(caseInsensitiveOrder)));
new TreeSet<[string | undefined, number]>(tupleOrder(nullsFirst(caseInsensitiveOrder), naturalOrder));
new TreeSet<[string | null, number]>(tupleOrder(nullsLast(), (a: number, b: number) => a - b));
declare const storedRows: Row[];
typeOf(new TreeSet(storedRows, columns).first()).is<Row>(true);
typeOf(new TreeSet(storedRows, tupleOrder(naturalOrder, reverseOrder)).first()).is<Row>(true);
export const userOrders: Comparator<User>[] = [
  comparing((user) => user.nickname, nullsLast(caseInsensitiveOrder)),
  comparing((user) => user.nickname, nullsFirst()),
  comparing((user) => user.team, nullsLast(caseInsensitiveOrder)),
  comparing(
    (user) => user.id,
    (a, b) => a - b,
  ),
  comparing((user) => [user.team, user.id] as const, tupleOrder(nullsLast(), reverseOrder)),
  chain(
    comparing((user) => user.nickname, nullsLast(reverseOrder)),
    comparing((user) => user.id),
  ),
];
new TreeSet<User>(comparing((user) => user.nickname, nullsLast(caseInsensitiveOrder)));
new TreeSet<User>(
  comparing(
    (user) => user.id,
    (a, b) => a - b,
  ),
);
typeOf(comparing((user: User) => user.nickname, nullsLast(caseInsensitiveOrder))).is<Comparator<User>>(true);
typeOf(
  comparing(
    (user: User) => user.id,
    (a, b) => a - b,
  ),
).is<Comparator<User>>(true);
// @ts-expect-error: this order has no place for a missing nickname
comparing((user: User) => user.nickname, caseInsensitiveOrder);
// @ts-expect-error: an id is no string
comparing((user: User) => user.id, nullsLast(caseInsensitiveOrder));
// @ts-expect-error: the second column has numbers
new TreeSet<Row>(tupleOrder(naturalOrder, caseInsensitiveOrder));
// @ts-expect-error: the keys are not arrays
new TreeSet<string>(tupleOrder(naturalOrder));
// @ts-expect-error: a column takes a comparator
tupleOrder("descending");

// Ranges and intervals
const busy = new RangeSet([[1, 2]]);
const tariffs = new RangeMap([[0, 24, "night"]]);
const bookings = new IntervalTree([[new Date(0), new Date(1), { guest: "Ada" }]]);
type Booking = [Date, Date, { guest: string }];
typeOf(busy).is<RangeSet<number>>(true);
typeOf(tariffs).is<RangeMap<number, string>>(true);
typeOf(bookings).is<IntervalTree<Date, { guest: string }>>(true);
typeOf(new RangeSet([[1n, 2n]], reverseOrder)).is<RangeSet<bigint>>(true);
typeOf(new RangeSet(caseInsensitiveOrder)).is<RangeSet<string>>(true);
typeOf(new RangeSet(busy.gaps(0, 9))).is<RangeSet<number>>(true);
typeOf(new RangeSet([1, 5].map((id) => [id, id + 1]))).is<RangeSet<number>>(true);
typeOf(new RangeMap(tariffs.toJSON(), (a, b) => a - b)).is<RangeMap<number, string>>(true);
typeOf(new RangeMap([["a", "m", 1]], caseInsensitiveOrder)).is<RangeMap<string, number>>(true);
typeOf(new IntervalTree(tariffs, { closed: true })).is<IntervalTree<number, string>>(true);
typeOf(new IntervalTree([[2, 1, "a"]], { compare: reverseOrder })).is<IntervalTree<number, string>>(true);
export const emptyRanges: [RangeSet<Date>, RangeMap<User, number>, IntervalTree<User, string>] = [
  new RangeSet(),
  new RangeMap(comparing((user) => user.id)),
  new IntervalTree(null, { compare: (a, b) => a.id - b.id }),
];
typeOf([busy.add(3, 4), busy.delete(1, 2), busy.encloses(1, 2), busy.equals([[1, 2]])]).is<boolean[]>(true);
typeOf([busy.rangeAt(1), busy.at(0)]).is<([number, number] | undefined)[]>(true);
typeOf([...busy, ...busy.within(0, 9), ...tariffs.gaps(0, 9)]).is<[number, number][]>(true);
typeOf(
  busy
    .union([[3, 4]])
    .intersection(busy)
    .difference(tariffs.gaps(0, 9)),
).is<RangeSet<number>>(true);
typeOf(tariffs.set(7, 22, "day").clone().get(8)).is<string | undefined>(true);
typeOf(tariffs.compute(0, 9, (name) => name?.trim()).entryAt(1)).is<[number, number, string] | undefined>(
  true,
);
typeOf([...tariffs, ...tariffs.within(0, 9)]).is<[number, number, string][]>(true);
typeOf(bookings.add(new Date(1), new Date(2), { guest: "Bo" }).containing(new Date(1))).is<Booking[]>(true);
typeOf([...bookings.clone(), ...bookings.overlapping(new Date(0), new Date(9))]).is<Booking[]>(true);
// @ts-expect-error: the keys are numbers
busy.add("a", "b");
// @ts-expect-error: the keys are numbers
busy.union([["a", "b"]]);
// @ts-expect-error: a range has two ends
new RangeSet([[1]]);
// @ts-expect-error: an entry has a value
new RangeMap([[1, 2]]);
// @ts-expect-error: a value keeps its type
tariffs.set(1, 2, 3);
// @ts-expect-error: a gap has no value
tariffs.compute(1, 2, (name) => name.trim());
// @ts-expect-error: the keys are dates
bookings.containing(1);
// @ts-expect-error: no such option
new IntervalTree(tariffs, { inclusive: true });

// Map algebra
typeOf(prices.union(new Map([[1, "a"]]), (own, other, key) => own + other.repeat(key))).is<typeof prices>(
  true,
);
typeOf(prices.union([[1, "a"]]).intersection(asks, (own, count) => own.repeat(count))).is<typeof prices>(
  true,
);
typeOf(prices.difference(asks).difference(numbers).difference([1])).is<typeof prices>(true);
typeOf(new Int32TreeMap<string>().union(prices).intersection(asks)).is<Int32TreeMap<string>>(true);
// @ts-expect-error: a value keeps its type
prices.union(asks);
// @ts-expect-error: a value keeps its type
prices.intersection(asks, (_, count) => count);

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
export const buffers: ArrayBuffer[] = [
  ints.toTypedArray().buffer,
  ints.headSet(1).toTypedArray().buffer,
  new Int8TreeSet().toTypedArray().buffer,
  new Uint32TreeSet().toTypedArray().buffer,
  new Float64TreeSet().toTypedArray().buffer,
  new BigInt64TreeSet().toTypedArray().buffer,
];
// @ts-expect-error: fails only if the buffer's type has been lost on the way
export const notABuffer: string = ints.toTypedArray().buffer;
// A variable that starts with one of these arrays can later hold any other.
export let reused = ints.toTypedArray();
reused = new Int32Array(1);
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

export const dice: ReadonlyTreeMultiset<number> = bag.headSet(7);
typeOf(dice.range({ gt: 1 }).descendingSet()).is<ReadonlyTreeMultiset<number>>(true);
typeOf([...dice.counts()]).is<[number, number][]>(true);
typeOf(listed.prefixRange({ gt: "a" })).is<ReadonlyTreeMap<string, number>>(true);
dice.clone().add(1);
listed.union(listed).set("a", 1);

/** Every member that changes a set, a map or a cursor's collection. */
type Writer =
  | `${"add" | "put" | "poll" | "remove" | "replace" | "retain" | "getOrInsert"}${string}`
  | "set"
  | "delete"
  | "clear"
  | "merge"
  | "compute";
declare const writers: Extract<keyof typeof seen | keyof typeof listed | keyof typeof dice, Writer>;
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
// @ts-expect-error: read-only
dice.tailSet(1).deleteExact(1);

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
const board = new Ranking([[7, 1]]);
typeOf(board.around(7, 1)).is<{ index: number; entries: [number, number][] } | undefined>(true);
typeOf([...board.byScore(), ...board.pollByScore({ min: 0, max: undefined, limit: 1 })]).is<
  [number, number][]
>(true);
// @ts-expect-error: members are of one kind
board.around("ada", 1, 2);
// @ts-expect-error: no such option
board.byScore({ gte: 1 });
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

export const widerReadonlyMap: ReadonlyTreeMap<number, string | null> = prices;
export const widerTypedValues: Int32TreeMap<string | null> = names;
export const untypedMap: TreeMap<number, string> = names;
export const asEveryMap = <K, V>(
  map: TreeMap<K, V>,
): [NavigableMap<K, V>, Map<K, V>, ReadonlyTreeMap<K, V>] => [map, map, map];
export function typedAsEveryMap<V>(
  map: Int32TreeMap<V>,
): [NavigableMap<number, V>, Map<number, V>, ReadonlyTreeMap<number, V>] {
  return [map, map, map];
}

export const mapped: TreeMap<string, number> = new TreeMap(["fig"].map((name) => [name, name.length]));

const liteWords = new lite.TreeSet(["fig"], caseInsensitiveOrder);
const liteSizes = new lite.TreeMap(["fig"].map((text) => [text, text.length]));
const backwards: lite.ScanOptions<string> = { lte: "g", reverse: true };
typeOf([...liteWords.clone().values(backwards)]).is<string[]>(true);
typeOf([...liteSizes.entries(backwards)]).is<[string, number][]>(true);
typeOf(liteSizes.set("pear", 4).floorEntry("g")).is<[string, number] | undefined>(true);
// @ts-expect-error: a bound is a key.
liteWords.keys({ gt: 1 });
// @ts-expect-error: it has no views.
liteWords.range();
