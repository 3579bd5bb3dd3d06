import { type RangeOptions, requireIndex, wholeNumber } from "../arguments.js";
import { NoSuchElementError } from "../errors.js";
import { construct, NEW_STORE } from "../input/load.js";
import { GET_VIEW } from "../input/operand.js";
import { type Inspect, type InspectOptions, inspectView } from "../interop/inspect.js";
import {
  afterWrite,
  attach,
  type Collection,
  inherit,
  viewOf,
  viewToNarrow,
  viewToWrite,
} from "../interop/state.js";
import { INSPECT, requireFunction, show } from "../messages.js";
import type { Ordering } from "../order/ordering.js";
import type { LoosePrefix, Prefix } from "../order/prefix.js";
import type { Comparator } from "../order/types.js";
import { partition } from "../store/partition.js";
import { ELEMENTS } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { copyOf, slice } from "../view/copy.js";
import type { Cursor } from "../view/cursor-type.js";
import { ViewCursor } from "../view/cursor.js";
import { range, rangeWhere, reverse } from "../view/narrow.js";
import { prefixRange, withPrefix } from "../view/prefixes.js";
import { isView } from "../view/range.js";
import {
  comparatorOf,
  indexOf,
  itemAtIndex,
  partOf,
  positionAt,
  rank,
  takeAtIndex,
  type View,
} from "../view/view.js";

/**
 * The method by which a class makes a collection of a view. Internal members have symbols, which no subclass can clash
 * with, and not private names, which a proxy would lack.
 * @internal
 */
export const WRAP = /* @__PURE__ */ Symbol("wrap");

/**
 * The members that every collection has. `K` is what is sorted, and `Item` is an element or a map's entry.
 * Order and positions are the collection's own, so they run backwards in a descending view.
 */
export abstract class SortedCollection<K, Item, Self> {
  /** @internal */
  constructor(first: unknown, second: unknown) {
    // The library itself passes a ready view.
    attach(this, isView(first) ? first : construct(first, second, this));
  }

  /** @internal */
  abstract [NEW_STORE](ordering: Ordering): Store;

  /** @internal */
  abstract [WRAP](view: View): Self;

  /** @internal */
  [GET_VIEW](): View {
    return viewOf(this);
  }

  /** The number of items. O(1); O(log n) on a view. */
  get size(): number {
    return viewOf(this).size;
  }

  /** Whether there are no items. O(1); O(log n) on a view. */
  isEmpty(): boolean {
    return viewOf(this).size === 0;
  }

  /** Whether an equal key is there. A key of another kind is not. O(log n). */
  has(key: K): boolean {
    const view = viewOf(this);
    return view.store.has(view.keyToFind(key));
  }

  /**
   * Removes every item; on a view, those in its range. O(1); O(log n) on a view.
   * @example
   * ```ts
   * const days = new TreeSet([1, 2, 3, 4]);
   * days.headSet(3).clear();
   * days.toArray(); // → [3, 4]
   * ```
   */
  clear(): void {
    const { store, start, end } = viewToWrite(this);
    if (start < end) afterWrite(this, store.removeRange(start, end));
  }

  /** The order, or `undefined` for natural order. O(1). */
  comparator(): Comparator<K> | undefined {
    return comparatorOf(viewOf(this));
  }

  /**
   * The item at an index, or `undefined`. A negative index counts from the end. O(log n).
   * @example
   * ```ts
   * const sizes = new TreeSet([30, 10, 20]);
   * sizes.at(1); // → 20
   * sizes.at(-1); // → 30
   * ```
   */
  at(index: number): Item | undefined {
    const view = viewOf(this);
    return itemAtIndex(view, wholeNumber(index), partOf(view)) as Item | undefined;
  }

  /**
   * Removes and returns the item that `at(index)` gives. O(log n).
   * @throws `TypeError` if `index` is not a number.
   */
  removeAt(index: number): Item | undefined {
    requireIndex(index);
    const view = viewToWrite(this);
    return afterWrite(this, takeAtIndex(view, wholeNumber(index), partOf(view))) as Item | undefined;
  }

