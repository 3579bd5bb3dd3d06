import { foreignKey, rethrowUnlessForeign } from "../order/faults.js";
import type { Ordering } from "../order/ordering.js";
import { insert } from "../tree/insert.js";
import { layoutOf } from "../tree/layout.js";
import { type Node, valueAt } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import type { Store } from "../tree/store.js";
import { Tree } from "../tree/tree.js";

export type Shape = "set" | "map" | "multiset";

/** Stands for the sort key of an element that cannot be in the collection. */
export const ABSENT = {};

/** Testing the type first spares strings and doubles V8's generic `===`, which is a call. */
export function isAbsent(key: unknown): boolean {
  return typeof key === "object" && key === ABSENT;
}

/** What a collection shares with its views and cursors. The store can be swapped under them. */
export class Core {
  private current: Store;
  /** Counts every write. */
  stamp = 0;
  /** Counts the writes that only replaced values. */
  private rewrites = 0;

  constructor(
    readonly ordering: Ordering,
    readonly shape: Shape,
    store?: Store,
  ) {
    this.current = store ?? this.newTree();
  }

  get store(): Store {
    // Reactive proxies do not see into a store. This read subscribes them to the stamp instead.
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions
    this.stamp;
    return this.current;
  }

  /** The store of a map or a multiset, which is always a tree. */
  get tree(): Tree {
    return this.store as Tree;
  }

  /** Counts the writes that added or removed rows. */
  get structure(): number {
    return this.stamp - this.rewrites;
  }

  newTree(shape = this.shape): Tree {
    const { extract, compare } = this.ordering;
    return new Tree(
      layoutOf("compared", extract !== undefined, shape === "map"),
      compare,
      shape !== "multiset",
    );
  }

  /** A core for the same type of element. */
  spawn(ordering: Ordering, shape: Shape, store?: Store): Core {
    return new Core(ordering, shape, store);
  }

  /** Whether everything in `other` is known to pass `admit`. */
  admitsAllOf(_other: Core): boolean {
    return true;
  }

  /** Whether `element` can be put to the order at all. */
  accepts(element: unknown): boolean {
    return element !== undefined;
  }

  /** Vets an element, and gives it as it is to be stored. */
  admit(element: unknown): unknown {
    return typeof element === "number" && element === 0 ? 0 : element;
  }

  keyOf(element: unknown): unknown {
    if (element === undefined) {
      throw foreignKey('Cannot use undefined as a key, because it means "none". Use null with nullsFirst().');
    }
    const { extract } = this.ordering;
    return extract === undefined ? element : extract(element);
  }

  /** `keyOf` for a look-up, which gives `ABSENT` rather than refuse an element. */
  lookupKey(element: unknown): unknown {
    if (!this.accepts(element)) return ABSENT;
    const { extract } = this.ordering;
    if (extract === undefined) return element;
    try {
      return extract(element);
    } catch (error) {
      rethrowUnlessForeign(error);
      return ABSENT;
    }
  }

  /** Adds an admitted element as the shape requires. False if a set already had the key. */
  add(key: unknown, element: unknown, value: unknown): boolean {
    if (this.shape === "map") {
      this.put(key, element, value);
      return true;
    }
    if (this.shape === "multiset") {
      const { tree } = this;
      // A reversed order reads the store backwards, so there the newest of equals goes first.
      insert(tree, tree.placeFor(key, !this.ordering.reversed), key, element, undefined);
    } else if (!this.store.add(key, element)) return false;
    this.changed();
    return true;
  }

  /** Sets a map's value, and returns the previous one. */
  put(key: unknown, element: unknown, value: unknown): unknown {
    return this.putAt(this.tree.placeFor(key, false), key, element, value);
  }

  /** Finishes `put` at `spot`, in the leaf that `placeFor` has returned. */
  putAt(leaf: Node, key: unknown, element: unknown, value: unknown): unknown {
    if (!spot.exact) {
      insert(this.tree, leaf, key, element, value);
      this.changed();
      return undefined;
    }
    const previous = valueAt(leaf, spot.slot);
    this.tree.setValue(leaf, value);
    this.rewrote();
    return previous;
  }

  /** `putAt` with a value from user code, which may search or write here first. Returns that value. */
  putComputed(leaf: Node, key: unknown, element: unknown, compute: () => unknown): unknown {
    const { slot, path, exact, code } = spot;
    const { stamp } = this;
    const value = compute();
    // An empty tree is searched again too: a failed write inside `compute` may have changed its layout.
    if (this.stamp !== stamp || this.store.size === 0) this.put(key, element, value);
    else {
      spot.slot = slot;
      spot.path = path;
      spot.exact = exact;
      spot.code = code;
      this.putAt(leaf, key, element, value);
    }
    return value;
  }

  removeRange(from: number, to: number): void {
    if (from >= to) return;
    if (to - from === this.store.size) this.swap(this.newTree());
    else this.store.removeRange(from, to);
    this.changed();
  }

  /** Puts another store in place. `changed` or `rewrote` must follow if its contents differ. */
  swap(store: Store): void {
    // A search that is waiting for its comparator must not go on to write to the old store.
    this.current.revision++;
    this.current = store;
  }

  changed(): void {
    this.stamp++;
  }

  rewrote(): void {
    this.rewrites++;
    this.stamp++;
  }
}
