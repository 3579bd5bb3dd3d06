import { changedByCallback } from "../messages.js";
import type { Node } from "./node.js";
import { spot } from "./spot.js";

/**
 * Sorted rows, ascending by sort key. The JavaScript tree and the SIMD kernel both provide this, and
 * bounds, direction, cursors and algebra are written once above it. A method that returns a leaf leaves
 * the slot in `spot`.
 */
export interface Store {
  readonly size: number;
  /** Rises when rows move, which tells a search in progress that its comparator wrote here. */
  revision: number;

  // These answer "not there" for a key of a foreign kind.
  has(key: unknown): boolean;
  /** The first row with this key, to be read. Valid until the next call. */
  find(key: unknown): Node | undefined;
  delete(key: unknown): boolean;
  /** The position of the first row with this key, or -1. */
  indexOf(key: unknown): number;

  // These throw a `TypeError` for a key of a foreign kind.
  requireKey(key: unknown): void;
  /** Adds a row unless its key is there. */
  add(key: unknown, element: unknown): boolean;
  /** The position of the first row with this key, or else the complement (`~`) of where it would go. */
  search(key: unknown): number;
  /** How many rows are below the key, or with `after`, not above it. */
  rank(key: unknown, after: boolean): number;
  /** The row at `rank(key, after)`, or with `back`, the one before it. Valid until the next call. */
  rowNear(key: unknown, after: boolean, back: boolean): Node | undefined;

  // These take positions that exist, and call no user code.
  /** The row at a position. Valid until the next call. */
  rowAt(position: number): Node;
  /** A leaf with the row at a position and its neighbours. Valid until the next write. */
  runAt(position: number): Node;
  /** Removes the row that `rowAt` has just returned. */
  removeRow(leaf: Node): void;
  /** At least one row must remain. */
  removeRange(from: number, to: number): void;
  /** Adds a copy of another store's row, which must belong at this position. */
  insertRow(position: number, source: Node, slot: number): void;
  clone(): Store;
}

/** The rows of a store at positions `start` up to `end`. */
export interface Span {
  readonly store: Store;
  readonly start: number;
  readonly end: number;
}

/** Two spans as they are now: a view's own fields move with every write. */
export function fixed({ store, start, end }: Span, other: Span): [Span, Span] {
  const { revision } = store;
  const second = { store: other.store, start: other.start, end: other.end };
  // Finding the ends of a view calls the comparator.
  if (store.revision !== revision) throw changedByCallback();
  return [{ store, start, end }, second];
}

export function wholeOf(store: Store): Span {
  return { store, start: 0, end: store.size };
}

/** Visits positions `from` up to `to` a leaf at a time, with the slots that they take in it. */
export function forEachRun(
  store: Store,
  from: number,
  to: number,
  visit: (leaf: Node, start: number, end: number) => void,
): void {
  while (from < to) {
    const leaf = store.runAt(from);
    const start = spot.slot;
    const end = Math.min(leaf.end, start + to - from);
    visit(leaf, start, end);
    from += end - start;
  }
}