  /** The index of the first equal key, or -1. O(log n). */
  indexOf(key: K): number {
    return indexOf(viewOf(this), key, false);
  }

  /**
   * How many items come before `key`, which need not be there. O(log n).
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.rank(20); // → 1
   * sizes.rank(25); // → 2
   * ```
   */
  rank(key: K): number {
    const view = viewOf(this);
    return rank(view, view.store.keyOf(key), false);
  }

  /**
   * How many items do not come after `key`, which need not be there. O(log n).
   * @example
   * ```ts
   * const marks = new TreeMultiset([50, 70, 70, 90]);
   * marks.rank(70); // → 1
   * marks.rankAfter(70); // → 3
   * ```
   */
  rankAfter(key: K): number {
    return rankAfter(viewOf(this), key);
  }

  /**
   * How many leading keys pass `test`, which must hold for a first part and fail for the rest. O(log n).
   * @example
   * ```ts
   * const sides = new TreeSet([2, 5, 8, 11]);
   * sides.partitionPoint((side) => side * side < 50); // → 2
   * ```
   */
  partitionPoint(test: (key: K) => unknown): number {
    requireFunction(test, "a test");
    const { store, start, end, descending } = viewOf(this);
    const position = partition({ store, start, end }, (key) => !test(key as K) === descending);
    return descending ? end - position : position - start;
  }

  /**
   * A live, writable view of the keys within the bounds given, which follow this collection's order. Bounds
   * that cross give an empty view, and on a view the range is cut to that view. O(1).
   * @throws `TypeError` for `gt` with `gte`, `lt` with `lte`, or an unknown option.
   * @example
   * ```ts
   * const hours = new TreeSet([9, 12, 15, 18]);
   * hours.range({ gt: 9, lte: 15 }).toArray(); // → [12, 15]
   * hours.range({ gte: 15, lt: 9 }).size; // → 0
   * hours.reversed().range({ gt: 15 }).toArray(); // → [12, 9]
   * hours.range({ lt: 12 }).add(20); // throws RangeError
   * ```
   */
  range(bounds: RangeOptions<K> = {}): Self {
    return subview(this, range(viewToNarrow(this), bounds));
  }

  /**
   * A live, writable view of the strings, `Uint8Array`s or arrays that start with `prefix`. O(1).
   * @throws `TypeError` unless the order is natural order, `caseInsensitiveOrder`, a `tupleOrder` or the reverse of one.
   * @example
   * ```ts
   * new TreeSet(["tea", "team", "ten"]).withPrefix("tea").toArray(); // → ["tea", "team"]
   * const sales = new TreeMap<[string, number], number>();
   * sales.set(["north", 2024], 7).set(["south", 2024], 4);
   * sales.withPrefix(["south"]).firstKey(); // → ["south", 2024]
   * ```
   */
  withPrefix(prefix: LoosePrefix<K>): Self {
    return subview(this, withPrefix(viewToNarrow(this), prefix));
  }

  /**
   * Like `range`, but each bound stands for all the keys that start with it: `gte` and `lte` take that group in, and
   * `gt` and `lt` leave it out. O(1).
   * @throws `TypeError` as `range` and `withPrefix` do.
   * @example
   * ```ts
   * const visits = new TreeSet<[day: number, name: string]>([[1, "ada"], [2, "bo"], [3, "cy"]]);
   * visits.prefixRange({ lte: [2] }).last(); // → [2, "bo"]
   * visits.prefixRange({ gt: [2] }).first(); // → [3, "cy"]
   * ```
   */
  prefixRange(bounds: RangeOptions<Prefix<K>> = {}): Self {
    return subview(this, prefixRange(viewToNarrow(this), bounds));
  }

