// Picks rows by position, then removes or copies them.
import { alike, copyOf } from "../collections/copy.js";
import type { Core, Shape } from "../collections/core.js";
import { ELEMENTS } from "../collections/items.js";
import { Reader } from "../collections/reader.js";
import type { View } from "../collections/view.js";
import { Walker } from "../collections/walker.js";
import { changedByCallback } from "../messages.js";
import { Builder } from "../tree/builder.js";
import type { Node } from "../tree/node.js";
import type { Store } from "../tree/store.js";
import { ROWS_PER_SEARCH } from "./align.js";
import { replaceStore } from "./load.js";

/** Ascending runs of positions that do not touch, flattened: from, to, from, to. */
export type Runs = number[];

/** Adds a run that starts no earlier than the last one. */
export function addRun(runs: Runs, from: number, to: number): void {
  const last = runs.length - 1;
  if (last > 0 && from <= runs[last]) runs[last] = Math.max(runs[last], to);
  else if (from < to) runs.push(from, to);
}

export function rowsIn(runs: Runs): number {
  let rows = 0;
  for (let i = 0; i < runs.length; i += 2) rows += runs[i + 1] - runs[i];
  return rows;
}

/** The positions from `start` up to `end` that lie outside the runs. */
export function gapsIn(runs: Runs, start: number, end: number): Runs {
  const gaps: Runs = [];
  for (let i = 0; i <= runs.length; i += 2) {
    addRun(gaps, i === 0 ? start : runs[i - 1], i === runs.length ? end : runs[i]);
  }
  return gaps;
}

/** Visits rows in the view's order, until `visit` returns false. It must not add or remove any. */
export function visitRows(
  view: View,
  visit: (leaf: Node, slot: number, position: number) => boolean,
): boolean {
  const { core } = view;
  const { structure } = core;
  const walker = new Walker(view, ELEMENTS);
  const step = view.descending ? -1 : 1;
  for (let position = view.positionOf(0), slot; (slot = walker.advance()) >= 0; position += step) {
    if (!visit(walker.leaf, slot, position)) return false;
    if (core.structure !== structure) throw changedByCallback();
  }
  return true;
}

export function removeRowsIf(view: View, test: (leaf: Node, slot: number) => unknown): boolean {
  const runs: Runs = [];
  // A descending view's runs are collected at mirrored positions, where they ascend too.
  visitRows(view, (leaf, slot, position) => {
    const from = view.descending ? ~position : position;
    if (test(leaf, slot)) addRun(runs, from, from + 1);
    return true;
  });
  return removeRuns(view.core, view.descending ? runs.map((edge) => 0 - edge).reverse() : runs);
}

/** Returns whether there was anything to remove. */
export function removeRuns(core: Core, runs: Runs): boolean {
  const { size } = core.store;
  if (areFew(runs, size))
    for (let i = runs.length - 2; i >= 0; i -= 2) core.removeRange(runs[i], runs[i + 1]);
  else replaceStore(core, build(core, core.shape, gapsIn(runs, 0, size)));
  return runs.length > 0;
}

/** A new collection of the view's rows in the runs. */
export function copyWithin(view: View, runs: Runs): View {
  return alike(view, build(view.core, view.shape, runs));
}

/** A new collection of the view's rows outside the runs. */
export function copyWithout(view: View, runs: Runs): View {
  const { start, end } = view;
  if (!areFew(runs, end - start)) return copyWithin(view, gapsIn(runs, start, end));
  const copy = copyOf(view);
  const shifted = runs.map((edge) => edge - start);
  removeRuns(copy.core, shifted);
  return copy;
}

function areFew(runs: Runs, size: number): boolean {
  return (runs.length / 2) * ROWS_PER_SEARCH <= size;
}

function build(core: Core, shape: Shape, runs: Runs): Store {
  const builder = new Builder(core.newTree(shape), rowsIn(runs));
  const reader = new Reader(core.store);
  for (let i = 0; i < runs.length; i += 2) reader.copyTo(builder, runs[i], runs[i + 1]);
  return builder.finish();
}
