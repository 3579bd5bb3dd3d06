// Compiled against the packed types, by the oldest TypeScript supported and by the project's own.
import { BigInt64TreeSet, comparing, Int32TreeSet, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import type { Cursor, NavigableMap, NavigableSet } from "sortwood";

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
