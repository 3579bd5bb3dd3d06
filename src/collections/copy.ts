import { Builder } from "../tree/builder.js";
import { forEachRun, type Span, type Store } from "../tree/store.js";
import { Tree } from "../tree/tree.js";
import type { Core, Shape } from "./core.js";
import { itemAt } from "./items.js";
import { View } from "./view.js";

/** An independent, unbounded collection in the view's order, on the given store. */
export function alike(view: View, store: Store): View {
  return new View(view.core.spawn(view.ordering, view.shape, store));
}

export function copyOf(view: View): View {
  return alike(view, copyRows(view, view.core, view.core, view.shape));
}

/** A store of `source`'s rows that suits `target`. It shares nodes with the original where it can. */
export function copyRows(span: Span, source: Core, target: Core, shape: Shape): Store {
  const { store, start, end } = span;
  const sameRows = (source.shape === "map") === (shape === "map");
  // Only a typed set knows how to run a kernel.
  const sameEngine = store instanceof Tree || source.constructor === target.constructor;
  if (sameRows && sameEngine && end - start === store.size) return store.clone();
  const builder = new Builder(target.newTree(shape), end - start);
  builder.appendRange(store, start, end);
  return builder.finish();
}

/** The items at indexes `from` up to `to`, which must exist. */
export function itemsBetween(view: View, from: number, to: number): unknown[] {
  const { part, descending } = view;
  const first = view.positionOf(descending ? to - 1 : from);
  const items: unknown[] = [];
  forEachRun(view.store, first, first + to - from, (leaf, start, end) => {
    for (let slot = start; slot < end; slot++) items.push(itemAt(leaf, slot, part));
  });
  return descending ? items.reverse() : items;
}
