import { insert, setValue } from "../btree/edit.js";
import { ENTRY, itemAt, itemNear, itemOf, takeItemAt, VALUE } from "../btree/items.js";
import { shareRows, type Tree } from "../btree/tree.js";
import { isEntry } from "../input/iterables.js";
import type { Comparator } from "../order/types.js";
import { LiteCollection, requireFunction } from "./collection.js";
import { type Iteration, scan, type ScanOptions } from "./scan.js";

/**
 * A map that keeps its keys in order. Two keys are the same when the order says 0, and the one stored first stays. With
 * no comparator, they are all numbers or all strings. An entry is a new `[key, value]` tuple.
 */
export class TreeMap<K, V> extends LiteCollection<K, [K, V]> {
  /** An empty map in the given order, in O(1); or with entries, the same as below. */
  // With a comparator alone here, TypeScript would not take the results of `rows.map(...)` for tuples.
  constructor(compareOrEntries: Comparator<K> | Iterable<readonly [K, V]> | undefined);
  /**
   * A map of the entries; of equal keys, the first key and the last value stay. With no `compare` it takes the order of
   * a sorted map given. O(n log n).
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, compare?: Comparator<K>);
  constructor(first?: unknown, second?: unknown) {
    super(first, second, true, putEntry);
  }

  /**
   * Sets the key's value, and returns the map. O(log n).
   * @throws `TypeError` for a key that has no place in the order, or a comparator that is no order.
   */
  set(key: K, value: V): this {
    put(this._contents, key, value);
    return this;
  }

  /** The key's value, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return itemOf(this._contents, key, VALUE) as V | undefined;
  }

  /** The first entry, or `undefined`. O(log n). */
  firstEntry(): [K, V] | undefined {
    return itemAt(this._contents, 0, ENTRY) as [K, V] | undefined;
  }

  /** The last entry, or `undefined`. O(log n). */
  lastEntry(): [K, V] | undefined {
    return itemAt(this._contents, -1, ENTRY) as [K, V] | undefined;
  }

  /** Removes and returns the first entry, or gives `undefined` when empty. O(log n). */
  pollFirstEntry(): [K, V] | undefined {
    return takeItemAt(this._contents, 0, ENTRY) as [K, V] | undefined;
  }

  /** Removes and returns the last entry, or gives `undefined` when empty. O(log n). */
  pollLastEntry(): [K, V] | undefined {
    return takeItemAt(this._contents, -1, ENTRY) as [K, V] | undefined;
  }

  /** The last entry before this key, or `undefined`. O(log n). */
  lowerEntry(key: K): [K, V] | undefined {
    return itemNear(this._contents, key, -1, false, ENTRY) as [K, V] | undefined;
  }

  /** The last entry that is not after this key, or `undefined`. O(log n). */
  floorEntry(key: K): [K, V] | undefined {
    return itemNear(this._contents, key, -1, true, ENTRY) as [K, V] | undefined;
  }

  /** The first entry that is not before this key, or `undefined`. O(log n). */
  ceilingEntry(key: K): [K, V] | undefined {
    return itemNear(this._contents, key, 1, true, ENTRY) as [K, V] | undefined;
  }

  /** The first entry after this key, or `undefined`. O(log n). */
  higherEntry(key: K): [K, V] | undefined {
    return itemNear(this._contents, key, 1, false, ENTRY) as [K, V] | undefined;
  }

  /** Like `keys`, but gives their values. O(log n + k). */
  values(options?: ScanOptions<K>): Iteration<V> {
    return scan(this._contents, VALUE, options);
  }

  /** Like `keys`, but gives their entries. O(log n + k). */
  entries(options?: ScanOptions<K>): Iteration<[K, V]> {
    return scan(this._contents, ENTRY, options);
  }

  /** Calls `visit` for each entry in order, as a loop would. O(n). */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    requireFunction(visit);
    for (const entry of this.entries()) visit.call(thisArg, entry[1], entry[0], this);
  }

  /** An independent map with the same entries and order. The two share their nodes until either writes. O(1). */
  clone(): TreeMap<K, V> {
    const copy = new TreeMap<K, V>(this._contents.compare);
    shareRows(this._contents, copy._contents);
    return copy;
  }
}

function put(tree: Tree, key: unknown, value: unknown): void {
  const leaf = insert(tree, key, value);
  if (leaf !== undefined) setValue(tree, leaf, value);
}

function putEntry(tree: Tree, entry: unknown): void {
  if (!isEntry(entry)) throw new TypeError("Pass [key, value] pairs.");
  put(tree, entry[0], entry[1]);
}
