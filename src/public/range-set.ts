import { NEW_STORE } from "../input/load.js";
import { isIterable } from "../input/operand.js";
import { afterWrite } from "../interop/state.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { sweep } from "../ranges/algebra.js";
import { encloses, loadDisjoint, overwrite } from "../ranges/disjoint.js";
import { type Entry, type EntryKind, entryOrderBehind } from "../ranges/entry-order.js";
import { EntryTree, unlessForeign } from "../ranges/entry-tree.js";
import type { Store } from "../store/store.js";
import { constructDisjoint, DisjointRanges, loaded, lookUp } from "./disjoint-ranges.js";
import { treeBehind, treeOf, treeToWrite, TUPLE_OF } from "./range-collection.js";
import { WRAP } from "./sorted-collection.js";

const KIND: EntryKind = { family: "RangeSet", canOverlap: false, isClosed: false };

/**
 * A set of keys that is kept as ranges: busy times, received bytes, used ids. Ranges that overlap or touch become one.
 * @example
 * ```ts
 * const received = new RangeSet([[0, 100], [300, 400]]);
 * received.add(100, 200);
 * received.toArray(); // → [[0, 200], [300, 400]]
 * [...received.gaps(0, 500)]; // → [[200, 300], [400, 500]]
 * ```
 */
export class RangeSet<K> extends DisjointRanges<K, [from: K, to: K], RangeSet<K>> {
  /** An empty set in the given order, in O(1); or with ranges, the same as below. */
  constructor(compareOrRanges: Comparator<K> | Iterable<readonly [K, K]> | undefined);
  /**
   * A set of the ranges. With no `compare` it takes the order of a `RangeSet` given, or else natural order. O(n) for
   * ranges that ascend and do not overlap, and else O(n log n).
   */
  constructor(ranges?: Iterable<readonly [K, K]> | null, compare?: Comparator<K>);
  /** @internal */
  constructor(store: Store);
  constructor(first?: unknown, second?: unknown) {
    super(constructDisjoint(KIND, false, first, second));
  }

  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new EntryTree(entryOrderBehind(KIND, ordering));
  }

  /** @internal */
  [WRAP](store: Store): RangeSet<K> {
    return new RangeSet<K>(store);
  }

  /** @internal */
  override [TUPLE_OF]({ from, to }: Entry): [K, K] {
    return [from as K, to as K];
  }

  /** Adds the keys from `from` up to `to`, and returns whether any was new. O(log n). */
  add(from: K, to: K): boolean {
    const tree = treeToWrite(this);
    const range = tree.newEntry(from, to, undefined);
    return afterWrite(this, overwrite(tree, range, [range]));
  }

  /**
   * The range that has this key, or `undefined`. O(log n).
   * @example
   * ```ts
   * const busy = new RangeSet([[9, 12]]);
   * busy.rangeAt(11); // → [9, 12]
   * busy.rangeAt(12); // → undefined
   * ```
   */
  rangeAt(key: K): [from: K, to: K] | undefined {
    const range = lookUp(treeOf(this), key);
    return range && this[TUPLE_OF](range);
  }

  /** Whether every key from `from` up to `to` is there. O(log n). */
  encloses(from: K, to: K): boolean {
    const tree = treeOf(this);
    return encloses(tree, tree.newEntry(from, to, undefined));
  }

  /** A new set of the keys in either. O(n + m) for two sets in one order; other ranges are first made into a set. */
  union(other: Iterable<readonly [K, K]>): RangeSet<K> {
    return combined(this, other, (isOwn, isOther) => isOwn || isOther);
  }

  /**
   * A new set of the keys in both. Costs as `union`.
   * @example
   * ```ts
   * new RangeSet([[9, 12], [14, 17]]).intersection([[11, 15]]).toArray(); // → [[11, 12], [14, 15]]
   * ```
   */
  intersection(other: Iterable<readonly [K, K]>): RangeSet<K> {
    return combined(this, other, (isOwn, isOther) => isOwn && isOther);
  }

  /** A new set of the keys that are not in `other`. Costs as `union`. */
  difference(other: Iterable<readonly [K, K]>): RangeSet<K> {
    return combined(this, other, (isOwn, isOther) => isOwn && !isOther);
  }

  /**
   * Whether `other`'s ranges have just these keys. False if it is no iterable of pairs. Costs as `union`.
   * @example
   * ```ts
   * new RangeSet([[1, 5]]).equals([[3, 5], [1, 3]]); // → true
   * ```
   */
  equals(other: unknown): boolean {
    const tree = treeOf(this);
    const ranges = other instanceof RangeSet || !isIterable(other) ? other : [...other];
    const isPair = (range: unknown): boolean => Array.isArray(range) && range.length === 2;
    if (!(ranges instanceof RangeSet || (Array.isArray(ranges) && ranges.every(isPair)))) return false;
    const differ = (isOwn: boolean, isOther: boolean): boolean => isOwn !== isOther;
    return unlessForeign(() => sweep(tree, operandOf(tree, ranges), differ).length === 0, false);
  }
}

/** The argument as a set in the receiver's order. */
function operandOf({ entryOrder }: EntryTree, other: unknown): EntryTree {
  const tree = treeBehind(other, KIND.family);
  return tree?.entryOrder === entryOrder ? tree : loaded(entryOrder, false, other);
}

function combined<K>(
  set: RangeSet<K>,
  other: unknown,
  keeps: (isOwn: boolean, isOther: boolean) => boolean,
): RangeSet<K> {
  const tree = treeOf(set);
  return set[WRAP](loadDisjoint(tree.spawn(), sweep(tree, operandOf(tree, other), keeps)));
}
