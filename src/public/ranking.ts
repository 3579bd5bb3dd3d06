import {
  requireCount,
  requireFlag,
  requireScore,
  type ScoreRange,
  scoresOf,
  wholeNumber,
} from "../arguments.js";
import { NEW_STORE } from "../input/load.js";
import { requireEntry, requireIterable } from "../input/operand.js";
import { type Inspect, type InspectOptions, inspectView } from "../interop/inspect.js";
import { afterWrite, attach, type Collection, viewOf, viewToWrite } from "../interop/state.js";
import { INSPECT, requireOptions } from "../messages.js";
import { reverseOrder } from "../order/comparators.js";
import { type Ordering, orderingOf } from "../order/ordering.js";
import { Standings } from "../ranking/standings.js";
import { ENTRIES } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { copyOf } from "../view/copy.js";
import { itemAtIndex, rank, type View } from "../view/view.js";
import { iterate, type Iteration } from "../view/walker.js";

/** A string, a number or a bigint. */
// With the primitive types, TypeScript would infer `Ranking<"Ada">` from a first entry, and refuse other members.
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export type Member = String | Number | BigInt;

/**
 * Orders members by a score, and finds them by name: a leaderboard, or a priority queue whose priorities
 * change. Members are strings, numbers or bigints, all of one kind, and ties go by their natural order. An
 * entry is a new `[member, score]` tuple.
 * @example
 * ```ts
 * const board = new Ranking(Object.entries({ ada: 30, bo: 50 }), { descending: true });
 * board.set("cy", 40);
 * board.firstEntry(); // → ["bo", 50]
 * board.indexOf("ada"); // → 2
 * board.slice(0, 2).map(([name]) => name); // → ["bo", "cy"]
 * ```
 */
