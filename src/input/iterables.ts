// Reads iterables and entries. It knows nothing of the stores, so the Redis collections can use it too.
import { wrongArgument } from "../messages.js";

/** What the native set methods accept: a `Set`, the keys of a `Map`, or anything else with these members. */
export interface SetLike<T> {
  /** The number of elements. */
  readonly size: number;
  /** Whether an element is there. */
  has(element: T): boolean;
  /** The elements. */
  keys(): Iterator<T>;
}

export function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof (values as Iterable<unknown> | null | undefined)?.[Symbol.iterator] === "function";
}

export function isSetLike(values: unknown): values is SetLike<unknown> {
  const { size, has, keys } = (values ?? {}) as Partial<SetLike<unknown>>;
  return typeof size === "number" && typeof has === "function" && typeof keys === "function";
}

export function requireIterable(values: unknown): Iterable<unknown> {
  if (isIterable(values)) return values;
  throw wrongArgument("a collection", "an array, a set or another iterable", values);
}

/** The elements of an iterable, or the keys of a set-like. */
export function elementsOf(values: unknown): Iterable<unknown> {
  return isSetLike(values) ? { [Symbol.iterator]: () => values.keys() } : requireIterable(values);
}

export function isEntry(entry: unknown): entry is [unknown, unknown] {
  return typeof entry === "object" && entry !== null && 1 in entry && !(2 in entry);
}

export function requireEntry(entry: unknown): [unknown, unknown] {
  if (isEntry(entry)) return entry;
  throw wrongArgument("an entry", "a [key, value] pair", entry);
}
