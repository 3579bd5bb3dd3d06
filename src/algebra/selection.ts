// Picks rows by position, then removes or copies them.
import { ROWS_PER_SEARCH, type Store } from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { builderFor, type Tree } from "../tree/tree.js";
import { blankLike, copyOf } from "../view/copy.js";
import type { View } from "../view/view.js";

/** Ascending ranges of positions that do not touch, flattened: from, to, from, to. */
export type Ranges = number[];

/** Adds a range that starts no earlier than the last one. */
export function addRange(ranges: Ranges, from: number, to: number): void {
  const last = ranges.length - 1;
  if (last > 0 && from <= ranges[last]) ranges[last] = Math.max(ranges[last], to);
  else if (from < to) ranges.push(from, to);
}

export function rowsIn(ranges: Ranges): number {
  let rows = 0;
  for (let i = 0; i < ranges.length; i += 2) rows += ranges[i + 1] - ranges[i];
  return rows;
}

/** The positions from `start` up to `end` that lie outside the ranges. */
export function gapsIn(ranges: Ranges, start: number, end: number): Ranges {
  const gaps: Ranges = [];
  for (let i = 0; i <= ranges.length; i += 2)
    addRange(gaps, i === 0 ? start : ranges[i - 1], i === ranges.length ? end : ranges[i]);
  return gaps;
}

/** Visits rows in the view's order, until `visit` returns false. It must not add or remove any. */
export function visitRows(
  { store, start, end, descending }: View,
  visit: (row: LeafCursor) => boolean,
): boolean {
  const { resizes } = store;
  const cursor = new LeafCursor(store);
  for (let i = 0; i < end - start; i++) {
    if (!visit(cursor.seek(descending ? end - 1 - i : start + i))) return false;
    store.requireUnresized(resizes);
  }
  return true;
}

export function removeRowsIf(view: View, test: (row: LeafCursor) => unknown): boolean {
  const ranges: Ranges = [];
  // A descending view's ranges are collected at mirrored positions, where they ascend too.
  visitRows(view, (row) => {
    const from = view.descending ? ~row.position : row.position;
    if (test(row)) addRange(ranges, from, from + 1);
    return true;
  });
  return removeRanges(view.store, view.descending ? ranges.map((edge) => 0 - edge).reverse() : ranges);
}

/** Returns whether there was anything to remove. It works from the end, so that the ranges to come stay true. */
export function removeRanges(store: Store, ranges: Ranges): boolean {
  const kept = areFew(ranges, store.size) ? undefined : pick(store, store, gapsIn(ranges, 0, store.size));
  for (let i = ranges.length - 2; i >= 0; i -= 2) {
    if (kept) store.willWrite(ranges[i], ranges[i] - ranges[i + 1]);
    else store.removeRange(ranges[i], ranges[i + 1]);
  }
  if (kept) store.adopt(kept);
  return ranges.length > 0;
}

/** A new store of the view's rows in the ranges. */
export function copyWithin(view: View, ranges: Ranges): Store {
  const store = blankLike(view);
  store.adopt(pick(store, view.store, ranges));
  return store;
}

/** A new store of the view's rows outside the ranges. */
export function copyWithout(view: View, ranges: Ranges): Store {
  const { start, end } = view;
  if (!areFew(ranges, end - start)) return copyWithin(view, gapsIn(ranges, start, end));
  const copy = copyOf(view);
  const shifted = ranges.map((edge) => edge - start);
  removeRanges(copy, shifted);
  return copy;
}

function areFew(ranges: Ranges, size: number): boolean {
  return (ranges.length / 2) * ROWS_PER_SEARCH <= size;
}

/** The source's rows in the ranges, for the target to adopt. */
function pick(target: Store, source: Store, ranges: Ranges): Tree {
  const builder = builderFor(target, rowsIn(ranges));
  const cursor = new LeafCursor(source);
  for (let i = 0; i < ranges.length; i += 2) builder.appendRows(cursor, ranges[i], ranges[i + 1]);
  return builder.finish();
}
