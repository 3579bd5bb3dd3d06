// The three range collections keep `Entry` objects as the elements of an ordinary tree. This makes the order of those.
import { chain, comparing, naturalOrder } from "../order/comparators.js";
import { madeOnce } from "../order/made-once.js";
import { type Ordering, orderingOf, vetted } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";

/** An entry is never changed, because clones share it. */
export interface Entry {
  readonly from: unknown;
  readonly to: unknown;
  readonly value: unknown;
}

/** What sort of entries a collection keeps. */
export interface EntryKind {
  readonly family: string;
  readonly canOverlap: boolean;
  /** Whether `to` is included. */
  readonly isClosed: boolean;
}

export interface EntryOrder extends EntryKind {
  /** Compares two keys; without it they are in natural order. */
  readonly compare: Comparator<unknown> | undefined;
  /** The order of the entries: by `from`, and where they can overlap, then by `to`. */
  readonly ordering: Ordering;
}

/** A deep copy of a collection has only the comparator of its entries, and gets the rest back from here. */
const byComparator = /* @__PURE__ */ new WeakMap<object, EntryOrder>();

/** The same kind and comparator give the same object. */
export function entryOrderOf(kind: EntryKind, given: Comparator<unknown> | null | undefined): EntryOrder {
  const { comparator = naturalOrder, reversed } = orderingOf(given);
  return madeOnce([kind, comparator], () => {
    // A tree in a reversed order runs backwards. Hiding that the order is reversed keeps every algorithm one-way.
    const forwards: Comparator<unknown> = reversed ? (a, b): number => comparator(a, b) : comparator;
    const byStart = comparing(({ from }: Entry) => from, forwards);
    const byEnd = comparing(({ to }: Entry) => to, forwards);
    const compareEntries = kind.canOverlap ? chain(byStart, byEnd) : byStart;
    const compare = comparator === naturalOrder ? undefined : vetted(comparator);
    const order = { ...kind, compare, ordering: orderingOf(compareEntries) };
    byComparator.set(compareEntries, order);
    return order;
  });
}

/** The order that an ordering of entries was made for; or if it is of another family, the natural one. */
export function entryOrderBehind(kind: EntryKind, { comparator }: Ordering): EntryOrder {
  const known = comparator && byComparator.get(comparator);
  return known?.family === kind.family ? known : entryOrderOf(kind, undefined);
}
