import { requireFunction, show } from "../messages.js";
import { afterTie, foreignKey } from "./faults.js";
import { madeOnce } from "./made-once.js";
import { compareBy } from "./natural.js";
import { described, keepingPrefixes, NATURAL, type Ordering, orderingOf, type Parts } from "./ordering.js";
import type { Comparator } from "./types.js";

/**
 * Orders arrays item by item, each under its column's comparator. Further items are in natural order, and an array
 * comes before the longer ones that start with it. `withPrefix` and `prefixRange` work under it. O(columns).
 * @example
 * ```ts
 * const newestFirst = new TreeSet<[string, number]>(tupleOrder(naturalOrder, reverseOrder));
 * newestFirst.addAll([["ada", 2024], ["bo", 2023], ["ada", 2025]]);
 * newestFirst.withPrefix(["ada"]).first(); // → ["ada", 2025]
 * ```
 */
export function tupleOrder<Items extends unknown[]>(
  ...columns: { [Column in keyof Items]: Comparator<Items[Column]> }
): Comparator<readonly [...Partial<Items>, ...unknown[]]> {
  for (const compare of columns) requireFunction(compare, "a column's comparator");
  return madeOnce([tupleOrder, ...columns], () => {
    const orderings = columns.map((compare) => orderingOf(compare));
    return described<unknown>((a, b) => compareTuples(orderings, a, b), partsOf(orderings));
  });
}

/** If the first column has natural keys, those lead the search, and the store runs in their direction. */
function partsOf(columns: Ordering[]): Parts {
  const { extract, compare, reversed } = columns[0] ?? NATURAL;
  // A comparison stops at the first item that differs, so a key is compared with itself to vet the others.
  const vetted = keepingPrefixes((key: unknown): unknown[] => {
    compareTuples(columns, key, key);
    return key as unknown[];
  });
  const forwards = keepingPrefixes((a: unknown, b: unknown) => compareTuples(columns, a, b));
  if (compare !== undefined) return { compare: forwards, extract: vetted };
  return {
    compare: reversed ? keepingPrefixes((a: unknown, b: unknown) => 0 - forwards(a, b)) : forwards,
    reversed,
    lead(key): unknown {
      const items = vetted(key);
      if (items.length === 0) return reversed ? Infinity : -Infinity;
      return extract === undefined ? items[0] : extract(items[0]);
    },
  };
}

function compareTuples(columns: Ordering[], a: unknown, b: unknown): number {
  if (!Array.isArray(a) || !Array.isArray(b))
    throw foreignKey(`Cannot order ${show(Array.isArray(a) ? b : a)} with tupleOrder. Use an array.`);
  let i = 0;
  try {
    for (; i < a.length && i < b.length; i++) {
      const { extract, compare, reversed } = i < columns.length ? columns[i] : NATURAL;
      const order =
        extract === undefined
          ? compareBy(compare, a[i], b[i])
          : compareBy(compare, extract(a[i]), extract(b[i]));
      if (order !== 0) return reversed === true ? -order : order;
    }
  } catch (error) {
    throw i > 0 ? afterTie(error) : error;
  }
  return Math.sign(a.length - b.length);
}
