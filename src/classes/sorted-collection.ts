import { copyOf, itemsBetween } from "../collections/copy.js";
import { type Cursor, ViewCursor } from "../collections/cursor.js";
import { type Inspect, INSPECT, type InspectOptions, inspectView } from "../collections/inspect.js";
import { ELEMENTS } from "../collections/items.js";
import type { View } from "../collections/view.js";
import { NoSuchElementError } from "../errors.js";
import { wrongArgument } from "../messages.js";
import type { Comparator } from "../order/types.js";
import type { Node } from "../tree/node.js";

/**
 * The members that every collection has. `K` is what is sorted, and `Item` is an element or a map's entry.
 * Order and positions are the collection's own, so they run backwards in a descending view.
 */
export abstract class SortedCollection<K, Item, Self> {
  /** @internal */
  readonly _view: View;

  /** @internal */
  constructor(view: View) {
    this._view = view;
  }

  /** @internal */
  abstract _wrap(view: View): Self;

  /** The number of items. O(1); O(log n) on a view. */
  get size(): number {
    return this._view.size;
  }

  /** Whether there are no items. O(1); O(log n) on a view. */
  isEmpty(): boolean {
    return this._view.size === 0;
  }

  /** Whether an equal key is there. A key of another kind is not. O(log n). */
  has(key: K): boolean {
    return this._view.has(key);
  }

  /** Removes every item; on a view, those in its range. O(1); O(log n) on a view. */
  clear(): void {
    const { core, start, end } = this._view;
    core.removeRange(start, end);
  }

  /** The order, or `undefined` for natural order. O(1). */
  comparator(): Comparator<K> | undefined {
    return this._view.comparator;
  }

  /** The item at an index, or `undefined`. A negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    const view = this._view;
    return view.read(view.rowAt(wholeNumber(index))) as Item | undefined;
  }

  /**
   * Removes and returns the item that `at(index)` gives. O(log n).
   * @throws `TypeError` if `index` is not a number.
   */
  removeAt(index: number): Item | undefined {
    // `at` reads a missing index as 0, as an array does. Here that would lose the first item.
    if (typeof index !== "number" || index !== index) throw wrongArgument("an index", "a number", index);
    const view = this._view;
    return view.take(view.rowAt(wholeNumber(index))) as Item | undefined;
  }

  /** The index of the first equal key, or -1. O(log n). */
  indexOf(key: K): number {
    return this._view.indexOf(key, false);
  }

  /** How many items come before `key`, which need not be there. O(log n). */
  rank(key: K): number {
    return this._view.rank(key, false);
  }

  /** The k items from index `start` up to `end`, which work as on an array. O(log n + k). */
  slice(start = 0, end = Infinity): Item[] {
    const indexes = [wholeNumber(start), wholeNumber(end)];
    const { size } = this._view;
    const [from, to] = indexes.map((index) =>
      index < 0 ? Math.max(index + size, 0) : Math.min(index, size),
    );
    return itemsBetween(this._view, from, to) as Item[];
  }

  /** A cursor before the first item, or just after the key `from`, which need not be there. O(log n). */
  iterator(from?: K): Cursor<Item> {
    return new ViewCursor(this._view, from === undefined ? 0 : this._view.rank(from, true));
  }

  /** A cursor that starts from the last item and runs backwards. O(log n). */
  descendingIterator(): Cursor<Item> {
    return new ViewCursor(this._view.reverse(), 0);
  }

  /**
   * An independent, unbounded copy in the same order. O(1), because the two share nodes until either writes;
   * O(k) for a view of k items; one memory copy for a typed set on the SIMD engine.
   */
  clone(): Self {
    return this._wrap(copyOf(this._view));
  }

  /** The items in a new array. O(n). */
  toArray(): Item[] {
    return itemsBetween(this._view, 0, this._view.size) as Item[];
  }

  /** The same as `toArray`, for `JSON.stringify`. The order is not included. O(n). */
  toJSON(): Item[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectView(this._view, this.constructor.name, depth, options, inspect);
  }
}

/** Reads an index as an array does. */
function wholeNumber(index: number): number {
  return Math.trunc(index) || 0;
}

/** The row at one end, which must exist. */
export function requireEnd(view: View, index: 0 | -1, remedy: string): Node {
  const leaf = view.rowAt(index);
  if (leaf !== undefined) return leaf;
  throw new NoSuchElementError(
    `There is no ${index === 0 ? "first" : "last"} key in an empty collection. Use ${remedy}, which gives undefined.`,
  );
}

export function nearKey(view: View, key: unknown, before: boolean, inclusive: boolean): unknown {
  return view.read(view.near(key, before, inclusive), ELEMENTS);
}
