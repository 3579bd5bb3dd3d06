// Ties a public object to its view, out of sight of deep equality, deep copies and deep freezes. An ordinary collection
// keeps the view in a private field. The others, such as proxies, are looked up in a `WeakMap`.
import type { View } from "../view/view.js";
import type { Signal } from "./signals.js";

/** The one property that a collection shows. */
export interface Linkable {
  _contents?: unknown;
}

export interface Link {
  readonly view: View;
  /** The object's `_contents` when the link was made. The link is void once something else is assigned there. */
  readonly contents: unknown;
  /** Set if a reactive library watches the object. */
  readonly signal: Signal | undefined;
}

export const links = /* @__PURE__ */ new WeakMap<object, Link>();

/** Makes a subclass put its fields on an object that exists already. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Existing {
  constructor(object: object) {
    return object;
  }
}

/** Private fields in the public classes themselves would make their types nominal. */
export class Fields extends Existing {
  #view: View | undefined;
  #contents: unknown;

  constructor(object: object, view: View | undefined, contents: unknown) {
    super(object);
    this.#view = view;
    this.#contents = contents;
  }

  /** The view in the object's fields, or else what `otherwise` makes of the object. */
  static viewOf<T extends Linkable, U>(object: T, otherwise: (object: T) => U): View | U {
    return #view in object && object._contents === object.#contents
      ? (object.#view as View)
      : otherwise(object);
  }

  /** False if the object has no fields yet. */
  static tryReplace(object: object, view: View | undefined, contents: unknown): boolean {
    if (!(#view in object)) return false;
    object.#view = view;
    object.#contents = contents;
    return true;
  }
}

/** React Native's compiler turns private fields into properties, through which a deep freeze would reach the tree. */
export const FIELDS_ARE_HIDDEN = /* @__PURE__ */ ((): boolean =>
  Reflect.ownKeys(new Fields({}, undefined, 0)).length === 0)();

export function unlink(object: object): void {
  // Nothing that `_contents` can hold is equal to NaN.
  Fields.tryReplace(object, undefined, NaN);
  links.delete(object);
}

export function setLink(object: object, link: Link): void {
  unlink(object);
  if (link.signal || !FIELDS_ARE_HIDDEN || !Object.isExtensible(object)) links.set(object, link);
  else if (!Fields.tryReplace(object, link.view, link.contents)) new Fields(object, link.view, link.contents);
}
