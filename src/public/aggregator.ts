import { viewBehind } from "../input/operand.js";
import { requireFunction, wrongArgument } from "../messages.js";
import { ELEMENTS, VALUES } from "../store/parts.js";
import { Tally, type Totals } from "../tree/totals.js";

/** A sorted map of `K` to `V`, a sorted set or multiset whose elements are both, or a view of one. */
export interface Measurable<K, V> {
  // Naming only these two admits collections of narrower keys and values, and no native `Map` or `Set`.
  forEach(visit: (value: V, key: K) => void): void;
  partitionPoint(test: (key: K) => unknown): number;
}

/**
 * Answers totals over any collection or view. The first call on a collection, in each direction, may be O(n).
 * After that a call is O(log n), plus O(log n) for each write since the last. A large typed collection moves to
 * the JavaScript engine for this. Measures are remembered, so after changing a value or an element in place, `set` or `replace` it again.
 */
export interface Aggregator<K, V, Total> {
  /**
   * The measures of all items, combined in their order. O(log n).
   * @example
   * ```ts
   * const longest = aggregator((word: string) => word.length, Math.max, 0);
   * const words = new TreeSet(["banana", "fig", "pear"]);
   * longest.over(words); // → 6
   * longest.over(words.tailSet("c")); // → 4
   * ```
   */
  over(collection: Measurable<K, V>): Total;
  /**
   * The first index at which the total up to and including that item passes `test`, or -1. Once `test` holds,
   * it must hold for every later total. O(log n).
   * @example
   * ```ts
   * const bytes = aggregator((size: number) => size, (a, b) => a + b, 0);
   * const files = new TreeMap(Object.entries({ a: 400, b: 500, c: 300 }));
   * bytes.indexWhere(files, (total) => total > 1000); // → 2
   * bytes.indexWhere(files, (total) => total > 5000); // → -1
   * ```
   */
  indexWhere(collection: Measurable<K, V>, test: (total: Total) => unknown): number;
}

/**
 * Makes an aggregator of sums, maxima and the like. `measure` gets a map's value and key, or an element
 * twice. `combine` must be associative and leave its arguments unchanged, and `empty` is the total of
 * nothing. O(1).
 * @example
 * ```ts
 * const cost = aggregator((count: number, price: number) => count * price, (a, b) => a + b, 0);
 * const offers = new TreeMap<number, number>().set(5, 10).set(6, 20).set(9, 1);
 * cost.over(offers.headMap(9)); // → 170
 * offers.delete(5);
 * cost.over(offers); // → 129
 * ```
 */
export function aggregator<K, V, Total>(
  measure: (value: V, key: K) => Total,
  combine: (a: Total, b: Total) => Total,
  empty: Total,
): Aggregator<K, V, Total> {
  requireFunction(measure, "a measure");
  requireFunction(combine, "a combining function");
  // A total depends on whether values or elements are measured, and on the direction.
  const ways = [0, 1, 2, 3].map((way): Totals<Total> => ({
    measure: measure as Totals<Total>["measure"],
    combine,
    part: way < 2 ? ELEMENTS : VALUES,
    descending: way % 2 === 1,
    memo: new WeakMap(),
  }));

  function tallyOf(collection: unknown, test: ((total: Total) => unknown) | undefined): Tally<Total> {
    const view = viewBehind(collection);
    if (!view) throw wrongArgument("a collection", "a sorted collection or a view", collection);
    return new Tally(view.store, ways[2 * +(view.shape === "map") + +view.descending], empty, test).run(view);
  }

  return {
    over: (collection) => tallyOf(collection, undefined).total,
    indexWhere(collection, test): number {
      requireFunction(test, "a test");
      return tallyOf(collection, test).stoppedAt;
    },
  };
}
