// Reads the arguments that the local and the Redis collections take alike.
import { requireOptions, wrongArgument } from "./messages.js";

/** The ends of a range, in the collection's own order. An end that is missing or `undefined` is open. */
export interface RangeOptions<K> {
  /** The range starts after this key. */
  readonly gt?: K | undefined;
  /** The range starts at this key. */
  readonly gte?: K | undefined;
  /** The range ends before this key. */
  readonly lt?: K | undefined;
  /** The range ends at this key. */
  readonly lte?: K | undefined;
}

/** The two ends of a range, as `boundAt` makes them. */
export function endsOf<Bound>(
  options: RangeOptions<unknown>,
  boundAt: (key: unknown, inclusive: boolean) => Bound,
): [from: Bound | undefined, to: Bound | undefined] {
  requireOptions(options, ["gt", "gte", "lt", "lte"]);
  const end = (exclusive: unknown, inclusive: unknown): Bound | undefined => {
    if (exclusive === undefined) return inclusive === undefined ? undefined : boundAt(inclusive, true);
    if (inclusive === undefined) return boundAt(exclusive, false);
    throw wrongArgument("a range", "only one of gt and gte, and one of lt and lte", options);
  };
  return [end(options.gt, options.gte), end(options.lt, options.lte)];
}

/** Reads an index as an array does. */
export function wholeNumber(index: number): number {
  return Math.trunc(index) || 0;
}

/** For a removal. `at` reads a missing index as 0, as an array does, but here that would lose the first item. */
export function requireIndex(index: unknown): void {
  if (typeof index !== "number" || index !== index) throw wrongArgument("an index", "a number", index);
}

export function requireFlag(flag: unknown, role: string): asserts flag is boolean {
  if (typeof flag !== "boolean") throw wrongArgument(role, "true or false", flag);
}

export function requireScore(score: unknown, role = "a score"): number {
  if (typeof score === "number" && score === score) return score + 0;
  throw wrongArgument(role, "a number other than NaN", score);
}

/** Which entries of a ranking to take. A missing or `undefined` option sets no bound. */
export interface ScoreRange {
  /** The least score, which is included. */
  readonly min?: number | undefined;
  /** The greatest score, which is included. */
  readonly max?: number | undefined;
  /** The most entries. */
  readonly limit?: number | undefined;
}

/** The bounds of a `ScoreRange`. The caller vets its limit. */
export function scoresOf(options: ScoreRange): [min: number, max: number] {
  requireOptions(options, ["min", "max", "limit"]);
  const { min = -Infinity, max = Infinity } = options;
  return [requireScore(min, "min"), requireScore(max, "max")];
}

/** A number of items, where Infinity stands for all that there are. */
export function requireCount(count: unknown, role: string): number {
  if (typeof count !== "number") throw wrongArgument(role, "a number", count);
  if (count >= 0 && Math.floor(count) === count) return count + 0;
  throw new RangeError(`Cannot use ${count} as ${role}. Pass a whole number, 0 or more.`);
}
