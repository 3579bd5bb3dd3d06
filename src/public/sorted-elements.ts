import { changedByEngine } from "../algebra/engine.js";
import { matchedRanges } from "../algebra/matches.js";
import { addAll } from "../algebra/merge.js";
import { removeRanges, removeRowsIf } from "../algebra/selection.js";
import type { SetLike } from "../input/operand.js";
import { afterWrite, type Collection, viewOf, viewToNarrow, viewToWrite } from "../interop/state.js";
import { requireFunction, show } from "../messages.js";
import { ABSENT } from "../store/engine.js";
import { ELEMENTS } from "../store/parts.js";
import { ONLY_OWN } from "../store/store.js";
import { before, between, onwardsFrom, reverse } from "../view/narrow.js";
import { near, takeAtIndex, type View } from "../view/view.js";
import { iterate, type Iteration, Walker } from "../view/walker.js";
import { endKey, requireEnd, SortedCollection, subview } from "./sorted-collection.js";

/** The members that sets and multisets share. */
export abstract class SortedElements<T, Self> extends SortedCollection<T, T, Self> {
  /**
   * Adds an element, and returns whether the collection changed. A set keeps an equal element that it already
   * has; a multiset puts the new one after its equals. O(log n).
   * @throws `TypeError` for an element that the order cannot place, and `RangeError` outside a view.
   * @example
   * ```ts
   * const tags = new TreeSet(["red"]);
   * tags.add("blue"); // → true
   * tags.add("red"); // → false
   * ```
   */
  add(element: T): boolean {
    const view = viewToAdd(this, element);
    const admitted = view.store.admit(element);
    return afterWrite(this, view.store.put(view.keyToAdd(admitted), admitted, undefined) === ABSENT);
  }

  /** Removes the equal element, and returns whether there was one. O(log n). */
  delete(element: T): boolean {
    const view = viewToWrite(this);
    return afterWrite(this, view.store.delete(view.keyToFind(element)));
  }

  /** Java's name for `has`. O(log n). */
  contains(element: T): boolean {
    return this.has(element);
  }

  /** Java's name for `delete`. O(log n). */
  remove(element: T): boolean {
    return this.delete(element);
  }

  /**
   * The stored element that equals this one, or `undefined`. O(log n).
   * @example
   * ```ts
   * new TreeSet(["Oslo"], caseInsensitiveOrder).get("OSLO"); // → "Oslo"
   * ```
   */
  get(element: T): T | undefined {
    const view = viewOf(this);
    return view.store.get(view.keyToFind(element), ELEMENTS) as T | undefined;
  }

  /**
   * The first element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  first(): T {
    return endKey(viewOf(this), 0, "at(0)") as T;
  }

  /**
   * The last element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  last(): T {
    return endKey(viewOf(this), -1, "at(-1)") as T;
  }

  /**
   * Java 21's name for `first`. O(log n).
   * @example
   * ```ts
   * new TreeSet([2, 1, 3]).getFirst(); // → 1
   * ```
   */
  getFirst(): T {
    return this.first();
  }

  /**
   * Java 21's name for `last`. O(log n).
   * @example
   * ```ts
   * new TreeSet([2, 1, 3]).getLast(); // → 3
   * ```
   */
  getLast(): T {
    return this.last();
  }

  /**
   * Removes and returns the first element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  removeFirst(): T {
    const view = viewToWrite(this);
    return afterWrite(this, view.store.takeAt(requireEnd(view, 0, "pollFirst()"), ELEMENTS)) as T;
  }

  /**
   * Removes and returns the last element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  removeLast(): T {
    const view = viewToWrite(this);
    return afterWrite(this, view.store.takeAt(requireEnd(view, -1, "pollLast()"), ELEMENTS)) as T;
  }

  /** Removes and returns the first element, or gives `undefined` when empty. O(log n). */
  pollFirst(): T | undefined {
    return afterWrite(this, takeAtIndex(viewToWrite(this), 0, ELEMENTS)) as T | undefined;
  }

  /** Removes and returns the last element, or gives `undefined` when empty. O(log n). */
  pollLast(): T | undefined {
    return afterWrite(this, takeAtIndex(viewToWrite(this), -1, ELEMENTS)) as T | undefined;
  }

  /**
   * The last element before this one, or `undefined`. O(log n).
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.lower(20); // → 10
   * sizes.lower(10); // → undefined
   * ```
   */
  lower(element: T): T | undefined {
    return near(viewOf(this), element, true, false, ELEMENTS) as T | undefined;
  }

  /**
   * The last element that is not after this one, or `undefined`. O(log n).
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * sizes.floor(20); // → 20
   * sizes.floor(29); // → 20
   * ```
   */
  floor(element: T): T | undefined {
    return near(viewOf(this), element, true, true, ELEMENTS) as T | undefined;
  }

  /**
   * The first element that is not before this one, or `undefined`. O(log n).
   * @example
   * ```ts
   * new TreeSet([10, 20, 30]).ceiling(11); // → 20
   * ```
   */
  ceiling(element: T): T | undefined {
    return near(viewOf(this), element, false, true, ELEMENTS) as T | undefined;
  }

