// Another library's copy of a collection has the right class, but its `_contents` are plain data or are borrowed from
// the original. Its first use makes a working collection of it.
import { construct, NEW_STORE, type StoreMaker } from "../input/load.js";
import { GET_VIEW } from "../input/operand.js";
import { naturalOrder } from "../order/comparators.js";
import { NATURAL } from "../order/ordering.js";
import type { Store } from "../store/store.js";
import { slice } from "../view/copy.js";
import { isView } from "../view/range.js";
import { keyOfItem, type View } from "../view/view.js";
import { contentsOf, refuseWrite, type Shown } from "./contents.js";
import { type Linkable, unlink } from "./links.js";

/** The stores made from plain data. A copy and its proxies have the same data, and must get the same store. */
const revived = /* @__PURE__ */ new WeakMap<Shown, Store>();

/** A descriptor gives the data itself, where a reactive proxy would wrap it and its elements. */
function dataOf(object: Linkable): Shown | undefined {
  return (Object.getOwnPropertyDescriptor(object, "_contents")?.value ?? object._contents) as
    Shown | undefined;
}

/** The view that an object's `_contents` stand for. */
export function viewOfContents(object: Linkable & StoreMaker): View {
  const data = dataOf(object);
  const live = data?.[GET_VIEW]?.();
  const blank = object[NEW_STORE](NATURAL);
  const fits = (view: unknown): view is View =>
    isView(view) &&
    view.shape === blank.shape &&
    view.store.family === blank.family &&
    blank.admitsAllOf(view.store);
  if (fits(live)) return live;
  if (!Array.isArray(data?.items))
    throw new TypeError("This object is no sorted collection. Make one with new; _contents is reserved.");
  const known = revived.get(data);
  const store = fits(known) ? known : rebuild(data, object);
  const goLive = (): void => {
    if (dataOf(object) === data && !Reflect.defineProperty(object, "_contents", { value: contentsOf(store) }))
      refuseWrite();
    unlink(object);
    revived.delete(data);
  };
  // Plain data stays in place until the first write, so that a mutation check sees no change in a read. A reactive
  // proxy needs live contents at once, to get the store's signal through them.
  if ((live || object._contents !== data) && !Object.isFrozen(object)) goLive();
  else {
    revived.set(data, store);
    (store.guards ??= []).push(goLive);
  }
  return store;
}

function rebuild({ items, order = "natural" }: Shown, maker: StoreMaker): Store {
  const compare = order === "natural" ? naturalOrder : (order as { compare?: unknown } | null)?.compare;
  if (typeof compare === "function") {
    const store = construct(items, compare === naturalOrder ? undefined : compare, maker);
    if (
      store.size === items.length &&
      slice(store).every((item, i) => keyOfItem(store, item) === keyOfItem(store, items[i]))
    )
      return store;
  }
  throw new TypeError(
    "This copy of a collection has lost its order or the type of its keys. Make a new one from toArray().",
  );
}
