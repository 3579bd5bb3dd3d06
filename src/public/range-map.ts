import { NEW_STORE } from "../input/load.js";
import { afterWrite } from "../interop/state.js";
import { changedByCallback, requireFunction } from "../messages.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { overwrite } from "../ranges/disjoint.js";
import { type Entry, type EntryKind, entryOrderBehind } from "../ranges/entry-order.js";
import { EntryTree } from "../ranges/entry-tree.js";
import { isAbsent } from "../store/engine.js";
import type { Store } from "../store/store.js";
import { constructDisjoint, DisjointRanges, lookUp, windowOf } from "./disjoint-ranges.js";
import { treeOf, treeToWrite, TUPLE_OF } from "./range-collection.js";
import { WRAP } from "./sorted-collection.js";

const KIND: EntryKind = { family: "RangeMap", canOverlap: false, isClosed: false };

/**
 * Gives each key at most one value, and keeps them as ranges: owners of address blocks, tariffs by date. Entries that
 * touch and have the same value, by `Object.is`, become one.
 * @example
 * ```ts
 * const tariffs = new RangeMap([[0, 24, "night"]]).set(7, 22, "day");
 * tariffs.toArray(); // → [[0, 7, "night"], [7, 22, "day"], [22, 24, "night"]]
 * tariffs.get(21.5); // → "day"
 * ```
 */
export class RangeMap<K, V> extends DisjointRanges<K, [from: K, to: K, value: V], RangeMap<K, V>> {
  /** An empty map in the given order, in O(1); or with entries, the same as below. */
  constructor(compareOrEntries: Comparator<K> | Iterable<readonly [K, K, V]> | undefined);
  /**
   * A map of the entries; where they overlap, later ones win. With no `compare` it takes the order of a `RangeMap`
   * given, or else natural order. O(n) for entries that ascend and do not overlap, and else O(n log n).
   */
  constructor(entries?: Iterable<readonly [K, K, V]> | null, compare?: Comparator<K>);
  /** @internal */
  constructor(store: Store);
  constructor(first?: unknown, second?: unknown) {
    super(constructDisjoint(KIND, true, first, second));
  }

  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new EntryTree(entryOrderBehind(KIND, ordering));
  }

  /** @internal */
  [WRAP](store: Store): RangeMap<K, V> {
    return new RangeMap<K, V>(store);
  }

  /** The key's value, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return lookUp(treeOf(this), key)?.value as V | undefined;
  }

  /** The whole entry that has this key, or `undefined`. O(log n). */
  entryAt(key: K): [from: K, to: K, value: V] | undefined {
    const entry = lookUp(treeOf(this), key);
    return entry && this[TUPLE_OF](entry);
  }

  /** Gives the keys from `from` up to `to` a value, splitting the entries that it covers in part. Returns the map. O(log n). */
  set(from: K, to: K, value: V): this {
    const tree = treeToWrite(this);
    const entry = tree.newEntry(from, to, value);
    overwrite(tree, entry, [entry]);
    return afterWrite(this, this);
  }

  /**
   * Calls `remap` for each of the k parts of entries and gaps from `from` up to `to`, in order, and stores the answers,
   * or none if it throws. It gets `undefined` for a gap, and an answer of `undefined` leaves one. `remap` must not write
   * to this map. Returns the map. O((k + 1) log n).
   * @example
   * ```ts
   * const guests = new RangeMap([[1, 5, 2]]);
   * guests.compute(3, 8, (count = 0) => count + 1).toArray(); // → [[1, 3, 2], [3, 5, 3], [5, 8, 1]]
   * ```
   */
  compute(from: K, to: K, remap: (stored: V | undefined) => V | undefined): this {
    requireFunction(remap, "a remapping function");
    const tree = treeToWrite(this);
    const { writes } = tree;
    const pieces: Entry[] = [];
    for (const part of windowOf(tree, from, to)) {
      const value = remap(isAbsent(part.value) ? undefined : (part.value as V));
      if (tree.writes !== writes) throw changedByCallback();
      if (value !== undefined) pieces.push({ from: part.from, to: part.to, value });
    }
    overwrite(tree, tree.newEntry(from, to, undefined), pieces);
    return afterWrite(this, this);
  }
}
