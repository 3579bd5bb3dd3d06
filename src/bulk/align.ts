// Finds where the rows of one store belong in another that is sorted alike.
import { Reader } from "../collections/reader.js";
import { changedByCallback } from "../messages.js";
import { compareWith, rethrowUnlessForeign } from "../order/faults.js";
import { compareNatural } from "../order/natural.js";
import type { Comparator } from "../order/types.js";
import type { KeyKind } from "../tree/layout.js";
import { keyAt, type Node } from "../tree/node.js";
import { compareStrings } from "../tree/search.js";
import { fixed, type Span } from "../tree/store.js";

/** One search or single edit costs about as much as passing over this many rows. */
export const ROWS_PER_SEARCH = 16;

/**
 * What to make of equal and foreign keys. "find" and "store" match equal keys, and only "store" refuses a
 * foreign one. "before" and "after" match nothing, and place a row on that side of its equals.
 */
export type Purpose = "find" | "store" | "before" | "after";

/**
 * Gives `visit` each position of `probes` with its place in `target`: the position of its match, or else the
 * complement (`~`) of where it would go. Places never go back, whatever the comparator says. Stops, and
 * returns false, when `visit` does.
 */
export function align(
  compare: Comparator<unknown> | undefined,
  probes: Span,
  target: Span,
  purpose: Purpose,
  visit: (position: number, place: number) => boolean,
): boolean {
  const spans = fixed(probes, target);
  const finger = new Finger(compare, ...spans, purpose);
  const { store, start, end } = spans[0];
  const reader = new Reader(store);
  for (let position = start; position < end; position++) {
    const slot = reader.seek(position);
    if (!visit(position, finger.placeOf(reader.leaf, slot))) return false;
  }
  return true;
}

/** Moves forwards through the target: by searches if the probes are few, and else row by row. */
class Finger {
  private readonly reader: Reader;
  private readonly searches: boolean;
  private readonly matches: boolean;
  /** Set for a search among another kind of key, which would make and catch an error for each probe. */
  private readonly isFutile: boolean;
  private readonly revisions: number;
  private position: number;

  constructor(
    private readonly compare: Comparator<unknown> | undefined,
    private readonly probes: Span,
    private readonly target: Span,
    private readonly purpose: Purpose,
  ) {
    const { store, start, end } = target;
    this.reader = new Reader(store);
    this.searches = (probes.end - probes.start) * ROWS_PER_SEARCH < end - start;
    this.matches = purpose === "find" || purpose === "store";
    this.isFutile = purpose === "find" && kindOf(probes) !== kindOf(target);
    this.revisions = probes.store.revision + store.revision;
    this.position = start;
  }

  placeOf(leaf: Node, slot: number): number {
    if (this.isFutile) return ~this.position;
    try {
      return this.searches ? this.search(keyAt(leaf, slot)) : this.scan(leaf, slot);
    } catch (error) {
      if (this.purpose !== "find") throw error;
      rethrowUnlessForeign(error);
      this.requireUnchanged();
      return ~this.position;
    }
  }

  private search(key: unknown): number {
    const { store, end } = this.target;
    const place = this.matches ? store.search(key) : ~store.rank(key, this.purpose === "after");
    this.requireUnchanged();
    if (place >= this.position && place < end) {
      this.position = place + 1;
      return place;
    }
    this.position = Math.max(this.position, Math.min(place < 0 ? ~place : place, end));
    return ~this.position;
  }

  private scan(leaf: Node, slot: number): number {
    const { reader } = this;
    for (const { end } = this.target; this.position < end; this.position++) {
      const otherSlot = reader.seek(this.position);
      const order = this.compareRows(leaf, slot, reader.leaf, otherSlot);
      if (order > 0) continue;
      if (order === 0 && this.matches) return this.position++;
      if (order < 0 || this.purpose === "before") break;
    }
    return ~this.position;
  }

  private compareRows(a: Node, i: number, b: Node, j: number): number {
    const { coded, keyed, prefix } = a.layout;
    if (coded && b.layout.coded && keyed === b.layout.keyed) {
      if (prefix === b.layout.prefix && a.codes[i] !== b.codes[j]) return a.codes[i] < b.codes[j] ? -1 : 1;
      return keyed ? compareStrings(keyAt(a, i) as string, keyAt(b, j) as string) : 0;
    }
    const order = compareWith(this.compare ?? compareNatural, keyAt(a, i), keyAt(b, j));
    this.requireUnchanged();
    return order;
  }

  private requireUnchanged(): void {
    if (this.probes.store.revision + this.target.store.revision !== this.revisions) throw changedByCallback();
  }
}

function kindOf({ store, start, end }: Span): KeyKind | undefined {
  return start < end ? store.rowAt(0).layout.kind : undefined;
}