  /**
   * The first element after this one, or `undefined`. O(log n).
   * @example
   * ```ts
   * new TreeSet([10, 20, 30]).higher(20); // → 30
   * ```
   */
  higher(element: T): T | undefined {
    return near(viewOf(this), element, false, false, ELEMENTS) as T | undefined;
  }

  /**
   * A live, writable view from `from` up to, but not including, `to`. O(1).
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   * @example
   * ```ts
   * const all = new TreeSet([1, 3, 5]);
   * const some = all.subSet(1, 5);
   * all.add(4);
   * some.toArray(); // → [1, 3, 4]
   * some.add(5); // throws RangeError
   * ```
   */
  subSet(from: T, to: T): Self;
  /**
   * A live, writable view from `from` to `to`, each included or not. O(1).
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   * @example
   * ```ts
   * new TreeSet([1, 3, 5]).subSet(1, false, 5, true).toArray(); // → [3, 5]
   * ```
   */
  subSet(from: T, fromInclusive: boolean, to: T, toInclusive: boolean): Self;
  subSet(from: T, second: unknown, to?: T, toInclusive?: boolean): Self {
    return subview(this, between(viewToNarrow(this), from, second, to, toInclusive));
  }

  /** A live, writable view of the elements before `to`, and with `inclusive`, of `to` too. O(1). */
  headSet(to: T, inclusive = false): Self {
    return subview(this, before(viewToNarrow(this), to, inclusive));
  }

  /** A live, writable view of the elements from `from` on; with `inclusive` false, of those after it. O(1). */
  tailSet(from: T, inclusive = true): Self {
    return subview(this, onwardsFrom(viewToNarrow(this), from, inclusive));
  }

  /**
   * A live, writable view in the opposite order, which its positions, neighbours and bounds follow too. O(1).
   * @example
   * ```ts
   * const down = new TreeSet([1, 2, 3]).descendingSet();
   * down.higher(2); // → 1
   * down.headSet(1).toArray(); // → [3, 2]
   * ```
   */
  descendingSet(): Self {
    return subview(this, reverse(viewToNarrow(this)));
  }

  /**
   * Java 21's name for `descendingSet`. O(1).
   * @example
   * ```ts
   * new TreeSet([1, 2, 3]).reversed().toArray(); // → [3, 2, 1]
   * ```
   */
  reversed(): Self {
    return this.descendingSet();
  }

  /**
   * Adds all m elements, or none if it throws, and returns whether the collection changed. O(m log n), or
   * O(n + m) if that is less; input in no order takes O(m log m) to sort.
   */
  addAll(elements: Iterable<T> | SetLike<T>): boolean {
    return afterWrite(this, addAll(viewToAdd(this, elements), elements));
  }

  /**
   * Removes every element that equals one of the m given, and returns whether there was any. O(m log n); for
   * two sets in the same or opposite order, the cheaper of a merge and look-ups from the smaller.
   */
  removeAll(elements: Iterable<unknown> | SetLike<unknown>): boolean {
    const view = viewToWrite(this);
    const changed = changedByEngine(view, elements, ONLY_OWN);
    return afterWrite(this, changed ?? removeRanges(view.store, matchedRanges(view, elements)));
  }

  /**
   * Removes the elements that pass `test`, and returns whether there was any. `test` must not add or remove.
   * O(n), plus at most O(log n) for each removal.
   * @example
   * ```ts
   * const numbers = new TreeSet([1, 2, 3, 4]);
   * numbers.removeIf((n) => n % 2 === 0); // → true
   * numbers.toArray(); // → [1, 3]
   * ```
   */
  removeIf(test: (element: T) => unknown): boolean {
    requireFunction(test, "a test");
    const changed = removeRowsIf(viewToWrite(this), (row) => test(row.item(ELEMENTS) as T));
    return afterWrite(this, changed);
  }

  /**
   * The elements in order. After a change, a set's iterator goes on from the last element that it gave, and a
   * multiset's throws `ConcurrentModificationError`. O(1) a step.
   * @example
   * ```ts
   * const numbers = new TreeSet([1, 5]);
   * const seen: number[] = [];
   * for (const n of numbers.values()) {
   *   seen.push(n);
   *   if (n === 1) numbers.addAll([0, 3]);
   * }
   * seen; // → [1, 3, 5]
   * ```
   */
  values(): Iteration<T> {
    return iterate(viewOf(this), ELEMENTS);
  }

  /** The same as `values`. O(1) a step. */
  [Symbol.iterator](): Iteration<T> {
    return iterate(viewOf(this), ELEMENTS, true);
  }

  /** Calls `visit` for each element as a native `Set` does, and meets changes as `values` does. O(n). */
  forEach(visit: (element: T, again: T, collection: this) => void, thisArg?: unknown): void {
    requireFunction(visit, "a callback");
    new Walker(viewOf(this), ELEMENTS, true).visitAll(visit, thisArg, this);
  }

  /** The elements as Java prints them: `[1, 2, 3]`. O(n). */
  override toString(): string {
    return `[${this.toArray().map(String).join(", ")}]`;
  }
}

export function viewToAdd(collection: Collection, given: unknown): View {
  const view = viewToWrite(collection);
  return view.store.shape !== "map" ? view : refuseKey(given);
}

function refuseKey(given: unknown): never {
  throw new TypeError(
    `Cannot add ${show(given)} to a map's key set: a key needs a value. Use the map's set().`,
  );
}
