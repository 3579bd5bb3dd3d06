import { requireFunction, show } from "../messages.js";
import { madeOnce } from "./made-once.js";
import type { Comparator } from "./types.js";

/**
 * A comparator taken apart, so that a collection can search without calling it. A store always runs
 * ascending by sort key; a reversed order is the same store read backwards.
 */
export interface Ordering {
  /** What the user passed. */
  readonly comparator: Comparator<unknown> | undefined;
  /** Gives an element's sort key; without it the element is its own sort key. */
  readonly extract: ((element: unknown) => unknown) | undefined;
  /** Compares sort keys; without it they are in natural order. */
  readonly compare: Comparator<unknown> | undefined;
  readonly reversed: boolean;
  /** In a chain or a `tupleOrder`: gives a key whose natural order agrees with `compare` wherever it is no tie. */
  readonly lead: ((element: unknown) => unknown) | undefined;
  /** `compare` for elements whose leads tie. A `tupleOrder` has none. */
  readonly breakTie: Comparator<unknown> | undefined;
}

export type Parts = Partial<Omit<Ordering, "comparator">>;

// A registered symbol, so that the ESM and CommonJS builds recognise each other's comparators.
const ORDERING = /* @__PURE__ */ Symbol.for("sortwood.ordering");

/** Marks an `extract` or a `compare` that goes through a key from its start, a character or an item at a time. */
export const KEEPS_PREFIXES = /* @__PURE__ */ Symbol.for("sortwood.keepsPrefixes");

export function keepingPrefixes<F extends object>(part: F): F {
  return Object.assign(part, { [KEEPS_PREFIXES]: true });
}

function ordering(comparator: Comparator<never> | undefined, parts: Parts): Ordering {
  const { extract, compare, reversed = false, lead, breakTie } = parts;
  return { comparator: comparator as Comparator<unknown>, extract, compare, reversed, lead, breakTie };
}

export const NATURAL = /* @__PURE__ */ ordering(undefined, {});

/** Records how `comparator` is made up. */
export function described<T>(comparator: Comparator<T>, parts: Parts): Comparator<T> {
  return Object.defineProperty(comparator, ORDERING, { value: ordering(comparator, parts) });
}

export function orderingOf<T>(given: Comparator<T> | null | undefined): Ordering {
  if (given === undefined || given === null) return NATURAL;
  requireFunction(given, "a comparator");
  const comparator = given as Comparator<unknown> & { [ORDERING]?: Ordering };
  const known = comparator[ORDERING];
  // A wrapper, such as a spy, may have inherited the description of the function that it wraps.
  if (known?.comparator === comparator) return known;
  return ordering(comparator, { compare: vetted(comparator) });
}

/** A user's comparator; or for a function of one parameter, one that refuses it if it is really a key extractor. */
export function vetted<T>(compare: Comparator<T>): Comparator<T> {
  requireFunction(compare, "a comparator");
  if (compare.length !== 1) return compare;
  return madeOnce([vetted, compare], () => (a: T, b: T) => {
    const own: unknown = compare(a, a);
    if (own === 0 || own !== own) return compare(a, b);
    throw new TypeError(
      `The comparator has one parameter, and returned ${show(own)} for ${show(a)} and itself. ` +
        "To order by a key, pass comparing(key).",
    );
  });
}

/**
 * Whether the lead is the first item of a `tupleOrder`'s key. Taking such a lead also vets the key. The leads need not
 * be all of one kind, and an empty array's stands in for one, so even equal leads leave the whole keys to be compared.
 */
export function leadsByColumn({ lead, breakTie }: Ordering): boolean {
  return lead !== undefined && breakTie === undefined;
}

/** Whether stores under the two orderings keep their keys in the same sequence. */
export function sortAlike(a: Ordering, b: Ordering): boolean {
  return a.extract === b.extract && a.compare === b.compare;
}
