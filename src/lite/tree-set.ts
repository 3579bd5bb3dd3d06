import { insert, swapKey } from "../btree/edit.js";
import { ENTRY, itemNear, itemOf, KEY, takeItemAt } from "../btree/items.js";
import { shareRows } from "../btree/tree.js";
import type { Comparator } from "../order/types.js";
import { LiteCollection, requireFunction } from "./collection.js";
import { type Iteration, scan, type ScanOptions } from "./scan.js";

/**
 * A set that keeps its elements in order. Two elements are the same when the order says 0. With no comparator, they are
 * all numbers or all strings.
 */
export class TreeSet<T> extends LiteCollection<T, T> {
  /** An empty set in the given order. O(1). */
  constructor(compare: Comparator<T> | undefined);
  /** A set of the elements. With no `compare` it takes the order of a sorted set given. O(n log n). */
  constructor(elements?: Iterable<T> | null, compare?: Comparator<T>);
  constructor(first?: unknown, second?: unknown) {
    super(first, second, false, insert);
  }

  /**
   * Adds the element, and returns whether it is new. An equal one that is there stays. O(log n).
   * @throws `TypeError` for an element that has no place in the order, or a comparator that is no order.
   */
  add(element: T): boolean {
    return insert(this._contents, element) === undefined;
  }

  /** Adds the element in the place of an equal one, and returns that one, or `undefined`. O(log n). */
  replace(element: T): T | undefined {
    return insert(this._contents, element) && (swapKey(this._contents, element) as T);
  }

  /** The stored element that equals this one, or `undefined`. O(log n). */
  get(element: T): T | undefined {
    return itemOf(this._contents, element, KEY) as T | undefined;
  }

  /** Removes and returns the first element, or gives `undefined` when empty. O(log n). */
  pollFirst(): T | undefined {
    return takeItemAt(this._contents, 0, KEY) as T | undefined;
  }

  /** Removes and returns the last element, or gives `undefined` when empty. O(log n). */
  pollLast(): T | undefined {
    return takeItemAt(this._contents, -1, KEY) as T | undefined;
  }

  /** The last element before this one, or `undefined`. O(log n). */
  lower(element: T): T | undefined {
    return itemNear(this._contents, element, -1, false, KEY) as T | undefined;
  }

  /** The last element that is not after this one, or `undefined`. O(log n). */
  floor(element: T): T | undefined {
    return itemNear(this._contents, element, -1, true, KEY) as T | undefined;
  }

  /** The first element that is not before this one, or `undefined`. O(log n). */
  ceiling(element: T): T | undefined {
    return itemNear(this._contents, element, 1, true, KEY) as T | undefined;
  }

  /** The first element after this one, or `undefined`. O(log n). */
  higher(element: T): T | undefined {
    return itemNear(this._contents, element, 1, false, KEY) as T | undefined;
  }

  /** The same as `keys`. O(log n + k). */
  values(options?: ScanOptions<T>): Iteration<T> {
    return scan(this._contents, KEY, options);
  }

  /** Like `keys`, but gives each element twice in a pair, as a `Set` does. O(log n + k). */
  entries(options?: ScanOptions<T>): Iteration<[T, T]> {
    return scan(this._contents, ENTRY, options);
  }

  /** Calls `visit` for each element in order, as a loop would. O(n). */
  forEach(visit: (element: T, again: T, set: this) => void, thisArg?: unknown): void {
    requireFunction(visit);
    for (const element of this.keys()) visit.call(thisArg, element, element, this);
  }

  /** An independent set with the same elements and order. The two share their nodes until either writes. O(1). */
  clone(): TreeSet<T> {
    const copy = new TreeSet<T>(this._contents.compare);
    shareRows(this._contents, copy._contents);
    return copy;
  }
}
