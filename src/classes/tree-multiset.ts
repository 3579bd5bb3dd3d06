import { construct } from "../bulk/load.js";
import { Core } from "../collections/core.js";
import { Reader } from "../collections/reader.js";
import type { View } from "../collections/view.js";
import type { Iteration } from "../collections/walker.js";
import { changedUnder } from "../messages.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { elementAt, keyAt } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import { SortedElements } from "./sorted-elements.js";

function newCore(ordering: Ordering): Core {
  return new Core(ordering, "multiset");
}

/**
 * A sorted list that keeps every element added. Equal ones stay in the order added, so it is also a stable,
 * double-ended priority queue.
 */
export class TreeMultiset<T> extends SortedElements<T, TreeMultiset<T>> {
  /** An empty multiset in the given order. O(1). */
  constructor(compare: Comparator<T> | undefined);
  /**
   * A multiset of the elements. With no `compare` it takes the order of a sorted collection given, or else
   * natural order. O(n) for sorted input, and else O(n log n).
   */
  constructor(elements?: Iterable<T> | null, compare?: Comparator<T>);
  /** @internal */
  constructor(view: View);
  constructor(first?: unknown, second?: unknown) {
    super(construct(first, second, false, newCore));
  }

  /** @internal */
  _wrap(view: View): TreeMultiset<T> {
    return new TreeMultiset<T>(view);
  }

  /** The first stored element that equals this one, or `undefined`. O(log n). */
  override get(element: T): T | undefined {
    const index = this.indexOf(element);
    return index < 0 ? undefined : this.at(index);
  }

  /**
   * Removes one element: this very one if it is stored, and else the first that equals it. Returns whether
   * there was any. O(log n), plus O(1) for each equal element passed on the way to this very one.
   */
  override delete(element: T): boolean {
    const view = this._view;
    const first = view.indexOf(element, false);
    if (first < 0) return false;
    const leaf = view.rowAt(first);
    if (view.read(leaf) === element) view.take(leaf);
    else view.take(view.rowAt(indexOfIdentical(view, element, first)));
    return true;
  }

  /** How many elements equal this one. O(log n). */
  count(element: T): number {
    const first = this.indexOf(element);
    return first < 0 ? 0 : this.lastIndexOf(element) - first + 1;
  }

  /** The index of the last equal element, or -1. O(log n). */
  lastIndexOf(element: T): number {
    return this._view.indexOf(element, true);
  }

  /** `[element, count]` for each run of equal elements, with the first of the run. Fail-fast. O(log n) a step. */
  *counts(): Iteration<[T, number]> {
    const view = this._view;
    const { structure } = view.core;
    for (let index = 0; index < view.size;) {
      const count = equalsFrom(view, index);
      yield [this.at(index) as T, count];
      if (view.core.structure !== structure) throw changedUnder("loop", "Loop over a clone()");
      index += count;
    }
  }
}

/** The index of `element` itself in the run of its equals that starts at `first`; `first` if it is not there. */
function indexOfIdentical(view: View, element: unknown, first: number): number {
  const end = first + equalsFrom(view, first);
  const reader = new Reader(view.store);
  for (let index = first + 1; index < end; index++) {
    const slot = reader.seek(view.positionOf(index));
    if (elementAt(reader.leaf, slot) === element) return index;
  }
  return first;
}

/** How many elements from an index on equal the one there. It is at least 1, whatever the comparator says. */
function equalsFrom(view: View, index: number): number {
  const position = view.positionOf(index);
  const leaf = view.store.rowAt(position);
  const edge = view.clampedRank(keyAt(leaf, spot.slot), !view.descending);
  return Math.max(view.descending ? position + 1 - edge : edge - position, 1);
}
