import { show, wrongArgument } from "../messages.js";
import { naturalOrder, reversed } from "../order/comparators.js";
import { type Ordering, orderingOf } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import type { Node } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import type { Span, Store } from "../tree/store.js";
import { type Bound, Bounds, isBefore } from "./bounds.js";
import { ABSENT, type Core, isAbsent, type Shape } from "./core.js";
import { ELEMENTS, ENTRIES, itemAt, type Part } from "./items.js";

/**
 * A core seen through bounds and a direction; a whole collection is a view with no bounds. Positions
 * count along the store, and indexes along the view. A method that returns a leaf leaves the slot in `spot`.
 */
export class View implements Span {
  constructor(
    readonly core: Core,
    /** What the user sees. It differs from the core's shape in a map's key set. */
    readonly shape: Shape = core.shape,
    /** Whether the view reads the store backwards. */
    readonly descending = core.ordering.reversed,
    readonly bounds?: Bounds,
  ) {}

  get store(): Store {
    return this.core.store;
  }

  get start(): number {
    return this.bounds === undefined ? 0 : this.bounds.measure(this.core).start;
  }

  get end(): number {
    return this.bounds === undefined ? this.core.store.size : this.bounds.measure(this.core).end;
  }

  get size(): number {
    return this.end - this.start;
  }

  /** What the user takes for one item. */
  get part(): Part {
    return this.shape === "map" ? ENTRIES : ELEMENTS;
  }

  get comparator(): Comparator<unknown> | undefined {
    const { ordering } = this.core;
    if (this.descending === ordering.reversed) return ordering.comparator;
    return reversed(ordering.comparator ?? naturalOrder);
  }

  /** The ordering of a copy. */
  get ordering(): Ordering {
    const { ordering } = this.core;
    return this.descending === ordering.reversed ? ordering : orderingOf(this.comparator);
  }

  positionOf(index: number): number {
    return this.descending ? this.end - 1 - index : this.start + index;
  }

  /** The item at `spot`, if there is a leaf. */
  read(leaf: Node | undefined, part = this.part): unknown {
    return leaf === undefined ? undefined : itemAt(leaf, spot.slot, part);
  }

  /** The sort key to look an element up by, or `ABSENT` if it cannot be in this view. */
  lookupKey(element: unknown): unknown {
    const { core, bounds } = this;
    const key = core.lookupKey(element);
    return bounds === undefined || isAbsent(key) || bounds.mayContain(core, key) ? key : ABSENT;
  }

  /** The sort key of an admitted element, which must be one that this view may add. */
  keyToAdd(element: unknown): unknown {
    const { core, bounds } = this;
    const key = core.keyOf(element);
    if (bounds !== undefined) bounds.require(core, element, key, false);
    return key;
  }

  has(element: unknown): boolean {
    const key = this.lookupKey(element);
    return !isAbsent(key) && this.core.store.has(key);
  }

  find(element: unknown): Node | undefined {
    const key = this.lookupKey(element);
    return isAbsent(key) ? undefined : this.core.store.find(key);
  }

  add(given: unknown): boolean {
    const element = this.core.admit(given);
    return this.core.add(this.keyToAdd(element), element, undefined);
  }

  delete(element: unknown): boolean {
    const key = this.lookupKey(element);
    if (isAbsent(key) || !this.core.store.delete(key)) return false;
    this.core.changed();
    return true;
  }

  /** Whether a position is in this view. An inconsistent comparator can find a key of its range elsewhere. */
  covers(position: number): boolean {
    return position >= this.start && position < this.end;
  }

  /** The index of the first equal element, or of the `last`, or -1. */
  indexOf(element: unknown, last: boolean): number {
    const key = this.lookupKey(element);
    let position = isAbsent(key) ? -1 : this.store.indexOf(key);
    if (position < 0) return -1;
    if (this.shape === "multiset" && last !== this.descending) position = this.store.rank(key, true) - 1;
    if (!this.covers(position)) return -1;
    return this.descending ? this.end - 1 - position : position - this.start;
  }

  /** How many elements come before this one, or with `orEqual`, not after it. */
  rank(element: unknown, orEqual: boolean): number {
    const position = this.clampedRank(this.core.keyOf(element), orEqual !== this.descending);
    return this.descending ? this.end - position : position - this.start;
  }

  /** The store's rank of a sort key, moved into this view's positions. */
  clampedRank(key: unknown, after: boolean): number {
    return Math.max(this.start, Math.min(this.store.rank(key, after), this.end));
  }

  /** The nearest row `before` an element, or else after it. */
  near(element: unknown, before: boolean, inclusive: boolean): Node | undefined {
    const key = this.core.keyOf(element);
    const back = before !== this.descending;
    const after = back === inclusive;
    if (this.bounds === undefined) return this.core.store.rowNear(key, after, back);
    const position = this.clampedRank(key, after) - Number(back);
    return this.covers(position) ? this.store.rowAt(position) : undefined;
  }

  /** The row at a whole index; a negative one counts from the end. */
  rowAt(index: number): Node | undefined {
    const { start, end } = this;
    const offset = index < 0 ? index + end - start : index;
    if (offset < 0 || offset >= end - start) return undefined;
    return this.store.rowAt(this.descending ? end - 1 - offset : start + offset);
  }

  /** Removes the row at `spot`, if there is a leaf, and returns its item. */
  take(leaf: Node | undefined, part = this.part): unknown {
    if (leaf === undefined) return undefined;
    const item = itemAt(leaf, spot.slot, part);
    this.core.store.removeRow(leaf);
    this.core.changed();
    return item;
  }

  reverse(): View {
    return new View(this.core, this.shape, !this.descending, this.bounds);
  }

  bound(element: unknown, inclusive: unknown): Bound {
    if (typeof inclusive !== "boolean") throw wrongArgument("an inclusive flag", "true or false", inclusive);
    const key = this.core.keyOf(element);
    this.store.requireKey(key);
    return { element, key, inclusive };
  }

  /** The part of this view between two bounds, given in its own order. */
  narrow(from: Bound | undefined, to: Bound | undefined): View {
    const { core, bounds, descending } = this;
    const low = descending ? to : from;
    const high = descending ? from : to;
    if (low && high && isBefore(core, high.key, low.key, false)) {
      throw new RangeError(
        `Cannot make a view from ${show(from?.element)} to ${show(to?.element)}: the first comes after the ` +
          "second in this order. Swap them.",
      );
    }
    if (low) bounds?.require(core, low.element, low.key, !low.inclusive);
    if (high) bounds?.require(core, high.element, high.key, !high.inclusive);
    return new View(core, this.shape, descending, new Bounds(low ?? bounds?.low, high ?? bounds?.high));
  }

  /** `narrow` by the two or four arguments of `subSet` and `subMap`. */
  between(from: unknown, second: unknown, to: unknown, toInclusive: unknown): View {
    return to === undefined && toInclusive === undefined
      ? this.narrow(this.bound(from, true), this.bound(second, false))
      : this.narrow(this.bound(from, second), this.bound(to, toInclusive));
  }
}
