// A view's bounds and direction, under the rules of the local views.
import { endsOf, type RangeOptions, requireFlag } from "../arguments.js";
import { show } from "../messages.js";
import { requirePrefix, successor } from "../order/prefix.js";
import {
  ABOVE_KEYS,
  BELOW_KEYS,
  decodeKey,
  encodeKey,
  NUL,
  pastArraysWith,
  requireAlike,
} from "./format/keys.js";

/** One end of a view. */
interface Bound {
  /** A copy, which the user cannot change. */
  readonly key: unknown;
  readonly stored: string;
  readonly inclusive: boolean;
}

/** The keys from `low` to `high` in the stored order. A missing end is open. */
export class Range {
  /** A key is inside if its text is at least `start` and less than `end`. */
  readonly start: string;
  readonly end: string;
  /** The bounds as a script takes them. */
  readonly args: string[];
  /** The direction as a script takes it. */
  readonly direction: string;

  constructor(
    private readonly low?: Bound,
    private readonly high?: Bound,
    readonly isDescending = false,
  ) {
    this.start = low ? cutAt(low.stored, !low.inclusive) : BELOW_KEYS;
    this.end = high ? cutAt(high.stored, high.inclusive) : ABOVE_KEYS;
    this.args = (low ?? high) ? [this.start, this.end] : [];
    this.direction = isDescending ? "-" : "+";
  }

  /** The text of a key to look up. One that cannot be in this view gets the empty text, which no stored key has. */
  textToFind(key: unknown): string {
    let text: string;
    try {
      text = encodeKey(key);
    } catch (error) {
      if (error instanceof TypeError || error instanceof RangeError) return "";
      throw error;
    }
    return this.args.length === 0 || (text >= this.start && text < this.end) ? text : "";
  }

  /** The text of a key to store, which must be in this view. */
  textToAdd(key: unknown): string {
    const text = encodeKey(key);
    this.requireInside(text);
    return text;
  }

  requireInside(text: string): void {
    if (this.args.length > 0) this.require({ key: decodeKey(text), stored: text, inclusive: true });
  }

  reverse(): Range {
    return new Range(this.low, this.high, !this.isDescending);
  }

  /** The part between two bounds, which are in this view's own order and must not reach outside it. */
  narrow(from: Bound | undefined, to: Bound | undefined): Range {
    const [low, high] = this.isDescending ? [to, from] : [from, to];
    if (low && high && isBefore(high, low, false)) {
      throw new RangeError(
        `Cannot make a view from ${show(from?.key)} to ${show(to?.key)}: they are the wrong way round. Swap them.`,
      );
    }
    if (low) this.require(low);
    if (high) this.require(high);
    return new Range(low ?? this.low, high ?? this.high, this.isDescending);
  }

  /** `narrow` by the two or four arguments of `subSet` and `subMap`. */
  between(from: unknown, second: unknown, to: unknown, toInclusive: unknown): Range {
    if (to === undefined && toInclusive === undefined) return this.between(from, true, second, false);
    return this.narrow(boundAt(from, second), boundAt(to, toInclusive));
  }

  within(options: RangeOptions<unknown>): Range {
    const [from, to] = endsOf(options, boundAt);
    return this.isDescending ? this.overlap(to, from) : this.overlap(from, to);
  }

  /** `within`, with each bound standing for all the keys that start with it. */
  withinPrefixes(options: RangeOptions<unknown>): Range {
    const ends = endsOf(options, (prefix, inclusive) => {
      requirePrefix(prefix);
      return boundAt(prefix, inclusive);
    });
    const [low, high] = this.isDescending ? ends.reverse() : ends;
    // A group starts at its prefix, so only a bound that lies after a group has to move.
    return this.overlap(
      low && !low.inclusive ? pastGroup(low, true) : low,
      high?.inclusive ? pastGroup(high, false) : high,
    );
  }

  withPrefix(prefix: unknown): Range {
    // A missing bound would be an open one.
    requirePrefix(prefix);
    return this.withinPrefixes({ gte: prefix, lte: prefix });
  }

  private overlap(low: Bound | undefined, high: Bound | undefined): Range {
    const keepsLow = !low || (this.low && isBefore(low, this.low, low.inclusive));
    const keepsHigh = !high || (this.high && isBefore(this.high, high, high.inclusive));
    return new Range(keepsLow ? this.low : low, keepsHigh ? this.high : high, this.isDescending);
  }

  /** An exclusive bound may stand on an exclusive end. */
  private require(bound: Bound): void {
    const { low, high } = this;
    const crossed =
      (low && !isBefore(low, bound, low.inclusive || !bound.inclusive) && low) ||
      (high && !isBefore(bound, high, high.inclusive || !bound.inclusive) && high);
    if (!crossed) return;
    throw new RangeError(
      `${show(bound.key)} is outside this view, past its bound at ${show(crossed.key)}. ` +
        "Use the whole collection, or a wider view.",
    );
  }
}

/** The place just before a key, or just after it. */
export function cutAt(text: string, after: boolean): string {
  return after ? text + NUL : text;
}

export function boundAt(key: unknown, inclusive: unknown): Bound {
  requireFlag(inclusive, "an inclusive flag");
  const text = encodeKey(key);
  return { key: decodeKey(text), stored: text, inclusive };
}

/** A bound at the least key after all that start with `key`, or where there is no such key, at a text in its place. */
function pastGroup({ key, stored: text }: Bound, inclusive: boolean): Bound {
  if (Array.isArray(key)) return { key, stored: pastArraysWith(text), inclusive };
  const next = successor(key as string | Uint8Array);
  return next === undefined ? { key, stored: text + ABOVE_KEYS, inclusive } : boundAt(next, inclusive);
}

/** @throws `TypeError` for different kinds of key, which the texts alone would put in some order. */
function isBefore(a: Bound, b: Bound, orEqual: boolean): boolean {
  if (a.stored === b.stored) return orEqual;
  requireAlike(a.stored, b.stored);
  return a.stored < b.stored;
}
