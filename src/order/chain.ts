import { afterTie } from "./faults.js";
import { compareBy } from "./natural.js";
import { leadsByColumn, type Ordering, type Parts } from "./ordering.js";

/** A chain of orderings as one. If its lead descends, it is stored backwards. */
export function chained(links: Ordering[]): Parts {
  const [first] = links;
  const hasLead = first.compare === undefined && first.extract !== undefined;
  const lead = hasLead ? first.extract : first.lead;
  const reversed = lead !== undefined && first.reversed;
  // Negating the answer, unlike swapping the elements, keeps `() => 1` a first-in, first-out tie-break.
  const sign = reversed ? -1 : 1;
  const plain = links.map((link) =>
    link.lead ? { ...link, compare: link.comparator, reversed: false } : link,
  );
  return {
    compare: (a, b) => sign * compareByLinks(plain, 0, a, b) + 0,
    reversed,
    lead,
    breakTie:
      lead !== undefined && !leadsByColumn(first)
        ? (a, b): number => sign * compareByLinks(plain, +hasLead, a, b) + 0
        : undefined,
  };
}

/** Compares two elements that tie under the links before the one at `i`. */
function compareByLinks(links: readonly Ordering[], i: number, a: unknown, b: unknown): number {
  try {
    for (; i < links.length; i++) {
      const { extract, compare, reversed } = links[i];
      let left = reversed === true ? b : a;
      let right = reversed === true ? a : b;
      if (extract !== undefined) {
        left = extract(left);
        right = extract(right);
      }
      const order = compareBy(compare, left, right);
      if (order !== 0) return order;
    }
    return 0;
  } catch (error) {
    throw i > 0 ? afterTie(error) : error;
  }
}
