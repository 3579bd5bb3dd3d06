// The operations that store their argument. All user code runs before the first write, so they fail whole.
import { alike, copyRows } from "../collections/copy.js";
import type { Core } from "../collections/core.js";
import { Reader } from "../collections/reader.js";
import { View } from "../collections/view.js";
import { changedByCallback, requireRoom } from "../messages.js";
import { Builder } from "../tree/builder.js";
import { elementAt, keyAt, valueAt } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import { fixed, type Span, wholeOf } from "../tree/store.js";
import type { Tree } from "../tree/tree.js";
import { MAX_SIZE } from "../tuning.js";
import { align, type Purpose, ROWS_PER_SEARCH } from "./align.js";
import { load, replaceStore } from "./load.js";
import { elementsOf, requireIterable, viewAlike } from "./operand.js";

/** Of two equal rows, whether the core's own stays, the incoming one, or neither. */
type Survivor = "own" | "incoming" | "neither";

/** Where each incoming row belongs among the own ones. */
interface Merge {
  readonly own: Span;
  readonly incoming: Span;
  /** For each incoming row, as `align` gives it. */
  readonly places: Int32Array;
  readonly survivor: Survivor;
  /** How many rows must be added, removed or replaced. */
  readonly edits: number;
}

/** `addAll` and `putAll`. Returns whether rows were added. */
export function addAll(view: View, values: unknown): boolean {
  const { core } = view;
  const incoming = incomingOf(view, values);
  if (incoming.size === 0) return false;
  requireInBounds(view, incoming);
  if (core.store.size === 0) {
    replaceStore(core, copyRows(incoming, incoming.core, core, core.shape));
    return true;
  }
  const merge = planMerge(core, wholeOf(core.store), incoming, "own");
  if (core.shape === "map" && merge.edits < merge.places.length) replaceValues(core, merge);
  if (isSparse(merge)) editInPlace(core, merge);
  else replaceStore(core, rebuild(core.newTree(), merge));
  return merge.edits > 0;
}

/** The union, or without `keepsShared`, the symmetric difference. */
export function combine(view: View, values: unknown, keepsShared: boolean): View {
  const { core, shape } = view;
  const other = incomingOf(view, values);
  // Starting from the far larger side shares its nodes instead of copying them.
  const [base, rest] = other.size > view.size * ROWS_PER_SEARCH ? [other, view] : [view, other];
  const merge = planMerge(core, base, rest, !keepsShared ? "neither" : base === view ? "own" : "incoming");
  if (!isSparse(merge)) return alike(view, rebuild(core.newTree(shape), merge));
  const result = alike(view, copyRows(base, base.core, core, shape));
  editInPlace(result.core, merge);
  return result;
}

/** The argument as vetted rows in the receiver's sequence. */
function incomingOf(view: View, values: unknown): View {
  const { core, shape } = view;
  const ready = viewAlike(core, values);
  if (ready && core.admitsAllOf(ready.core) && (shape !== "map" || ready.shape === "map")) return ready;
  const { structure } = core;
  const loaded = core.spawn(core.ordering, shape);
  load(loaded, shape === "map" ? requireIterable(values) : elementsOf(values));
  if (core.structure !== structure) throw changedByCallback();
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

function planMerge(core: Core, ownRows: Span, incomingRows: Span, survivor: Survivor): Merge {
  const [own, incoming] = fixed(ownRows, incomingRows);
  const places = new Int32Array(incoming.end - incoming.start);
  let added = 0;
  align(core.ordering.compare, incoming, own, purposeFor(core), (position, place) => {
    places[position - incoming.start] = place;
    if (place < 0) added++;
    return true;
  });
  requireRoom(own.end - own.start + added - (survivor === "neither" ? places.length - added : 0));
  return { own, incoming, places, survivor, edits: survivor === "own" ? added : places.length };
}

function purposeFor({ shape, ordering }: Core): Purpose {
  if (shape !== "multiset") return "store";
  return ordering.reversed ? "before" : "after";
}

function isSparse({ own, edits }: Merge): boolean {
  const size = own.end - own.start;
  // Edits in place may add before they remove, and so pass the size limit on the way.
  return edits * ROWS_PER_SEARCH <= size && size + edits <= MAX_SIZE;
}

function replaceValues(core: Core, { incoming, places }: Merge): void {
  const { tree } = core;
  const theirs = new Reader(incoming.store);
  places.forEach((place, i) => {
    if (place < 0) return;
    const slot = theirs.seek(incoming.start + i);
    tree.setValue(tree.rowAt(place), valueAt(theirs.leaf, slot));
  });
  core.rewrote();
}

/** Edits a core that holds just the own rows. It works from the end, so that the places to come stay true. */
function editInPlace(core: Core, { own, incoming, places, survivor }: Merge): void {
  const theirs = new Reader(incoming.store);
  for (let i = places.length - 1; i >= 0; i--) {
    const place = places[i];
    const position = (place < 0 ? ~place : place) - own.start;
    if (place >= 0 && survivor === "own") continue;
    if (place >= 0) core.removeRange(position, position + 1);
    if (place >= 0 && survivor === "neither") continue;
    const slot = theirs.seek(incoming.start + i);
    core.store.insertRow(position, theirs.leaf, slot);
    core.changed();
  }
}

function rebuild(empty: Tree, { own, incoming, places, survivor }: Merge): Tree {
  const builder = new Builder(empty, own.end - own.start + places.length);
  const ours = new Reader(own.store);
  const theirs = new Reader(incoming.store);
  let copied = own.start;
  for (let i = 0; i < places.length; i++) {
    const place = places[i];
    if (place >= 0 && survivor === "own") continue;
    ours.copyTo(builder, copied, place < 0 ? ~place : place);
    copied = place < 0 ? ~place : place + 1;
    if (place < 0 || survivor === "incoming")
      theirs.copyTo(builder, incoming.start + i, incoming.start + i + 1);
  }
  ours.copyTo(builder, copied, own.end);
  return builder.finish();
}
