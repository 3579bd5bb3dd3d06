import type { Comparator } from "sortwood";

/** What a large typed set in natural order must run on in this runtime. */
export const LARGE_ENGINE = "WebAssembly" in globalThis ? "simd" : "js";

/** The numbers from `from` up to, but not including, `to`. */
export function range(from: number, to: number, step = 1): number[] {
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => from + i * step);
}

/** The same items in a fixed, jumbled order. The stride is a prime above any length used here. */
export function jumbled<T>(items: readonly T[]): T[] {
  return items.map((_, i) => items[(i * 1_000_003 + 1) % items.length]);
}

/** Passes off a value of the wrong type, as a JavaScript caller can. */
export function illTyped(value: unknown): never {
  return value as never;
}

/** An error that only a test's own callback throws. */
export class Boom extends Error {}

export function boom(): never {
  throw new Boom();
}

/** Yields the items, then throws. */
export function* failingAfter<T>(items: Iterable<T>): Generator<T> {
  yield* items;
  boom();
}

/** The error that `action` must throw. */
export function errorOf(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error("Expected the call to throw.");
}

/** A comparator, and a way to count how often an action calls it. */
export function counting<T>(inner: Comparator<T>) {
  let calls = 0;
  const compare: Comparator<T> = (a, b) => {
    calls++;
    return inner(a, b);
  };
  const callsIn = (action: () => unknown): number => {
    calls = 0;
    action();
    return calls;
  };
  return { compare, callsIn };
}

export const ascending: Comparator<number> = (a, b) => a - b;

/** A set-like that is not iterable. */
export function setLike<T>(items: T[]) {
  const set = new Set(items);
  return { size: set.size, has: (item: T) => set.has(item), keys: () => set.keys() };
}
