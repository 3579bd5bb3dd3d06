import { requireIterable } from "../input/operand.js";
import { afterWrite } from "../interop/state.js";
import type { Comparator } from "../order/types.js";
import { entryWith, intersects, loadDisjoint, overwrite } from "../ranges/disjoint.js";
import { type Entry, type EntryKind, type EntryOrder, entryOrderOf } from "../ranges/entry-order.js";
import { EntryTree, unlessForeign } from "../ranges/entry-tree.js";
import { allEntries, entriesAmong, gapsAmong, partsWithin } from "../ranges/walks.js";
import { copyOf } from "../view/copy.js";
import type { Iteration } from "../view/walker.js";
import { RangeCollection, treeBehind, treeOf, treeToWrite, tuplesOf } from "./range-collection.js";

/**
 * The members that `RangeSet` and `RangeMap` share. A range whose ends are equal is empty: it changes nothing and meets
 * nothing. Their iterators survive writes: each step goes on from the key at which the last one ended.
 */
export abstract class DisjointRanges<K, Item, Self> extends RangeCollection<Item, Self> {
  /** Whether some range has this key. A key of another kind is not there. O(log n). */
  has(key: K): boolean {
    return lookUp(treeOf(this), key) !== undefined;
  }

  /**
   * Removes the keys from `from` up to `to`, splitting a range that has them in its middle. Returns whether there was
   * any. O(log n).
   * @example
   * ```ts
   * const free = new RangeSet([[9, 17]]);
   * free.delete(12, 13); // → true
   * free.toArray(); // → [[9, 12], [13, 17]]
   * ```
   */
  delete(from: K, to: K): boolean {
    const tree = treeToWrite(this);
    return afterWrite(this, overwrite(tree, tree.newEntry(from, to, undefined), []));
  }

  /** Whether any key from `from` up to `to` is there. O(log n). */
  intersects(from: K, to: K): boolean {
    const tree = treeOf(this);
    return intersects(tree, tree.newEntry(from, to, undefined));
  }

  /**
   * The k items that have keys from `from` up to `to`, cut to that window. O(log n + k).
   * @example
   * ```ts
   * [...new RangeSet([[1, 4], [6, 9]]).within(3, 7)]; // → [[3, 4], [6, 7]]
   * ```
   */
  within(from: K, to: K): Iteration<Item> {
    return tuplesOf(this, entriesAmong(windowOf(treeOf(this), from, to)));
  }

  /**
   * The k ranges of the keys from `from` up to `to` that are not there. O(log n + k). In a map, a long run of
   * entries that touch takes O(log n) more, once a first call has passed over it.
   * @example
   * ```ts
   * [...new RangeSet([[1, 4], [6, 9]]).gaps(0, 7)]; // → [[0, 1], [4, 6]]
   * ```
   */
  gaps(from: K, to: K): Iteration<[from: K, to: K]> {
    return gapsAmong(windowOf(treeOf(this), from, to, true));
  }

  /** The items in order. O(1) a step. */
  [Symbol.iterator](): Iteration<Item> {
    return tuplesOf(this, allEntries(treeOf(this)));
  }
}

/** @internal */
export function lookUp(tree: EntryTree, key: unknown): Entry | undefined {
  return unlessForeign(() => entryWith(tree, key), undefined);
}

/**
 * What the arguments of a constructor come to.
 * @internal
 */
export function constructDisjoint(
  kind: EntryKind,
  hasValues: boolean,
  first: unknown,
  second: unknown,
): EntryTree {
  // The library itself passes a ready tree.
  if (first instanceof EntryTree) return first;
  const isOrderOnly = typeof first === "function" && second === undefined;
  const compare = (isOrderOnly ? first : second) as Comparator<unknown> | undefined;
  const source = treeBehind(first, kind.family);
  const order = source && !compare ? source.entryOrder : entryOrderOf(kind, compare);
  return source?.entryOrder === order
    ? (copyOf(source) as EntryTree)
    : loaded(order, hasValues, isOrderOnly ? [] : (first ?? []));
}

/** @internal */
export function loaded(order: EntryOrder, hasValues: boolean, tuples: unknown): EntryTree {
  const tree = new EntryTree(order);
  return loadDisjoint(
    tree,
    Array.from(requireIterable(tuples), (tuple) => tree.entryOfTuple(tuple, hasValues)),
  );
}

/**
 * The parts of a window that a user gave.
 * @internal
 */
export function windowOf(
  tree: EntryTree,
  from: unknown,
  to: unknown,
  needsOnlyGaps = false,
): Iterable<Entry> {
  return partsWithin(tree, tree.newEntry(from, to, undefined), needsOnlyGaps);
}