  /**
   * A live, writable view of the keys for which `locate` gives 0. It must be negative for the keys before
   * them, and positive for those after. O(1); the view calls `locate` O(log n) times when it is first read
   * after a change.
   * @example
   * ```ts
   * const dates = new TreeSet(["2024-12-31", "2025-03-01", "2025-09-30", "2026-01-01"]);
   * const year = dates.rangeWhere((date) => Number(date.slice(0, 4)) - 2025);
   * year.toArray(); // → ["2025-03-01", "2025-09-30"]
   * ```
   */
  rangeWhere(locate: (key: K) => number): Self {
    return subview(this, rangeWhere(viewToNarrow(this), locate as (key: unknown) => number));
  }

  /**
   * The k items from index `start` up to `end`, which work as on an array. O(log n + k).
   * @example
   * ```ts
   * new TreeSet([10, 20, 30, 40]).slice(-3, -1); // → [20, 30]
   * ```
   */
  slice(start = 0, end = Infinity): Item[] {
    return slice(viewOf(this), wholeNumber(start), wholeNumber(end)) as Item[];
  }

  /**
   * A cursor before the first item, or just after the key `from`, which need not be there. O(log n).
   * @example
   * ```ts
   * const cursor = new TreeSet([10, 20, 30]).iterator(20);
   * cursor.peekPrevious(); // → 20
   * cursor.next(); // → 30
   * ```
   */
  iterator(from?: K): Cursor<Item> {
    return new ViewCursor(this, viewOf(this), from === undefined ? 0 : rankAfter(viewOf(this), from));
  }

  /**
   * A cursor just before the item at an index. O(log n).
   * @throws `RangeError` unless `index` is a whole number from 0 to `size`.
   * @example
   * ```ts
   * const letters = new TreeSet(["a", "b", "c"]);
   * letters.cursorAt(1).next(); // → "b"
   * letters.cursorAt(letters.size).previous(); // → "c"
   * letters.cursorAt(4); // throws RangeError
   * ```
   */
  cursorAt(index: number): Cursor<Item> {
    const view = viewOf(this);
    if (Number.isInteger(index) && index >= 0 && index <= view.size)
      return new ViewCursor(this, view, index + 0);
    throw new RangeError(
      `Cannot put a cursor at ${show(index)}. Pass a whole number from 0 to ${view.size}.`,
    );
  }

  /** A cursor that starts from the last item and runs backwards. O(log n). */
  descendingIterator(): Cursor<Item> {
    return new ViewCursor(this, reverse(viewOf(this)), 0);
  }

  /**
   * An independent, unbounded copy in the same order. O(1), because the two share nodes, and a write copies
   * only those on its path. O(log n) for a view, but O(k) for a map's key set. A large typed collection takes
   * O(n) for its first two clones.
   * @example
   * ```ts
   * const low = new TreeSet([1, 2, 3, 4]);
   * // Clone a view and clear it, to split a collection.
   * const high = low.tailSet(3).clone();
   * low.tailSet(3).clear();
   * low.toArray(); // → [1, 2]
   * high.toArray(); // → [3, 4]
   * ```
   */
  clone(): Self {
    return this[WRAP](copyOf(viewOf(this)));
  }

  /** The items in a new array. O(n). */
  toArray(): Item[] {
    return slice(viewOf(this)) as Item[];
  }

  /** The same as `toArray`, for `JSON.stringify`. The order is not included. O(n). */
  toJSON(): Item[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectView(viewOf(this), this.constructor.name, depth, options, inspect);
  }
}

function rankAfter(view: View, element: unknown): number {
  return rank(view, view.store.keyOf(element), true);
}

/** @internal */
export function subview<Self>(parent: Collection & { [WRAP](view: View): Self }, view: View): Self {
  return inherit(parent, parent[WRAP](view));
}

/** The key at one end, which must exist. */
export function endKey(view: View, index: 0 | -1, remedy: string): unknown {
  return view.store.itemAt(requireEnd(view, index, remedy), ELEMENTS);
}

export function requireEnd(view: View, index: 0 | -1, remedy: string): number {
  const position = positionAt(view, index);
  if (position >= 0) return position;
  throw new NoSuchElementError(
    `There is no ${index === 0 ? "first" : "last"} key in an empty collection. Use ${remedy}, which gives undefined.`,
  );
}
