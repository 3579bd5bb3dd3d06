// A public object has its store and bounds in private fields, where deep equality and deep copies do not look.
// What they see is `_contents`. A proxy or a deep copy lacks the private fields, and gets them from there.
import { construct } from "../input/load.js";
import type { Ordering } from "../order/ordering.js";
import type { Store } from "../store/store.js";
import type { Bounds } from "../view/bounds.js";
import { View } from "../view/view.js";
import { type Contents, contentsOf, viewThrough } from "./contents.js";

interface Collection {
  _contents?: Contents;
  _newStore(ordering: Ordering): Store;
}

/** Makes a subclass put its fields on an object that exists already. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Existing {
  constructor(object: object) {
    return object;
  }
}

/** Private fields in the public classes themselves would make their types nominal. */
class State extends Existing {
  readonly #store: Store;
  readonly #bounds: Bounds | undefined;

  constructor(collection: object, store: Store, bounds: Bounds | undefined) {
    super(collection);
    this.#store = store;
    this.#bounds = bounds;
  }

  static storeOf(collection: Collection): Store {
    return #store in collection ? collection.#store : recover(collection).store;
  }

  static boundsOf(collection: Collection): Bounds | undefined {
    return #store in collection ? collection.#bounds : recover(collection).bounds;
  }
}

// A bundler can drop a plain function that nothing calls, but keeps a destructuring and all that it reaches.
export function storeOf(collection: Collection): Store {
  return State.storeOf(collection);
}

export function boundsOf(collection: Collection): Bounds | undefined {
  return State.boundsOf(collection);
}

export function viewOf(collection: Collection): View {
  return new View(storeOf(collection), boundsOf(collection));
}

export function attach(collection: Collection, { store, bounds }: View): void {
  new State(collection, store, bounds);
  collection._contents = contentsOf(store, bounds);
}

function recover(collection: Collection): View {
  const view = viewThrough(collection._contents) ?? revive(collection);
  new State(collection, view.store, view.bounds);
  return view;
}

/** Makes a collection of a deep copy, whose `_contents` are plain data. */
function revive(copy: Collection): View {
  // A descriptor gives the data itself, where a reactive proxy would wrap it and its elements.
  const contents = Object.getOwnPropertyDescriptor(copy, "_contents")?.value as Contents | undefined;
  if (!contents?.items) throw new TypeError("This object is no sorted collection. Make one with new.");
  const view = construct(contents.items, contents.order, copy);
  const value = contentsOf(view.store, undefined);
  if (!Reflect.defineProperty(copy, "_contents", { value })) view.store.freeze();
  return viewThrough(copy._contents) ?? view;
}
