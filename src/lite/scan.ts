import type { RangeOptions } from "../arguments.js";
import type { Part } from "../btree/items.js";
import type { Tree } from "../btree/tree.js";
import { Walker } from "../btree/walker.js";

/** Which part of a collection to go through, and which way. The bounds follow its order, whichever way that is. */
export interface ScanOptions<K> extends RangeOptions<K> {
  /** Start from the upper end. */
  readonly reverse?: boolean | undefined;
}

/** The built-in iterator type, under whichever name the user's TypeScript gives it. */
export type Iteration<T> = ReturnType<Set<T>["values"]>;

/** @internal */
export function scan<T>(tree: Tree, part: Part, options: ScanOptions<unknown> = {}): Iteration<T> {
  if (typeof options !== "object" || options === null) refuseScan();
  for (const name in options)
    if (name !== "gte" && name !== "lt" && name !== "lte" && name !== "gt" && name !== "reverse")
      refuseScan();
  const { gt, gte, lt, lte, reverse = false } = options;
  const hasLow = gt === undefined;
  const hasHigh = lt === undefined;
  if ((!hasLow && gte !== undefined) || (!hasHigh && lte !== undefined) || typeof reverse !== "boolean")
    refuseScan();
  const low = hasLow ? gte : gt;
  const high = hasHigh ? lte : lt;
  return (reverse
    ? new Walker(tree, part, -1, high, hasHigh, low, hasLow)
    : new Walker(tree, part, 1, low, hasLow, high, hasHigh)) as unknown as Iteration<T>;
}

function refuseScan(): never {
  throw new TypeError("A scan takes only { gt or gte, lt or lte, reverse }.");
}
