import { wholeNumber } from "../arguments.js";
import { NEW_STORE } from "../input/load.js";
import { type Inspect, type InspectOptions, inspectView } from "../interop/inspect.js";
import { afterWrite, attach, type Collection, viewOf, viewToWrite } from "../interop/state.js";
import { INSPECT } from "../messages.js";
import type { Ordering } from "../order/ordering.js";
import type { Entry } from "../ranges/entry-order.js";
import type { EntryTree } from "../ranges/entry-tree.js";
import { ELEMENTS } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { copyOf, slice } from "../view/copy.js";
import { itemAtIndex } from "../view/view.js";
import { WRAP } from "./sorted-collection.js";

/**
 * The method by which a class makes an entry into the tuple that users see.
 * @internal
 */
export const TUPLE_OF = /* @__PURE__ */ Symbol("tupleOf");

/**
 * The members that every collection of ranges has. A range is `from` up to, but not including, `to`, and its keys are
 * of any kind. `from` after `to` is a `RangeError`. An item is a new tuple, so changing it does not change the collection.
 */
export abstract class RangeCollection<Item, Self> {
  /** @internal */
  constructor(store: Store) {
    attach(this, store);
  }

  /** @internal */
  abstract [NEW_STORE](ordering: Ordering): Store;

  /** @internal */
  abstract [WRAP](store: Store): Self;

  /** @internal */
  [TUPLE_OF]({ from, to, value }: Entry): Item {
    return [from, to, value] as Item;
  }

  /** The number of ranges or entries. O(1). */
  get size(): number {
    return viewOf(this).size;
  }

  /** Whether there are none. O(1). */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Removes everything. O(1). */
  clear(): void {
    const tree = treeToWrite(this);
    if (tree.size > 0) afterWrite(this, tree.removeRange(0, tree.size));
  }

  /** The item at an index, or `undefined`. A negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    const entry = itemAtIndex(viewOf(this), wholeNumber(index), ELEMENTS) as Entry | undefined;
    return entry && this[TUPLE_OF](entry);
  }

  /** An independent copy. O(1), because the two share nodes, and a write copies only those on its path. */
  clone(): Self {
    return this[WRAP](copyOf(viewOf(this)));
  }

  /** The items in order, in a new array. O(n). */
  toArray(): Item[] {
    return (slice(viewOf(this)) as Entry[]).map((entry) => this[TUPLE_OF](entry));
  }

  /** The same as `toArray`, for `JSON.stringify`. The constructor takes it back, but the order is not included. O(n). */
  toJSON(): Item[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const format: Inspect = (value, inner) =>
      value instanceof PrintedRange
        ? `[ ${inspect(value.from, inner)}, ${inspect(value.to, inner)} ]`
        : inspect(value, inner);
    return inspectView(viewOf(this), this.constructor.name, depth, options, format, (entry) => {
      const [from, to, ...value] = this[TUPLE_OF](entry as Entry) as unknown[];
      return [new PrintedRange(from, to), ...value];
    });
  }
}

/** A real array would take up a level of the depth that is printed, so nested ranges would show as `[Array]`. */
class PrintedRange {
  constructor(
    readonly from: unknown,
    readonly to: unknown,
  ) {}
}

/** @internal */
export const treeOf = (collection: Collection): EntryTree => viewOf(collection) as EntryTree;

/** @internal */
export const treeToWrite = (collection: Collection): EntryTree => viewToWrite(collection) as EntryTree;

/**
 * The tree behind an argument, if that is a collection of this family.
 * @internal
 */
export function treeBehind(given: unknown, family: string): EntryTree | undefined {
  const tree = given instanceof RangeCollection ? treeOf(given) : undefined;
  return tree?.family === family ? tree : undefined;
}

/** @internal */
export function* tuplesOf<Item>(
  owner: RangeCollection<Item, unknown>,
  entries: Iterable<Entry>,
): Generator<Item, undefined> {
  for (const entry of entries) yield owner[TUPLE_OF](entry);
}
