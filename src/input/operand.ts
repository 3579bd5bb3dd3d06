// Makes sense of the argument of a constructor or a bulk operation.
import { sortAlike } from "../order/ordering.js";
import type { Store } from "../store/store.js";
import { isView } from "../view/range.js";
import type { View } from "../view/view.js";

export * from "./iterables.js";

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

/** Whether it is an array or a typed array, and reading by index gives what iterating would. */
export function isIndexed(items: Iterable<unknown>): items is Iterable<unknown> & ArrayLike<unknown> {
  return ArrayBuffer.isView(items)
    ? items[Symbol.iterator] === Int8Array.prototype.values
    : Array.isArray(items) && items[Symbol.iterator] === Array.prototype.values;
}
