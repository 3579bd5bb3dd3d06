// Makes sense of the argument of a constructor or a bulk operation.
import { wrongArgument } from "../messages.js";
import { sortAlike } from "../order/ordering.js";
import type { Store } from "../store/store.js";
import { isView } from "../view/range.js";
import type { View } from "../view/view.js";

/** What the native set methods accept: a `Set`, the keys of a `Map`, or anything else with these members. */
export interface SetLike<T> {
  /** The number of elements. */
  readonly size: number;
  /** Whether an element is there. */
  has(element: T): boolean;
  /** The elements. */
  keys(): Iterator<T>;
}

/**
 * The method by which a collection hands over its view. It is registered, so that the ESM and CommonJS builds
 * recognise each other's collections. The build adds a mark of its version to the name; see scripts/short-names.js.
 */
export const GET_VIEW = /* @__PURE__ */ Symbol.for("sortwood.view");

/** The view behind a collection. It may be of the library's other build. */
export function viewBehind(values: unknown): View | undefined {
  return isView(values) ? values : (values as { [GET_VIEW]?: () => View } | null | undefined)?.[GET_VIEW]?.();
}

/** The view behind a collection of distinct keys that are stored in the same sequence as the store's. */
export function viewAlike(store: Store, values: unknown): View | undefined {
  const view = viewBehind(values);
  const usable = isView(view) && view.shape !== "multiset" && store.shape !== "multiset";
  return usable && sortAlike(store.ordering, view.store.ordering) ? view : undefined;
}

export function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof (values as Iterable<unknown> | null | undefined)?.[Symbol.iterator] === "function";
}

export function isSetLike(values: unknown): values is SetLike<unknown> {
  const { size, has, keys } = (values ?? {}) as Partial<SetLike<unknown>>;
  return typeof size === "number" && typeof has === "function" && typeof keys === "function";
}

export function requireIterable(values: unknown): Iterable<unknown> {
  if (isIterable(values)) return values;
  throw wrongArgument("a collection", "an array, a set or another iterable", values);
}

/** The elements of an iterable, or the keys of a set-like. */
export function elementsOf(values: unknown): Iterable<unknown> {
  return isSetLike(values) ? { [Symbol.iterator]: () => values.keys() } : requireIterable(values);
}

export function isEntry(entry: unknown): entry is [unknown, unknown] {
  return typeof entry === "object" && entry !== null && 1 in entry && !(2 in entry);
}

export function requireEntry(entry: unknown): [unknown, unknown] {
  if (isEntry(entry)) return entry;
  throw wrongArgument("an entry", "a [key, value] pair", entry);
}

/** Whether it is an array or a typed array, and reading by index gives what iterating would. */
export function isIndexed(items: Iterable<unknown>): items is Iterable<unknown> & ArrayLike<unknown> {
  return ArrayBuffer.isView(items)
    ? items[Symbol.iterator] === Int8Array.prototype.values
    : Array.isArray(items) && items[Symbol.iterator] === Array.prototype.values;
}
