// The operations that store their argument. All user code runs before the first write, so they fail whole.
import { load } from "../input/load.js";
import { elementsOf, requireIterable, viewAlike } from "../input/operand.js";
import { requireRoom } from "../messages.js";
import { ELEMENTS, SORT_KEYS, VALUES } from "../store/parts.js";
import {
  fixed,
  IN_BOTH,
  ONLY_OTHER,
  ONLY_OWN,
  ROWS_PER_SEARCH,
  type Span,
  type Store,
} from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { builderFor } from "../tree/tree.js";
import { MAX_SIZE } from "../tuning.js";
import { blankLike, copyOf } from "../view/copy.js";
import { Range } from "../view/range.js";
import type { View } from "../view/view.js";
import { align } from "./align.js";
import { changedByEngine, mergedByEngine } from "./engine.js";

/** Of two equal rows, whether the store's own stays, the incoming one, or neither. */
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
  const { store } = view;
  const incoming = incomingOf(view, values);
  if (incoming.size === 0) return false;
  if (view instanceof Range) requireInside(view, incoming);
  if (store.size === 0) {
    store.willWrite(0, incoming.size);
    store.copy(incoming);
    return true;
  }
  const changed = changedByEngine(view, incoming, IN_BOTH | ONLY_OWN | ONLY_OTHER);
  if (changed !== undefined) return changed;
  const merge = planMerge(store, store, incoming, "own");
  if (store.shape === "map") replaceValues(store, merge);
  (isSparse(merge) ? editInPlace : rebuild)(store, merge);
  return merge.edits > 0;
}

/** The union, or without `keepsShared`, the symmetric difference. */
export function combine(view: View, values: unknown, keepsShared: boolean): View {
  const other = incomingOf(view, values);
  const ready = mergedByEngine(view, other, (keepsShared ? IN_BOTH : 0) | ONLY_OWN | ONLY_OTHER);
  if (ready) return ready;
  // Starting from the far larger side shares its nodes instead of copying them.
  const [base, rest] = other.size > view.size * ROWS_PER_SEARCH ? [other, view] : [view, other];
  const merge = planMerge(
    view.store,
    base,
    rest,
    !keepsShared ? "neither" : base === view ? "own" : "incoming",
  );
  const result = isSparse(merge) ? copyOf(view, base) : blankLike(view);
  (isSparse(merge) ? editInPlace : rebuild)(result, merge);
  return result;
}

/** The argument as vetted rows in the receiver's sequence. */
export function incomingOf({ store, shape }: View, values: unknown): View {
  const ready = viewAlike(store, values);
  if (ready && store.admitsAllOf(ready.store) && (shape !== "map" || ready.shape === "map")) return ready;
  const { resizes } = store;
  const loaded = store.spawn(store.ordering, shape);
  load(loaded, shape === "map" ? requireIterable(values) : elementsOf(values));
  store.requireUnresized(resizes);
  return loaded;
}

function requireInside(range: Range, { store, start, end }: Span): void {
  const { resizes } = store;
  for (const position of [start, end - 1]) {
    range.requireInside(store.itemAt(position, ELEMENTS), store.itemAt(position, SORT_KEYS), false);
    store.requireUnresized(resizes);
  }
}

function planMerge(store: Store, ownRows: Span, incomingRows: Span, survivor: Survivor): Merge {
  const [own, incoming] = fixed(ownRows, incomingRows);
  const places = new Int32Array(incoming.end - incoming.start);
  let added = 0;
  const purpose = store.shape !== "multiset" ? "store" : store.descending ? "before" : "after";
  align(incoming, own, purpose, (position, place) => {
    places[position - incoming.start] = place;
    if (place < 0) added++;
    return true;
  });
  requireRoom(own.end - own.start + added - (survivor === "neither" ? places.length - added : 0));
  return { own, incoming, places, survivor, edits: survivor === "own" ? added : places.length };
}

function isSparse({ own, edits }: Merge): boolean {
  const size = own.end - own.start;
  // Edits in place may add before they remove, and so pass the size limit on the way.
  return edits * ROWS_PER_SEARCH <= size && size + edits <= MAX_SIZE;
}

function replaceValues(store: Store, { incoming, places }: Merge): void {
  const theirs = new LeafCursor(incoming.store);
  places.forEach(
    (place, i) => place >= 0 && store.setValueAt(place, theirs.seek(incoming.start + i).item(VALUES)),
  );
}

/** Edits a store that holds just the own rows. It works from the end, so that the places to come stay true. */
function editInPlace(store: Store, { own, incoming, places, survivor }: Merge): void {
  const theirs = new LeafCursor(incoming.store);
  for (let i = places.length - 1; i >= 0; i--) {
    const place = places[i];
    const position = (place < 0 ? ~place : place) - own.start;
    if (place >= 0 && survivor !== "own") store.removeRange(position, position + 1);
    if (place < 0 || survivor === "incoming") store.insertAt(position, theirs.seek(incoming.start + i));
  }
}

function rebuild(target: Store, { own, incoming, places, survivor }: Merge): void {
  const builder = builderFor(target, own.end - own.start + places.length);
  const ours = new LeafCursor(own.store);
  const theirs = new LeafCursor(incoming.store);
  let copied = own.start;
  for (let i = 0; i < places.length; i++) {
    const place = places[i];
    if (place >= 0 && survivor === "own") continue;
    builder.appendRows(ours, copied, place < 0 ? ~place : place);
    copied = place < 0 ? ~place : place + 1;
    if (place < 0 || survivor === "incoming")
      builder.appendRows(theirs, incoming.start + i, incoming.start + i + 1);
  }
  builder.appendRows(ours, copied, own.end);
  // Only `addAll` has a target with iterators, and it only adds.
  for (let i = places.length - 1; i >= 0 && target.log; i--)
    if (places[i] < 0) target.willWrite(~places[i], 1);
  target.adopt(builder.finish());
}