export class Ranking<M extends Member = string> {
  /**
   * A ranking of the entries, lowest score first; a member's last score stays. `descending` reverses the whole
   * order, ties included. O(n log n).
   */
  constructor(
    entries?: Iterable<readonly [M, number]> | null,
    options: { readonly descending?: boolean | undefined } = {},
  ) {
    requireOptions(options, ["descending"]);
    const { descending = false } = options;
    requireFlag(descending, "descending");
    const store = new Standings(orderingOf(descending ? reverseOrder : undefined));
    for (const entry of requireIterable(entries ?? [])) {
      const [member, score] = requireEntry(entry);
      store.setScore(member, requireScore(score), false);
    }
    attach(this, store);
  }

  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new Standings(ordering);
  }

  /** The number of members. O(1). */
  get size(): number {
    return viewOf(this).size;
  }

  /** Whether there are no members. O(1). */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** Whether the member is there. O(1). */
  has(member: M): boolean {
    return this.get(member) !== undefined;
  }

  /** The member's score, or `undefined`. O(1). */
  get(member: M): number | undefined {
    return standingsOf(this).scoreOf(member);
  }

  /** Removes every member. O(1). */
  clear(): void {
    afterWrite(this, standingsToWrite(this).clear());
  }

  /**
   * Sets the member's score, and returns the ranking. O(log n).
   * @throws `TypeError` for a member of another kind than those there, or a score that is `NaN` or no number.
   */
  set(member: M, score: number): this {
    standingsToWrite(this).setScore(member, requireScore(score), false);
    return afterWrite(this, this);
  }

  /**
   * Adds to the member's score, which starts from 0, and returns the new one. O(log n).
   * @throws `TypeError` as `set` does.
   * @example
   * ```ts
   * const visits = new Ranking();
   * visits.increment("/home"); // → 1
   * visits.increment("/home", 4); // → 5
   * ```
   */
  increment(member: M, by = 1): number {
    return afterWrite(this, standingsToWrite(this).setScore(member, requireScore(by, "an increment"), true));
  }

  /** Removes the member, and returns whether it was there. O(log n). */
  delete(member: M): boolean {
    return afterWrite(this, standingsToWrite(this).deleteMember(member));
  }

  /** The member's place, counted from 0, or -1. O(log n). */
  indexOf(member: M): number {
    const store = standingsOf(this);
    const position = store.positionOfMember(member);
    return position >= 0 && store.descending ? store.size - 1 - position : position;
  }

  /** The entry at an index, or `undefined`. A negative index counts from the end. O(log n). */
  at(index: number): [M, number] | undefined {
    const row = itemAtIndex(viewOf(this), wholeNumber(index), ENTRIES);
    return row === undefined ? undefined : entryOf(row);
  }

  /** The k entries from index `start` up to `end`, which work as on an array. O(log n + k). */
  slice(start = 0, end = Infinity): [M, number][] {
    return standingsOf(this).entriesBetween(wholeNumber(start), wholeNumber(end)) as [M, number][];
  }

  /**
   * How many entries come before those with this score. O(log n).
   * @example
   * ```ts
   * const board = new Ranking(Object.entries({ ada: 50, bo: 50, cy: 70 }), { descending: true });
   * // Ada and Bo share the second place.
   * board.rank(50) + 1; // → 2
   * ```
   */
  rank(score: number): number {
    return rank(viewOf(this), requireScore(score), false);
  }

  /**
   * How many entries do not come after those with this score. O(log n).
   * @example
   * ```ts
   * const times = new Ranking(Object.entries({ ada: 50, bo: 50, cy: 70 }));
   * times.rankAfter(50); // → 2
   * ```
   */
  rankAfter(score: number): number {
    return rank(viewOf(this), requireScore(score), true);
  }

  /**
   * The member's entry with up to `before` and `after` others on its sides, and the index of the first of these k; or
   * `undefined` if the member is not there. O(log n + k).
   * @throws `RangeError` for a count that is negative or not whole.
   * @example
   * ```ts
   * const board = new Ranking(Object.entries({ ada: 1, bo: 2, cy: 3, di: 4 }));
   * board.around("di", 1); // → { index: 2, entries: [["cy", 3], ["di", 4]] }
   * ```
   */
  around(
    member: M,
    before: number,
    after: number = before,
  ): { index: number; entries: [M, number][] } | undefined {
    requireCount(before, "a count");
    requireCount(after, "a count");
    const place = this.indexOf(member);
    if (place < 0) return undefined;
    const index = Math.max(place - before, 0);
    return { index, entries: this.slice(index, place + after + 1) };
  }

  /**
   * The first `limit` entries, in the ranking's order, whose scores are from `min` to `max`. O(log n + k) for k entries.
   * @throws `RangeError` for a limit that is negative or not whole.
   * @example
   * ```ts
   * const board = new Ranking(Object.entries({ ada: 30, bo: 50, cy: 70 }), { descending: true });
   * board.byScore({ max: 50 }); // → [["bo", 50], ["ada", 30]]
   * ```
   */
  byScore(range: ScoreRange = {}): [M, number][] {
    return this.slice(...indexesOf(viewOf(this), range));
  }

  /**
   * Removes and returns the k entries that `byScore` gives. O(log n + k).
   * @example
   * ```ts
   * const due = new Ranking(Object.entries({ backup: 900, mail: 100, report: 200 }));
   * due.pollByScore({ max: 500, limit: 1 }); // → [["mail", 100]]
   * due.size; // → 2
   * ```
   */
  pollByScore(range: ScoreRange = {}): [M, number][] {
    const store = standingsToWrite(this);
    return afterWrite(this, store.takeBetween(...indexesOf(store, range)) as [M, number][]);
  }

  /** The first entry, or `undefined`. O(log n). */
  firstEntry(): [M, number] | undefined {
    return this.at(0);
  }

  /** The last entry, or `undefined`. O(log n). */
  lastEntry(): [M, number] | undefined {
    return this.at(-1);
  }

  /**
   * Removes and returns the first entry, or gives `undefined` when empty. O(log n).
   * @example
   * ```ts
   * const distances = new Ranking<number>().set(1, 9).set(2, 5);
   * distances.set(1, 3);
   * distances.pollFirstEntry(); // → [1, 3]
   * ```
   */
  pollFirstEntry(): [M, number] | undefined {
    return poll(this, 0);
  }

  /** Removes and returns the last entry, or gives `undefined` when empty. O(log n). */
  pollLastEntry(): [M, number] | undefined {
    return poll(this, -1);
  }

  /** The entries in order, as they are now: later changes do not show. O(1) a step. */
  [Symbol.iterator](): Iteration<[M, number]> {
    return entriesOf(iterate(copyOf(viewOf(this)), ENTRIES));
  }

  /** The entries in a new array. O(n). */
  toArray(): [M, number][] {
    return this.slice();
  }

  /** The same as `toArray`, for `JSON.stringify`. The direction is not included. O(n). */
  toJSON(): [M, number][] {
    return this.toArray();
  }

  /** An independent copy in the same order. O(n). */
  clone(): Ranking<M> {
    const copy = new Ranking<M>(null, { descending: viewOf(this).descending });
    standingsOf(this).copyInto(standingsOf(copy));
    return copy;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectView(viewOf(this), this.constructor.name, depth, options, inspect, entryOf);
  }
}

const standingsOf = (ranking: Collection): Standings => viewOf(ranking) as Standings;
const standingsToWrite = (ranking: Collection): Standings => viewToWrite(ranking) as Standings;

function indexesOf(view: View, range: ScoreRange): [start: number, end: number] {
  const [min, max] = scoresOf(range);
  const { limit = Infinity } = range;
  requireCount(limit, "a limit");
  const start = rank(view, view.descending ? max : min, false);
  return [start, Math.min(rank(view, view.descending ? min : max, true), start + limit)];
}

function entryOf<M>(row: unknown): [M, number] {
  const [score, member] = row as [number, M];
  return [member, score];
}

function* entriesOf<M>(rows: Iterable<unknown>): Iteration<[M, number]> {
  for (const row of rows) yield entryOf(row);
}

function poll<M>(ranking: Collection, index: 0 | -1): [M, number] | undefined {
  const row = standingsToWrite(ranking).takeRowAt(index);
  return afterWrite(ranking, row === undefined ? undefined : entryOf(row));
}
