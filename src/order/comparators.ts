import { requireFunction } from "../messages.js";
import { chained } from "./chain.js";
import { compareWith } from "./faults.js";
import { madeOnce } from "./made-once.js";
import { compareNatural } from "./natural.js";
import { described, leadsByColumn, NATURAL, orderingOf, vetted } from "./ordering.js";
import type { Comparator } from "./types.js";

/**
 * The order of a collection with no comparator. It covers numbers, bigints, strings (by UTF-16 code unit),
 * booleans, `Date`, `Uint8Array`, arrays of these and `Comparable` objects. O(length of the keys).
 * @throws `TypeError` for keys of different kinds, or with no order.
 * @example
 * ```ts
 * ["b", "a", "B"].sort(naturalOrder); // → ["B", "a", "b"]
 * naturalOrder([1, 2], [1, 2, 0]) < 0; // → true
 * naturalOrder(1, "1"); // throws TypeError
 * ```
 */
export const naturalOrder: Comparator<unknown> = /* @__PURE__ */ described(
  (a, b) => compareNatural(a, b),
  NATURAL,
);

/** The opposite of {@link naturalOrder}; a collection is as fast with either. O(length of the keys). */
export const reverseOrder: Comparator<unknown> = /* @__PURE__ */ described((a, b) => compareNatural(b, a), {
  reversed: true,
});

/**
 * Orders by an extracted key, in natural order or by `compareKeys`. A collection calls `key` once for each
 * element and searches the stored keys, which is faster than any plain comparator. O(1).
 * @example
 * ```ts
 * const byLength = comparing((word: string) => word.length);
 * new TreeSet(["pear", "fig", "yam"], byLength).toArray(); // → ["fig", "pear"]
 * ```
 */
export function comparing<T, K>(key: (element: T) => K, compareKeys?: Comparator<K>): Comparator<T>;
/**
 * Orders by an optional key, under `nullsFirst` or `nullsLast`. O(1).
 * @example
 * ```ts
 * const byNickname = comparing((user: { nickname?: string }) => user.nickname, nullsLast(caseInsensitiveOrder));
 * new TreeSet([{}, { nickname: "Bo" }], byNickname).first(); // → { nickname: "Bo" }
 * ```
 */
export function comparing<T, K>(
  key: (element: T) => K | null | undefined,
  compareKeys: Comparator<K | null>,
): Comparator<T>;
export function comparing<T, K>(key: (element: T) => K, compareKeys?: Comparator<K>): Comparator<T> {
  requireFunction(key, "a key extractor");
  const inner = orderingOf(compareKeys);
  const compare = vetted<K>(compareKeys ?? naturalOrder);
  const outerKey = key as (element: unknown) => unknown;
  // A `tupleOrder` vets a key as it takes its lead. A row has room for an extracted key or for a lead, but not for both.
  const vet = leadsByColumn(inner) ? inner.lead : undefined;
  const innerKey = inner.extract ?? (vet && ((tuple: unknown): unknown => (vet(tuple), tuple)));
  return madeOnce([comparing, key, compare], () =>
    described<T>((a, b) => compareWith(compare, key(a), key(b)), {
      ...inner,
      lead: undefined,
      extract: innerKey ? (element): unknown => innerKey(outerKey(element)) : outerKey,
    }),
  );
}

/**
 * The opposite order. A collection is as fast with it as with `compare`. O(1).
 * @example
 * ```ts
 * new TreeSet(["a", "B"], reversed(caseInsensitiveOrder)).toArray(); // → ["B", "a"]
 * ```
 */
export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  requireFunction(compare, "a comparator");
  if (compare === naturalOrder) return reverseOrder;
  if (compare === reverseOrder) return naturalOrder;
  return madeOnce([reversed, compare], () => {
    const ordering = orderingOf(compare);
    const forwards = vetted(compare);
    const opposite = described<T>((a, b) => compareWith(forwards, b, a), {
      ...ordering,
      reversed: !ordering.reversed,
    });
    madeOnce([reversed, opposite], () => compare);
    return opposite;
  });
}

/**
 * Orders by the first comparator; each later one breaks the ties left by those before it. O(comparators).
 * @example
 * ```ts
 * const byLength = comparing((word: string) => word.length);
 * new TreeSet(["pear", "yam", "fig"], chain(byLength, naturalOrder)).toArray(); // → ["fig", "yam", "pear"]
 * ```
 */
export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  requireFunction(comparators[0], "a comparator");
  for (const compare of comparators) requireFunction(compare, "a comparator");
  return madeOnce([chain, ...comparators], () => {
    const parts = chained(comparators.map((compare) => orderingOf(compare)));
    const compare = parts.compare as Comparator<T>;
    return described<T>((a, b) => (parts.reversed ? 0 - compare(a, b) : compare(a, b)), parts);
  });
}

/**
 * Admits `null`, before every other key. The rest follow `compare`, or natural order. An extracted key or an array's
 * item that is `undefined` counts as `null`. O(1).
 * @example
 * ```ts
 * new TreeSet([2, null, 1], nullsFirst<number>()).toArray(); // → [null, 1, 2]
 * ```
 */
export function nullsFirst<T>(compare: Comparator<T> = naturalOrder): Comparator<T | null> {
  return admittingNull(vetted(compare), nullsFirst, -1);
}

/**
 * Admits `null`, after every other key. The rest follow `compare`, or natural order. An extracted key or an array's
 * item that is `undefined` counts as `null`. O(1).
 * @example
 * ```ts
 * new TreeSet([1, null, 2], nullsLast<number>(reverseOrder)).toArray(); // → [2, 1, null]
 * ```
 */
export function nullsLast<T>(compare: Comparator<T> = naturalOrder): Comparator<T | null> {
  return admittingNull(vetted(compare), nullsLast, 1);
}

function admittingNull<T>(compare: Comparator<T>, maker: object, nullOrder: number): Comparator<T | null> {
  return madeOnce([maker, compare], () => (a: T | null, b: T | null) => {
    a ??= null;
    b ??= null;
    if (a !== null && b !== null) return compareWith(compare, a, b);
    if (a === b) return 0;
    // Compared with itself, an invalid key is refused even while null is the only key to meet.
    const other = (a ?? b) as T;
    compareWith(compare, other, other);
    return a === null ? nullOrder : -nullOrder;
  });
}
