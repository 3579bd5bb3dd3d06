// Finds where the rows of one store belong in another that is sorted alike.
import { changedByCallback } from "../messages.js";
import { rethrowUnlessForeign } from "../order/faults.js";
import { compareBy } from "../order/natural.js";
import { SORT_KEYS } from "../store/parts.js";
import { fixed, ROWS_PER_SEARCH, type Span } from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";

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
  probeRows: Span,
  targetRows: Span,
  purpose: Purpose,
  visit: (position: number, place: number) => boolean,
): boolean {
  const [probes, target] = fixed(probeRows, targetRows);
  const finder = new PlaceFinder(probes, target, purpose);
  const probe = new LeafCursor(probes.store);
  for (let position = probes.start; position < probes.end; position++)
    if (!visit(position, finder.placeOf(probe.seek(position)))) return false;
  return true;
}

/** Moves forwards through the target: by searches if the probes are few, and else row by row. */
class PlaceFinder {
  private readonly cursor: LeafCursor;
  private readonly searches: boolean;
  private readonly matches: boolean;
  /** Set for a search among another kind of key, which would make and catch an error for each probe. */
  private readonly isFutile: boolean;
  private readonly resizes: number;
  private position: number;

  constructor(
    private readonly probes: Span,
    private readonly target: Span,
    private readonly purpose: Purpose,
  ) {
    const { store, start, end } = target;
    this.cursor = new LeafCursor(store);
    this.searches = (probes.end - probes.start) * ROWS_PER_SEARCH < end - start;
    this.matches = purpose === "find" || purpose === "store";
    this.isFutile = purpose === "find" && !store.ordering.compare && typeIn(probes) !== typeIn(target);
    this.resizes = probes.store.resizes + store.resizes;
    this.position = start;
  }

  placeOf(probe: LeafCursor): number {
    if (this.isFutile) return ~this.position;
    try {
      return this.searches ? this.search(probe.item(SORT_KEYS)) : this.scan(probe);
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
    const isMatch = place >= this.position && place < end;
    this.position = Math.max(this.position, Math.min(place < 0 ? ~place : place + +isMatch, end));
    return isMatch ? place : ~this.position;
  }

  private scan(probe: LeafCursor): number {
    for (const { end } = this.target; this.position < end; this.position++) {
      const row = this.cursor.seek(this.position);
      const order = probe.compareNumbers(row) ?? this.compareKeys(probe, row);
      if (order > 0) continue;
      if (order === 0 && this.matches) return this.position++;
      if (order < 0 || this.purpose === "before") break;
    }
    return ~this.position;
  }

  private compareKeys(probe: LeafCursor, row: LeafCursor): number {
    const order = compareBy(row.store.ordering.compare, probe.item(SORT_KEYS), row.item(SORT_KEYS));
    this.requireUnchanged();
    return order;
  }

  private requireUnchanged(): void {
    if (this.probes.store.resizes + this.target.store.resizes !== this.resizes) throw changedByCallback();
  }
}

function typeIn({ store, start, end }: Span): string | undefined {
  return start < end ? typeof store.itemAt(start, SORT_KEYS) : undefined;
}
