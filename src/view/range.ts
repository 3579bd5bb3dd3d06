import { show } from "../messages.js";
import { rethrowUnlessForeign, rethrowUnlessOtherKind } from "../order/faults.js";
import { compareBy } from "../order/natural.js";
import { ABSENT, type Edge, isAbsent } from "../store/engine.js";
import { partition } from "../store/partition.js";
import { SORT_KEYS } from "../store/parts.js";
import { type Shape, type Store, StoreBase } from "../store/store.js";
import type { RunCursor } from "../tree/run-cursor.js";
import type { View } from "./view.js";

/** One end of a range. */
export interface Bound extends Edge {
  readonly element: unknown;
}

/** Gives 0 for the elements of a range, and is negative for those that the store has before them. */
export type Locate = (element: unknown) => number;

/** Which rows a range has. `low` and `high` follow the store's order, whichever way the range is read. */
export interface Limits {
  readonly low: Bound | undefined;
  readonly high: Bound | undefined;
  /** Narrows the range further, where no key can say how far. */
  readonly locate: Locate | undefined;
}

/** A live part of a store, with a direction. Its limits are absolute, so a view of a view needs no parent. */
export class Range implements View {
  // The positions that the limits came to when the store had `resizes`. They stand until rows move, whatever the
  // comparator says meanwhile, so that `size`, positions and loops agree.
  private first = 0;
  private afterLast = 0;
  private resizes = -1;

  constructor(
    readonly store: Store,
    readonly shape: Shape,
    readonly descending: boolean,
    readonly low: Bound | undefined,
    readonly high: Bound | undefined,
    readonly locate: Locate | undefined,
  ) {}

  get start(): number {
    return this.measure().first;
  }

  get end(): number {
    return this.measure().afterLast;
  }

  get size(): number {
    return this.end - this.start;
  }

  /** See `Engine.seekShortRange`. It gives -1 too where the ends are known already, or have to be measured. */
  seekIfShort(cursor: RunCursor): number {
    const { store, low, high } = this;
    const { resizes } = store;
    if (this.resizes === resizes || low === undefined || high === undefined) return -1;
    if (this.locate !== undefined || this.descending === true) return -1;
    try {
      const count = store.seekShortRange(cursor, low, high);
      if (count >= 0 && cursor.keysCanChange())
        this.remember(cursor.position, cursor.position + count, resizes);
      return count;
    } catch (error) {
      rethrowUnlessRefilled(error, store, low.key);
      return -1;
    }
  }

  private measure(): this {
    const { store, low, high, locate } = this;
    const { resizes } = store;
    if (this.resizes === resizes) return this;
    let start = 0;
    let end = 0;
    try {
      start = low ? store.rank(low.key, !low.inclusive) : 0;
      end = high ? store.rank(high.key, high.inclusive) : store.size;
    } catch (error) {
      rethrowUnlessRefilled(error, store, (low ?? high)?.key);
    }
    start = Math.min(start, end);
    if (locate) {
      start = partition({ store, start, end }, (element) => locate(element) < 0);
      end = partition({ store, start, end }, (element) => locate(element) <= 0);
    }
    return this.remember(start, end, resizes);
  }

  private remember(start: number, end: number, resizes: number): this {
    this.first = start;
    this.afterLast = end;
    this.resizes = resizes;
    return this;
  }

  keyToFind(element: unknown): unknown {
    const key = this.store.keyToFind(element);
    if (isAbsent(key)) return key;
    try {
      if (this.locate === undefined) return this.encloses(key, false) ? key : ABSENT;
      // Asking `locate` would hand it a probe, which may be a stand-in or of another kind.
      const position = this.store.indexOf(key);
      return position >= this.start && position < this.end ? key : ABSENT;
    } catch (error) {
      rethrowUnlessForeign(error);
      return ABSENT;
    }
  }

  keyToAdd(element: unknown): unknown {
    const key = this.store.keyToAdd(element);
    this.requireInside(element, key, false);
    return key;
  }

  /** With `closed`, an exclusive bound's own key counts as inside. */
  requireInside(element: unknown, key: unknown, closed: boolean): void {
    const { low, high, locate } = this;
    if (!this.encloses(key, closed))
      throw outside(element, `, which lies between ${describe(low)} and ${describe(high)}`);
    if (locate === undefined) return;
    this.store.requireKey(key);
    if (locate(element) !== 0) throw outside(element, "");
  }

  private encloses(key: unknown, closed: boolean): boolean {
    const { store, low, high } = this;
    return (
      (!low || isBefore(store, low.key, key, closed || low.inclusive)) &&
      (!high || isBefore(store, key, high.key, closed || high.inclusive))
    );
  }
}

/** Whether a value is a view of this build of the library. The ESM and CommonJS builds have different classes. */
export function isView(value: unknown): value is View {
  return value instanceof Range || value instanceof StoreBase;
}

function outside(element: unknown, extent: string): RangeError {
  return new RangeError(
    `${show(element)} is outside this view${extent}. Use the whole collection, or a wider view.`,
  );
}

function describe(bound: Bound | undefined): string {
  return bound ? `${show(bound.element)} (${bound.inclusive ? "inclusive" : "exclusive"})` : "an open end";
}

/** A store may have been emptied and refilled with another kind than `key`. It then has nothing near `key`. */
export function rethrowUnlessRefilled(error: unknown, store: Store, key: unknown): void {
  rethrowUnlessOtherKind(error);
  try {
    // The first key decides, because an empty array comes first and goes with arrays of every kind.
    isBefore(store, store.itemAt(0, SORT_KEYS), key, false);
  } catch {
    return;
  }
  throw error;
}

export function isBefore(store: Store, a: unknown, b: unknown, orEqual: boolean): boolean {
  const order = compareBy(store.ordering.compare, a, b);
  return order < 0 || (orEqual && order === 0);
}
