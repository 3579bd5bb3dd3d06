import { changedByEngine, mergedByEngine } from "../algebra/engine.js";
import { containsAll, hasSameElements, isDisjoint, isSubset, matchedRanges } from "../algebra/matches.js";
import { combine } from "../algebra/merge.js";
import { copyWithin, copyWithout, gapsIn, removeRanges } from "../algebra/selection.js";
import { isIterable, isSetLike, type SetLike } from "../input/operand.js";
import { afterWrite, viewOf, viewToWrite } from "../interop/state.js";
import { PAIRS } from "../store/parts.js";
import { IN_BOTH, ONLY_OWN } from "../store/store.js";
import { iterate, type Iteration } from "../view/walker.js";
import { SetAdapter } from "./set-adapter.js";
import { WRAP } from "./sorted-collection.js";
import { SortedElements, viewToAdd } from "./sorted-elements.js";

/**
 * The members of every set. In bulk operations and algebra, this set's order decides what is equal, and its
 * own element is the one kept.
 */
export abstract class SortedSet<T, Self> extends SortedElements<T, Self> {
  /**
   * Stores an element, in place of an equal one if there is one, and returns that one or `undefined`.
   * Replacing does not disturb a cursor. O(log n).
   * @throws `TypeError` for an element that the order cannot place, and `RangeError` outside a view.
   * @example
   * ```ts
   * const cities = new TreeSet(["oslo"], caseInsensitiveOrder);
   * cities.replace("Oslo"); // → "oslo"
   * cities.replace("Rome"); // → undefined
   * cities.toArray(); // → ["Oslo", "Rome"]
   * ```
   */
  replace(element: T): T | undefined {
    const view = viewToAdd(this, element);
    const { store } = view;
    const admitted = store.admit(element);
    const key = view.keyToAdd(admitted);
    const position = store.search(key);
    const previous =
      position >= 0 ? store.replaceAt(position, key, admitted) : void store.put(key, admitted, undefined);
    return afterWrite(this, previous as T | undefined);
  }

  /** Removes every element that equals none of those given, and returns whether there was any. Costs as `removeAll`. */
  retainAll(elements: Iterable<unknown> | SetLike<unknown>): boolean {
    const view = viewToWrite(this);
    const changed =
      changedByEngine(view, elements, IN_BOTH) ??
      removeRanges(view.store, gapsIn(matchedRanges(view, elements), view.start, view.end));
    return afterWrite(this, changed);
  }

  /** Whether every element given is in this set. Costs as `removeAll`. */
  containsAll(elements: Iterable<unknown> | SetLike<unknown>): boolean {
    return containsAll(viewOf(this), elements);
  }

  /**
   * Whether `other` has just these elements, in any order. False if it is no collection. Costs as
   * `removeAll`.
   * @example
   * ```ts
   * new TreeSet([1, 2]).equals([2, 1, 1]); // → true
   * ```
   */
  equals(other: unknown): boolean {
    return (isIterable(other) || isSetLike(other)) && hasSameElements(viewOf(this), other);
  }

  /**
   * A new set of the elements in either. Of two equal elements it has this set's. Costs as `clone` and
   * `addAll`.
   * @example
   * ```ts
   * const names = new TreeSet(["Ada"], caseInsensitiveOrder);
   * names.union(["ADA", "Bo"]).toArray(); // → ["Ada", "Bo"]
   * ```
   */
  union(other: Iterable<T> | SetLike<T>): Self {
    return this[WRAP](combine(viewOf(this), other, true));
  }

  /**
   * A new set of the elements in both. A map stands for its keys. Costs as `removeAll`.
   * @example
   * ```ts
   * const stock = new Map([["fig", 3]]);
   * new TreeSet(["fig", "pear"]).intersection(stock).toArray(); // → ["fig"]
   * ```
   */
  intersection(other: Iterable<unknown> | SetLike<unknown>): Self {
    const view = viewOf(this);
    return this[WRAP](mergedByEngine(view, other, IN_BOTH) ?? copyWithin(view, matchedRanges(view, other)));
  }

  /** A new set of the elements that are not in `other`. Costs as `clone` and `removeAll`. */
  difference(other: Iterable<unknown> | SetLike<unknown>): Self {
    const view = viewOf(this);
    return this[WRAP](mergedByEngine(view, other, ONLY_OWN) ?? copyWithout(view, matchedRanges(view, other)));
  }

  /**
   * A new set of the elements in one but not both. Costs as `clone` and `addAll`.
   * @example
   * ```ts
   * new TreeSet([1, 2]).symmetricDifference([2, 3]).toArray(); // → [1, 3]
   * ```
   */
  symmetricDifference(other: Iterable<T> | SetLike<T>): Self {
    return this[WRAP](combine(viewOf(this), other, false));
  }

  /** Whether every element is in `other`. Costs as `removeAll`. */
  isSubsetOf(other: Iterable<unknown> | SetLike<unknown>): boolean {
    return isSubset(viewOf(this), other);
  }

  /** The native name for `containsAll`. Costs as `removeAll`. */
  isSupersetOf(other: Iterable<unknown> | SetLike<unknown>): boolean {
    return containsAll(viewOf(this), other);
  }

  /** Whether no element is in `other`. Costs as `removeAll`. */
  isDisjointFrom(other: Iterable<unknown> | SetLike<unknown>): boolean {
    return isDisjoint(viewOf(this), other);
  }

  /** The same as `values`. O(1) a step. */
  keys(): Iteration<T> {
    return this.values();
  }

  /** `[element, element]` pairs, as a native `Set` gives. O(1) a step. */
  entries(): Iteration<[T, T]> {
    return iterate(viewOf(this), PAIRS);
  }

  /**
   * A live view for code that wants a `Set`. Its `add` returns the view rather than a boolean. O(1).
   * @example
   * ```ts
   * const sorted = new TreeSet([2]);
   * const plain: Set<number> = sorted.asSet();
   * plain.add(3).add(1);
   * sorted.toArray(); // → [1, 2, 3]
   * ```
   */
  asSet(): Set<T> {
    return new SetAdapter(this as SortedSet<T, unknown> as NavigableSet<T>);
  }
}

/** A `TreeSet`, a typed set, a view of one, or a map's `keySet()`. Its views and copies have this type too. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface NavigableSet<T> extends SortedSet<T, NavigableSet<T>> {}
