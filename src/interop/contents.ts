// `_contents` shows a collection's items and order to deep equality, deep copies and mutation checks. An own accessor
// would take ten times as long to make as this proxy, which does nothing until something looks.
import { GET_VIEW } from "../input/operand.js";
import { naturalOrder } from "../order/comparators.js";
import { everyScalar } from "../order/natural.js";
import type { Comparator } from "../order/types.js";
import type { Store } from "../store/store.js";
import { slice } from "../view/copy.js";
import { comparatorOf, keyOfItem, type View } from "../view/view.js";
import { FIELDS_ARE_HIDDEN, type Link, links } from "./links.js";
import { type Signal, signalOf } from "./signals.js";

export const SIGNAL = /* @__PURE__ */ Symbol("signal");

/** What can be read from `_contents`. A copy of them has only `items` and `order`. */
export interface Shown {
  readonly items: unknown[];
  /**
   * "natural" promises that a trip through JSON brings the keys back as they were. Otherwise the order is a function,
   * which such a trip drops, so that the result is refused and not sorted some other way.
   */
  readonly order?: "natural" | { readonly compare?: Comparator<unknown> };
  /** This is a function, because no deep proxy wraps one. */
  readonly [GET_VIEW]?: () => View;
  readonly [SIGNAL]?: Signal;
}

class Contents {
  readonly #view: View | undefined;

  constructor(view: View | undefined) {
    this.#view = view;
  }

  static linkOf(target: Contents): Partial<Link> & { view: View } {
    return links.get(target) ?? { view: target.#view as View };
  }
}

/** What has been shown since a store's last write. A mutation check wants the very same array each time it looks. */
const snapshots = /* @__PURE__ */ new WeakMap<Store, WeakMap<Contents, Shown>>();

function snapshotOf(target: Contents): Shown {
  const { view } = Contents.linkOf(target);
  const { store } = view;
  const known = snapshots.get(store)?.get(target);
  if (known) return known;
  const items = slice(view);
  const compare = comparatorOf(view) ?? naturalOrder;
  const isPlain =
    compare === naturalOrder && items.every((item) => everyScalar(keyOfItem(view, item), survivesJson));
  const snapshot: Shown = { items, order: isPlain ? "natural" : { compare } };
  if (!snapshots.has(store)) (store.guards ??= []).push(forgetting(store));
  snapshots.set(store, (snapshots.get(store) ?? new WeakMap<Contents, Shown>()).set(target, snapshot));
  return snapshot;
}

/** This closure is made apart, so that it holds the store alone. */
const forgetting = (store: Store) => (): boolean => snapshots.delete(store);

function survivesJson(key: unknown): boolean {
  return typeof key === "string" || typeof key === "boolean" || Number.isFinite(key);
}

/** `node:assert` prints the target and not the proxy, so the properties must really be there. */
function filled(target: Contents): Contents {
  for (const name of ["items", "order"] as const) {
    if (Object.hasOwn(target, name)) continue;
    function get(this: Shown): unknown {
      // This read subscribes a deep watcher, whose own proxy is `this`.
      void this[SIGNAL]?.stamp;
      return snapshotOf(target)[name];
    }
    Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
  }
  return target;
}

/** A copier would take an accessor over as it is, so the properties are described as plain data. */
function describe(target: Contents, name: string | symbol): PropertyDescriptor | undefined {
  const own = Reflect.getOwnPropertyDescriptor(filled(target), name);
  return own?.get
    ? { value: Reflect.get(target, name) as unknown, writable: true, enumerable: true, configurable: true }
    : own;
}

export function refuseWrite(): never {
  throw new TypeError("Cannot change a deeply frozen collection. Change a clone().");
}

const TRAPS: ProxyHandler<Contents> = {
  get(target, name, receiver): unknown {
    const { view, signal } = Contents.linkOf(target);
    if (name === GET_VIEW) return (): View => view;
    return name === SIGNAL ? (signal ?? signalOf(view.store)) : Reflect.get(filled(target), name, receiver);
  },
  has: (target, name) => name in filled(target),
  ownKeys: (target) => Reflect.ownKeys(filled(target)),
  getOwnPropertyDescriptor: describe,
  // Only a deep freeze comes this far.
  preventExtensions(target) {
    for (const name of ["items", "order"]) Object.defineProperty(target, name, describe(target, name) ?? {});
    (Contents.linkOf(target).view.store.guards ??= []).unshift(refuseWrite);
    return Reflect.preventExtensions(target);
  },
};

export function contentsOf(view: View, signal?: Signal): Shown {
  const isOrdinary = FIELDS_ARE_HIDDEN && signal === undefined;
  const target = new Contents(isOrdinary ? view : undefined);
  if (!isOrdinary) links.set(target, { view, signal, contents: undefined });
  return new Proxy(target, TRAPS) as unknown as Shown;
}
