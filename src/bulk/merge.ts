// The operations that store their argument. All user code runs before the first write, so they fail whole.
import { alike, copyOf, copyRows } from "../collections/copy.js";
import type { Core } from "../collections/core.js";
import { Reader } from "../collections/reader.js";
import { View } from "../collections/view.js";
import { changedByCallback, requireRoom } from "../messages.js";
import { Builder } from "../tree/builder.js";
import { elementAt, keyAt, valueAt } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import { type Span, wholeOf } from "../tree/store.js";
import { align, type Purpose, ROWS_PER_SEARCH } from "./align.js";
import { load, replaceStore } from "./load.js";
import { elementsOf, requireIterable, viewAlike } from "./operand.js";

/** Of two equal rows, whether the core's own stays, the incoming one, or neither. */
type Survivor = "own" | "incoming" | "neither";

/** `addAll` and `putAll`. Returns whether rows were added. */
export function addAll(view: View, values: unknown): boolean {
  const { core } = view;
  const incoming = incomingOf(view, values);
  if (incoming.size === 0) return false;
  requireInBounds(view, incoming);
  const { size } = core.store;
  if (size === 0) replaceStore(core, copyRows(incoming, incoming.core, core, core.shape));
  else mergeInto(core, incoming, "own");
  return core.store.size > size;
}

/** The union, or without `keepsShared`, the symmetric difference. */
export function combine(view: View, values: unknown, keepsShared: boolean): View {
  const incoming = incomingOf(view, values);
  // Starting from the far larger side shares its nodes instead of copying them.
  if (incoming.size > view.size * ROWS_PER_SEARCH) {
    const result = alike(view, copyRows(incoming, incoming.core, view.core, view.shape));
    mergeInto(result.core, view, keepsShared ? "incoming" : "neither");
    return result;
  }
  const result = copyOf(view);
  mergeInto(result.core, incoming, keepsShared ? "own" : "neither");
  return result;
}

/** The argument as vetted rows in the receiver's sequence. */
function incomingOf(view: View, values: unknown): View {
  const { core, shape } = view;
  const ready = viewAlike(core, values);
  if (ready && core.admitsAllOf(ready.core) && (shape !== "map" || ready.shape === "map")) return ready;
  const loaded = core.spawn(core.ordering, shape);
  load(loaded, shape === "map" ? requireIterable(values) : elementsOf(values));
  return new View(loaded);
}

function requireInBounds({ core, bounds }: View, incoming: View): void {
  if (bounds === undefined) return;
  const { structure } = incoming.core;
  for (const index of [0, -1]) {
    const leaf = incoming.rowAt(index);
    if (leaf) bounds.require(core, elementAt(leaf, spot.slot), keyAt(leaf, spot.slot), false);
  }
  if (incoming.core.structure !== structure) throw changedByCallback();
}

function mergeInto(core: Core, { start, end, store }: Span, survivor: Survivor): void {
  const incoming = { store, start, end };
  const own = wholeOf(core.store);
  const places = new Int32Array(end - start);
  let added = 0;
  align(core.ordering.compare, incoming, own, purposeFor(core), (position, place) => {
    places[position - start] = place;
    if (place < 0) added++;
    return true;
  });
  const shared = places.length - added;
  requireRoom(own.end + added - (survivor === "neither" ? shared : 0));
  if (core.shape === "map" && shared > 0) replaceValues(core, incoming, places);
  const edits = survivor === "own" ? added : places.length;
  if (edits === 0) return;
  if (edits * ROWS_PER_SEARCH < own.end) editInPlace(core, incoming, places, survivor);
  else rebuild(core, incoming, places, survivor);
}

function purposeFor({ shape, ordering }: Core): Purpose {
  if (shape !== "multiset") return "store";
  return ordering.reversed ? "before" : "after";
}

function replaceValues(core: Core, incoming: Span, places: Int32Array): void {
  const { tree } = core;
  const theirs = new Reader(incoming.store);
  places.forEach((place, i) => {
    if (place < 0) return;
    const slot = theirs.seek(incoming.start + i);
    tree.rowAt(place);
    tree.setValue(valueAt(theirs.leaf, slot));
  });
  core.rewrote();
}

/** Works from the end, so that the places still to come stay true. */
function editInPlace(core: Core, incoming: Span, places: Int32Array, survivor: Survivor): void {
  const theirs = new Reader(incoming.store);
  for (let i = places.length - 1; i >= 0; i--) {
    const place = places[i];
    if (place >= 0 && survivor === "own") continue;
    if (place >= 0) core.removeRange(place, place + 1);
    if (place >= 0 && survivor === "neither") continue;
    const slot = theirs.seek(incoming.start + i);
    core.store.insertRow(place < 0 ? ~place : place, theirs.leaf, slot);
    core.changed();
  }
}

function rebuild(core: Core, incoming: Span, places: Int32Array, survivor: Survivor): void {
  const { store } = core;
  const builder = new Builder(core.newTree(), store.size + places.length);
  const own = new Reader(store);
  const theirs = new Reader(incoming.store);
  let copied = 0;
  for (let i = 0; i < places.length; i++) {
    const place = places[i];
    if (place >= 0 && survivor === "own") continue;
    own.copyTo(builder, copied, place < 0 ? ~place : place);
    copied = place < 0 ? ~place : place + 1;
    if (place < 0 || survivor === "incoming")
      theirs.copyTo(builder, incoming.start + i, incoming.start + i + 1);
  }
  own.copyTo(builder, copied, store.size);
  replaceStore(core, builder.finish());
}
