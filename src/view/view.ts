// Reads that work alike on a whole store and on a range of it. Positions count along the store, from its least key.
// Indexes count along the view, from its first item, which is its greatest if the view is descending.
import { naturalOrder, reversed } from "../order/comparators.js";
import type { Comparator } from "../order/types.js";
import { ELEMENTS, ENTRIES, type Part } from "../store/parts.js";
import type { Shape, Span } from "../store/store.js";
import type { Limits } from "./range.js";

/** What a public collection shows: a whole store, or a `Range` of one. */
export interface View extends Span, Partial<Limits> {
  readonly size: number;
  /** Whether the view reads the store backwards. */
  readonly descending: boolean;
  /** What the user sees. It differs from the store's shape in a map's key set. */
  readonly shape: Shape;
  /** The sort key to look an element up by, or `ABSENT` if the view cannot have it. */
  keyToFind(element: unknown): unknown;
  /** The sort key of an admitted element. It throws `RangeError` for one outside the view. */
  keyToAdd(element: unknown): unknown;
}

/** What the user takes for one item. */
export function partOf(view: View): Part {
  return view.shape === "map" ? ENTRIES : ELEMENTS;
}

export function keyOfItem(view: View, item: unknown): unknown {
  return view.shape === "map" ? (item as unknown[])[0] : item;
}

export function comparatorOf({ store: { ordering }, descending }: View): Comparator<unknown> | undefined {
  return descending === ordering.reversed
    ? ordering.comparator
    : reversed(ordering.comparator ?? naturalOrder);
}

/** The position for a whole index, which counts from the end if it is negative; -1 if there is none. */
export function positionAt({ start, end, descending }: View, index: number): number {
  const offset = index < 0 ? index + end - start : index;
  if (offset < 0 || offset >= end - start) return -1;
  return descending ? end - 1 - offset : start + offset;
}

export function itemAtIndex(view: View, index: number, part: Part): unknown {
  const position = positionAt(view, index);
  return position < 0 ? undefined : view.store.itemAt(position, part);
}

export function takeAtIndex(view: View, index: number, part: Part): unknown {
  const position = positionAt(view, index);
  return position < 0 ? undefined : view.store.takeAt(position, part);
}

/** The position of the first equal element, or of the `last`, or -1. */
export function positionOfElement(view: View, element: unknown, last = false): number {
  const { store } = view;
  const key = view.keyToFind(element);
  let position = store.indexOf(key);
  if (position >= 0 && last && store.shape === "multiset") position = store.rank(key, true) - 1;
  // An inconsistent comparator can find a key of the view's range elsewhere.
  return position >= 0 && position >= view.start && position < view.end ? position : -1;
}

/** The index of the first equal element, or of the `last`, or -1. */
export function indexOf(view: View, element: unknown, last: boolean): number {
  const position = positionOfElement(view, element, last !== view.descending);
  return position < 0 ? -1 : view.descending ? view.end - 1 - position : position - view.start;
}

/** How many of the view's items come before a sort key, or with `orEqual`, not after it. */
export function rank(view: View, key: unknown, orEqual: boolean): number {
  const { start, end, descending } = view;
  const position = Math.max(start, Math.min(view.store.rank(key, orEqual !== descending), end));
  return descending ? end - position : position - start;
}

/** The nearest item `before` an element, or else after it. */
export function near(view: View, element: unknown, before: boolean, inclusive: boolean, part: Part): unknown {
  const key = view.store.keyOf(element);
  const back = before !== view.descending;
  if ((view.low ?? view.high ?? view.locate) === undefined)
    return view.store.near(key, back === inclusive, back, part);
  const index = rank(view, key, before === inclusive) - +before;
  return index < 0 ? undefined : itemAtIndex(view, index, part);
}
