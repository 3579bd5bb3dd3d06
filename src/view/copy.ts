import { orderingOf } from "../order/ordering.js";
import type { Span, Store } from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { comparatorOf, partOf, type View } from "./view.js";

/** V8 turns a longer array into a hash table if it is given its length at once. */
const MAX_PRESIZED = 2 ** 24;

/** An empty store for an independent collection in the view's order. */
export function blankLike(view: View): Store {
  const { store, descending, shape } = view;
  return store.spawn(
    descending === store.descending ? store.ordering : orderingOf(comparatorOf(view)),
    shape,
  );
}

/** An independent store in the view's order, of the view's own rows or of others sorted alike. */
export function copyOf(view: View, rows: Span = view): Store {
  const store = blankLike(view);
  store.copy(rows);
  return store;
}

/** Reads a whole index as an array's `slice` does. */
export function clampIndex(index: number, size: number): number {
  return index < 0 ? Math.max(index + size, 0) : Math.min(index, size);
}

/** The items from one whole index up to another, which work as on an array. */
export function slice(view: View, from = 0, to = Infinity): unknown[] {
  const { store, size, descending } = view;
  const first = clampIndex(from, size);
  const count = Math.max(clampIndex(to, size) - first, 0);
  const start = descending ? view.end - first - count : view.start + first;
  const items = new Array<unknown>(Math.min(count, MAX_PRESIZED));
  if (!store.tryRead?.({ store, start, end: start + count }, items))
    new LeafCursor(store).copyTo(items, 0, start, start + count, partOf(view));
  return descending ? items.reverse() : items;
}
