import { containsAll, hasSameElements, isDisjoint, isSubset, matchedRuns } from "../bulk/matches.js";
import { combine } from "../bulk/merge.js";
import { isIterable, isSetLike, type SetLike } from "../bulk/operand.js";
import { copyWithin, copyWithout, gapsIn, removeRuns } from "../bulk/runs.js";
import { PAIRS } from "../collections/items.js";
import { iterate, type Iteration } from "../collections/walker.js";
import { SetAdapter } from "./set-adapter.js";
import { SortedElements } from "./sorted-elements.js";

/**
 * The members of every set. In bulk operations and algebra, this set's order decides what is equal, and its
 * own element is the one kept.
 */
export abstract class SortedSet<T, Self> extends SortedElements<T, Self> {
  /** Removes every element that equals none of those given, and returns whether there was any. Costs as `removeAll`. */
  retainAll(elements: Iterable<unknown> | SetLike<unknown>): boolean {
    const view = this._view;
    return removeRuns(view.core, gapsIn(matchedRuns(view, elements), view.start, view.end));
  }

  /** Whether every element given is in this set. Costs as `removeAll`. */
  containsAll(elements: Iterable<unknown> | SetLike<unknown>): boolean {
    return containsAll(this._view, elements);
  }

  /** Whether `other` has just these elements, in any order. False if it is no collection. Costs as `removeAll`. */
  equals(other: unknown): boolean {
    return (isIterable(other) || isSetLike(other)) && hasSameElements(this._view, other);
  }

  /** A new set of the elements in either. Costs as `clone` and `addAll`. */
  union(other: Iterable<T> | SetLike<T>): Self {
    return this._wrap(combine(this._view, other, true));
  }

  /** A new set of the elements in both. Costs as `removeAll`. */
  intersection(other: Iterable<unknown> | SetLike<unknown>): Self {
    return this._wrap(copyWithin(this._view, matchedRuns(this._view, other)));
  }

  /** A new set of the elements that are not in `other`. Costs as `clone` and `removeAll`. */
  difference(other: Iterable<unknown> | SetLike<unknown>): Self {
    return this._wrap(copyWithout(this._view, matchedRuns(this._view, other)));
  }

  /** A new set of the elements in one but not both. Costs as `clone` and `addAll`. */
  symmetricDifference(other: Iterable<T> | SetLike<T>): Self {
    return this._wrap(combine(this._view, other, false));
  }

  /** Whether every element is in `other`. Costs as `removeAll`. */
  isSubsetOf(other: Iterable<unknown> | SetLike<unknown>): boolean {
    return isSubset(this._view, other);
  }

  /** The native name for `containsAll`. Costs as `removeAll`. */
  isSupersetOf(other: Iterable<unknown> | SetLike<unknown>): boolean {
    return containsAll(this._view, other);
  }

  /** Whether no element is in `other`. Costs as `removeAll`. */
  isDisjointFrom(other: Iterable<unknown> | SetLike<unknown>): boolean {
    return isDisjoint(this._view, other);
  }

  /** The same as `values`. O(1) a step. */
  keys(): Iteration<T> {
    return this.values();
  }

  /** `[element, element]` pairs, as a native `Set` gives. O(1) a step. */
  entries(): Iteration<[T, T]> {
    return iterate(this._view, PAIRS);
  }

  /** A live view for code that wants a `Set`. Its `add` returns the view rather than a boolean. O(1). */
  asSet(): Set<T> {
    return new SetAdapter(this as SortedSet<T, unknown> as NavigableSet<T>);
  }
}

/** What every set shares with its views, and with a map's `keySet()`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface NavigableSet<T> extends SortedSet<T, NavigableSet<T>> {}
