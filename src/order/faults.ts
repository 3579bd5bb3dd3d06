import { show } from "../messages.js";
import type { Comparator } from "./types.js";

// A registered symbol, so that the ESM and CommonJS builds recognise each other's errors.
const FOREIGN = /* @__PURE__ */ Symbol.for("sortwood.foreignKey");
const TIED = /* @__PURE__ */ Symbol.for("sortwood.tiedKeys");

/** The error for a key that has no place in an order. Look-ups turn it into "not there". */
export function foreignKey(message: string): TypeError {
  return Object.defineProperty(new TypeError(message), FOREIGN, { value: true });
}

export function rethrowUnlessForeign(error: unknown): void {
  if (!(error instanceof TypeError && FOREIGN in error)) throw error;
}

/** Notes on an error that its keys agreed at first, in an array's first item or a chain's first comparator. */
export function afterTie(error: unknown): unknown {
  return error instanceof TypeError && FOREIGN in error
    ? Object.defineProperty(error, TIED, { value: true })
    : error;
}

/** Lets pass only the error for keys that are unlike from the start. */
export function rethrowUnlessOtherKind(error: unknown): void {
  rethrowUnlessForeign(error);
  if (TIED in (error as object)) throw error;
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
  const advice = typeof a === "number" ? "(a, b) => a - b" : "(a, b) => (a < b ? -1 : a > b ? 1 : 0)";
  throw new TypeError(
    `The comparator returned ${show(order)} for ${show(a)} and ${show(b)}. It must return a negative number, ` +
      `0 or a positive number: write ${advice}${typeof a === "object" ? " on their fields" : ""}, or use comparing(key).`,
  );
}
