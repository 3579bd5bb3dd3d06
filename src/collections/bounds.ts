import { show } from "../messages.js";
import { compareWith, rethrowUnlessForeign } from "../order/faults.js";
import { compareNatural } from "../order/natural.js";
import type { Core } from "./core.js";

/** One end of a view. */
export interface Bound {
  readonly element: unknown;
  readonly key: unknown;
  readonly inclusive: boolean;
}

/** A range of sort keys in the store's order, and the positions that it covers now. */
export class Bounds {
  start = 0;
  end = 0;
  /** The core's count when `start` and `end` were found. Until rows move they stay, whatever the comparator says. */
  private structure = -1;

  constructor(
    readonly low: Bound | undefined,
    readonly high: Bound | undefined,
  ) {}

  /** Brings `start` and `end` up to date. */
  measure(core: Core): this {
    const { structure, store } = core;
    if (this.structure === structure) return this;
    const { low, high } = this;
    let start = 0;
    let end = 0;
    try {
      start = low ? store.rank(low.key, !low.inclusive) : 0;
      end = high ? store.rank(high.key, high.inclusive) : store.size;
    } catch (error) {
      // The collection was emptied and refilled with another kind of key, none of which is in range.
      rethrowUnlessForeign(error);
    }
    this.start = Math.min(start, end);
    this.end = end;
    this.structure = structure;
    return this;
  }

  /** With `closed`, an exclusive bound's own key counts as inside. */
  contains(core: Core, key: unknown, closed: boolean): boolean {
    const { low, high } = this;
    return (
      (!low || isBefore(core, low.key, key, closed || low.inclusive)) &&
      (!high || isBefore(core, key, high.key, closed || high.inclusive))
    );
  }

  /** `contains`, with a key of a foreign kind outside. */
  mayContain(core: Core, key: unknown): boolean {
    try {
      return this.contains(core, key, false);
    } catch (error) {
      rethrowUnlessForeign(error);
      return false;
    }
  }

  /** `contains`, with a `RangeError` for a key outside. */
  require(core: Core, element: unknown, key: unknown, closed: boolean): void {
    if (this.contains(core, key, closed)) return;
    const ends = [describe(this.low), describe(this.high)];
    throw new RangeError(
      `${show(element)} is outside this view, which lies between ${ends.join(" and ")}. ` +
        "Use the whole collection, or a wider view.",
    );
  }
}

export function isBefore(core: Core, a: unknown, b: unknown, orEqual: boolean): boolean {
  const { compare } = core.ordering;
  const order = compare === undefined ? compareNatural(a, b) : compareWith(compare, a, b);
  return order < 0 || (orEqual && order === 0);
}

function describe(bound: Bound | undefined): string {
  return bound ? `${show(bound.element)} (${bound.inclusive ? "inclusive" : "exclusive"})` : "an open end";
}
