import { requireFlag } from "../arguments.js";
import { load, NEW_STORE } from "../input/load.js";
import { requireIterable } from "../input/operand.js";
import { afterWrite } from "../interop/state.js";
import { requireOptions } from "../messages.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { type Entry, type EntryKind, entryOrderBehind, entryOrderOf } from "../ranges/entry-order.js";
import { EntryTree, unlessForeign } from "../ranges/entry-tree.js";
import {
  containing,
  overlapping,
  positionOfInterval,
  requireInterval,
  requireLikeEnds,
} from "../ranges/intervals.js";
import { ELEMENTS } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { iterate, type Iteration } from "../view/walker.js";
import { RangeCollection, treeBehind, treeOf, treeToWrite, TUPLE_OF, tuplesOf } from "./range-collection.js";
import { WRAP } from "./sorted-collection.js";

const HALF_OPEN: EntryKind = { family: "IntervalTree", canOverlap: true, isClosed: false };
const CLOSED: EntryKind = { family: "IntervalTree", canOverlap: true, isClosed: true };

/** How an `IntervalTree` reads its keys. */
export interface IntervalOptions<K> {
  /** The order of the keys; without it, natural order. */
  readonly compare?: Comparator<K> | undefined;
  /** Whether `to` is included, in entries and in queries alike. Only then can a point be stored. */
  readonly closed?: boolean | undefined;
}

/**
 * Keeps intervals that may overlap, equal ones too, and finds those that meet a key or a range: bookings, genes,
 * annotations. They are ordered by `from`, then by `to`, and then as they were added. The first query may take O(n).
 * @example
 * ```ts
 * const bookings = new IntervalTree([[9, 12, "Ada"], [11, 14, "Bo"]]);
 * bookings.containing(11); // → [[9, 12, "Ada"], [11, 14, "Bo"]]
 * bookings.intersects(14, 16); // → false
 * ```
 */
export class IntervalTree<K, V> extends RangeCollection<[from: K, to: K, value: V], IntervalTree<K, V>> {
  /** A tree of the entries. With no options it takes those of an `IntervalTree` given. O(n) for sorted input, and else O(n log n). */
  constructor(entries?: Iterable<readonly [K, K, V]> | null, options?: IntervalOptions<K>);
  /** @internal */
  constructor(store: Store);
  constructor(entries?: unknown, options?: IntervalOptions<K>) {
    // The library itself passes a ready tree.
    super(entries instanceof EntryTree ? entries : construct(entries, options as IntervalOptions<unknown>));
  }

  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new EntryTree(entryOrderBehind(HALF_OPEN, ordering));
  }

  /** @internal */
  [WRAP](store: Store): IntervalTree<K, V> {
    return new IntervalTree<K, V>(store);
  }

  /**
   * Adds an entry, and returns the tree. O(log n).
   * @throws `RangeError` if the ends are equal and the tree is not `closed`.
   */
  add(from: K, to: K, value: V): this {
    const tree = treeToWrite(this);
    const entry = requireInterval(tree, tree.newEntry(from, to, value));
    requireLikeEnds(tree, [entry]);
    tree.put(entry, entry, undefined);
    return afterWrite(this, this);
  }

  /**
   * Removes the first entry with these ends and this value, by `Object.is`, and returns whether there was one. O(log n),
   * plus O(1) for each entry with equal ends.
   */
  delete(from: K, to: K, value: V): boolean {
    const tree = treeToWrite(this);
    const position = unlessForeign(() => positionOfInterval(tree, tree.newEntry(from, to, value)), -1);
    if (position >= 0) tree.removeRange(position, position + 1);
    return afterWrite(this, position >= 0);
  }

  /** The k entries that have this key, in order. A key of another kind is in none. O((k + 1) log n). */
  containing(key: K): [from: K, to: K, value: V][] {
    const tree = treeOf(this);
    return unlessForeign(() => containing(tree, key), []).map((entry) => this[TUPLE_OF](entry));
  }

  /**
   * The k entries that have a key from `from` up to `to`, whole and in order. O((k + 1) log n), however long some are.
   * @example
   * ```ts
   * const genes = new IntervalTree([[100, 200, "a"], [200, 200, "b"]], { closed: true });
   * genes.overlapping(200, 250).length; // → 2
   * ```
   */
  overlapping(from: K, to: K): [from: K, to: K, value: V][] {
    const tree = treeOf(this);
    return overlapping(tree, tree.newEntry(from, to, undefined), Infinity).map((entry) =>
      this[TUPLE_OF](entry),
    );
  }

  /** Whether any entry has a key from `from` up to `to`. O(log n). */
  intersects(from: K, to: K): boolean {
    const tree = treeOf(this);
    return overlapping(tree, tree.newEntry(from, to, undefined), 1).length > 0;
  }

  /** The entries in order. It throws `ConcurrentModificationError` after a change. O(1) a step. */
  [Symbol.iterator](): Iteration<[from: K, to: K, value: V]> {
    return tuplesOf(this, iterate<Entry>(treeOf(this), ELEMENTS, true));
  }
}

function construct(tuples: unknown, options: IntervalOptions<unknown> | undefined): EntryTree {
  requireOptions(options ?? {}, ["compare", "closed"]);
  const { compare, closed = false } = options ?? {};
  requireFlag(closed, "closed");
  const source = options ? undefined : treeBehind(tuples, HALF_OPEN.family);
  const tree = new EntryTree(source?.entryOrder ?? entryOrderOf(closed ? CLOSED : HALF_OPEN, compare));
  const entryOf = (tuple: unknown): Entry => requireInterval(tree, tree.entryOfTuple(tuple, true));
  if (source) tree.copy(source);
  else {
    const entries = Array.from(requireIterable(tuples ?? []), entryOf);
    load(tree, entries);
    requireLikeEnds(tree, entries);
  }
  return tree;
}
