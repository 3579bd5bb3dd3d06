import { NEW_STORE } from "../input/load.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import type { Store } from "../store/store.js";
import { Tree } from "../tree/tree.js";
import type { View } from "../view/view.js";
import { WRAP } from "./sorted-collection.js";
import { SortedSet } from "./sorted-set.js";

/**
 * A set that keeps its elements in order. Two elements are the same when the order says 0. In bulk operations
 * and algebra, this set's order decides what is equal, and its own element is the one kept.
 * @example
 * ```ts
 * const fruit = new TreeSet(["pear", "apple", "fig"]);
 * fruit.toArray(); // → ["apple", "fig", "pear"]
 * fruit.floor("grape"); // → "fig"
 * ```
 */
export class TreeSet<T> extends SortedSet<T, TreeSet<T>> {
  /** An empty set in the given order. O(1). */
  constructor(compare: Comparator<T> | undefined);
  /**
   * A set of the elements. With no `compare` it takes the order of a sorted collection given, or else natural
   * order. O(n) for sorted input, and else O(n log n); a collection that is in this order already costs as
   * its `clone`.
   * @example
   * ```ts
   * const down = new TreeSet([1, 3, 2], reverseOrder);
   * new TreeSet(down).toArray(); // → [3, 2, 1]
   * new TreeSet(down, naturalOrder).toArray(); // → [1, 2, 3]
   * ```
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
    return new Tree(ordering, "set", undefined);
  }

  /** @internal */
  [WRAP](view: View): TreeSet<T> {
    return new TreeSet<T>(view);
  }
}
