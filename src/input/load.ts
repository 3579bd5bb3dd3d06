import { coderFor } from "../codes/choose.js";
import { kindOf } from "../order/natural.js";
import { NATURAL, type Ordering, orderingOf, sortAlike } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { ELEMENTS, SORT_KEYS, VALUES } from "../store/parts.js";
import type { Store } from "../store/store.js";
import type { Builder } from "../tree/builder.js";
import { builderFor } from "../tree/tree.js";
import { isView } from "../view/range.js";
import { comparatorOf, type View } from "../view/view.js";
import { isIndexed, requireEntry, requireIterable, viewBehind } from "./operand.js";
import { sortNumbers } from "./sort.js";

/** The method by which a class makes an empty store of the kind that it needs. */
export const NEW_STORE = /* @__PURE__ */ Symbol("newStore");

export interface StoreMaker {
  [NEW_STORE](ordering: Ordering): Store;
}

/** Fewer items than this are added one by one sooner than they are sorted. */
const MIN_SORTED = 128;

/** What a constructor's arguments come to. */
export function construct(first: unknown, second: unknown, maker: StoreMaker): Store {
  const orderOnly = typeof first === "function" && second === undefined;
  const values = orderOnly ? undefined : first;
  const compare = (orderOnly ? first : second) as Comparator<unknown> | undefined;
  let store = maker[NEW_STORE](orderingOf(compare));
  if (values === undefined || values === null) return store;
  let source = viewBehind(values);
  // A set made from a map holds its entries, and the map's order does not apply to those.
  if ((source?.shape === "map") !== (store.shape === "map")) source = undefined;
  if (source && !compare) store = maker[NEW_STORE](orderingOf(comparatorOf(source)));
  if (isView(source) && canCopy(source, store)) store.copy(source);
  else load(store, requireIterable(values));
  return store;
}

function canCopy(source: View, store: Store): boolean {
  // Equal elements must end up in the sequence in which the source yields them.
  const tiesFit =
    source.shape !== "multiset" || (store.shape === "multiset" && source.descending === store.descending);
  return tiesFit && sortAlike(source.store.ordering, store.ordering) && store.admitsAllOf(source.store);
}

/** Fills a new store. Items go through a builder, in O(1) each, for as long as they ascend. */
export function load(store: Store, items: Iterable<unknown>): void {
  if (store.tryLoad?.(items) || (isIndexed(items) && tryLoadNumbers(store, items))) return;
  const isMap = store.shape === "map";
  const appendsTies = store.shape === "multiset" && !store.descending;
  const length = isIndexed(items)
    ? items.length
    : items instanceof Set || items instanceof Map
      ? items.size
      : 0;
  let builder: Builder | undefined = builderFor(store, length);
  /** The key, element and value of each row that waits to be sorted. */
  let waiting: unknown[] | undefined;
  for (const item of items) {
    const element = store.admit(isMap ? requireEntry(item)[0] : item);
    const value = isMap ? (item as unknown[])[1] : undefined;
    const key = store.keyToAdd(element);
    if (builder !== undefined) {
      if (builder.tryAppend(key, element, value, appendsTies)) continue;
      store.adopt(builder.finish());
      builder = undefined;
      // Input of no known length may be far longer than what it comes to, so that is not collected.
      if (length >= MIN_SORTED + 8 * store.size && !store.ordering.compare && !Number.isNaN(numberOf(key)))
        waiting = takeRows(store);
    }
    if (waiting) waiting.push(key, element, value);
    else store.put(key, element, value);
  }
  if (builder) store.adopt(builder.finish());
  if (waiting) loadSorted(store, waiting, appendsTies);
}

/** A number that orders as the key does, or NaN. */
function numberOf(key: unknown): number {
  return typeof key === "number" ? key : kindOf(key) === "date" ? (key as Date).getTime() : NaN;
}

/** Empties a store into a list like `waiting`, with equal rows in the sequence in which they were added. */
function takeRows(store: Store): unknown[] {
  const rows: unknown[] = [];
  for (let i = 0; i < store.size; i++)
    rows.push(
      store.itemAt(i, SORT_KEYS),
      store.itemAt(i, ELEMENTS),
      store.shape === "map" && store.itemAt(i, VALUES),
    );
  store.removeRange(0, store.size);
  return rows;
}

/**
 * Sorts rows by their numbers and builds the tree from those, with no further look at a key, which would be a wait for
 * memory. Repeated keys and invalid ones are left for `put`, which decides what they mean. An invalid key sorts last.
 */
function loadSorted(store: Store, rows: unknown[], appendsTies: boolean): void {
  const numbers = new Float64Array(rows.length / 3);
  for (let i = 0; i < numbers.length; i++) {
    const number = typeof rows[3 * i] === typeof rows[0] ? numberOf(rows[3 * i]) : NaN;
    numbers[i] = number === number ? number : Infinity;
  }
  const origins = sortNumbers(numbers);
  const builder = builderFor(store, numbers.length);
  const coder = coderFor(rows[0]);
  const rest: number[] = [];
  for (let i = 0; i < numbers.length; i++) {
    const at = 3 * origins[i];
    if (numbers[i] === Infinity || (!appendsTies && i > 0 && numbers[i] === numbers[i - 1])) rest.push(at);
    else builder.append(rows[at], rows[at + 1], rows[at + 2], coder, numbers[i]);
  }
  store.adopt(builder.finish());
  for (const at of rest) store.put(rows[at], rows[at + 1], rows[at + 2]);
}

/** Bare numbers need no rows. They load nearly three times as fast this way. */
function tryLoadNumbers(store: Store, items: ArrayLike<unknown>): boolean {
  const { shape, ordering, keyRules } = store;
  if (shape === "map" || keyRules || !sortAlike(ordering, NATURAL) || typeof items[0] !== "number")
    return false;
  const { length } = items;
  let builder = builderFor(store, length);
  if (!builder.tryNumbers(items, shape === "multiset")) {
    if (length < MIN_SORTED) return false;
    const numbers = new Float64Array(length);
    for (let i = 0; i < length; i++) {
      const item = items[i];
      if (typeof item !== "number" || item !== item) return false;
      numbers[i] = item;
    }
    sortNumbers(numbers);
    (builder = builderFor(store, length)).tryNumbers(numbers, shape === "multiset");
  }
  store.adopt(builder.finish());
  return true;
}
