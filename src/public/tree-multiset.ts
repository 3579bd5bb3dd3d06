import { NEW_STORE } from "../input/load.js";
import { elementsOf, isIterable, isSetLike } from "../input/operand.js";
import { afterWrite, viewOf, viewToWrite } from "../interop/state.js";
import { changedUnder } from "../messages.js";
import { NATURAL, type Ordering, sortAlike } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { ELEMENTS, SORT_KEYS } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { Tree } from "../tree/tree.js";
import { indexOf, itemAtIndex, positionAt, rank, takeAtIndex, type View } from "../view/view.js";
import type { Iteration } from "../view/walker.js";
import { WRAP } from "./sorted-collection.js";
import { SortedElements } from "./sorted-elements.js";

/**
 * A sorted list that keeps every element added. Equal ones stay in the order added, so it is also a stable,
 * double-ended priority queue. Of equal elements, `floor` and `lower` give the last, and `ceiling` and
 * `higher` the first.
 * @example
 * ```ts
 * const queue = new TreeMultiset(comparing((job: { due: number; name: string }) => job.due));
 * queue.add({ due: 2, name: "sweep" });
 * queue.add({ due: 1, name: "cook" });
 * queue.add({ due: 1, name: "eat" });
 * queue.pollFirst()?.name; // → "cook"
 * queue.pollFirst()?.name; // → "eat"
 * ```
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
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the overloads need it
  constructor(first?: unknown, second?: unknown) {
    super(first, second);
  }

  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new Tree(ordering, "multiset", undefined);
  }

  /** @internal */
  [WRAP](view: View): TreeMultiset<T> {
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
   * @example
   * ```ts
   * const words = new TreeMultiset(["go", "Go", "GO"], caseInsensitiveOrder);
   * words.delete("GO");
   * words.delete("gO");
   * words.toArray(); // → ["Go"]
   * ```
   */
  override delete(element: T): boolean {
    return afterWrite(this, deleteIdentical(viewToWrite(this), element, true));
  }

  /**
   * Removes this very element (`===`), and never an equal one. Returns whether it was there. Costs as
   * `delete`.
   * @example
   * ```ts
   * const words = new TreeMultiset(["go", "Go"], caseInsensitiveOrder);
   * words.deleteExact("GO"); // → false
   * words.deleteExact("Go"); // → true
   * ```
   */
  deleteExact(element: T): boolean {
    return afterWrite(this, deleteIdentical(viewToWrite(this), element, false));
  }

  /**
   * Whether `other` has the same elements by this order, each as often. False if it is no collection.
   * O(n log n).
   * @example
   * ```ts
   * const dice = new TreeMultiset([6, 6, 1]);
   * dice.equals([6, 1, 6]); // → true
   * dice.equals([6, 1]); // → false
   * ```
   */
  equals(other: unknown): boolean {
    if (!isIterable(other) && !isSetLike(other)) return false;
    const view = viewOf(this);
    const { resizes } = view.store;
    const matched = new Int32Array(view.size);
    let count = 0;
    for (const element of elementsOf(other)) {
      view.store.requireUnresized(resizes);
      const first = indexOf(view, element, false);
      if (first < 0 || first + matched[first]++ > indexOf(view, element, true)) return false;
      count++;
    }
    return count === view.size;
  }

  /** How many elements equal this one. O(log n). */
  count(element: T): number {
    const first = this.indexOf(element);
    return first < 0 ? 0 : this.lastIndexOf(element) - first + 1;
  }

  /** The index of the last equal element, or -1. O(log n). */
  lastIndexOf(element: T): number {
    return indexOf(viewOf(this), element, true);
  }

  /**
   * `[element, count]` for each run of equal elements, with the first of the run. It throws
   * `ConcurrentModificationError` after a change. O(log n) a step.
   * @example
   * ```ts
   * const [first, second] = new TreeMultiset(["b", "a", "b"]).counts();
   * first; // → ["a", 1]
   * second; // → ["b", 2]
   * ```
   */
  *counts(): Iteration<[T, number]> {
    const view = viewOf(this);
    const { resizes } = view.store;
    for (let index = 0; index < view.size;) {
      const count = equalsFrom(view, index);
      yield [this.at(index) as T, count];
      if (view.store.resizes !== resizes) throw changedUnder("loop", "Loop over a clone()");
      index += count;
    }
  }
}

function deleteIdentical(view: View, element: unknown, orFirstEqual: boolean): boolean {
  // In natural order, equal numbers or strings are identical, so any one will do. A sliding median is then half as fast again.
  if (typeof element !== "object" && sortAlike(view.store.ordering, NATURAL))
    return view.store.delete(view.keyToFind(element));
  const first = indexOf(view, element, false);
  if (first < 0) return false;
  const index =
    itemAtIndex(view, first, ELEMENTS) === element ? first : indexOfIdentical(view, element, first);
  if (index < 0 && !orFirstEqual) return false;
  takeAtIndex(view, Math.max(index, first), ELEMENTS);
  return true;
}

/** The index of `element` itself in the run of its equals that starts at `first`, or -1. */
function indexOfIdentical(view: View, element: unknown, first: number): number {
  const end = first + equalsFrom(view, first);
  const cursor = new LeafCursor(view.store);
  for (let index = first + 1; index < end; index++)
    if (cursor.seek(positionAt(view, index)).item(ELEMENTS) === element) return index;
  return -1;
}

/** How many elements from an index on equal the one there. It is at least 1, whatever the comparator says. */
function equalsFrom(view: View, index: number): number {
  return Math.max(rank(view, itemAtIndex(view, index, SORT_KEYS), true) - index, 1);
}
