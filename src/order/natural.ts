import { show } from "../messages.js";
import { afterTie, compareWith, foreignKey, settleOddOrder } from "./faults.js";
import type { Comparable, Comparator } from "./types.js";

/** Arrays nested deeper than this are taken for cycles. */
export const MAX_NESTING = 64;
/** Arrays that share their parts are small, yet can take years to walk. So the items of inner arrays are counted. */
const MAX_NESTED_ITEMS = 10_000_000;

const DATE_TAG = "[object Date]";

interface Tally {
  items: number;
}

type Kind = "primitive" | "comparable" | "array" | "date" | "bytes" | undefined;

export function kindOf(key: unknown): Kind {
  if (typeof key !== "object") {
    const ordered =
      typeof key === "number" ||
      typeof key === "string" ||
      typeof key === "bigint" ||
      typeof key === "boolean";
    return ordered && key === key ? "primitive" : undefined;
  }
  if (key === null) return undefined;
  if (typeof (key as Comparable<unknown>).compareTo === "function") return "comparable";
  if (Array.isArray(key)) return "array";
  if (key instanceof Uint8Array) return "bytes";
  // The tag admits objects from another realm, such as an iframe or a test runner's sandbox.
  const tag = key instanceof Date ? DATE_TAG : Object.prototype.toString.call(key);
  if (tag === DATE_TAG) return Number.isNaN((key as Date).getTime()) ? undefined : "date";
  return tag === "[object Uint8Array]" ? "bytes" : undefined;
}

export function compareNatural(a: unknown, b: unknown, depth = 0, tally?: Tally): number {
  if (typeof a === "number" && typeof b === "number" && a === a && b === b) return +(a > b) - +(a < b);
  if (typeof a === "string" && typeof b === "string") return compareScalars(a, b);
  return compareOthers(a, b, depth, tally);
}

/** Compares two sort keys by a comparator, or without one, in natural order. */
export function compareBy(compare: Comparator<unknown> | undefined, a: unknown, b: unknown): number {
  return compare === undefined ? compareNatural(a, b) : compareWith(compare, a, b);
}

function compareOthers(a: unknown, b: unknown, depth: number, tally: Tally | undefined): number {
  const kind = kindOf(a);
  if (kind === undefined || kind !== kindOf(b)) throw unordered(a, b);
  if (kind === "array" || kind === "bytes")
    return compareSequences(a as unknown[], b as unknown[], depth, tally);
  if (kind === "date") return Math.sign((a as Date).getTime() - (b as Date).getTime());
  if (kind === "comparable") return compareComparables(a, b);
  if (typeof a !== typeof b) throw unordered(a, b);
  return compareScalars(a, b);
}

/** For two objects that are known to have `compareTo`. */
export function compareComparables(a: unknown, b: unknown): number {
  const order: unknown = (a as Comparable<unknown>).compareTo(b);
  if (typeof order === "number" && order === order) return order;
  // An unrelated class lacks the fields that `compareTo` subtracts.
  if (typeof order === "number" && (a as object).constructor !== (b as object).constructor)
    throw unordered(a, b);
  return settleOddOrder(order, a, b);
}

export function compareSequences(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  depth: number,
  tally?: Tally,
): number {
  const shared = Math.min(a.length, b.length);
  if (tally && (depth === MAX_NESTING || (tally.items += shared) > MAX_NESTED_ITEMS)) {
    throw foreignKey(
      `Cannot order ${show(a)}: it is cyclic or nested over ${MAX_NESTING} deep, or has over ` +
        `${MAX_NESTED_ITEMS} nested items. Flatten it, or pass a comparator.`,
    );
  }
  let i = 0;
  try {
    for (; i < shared; i++) {
      const item = a[i];
      const other = b[i];
      // Numbers and strings are settled here, because V8 does not inline a recursive call.
      if (typeof item === "number" && typeof other === "number" && item === item && other === other) {
        if (item !== other) return item < other ? -1 : 1;
      } else if (typeof item === "string" && typeof other === "string") {
        if (item !== other) return item < other ? -1 : 1;
      } else {
        const order = compareOthers(item, other, depth + 1, (tally ??= { items: 0 }));
        if (order !== 0) return order;
      }
    }
  } catch (error) {
    throw i > 0 ? afterTie(error) : error;
  }
  return Math.sign(a.length - b.length);
}

/** For two strings, numbers, bigints or booleans. */
export function compareScalars(a: unknown, b: unknown): number {
  return a === b ? 0 : (a as string) < (b as string) ? -1 : 1;
}

/** A key that keeps this one's place if this one changes. An object with its own order cannot be copied. */
export function copyKey(key: unknown, depth = 0): unknown {
  const kind = kindOf(key);
  if (kind === "date") return new Date((key as Date).getTime());
  if (kind === "bytes") return new Uint8Array(key as Uint8Array);
  return kind === "array" && depth < MAX_NESTING
    ? Array.from(key as unknown[], (item) => copyKey(item, depth + 1))
    : key;
}

/** Whether a key, or else every item of an array at any depth, passes `test` and has no `compareTo` of its own. */
export function everyScalar(key: unknown, test: (scalar: unknown) => boolean, depth = 0): boolean {
  const kind = kindOf(key);
  if (kind !== "array") return kind !== undefined && kind !== "comparable" && test(key);
  return depth < MAX_NESTING && (key as unknown[]).every((item) => everyScalar(item, test, depth + 1));
}

/** The error for two keys that natural order cannot compare. */
export function unordered(a: unknown, b: unknown): TypeError {
  const lacking = [a, b].filter((key) => kindOf(key) === undefined);
  return foreignKey(
    lacking.length > 0
      ? `Cannot order ${show(lacking[0])}: it has no natural order. Use a valid number, bigint, string, boolean, ` +
          "Date, Uint8Array, array or object with compareTo(), or pass a comparator."
      : `Cannot compare ${show(a)} with ${show(b)}: they are different kinds of key. ` +
          "Convert one of them, or pass a comparator.",
  );
}
