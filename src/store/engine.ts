import type { LeafCursor } from "../tree/leaf-cursor.js";
import type { Part } from "./parts.js";

/** Stands for a sort key or a value that is not there. */
export const ABSENT = {};

/** Gives a map's new value, or `UNCHANGED` to keep the stored one. `ABSENT` stands for no entry, both ways. */
export type Compute = (stored: unknown, element: unknown) => unknown;
export const UNCHANGED = {};

/** Testing the type first spares strings and doubles V8's generic `===`, which is a call. */
export function isAbsent(key: unknown): boolean {
  return typeof key === "object" && key === ABSENT;
}

/** One end of a range of sort keys. */
export interface Edge {
  readonly key: unknown;
  readonly inclusive: boolean;
}

/**
 * Keeps rows in ascending order of their sort keys. The JavaScript tree and the SIMD kernel are the two engines.
 * Bounds, direction, iteration and algebra are written once, above this interface. Each method runs all user code
 * before its first write, so a call that throws changes nothing.
 */
export interface Engine {
  readonly size: number;

  // These answer "not there" for `ABSENT`, and for a key of another kind than those stored.
  has(key: unknown): boolean;
  get(key: unknown, part: Part): unknown;
  /** The position of the first row with this key, or -1. */
  indexOf(key: unknown): number;
  delete(key: unknown): boolean;

  // These throw a `TypeError` for a key of another kind.
  requireKey(key: unknown): void;
  /** Adds a row and returns `ABSENT`. If the key is there, a map takes the value and returns its old one. */
  put(key: unknown, element: unknown, value: unknown): unknown;
  /** The position of the first row with this key, or else the complement (`~`) of where it would go. */
  search(key: unknown): number;
  /** How many rows are below the key, or with `after`, not above it. */
  rank(key: unknown, after: boolean): number;
  /**
   * Puts a cursor on the first row of a short range, and returns how many rows the range has; or -1 if it is not short.
   * Where keys cannot change, the cursor's positions may then be counted from anywhere, until the next write.
   */
  seekShortRange(cursor: LeafCursor, low: Edge, high: Edge): number;
  /** The item at `rank(key, after)`, or with `back`, the one before it. */
  near(key: unknown, after: boolean, back: boolean, part: Part): unknown;

  // These take positions that exist, and call no user code.
  itemAt(position: number, part: Part): unknown;
  takeAt(position: number, part: Part): unknown;
  removeRange(from: number, to: number): void;
  /** Gives a cursor the leaf that has a position. The reader expects to stop at `limit`, on either side of it. */
  moveCursor(cursor: LeafCursor, position: number, limit: number): void;
}
