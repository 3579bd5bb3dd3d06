// How a public method gets at its collection's view. For an ordinary collection that is one private field. A proxy or
// a copy lacks the field, and gets the view from `_contents` instead.
import type { StoreMaker } from "../input/load.js";
import type { View } from "../view/view.js";
import { contentsOf, type Shown, SIGNAL } from "./contents.js";
import { Fields, FIELDS_ARE_HIDDEN, type Link, type Linkable, links, setLink } from "./links.js";
import { viewOfContents } from "./revive.js";
import { isFlaggedReadOnly, readOnly, requireWritable, type Signal, signalOf } from "./signals.js";

export type Collection = Linkable & StoreMaker;

/** Until a reactive library has wrapped some collection, writes have nobody to tell. */
let isAnyWatched = false;

/** Sets up a new collection. */
export function attach(collection: Collection, view: View): void {
  const contents = (collection._contents = contentsOf(view));
  if (FIELDS_ARE_HIDDEN) new Fields(collection, view, contents);
}

/** The view, for a read. A reactive library is told of the read. */
export function viewOf(collection: Collection): View {
  return Fields.viewOf(collection, viewToTrack);
}

function viewToTrack(collection: Collection): View {
  const { view, signal } = linkOf(collection);
  void signal?.stamp;
  return view;
}

/** The view, for making another view of it. That is no read, so it subscribes to nothing. */
export function viewToNarrow(collection: Collection): View {
  return Fields.viewOf(collection, linkedView);
}

const linkedView = (collection: Collection): View => linkOf(collection).view;

/** The view, for a write, which subscribes to nothing. The write's result must then go through `afterWrite`. */
export function viewToWrite(collection: Collection): View {
  return Fields.viewOf(collection, viewIfWritable);
}

function viewIfWritable(collection: Collection): View {
  const { view, signal } = linkOf(collection);
  if (signal) requireWritable(view.store, signal);
  return view;
}

/** Tells a reactive library of a whole write at once, and passes its result on. */
export function afterWrite<T>(collection: Collection, result: T): T {
  if (isAnyWatched === true) report(collection);
  return result;
}

function report(collection: Collection): void {
  const signal = watcherOf(collection);
  if (signal !== undefined) signal.stamp = linkOf(collection).view.store.writes;
}

/** Makes a new view as watched, or as read-only, as the collection that it came from. */
export function inherit<T>(parent: Collection, child: T): T {
  const signal = watcherOf(parent);
  if (signal === undefined) return child;
  const view = viewToNarrow(child as Collection);
  setLink(child as Collection, {
    view,
    signal,
    contents: ((child as Collection)._contents = contentsOf(view, signal)),
  });
  return child;
}

function watcherOf(collection: Collection): Signal | undefined {
  return isAnyWatched === true && !Fields.viewOf(collection, () => undefined)
    ? linkOf(collection).signal
    : undefined;
}

function linkOf(collection: Collection): Link {
  const known = links.get(collection);
  if (known && known.contents === collection._contents) return known;
  const view = viewOfContents(collection);
  const contents = collection._contents as Shown;
  const bare = signalOf(view.store);
  let signal = contents[SIGNAL] ?? bare;
  if (isFlaggedReadOnly(collection)) signal = readOnly(signal);
  const link = { view, contents, signal: signal === bare ? undefined : signal };
  isAnyWatched ||= signal !== bare;
  setLink(collection, link);
  return link;
}
