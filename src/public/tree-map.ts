import { NEW_STORE } from "../input/load.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import type { Store } from "../store/store.js";
import { Tree } from "../tree/tree.js";
import type { View } from "../view/view.js";
import { WRAP } from "./sorted-collection.js";
import { SortedMap } from "./sorted-map.js";

/** A `TreeMap` or a view of one. The two types are interchangeable. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface NavigableMap<K, V> extends TreeMap<K, V> {}

/**
 * A map that keeps its keys in order. Two keys are the same when the order says 0, and the one stored first
 * stays. An entry is a new `[key, value]` tuple, so changing it does not change the map. It type-checks as a
 * `Map`, but `instanceof Map` is false.
 * @example
 * ```ts
 * const rates = new TreeMap<number, string>();
 * rates.set(0, "free").set(100, "basic").set(1000, "pro");
 * rates.floorEntry(250); // → [100, "basic"]
 * [...rates.tailMap(100).values()]; // → ["basic", "pro"]
 * ```
 */
export class TreeMap<K, V> extends SortedMap<K, V, TreeMap<K, V>> implements Map<K, V> {
  /** An empty map in the given order, in O(1); or with entries, the same as below. */
  // With a comparator alone here, TypeScript would not take the results of `rows.map(...)` for tuples.
  constructor(compareOrEntries: Comparator<K> | Iterable<readonly [K, V]> | undefined);
  /**
   * A map of the entries; of equal keys, the first key and the last value stay. With no `compare` it takes
   * the order of a sorted map given, or else natural order. O(n) for sorted input, and else O(n log n); a
   * map that is in this order already costs as its `clone`.
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, compare?: Comparator<K>);
  /** @internal */
  constructor(view: View);
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the overloads need it
  constructor(first?: unknown, second?: unknown) {
    super(first, second);
  }

  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new Tree(ordering, "map", undefined);
  }

  /** @internal */
  [WRAP](view: View): TreeMap<K, V> {
    return new TreeMap<K, V>(view);
  }
}
