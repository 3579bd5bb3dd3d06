// The collections as types that only read.
import type { RangeOptions } from "../arguments.js";
import type { LoosePrefix, Prefix } from "../order/prefix.js";
import type { Cursor } from "../view/cursor-type.js";
import type { NavigableSet } from "./sorted-set.js";
import type { TreeMap } from "./tree-map.js";
import type { TreeMultiset } from "./tree-multiset.js";

/** A cursor that cannot remove. */
export type ReadonlyCursor<T> = Omit<Cursor<T>, "remove">;

/** The members that read, and give nothing through which to write. */
type Readers =
  | "size"
  | "isEmpty"
  | "has"
  | "get"
  | "comparator"
  | "at"
  | "indexOf"
  | "rank"
  | "rankAfter"
  | "partitionPoint"
  | "slice"
  | "values"
  | typeof Symbol.iterator
  | "equals"
  | "clone"
  | "toArray"
  | "toJSON"
  | "toString";

type ElementReaders =
  "contains" | "first" | "last" | "getFirst" | "getLast" | "lower" | "floor" | "ceiling" | "higher";

/** What sets and maps have, and multisets lack. */
type KeyReaders = "keys" | "entries" | "union" | "intersection" | "difference";

type SetReaders = "containsAll" | "symmetricDifference" | "isSubsetOf" | "isSupersetOf" | "isDisjointFrom";

type MapReaders =
  "containsValue" | `${"first" | "last" | "lower" | "floor" | "ceiling" | "higher"}${"Key" | "Entry"}`;

/** The views and cursors that every collection has. */
export interface ReadonlyViews<K, Item, Self> {
  /** A live, read-only view of the keys within the bounds given. O(1). */
  range(bounds?: RangeOptions<K>): Self;
  /** A live, read-only view of the keys that start with `prefix`. O(1). */
  withPrefix(prefix: LoosePrefix<K>): Self;
  /** A live, read-only view of the keys within bounds that each stand for all the keys that start with them. O(1). */
  prefixRange(bounds?: RangeOptions<Prefix<K>>): Self;
  /** A live, read-only view of the keys for which `locate` gives 0. O(1). */
  rangeWhere(locate: (key: K) => number): Self;
  /** A live, read-only view in the opposite order. O(1). */
  reversed(): Self;
  /** A read-only cursor before the first item, or just after the key `from`. O(log n). */
  iterator(from?: K): ReadonlyCursor<Item>;
  /** A read-only cursor that starts from the last item and runs backwards. O(log n). */
  descendingIterator(): ReadonlyCursor<Item>;
  /** A read-only cursor just before the item at an index. O(log n). */
  cursorAt(index: number): ReadonlyCursor<Item>;
}

/** The views and cursors that sets and multisets have. */
export interface ReadonlyElementViews<T, Self> extends ReadonlyViews<T, T, Self> {
  /** A live, read-only view of the elements from `from` up to, but not including, `to`. O(1). */
  subSet(from: T, to: T): Self;
  /** A live, read-only view of the elements from `from` to `to`, each included or not. O(1). */
  subSet(from: T, fromInclusive: boolean, to: T, toInclusive: boolean): Self;
  /** A live, read-only view of the elements before `to`. O(1). */
  headSet(to: T, inclusive?: boolean): Self;
  /** A live, read-only view of the elements from `from` on. O(1). */
  tailSet(from: T, inclusive?: boolean): Self;
  /** A live, read-only view in the opposite order. O(1). */
  descendingSet(): Self;
}

/**
 * Any set, with only the members that read. Its views and cursors are read-only too; its copies are not. Only
 * the compiler enforces this.
 * @example
 * ```ts
 * const median = (numbers: ReadonlyTreeSet<number>) => numbers.at(numbers.size >> 1);
 * median(new TreeSet([1, 5, 9])); // → 5
 * median(new Int32TreeSet([1, 5, 9]).headSet(5)); // → 1
 * ```
 */
export interface ReadonlyTreeSet<T>
  extends
    Pick<NavigableSet<T>, Readers | ElementReaders | KeyReaders | SetReaders>,
    ReadonlyElementViews<T, ReadonlyTreeSet<T>> {
  /** A live view for code that wants a `ReadonlySet`. O(1). */
  asSet(): ReadonlySet<T>;
  /** Calls `visit` for each element, in order. O(n). */
  forEach(visit: (element: T, again: T, set: ReadonlyTreeSet<T>) => void, thisArg?: unknown): void;
}

/**
 * A multiset, with only the members that read. Its views and cursors are read-only too; its clones are not. Only the
 * compiler enforces this.
 * @example
 * ```ts
 * const sixes = (dice: ReadonlyTreeMultiset<number>) => dice.count(6);
 * sixes(new TreeMultiset([6, 1, 6])); // → 2
 * ```
 */
export interface ReadonlyTreeMultiset<T>
  extends
    Pick<TreeMultiset<T>, Readers | ElementReaders | "count" | "counts" | "lastIndexOf">,
    ReadonlyElementViews<T, ReadonlyTreeMultiset<T>> {
  /** Calls `visit` for each element, in order. O(n). */
  forEach(visit: (element: T, again: T, multiset: ReadonlyTreeMultiset<T>) => void, thisArg?: unknown): void;
}

/**
 * Any map, with only the members that read. Its views and cursors are read-only too; its clones are not. Only
 * the compiler enforces this. It type-checks as a `ReadonlyMap`.
 * @example
 * ```ts
 * const stock: ReadonlyTreeMap<string, number> = new TreeMap([["fig", 2]]);
 * const plain: ReadonlyMap<string, number> = stock;
 * stock.clone().set("fig", 0);
 * plain.get("fig"); // → 2
 * ```
 */
export interface ReadonlyTreeMap<K, V>
  extends
    Pick<TreeMap<K, V>, Readers | KeyReaders | MapReaders>,
    ReadonlyViews<K, [K, V], ReadonlyTreeMap<K, V>> {
  /** A live, read-only view of the keys from `from` up to, but not including, `to`. O(1). */
  subMap(from: K, to: K): ReadonlyTreeMap<K, V>;
  /** A live, read-only view of the keys from `from` to `to`, each included or not. O(1). */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): ReadonlyTreeMap<K, V>;
  /** A live, read-only view of the keys before `to`. O(1). */
  headMap(to: K, inclusive?: boolean): ReadonlyTreeMap<K, V>;
  /** A live, read-only view of the keys from `from` on. O(1). */
  tailMap(from: K, inclusive?: boolean): ReadonlyTreeMap<K, V>;
  /** A live, read-only view in the opposite order. O(1). */
  descendingMap(): ReadonlyTreeMap<K, V>;
  /** A live, read-only view of the keys. O(1). */
  keySet(): ReadonlyTreeSet<K>;
  /** Calls `visit` for each entry, in order. O(n). */
  forEach(visit: (value: V, key: K, map: ReadonlyTreeMap<K, V>) => void, thisArg?: unknown): void;
}
