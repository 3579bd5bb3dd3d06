import { show } from "../messages.js";
import type { Comparator } from "./types.js";

// A registered symbol, so that the ESM and CommonJS builds recognise each other's errors.
const FOREIGN = Symbol.for("sortwood.foreignKey");

/** The error for a key that has no place in an order. Look-ups turn it into "not there". */
export function foreignKey(message: string): TypeError {
  return Object.defineProperty(new TypeError(message), FOREIGN, { value: true });
}

export function rethrowUnlessForeign(error: unknown): void {
  if (!(error instanceof TypeError && FOREIGN in error)) throw error;
}

/** Calls a user's comparator and vets its answer. */
export function compareWith<T>(compare: Comparator<T>, a: T, b: T): number {
  const order: unknown = compare(a, b);
  return typeof order === "number" && order === order ? order : settleOddOrder(order, a, b);
}

/** Decides what an answer other than a proper number means. */
export function settleOddOrder(order: unknown, a: unknown, b: unknown): number {
  // Infinity - Infinity is NaN, and `(a, b) => a - b` should still find Infinity.
  if (typeof order === "number" && a === b) return 0;
  throw new TypeError(
    `The comparator returned ${show(order)} for ${show(a)} and ${show(b)}. It must return a negative number, ` +
      "0 or a positive number: write (a, b) => a - b for numbers, or use comparing(key).",
  );
}
