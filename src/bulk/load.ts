import { copyRows } from "../collections/copy.js";
import type { Core } from "../collections/core.js";
import { View } from "../collections/view.js";
import { type Ordering, orderingOf, sortAlike } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { Builder } from "../tree/builder.js";
import type { Store } from "../tree/store.js";
import { requireEntry, requireIterable, viewBehind } from "./operand.js";

/** The view for a constructor's arguments. The library itself passes a ready one. */
export function construct(
  first: unknown,
  second: unknown,
  isMap: boolean,
  newCore: (ordering: Ordering) => Core,
): View {
  if (first instanceof View) return first;
  const orderOnly = typeof first === "function" && second === undefined;
  const values = orderOnly ? undefined : first;
  let source = viewBehind(values);
  // A set made from a map holds its entries, and the map's order does not apply to those.
  if ((source?.shape === "map") !== isMap) source = undefined;
  const compare = (orderOnly ? first : second) ?? source?.comparator;
  const core = newCore(orderingOf(compare as Comparator<unknown> | undefined));
  if (source instanceof View && canCopy(source, core)) {
    replaceStore(core, copyRows(source, source.core, core, core.shape));
  } else if (values !== undefined && values !== null) load(core, requireIterable(values));
  return new View(core);
}

function canCopy(source: View, core: Core): boolean {
  // Equal elements must end up in the sequence in which the source yields them.
  const tiesFit =
    source.shape !== "multiset" ||
    (core.shape === "multiset" && source.descending === core.ordering.reversed);
  return tiesFit && sortAlike(source.core.ordering, core.ordering) && core.admitsAllOf(source.core);
}

export function replaceStore(core: Core, store: Store): void {
  core.swap(store);
  core.changed();
}

/** Fills a new core. Input goes through a builder, in O(1) an item, for as long as it is sorted. */
export function load(core: Core, items: Iterable<unknown>): void {
  const isMap = core.shape === "map";
  const appendsTies = core.shape === "multiset" && !core.ordering.reversed;
  let builder: Builder | undefined = new Builder(core.newTree(), Array.isArray(items) ? items.length : 0);
  for (const item of items) {
    const element = core.admit(isMap ? requireEntry(item)[0] : item);
    const value = isMap ? (item as unknown[])[1] : undefined;
    const key = core.keyOf(element);
    if (builder !== undefined) {
      if (builder.tryAppend(key, element, value, appendsTies)) continue;
      replaceStore(core, builder.finish());
      builder = undefined;
    }
    core.add(key, element, value);
  }
  if (builder !== undefined) replaceStore(core, builder.finish());
}
