import { requireCount, requireFlag, requireScore, type ScoreRange, scoresOf } from "../../arguments.js";
import { requireEntry, requireIterable } from "../../input/iterables.js";
import { show, wrongArgument } from "../../messages.js";
import { BATCH_BYTES, BATCH_ROWS, encodeCount, fits, MAX_KEY_BYTES, tooLarge } from "../limits.js";
import { MAGIC } from "../lua/layouts.js";
import { RANKING_SCRIPTS } from "../lua/ranking.js";
import { Range } from "../range.js";
import { batchesOf, inBatches, sendAll } from "../wire/batches.js";
import type { RedisClient } from "../wire/client.js";
import { Remote } from "../wire/remote.js";
import { failedPartWay } from "./decoding.js";
import { AT, COUNT, PAGE, PAGES, ROW, RUN, TAKE } from "./internals.js";
import { type RedisOptions, replicasIn } from "./options.js";
import { type Contents, type Page, RedisCollection, safeIndex } from "./redis-collection.js";
import { scanScores } from "./scan.js";

/**
 * A `Ranking` of strings that is kept in Redis as a plain sorted set, which other programs can read and write. Ties
 * go by the members' UTF-8 bytes. An entry is `[member, score]`.
 */
export class RedisRanking extends RedisCollection<[string, number]> {
  /** @internal */
  readonly _contents: Contents<[string, number]>;

  /** The ranking at the key `name`. `descending` reverses the whole order, ties included. No round trip. */
  constructor(
    client: RedisClient,
    name: string,
    options: RedisOptions & { readonly descending?: boolean | undefined } = {},
  ) {
    const replicas = replicasIn(options, "descending");
    const { descending = false } = options;
    requireFlag(descending, "descending");
    super();
    this._contents = {
      remote: new Remote(client, name, "ranking", replicas),
      range: new Range(undefined, undefined, descending),
      items: { scripts: RANKING_SCRIPTS, decode: entryIn },
      isView: false,
    };
  }

  /**
   * The entries in a new array. Each member that is there throughout comes once, in its place by a score that it had
   * meanwhile. They are fetched a page at a time, and sorted here. O(n log n).
   */
  override async toArray(): Promise<[string, number][]> {
    const { remote, range } = this._contents;
    const entries = Array.from(await scanScores(remote), ([bytes, score]): [string, number] => [
      bytes,
      decodeScore(score),
    ]);
    entries.sort((a, b) => a[1] - b[1] || (a[0] < b[0] ? -1 : 1));
    for (const entry of entries) entry[0] = Buffer.from(entry[0], "latin1").toString();
    return range.isDescending ? entries.reverse() : entries;
  }

  /** The entries of `toArray()`, all of which are fetched at the first step. O(n log n). */
  override async *[Symbol.asyncIterator](): AsyncIterableIterator<[string, number]> {
    yield* await this.toArray();
  }

  /** Whether the member is there. O(1). */
  async has(member: string): Promise<boolean> {
    return (await this.get(member)) !== undefined;
  }

  /** The member's score, or `undefined`. O(1). */
  async get(member: string): Promise<number | undefined> {
    return isMember(member)
      ? (await this[ROW](this._contents.items, RANKING_SCRIPTS.find, [member]))?.[1]
      : undefined;
  }

  /**
   * Sets the member's score, and returns the ranking. O(log n).
   * @throws `TypeError` for a member that is not a well-formed string or looks like a set's header, or a score that is `NaN` or no number.
   */
  async set(member: string, score: number): Promise<this> {
    await this[RUN](RANKING_SCRIPTS.setAll, [encodeScore(score), requireMember(member)]);
    return this;
  }

  /** Checks all m entries, then sets them in batches, each atomic. A member's last score stays. O(m log n). */
  async setAll(entries: Iterable<readonly [string, number]>): Promise<void> {
    const distinct = new Map<unknown, unknown>();
    for (const entry of requireIterable(entries))
      distinct.set(requireEntry(entry)[0], (entry as unknown[])[1]);
    const members = Array.from(distinct.keys(), requireMember);
    const scores = Array.from(distinct.values(), (score) => encodeScore(score));
    const batches = batchesOf(members, undefined, BATCH_ROWS, BATCH_BYTES);
    await inBatches(this._contents.remote, batches, (isStep) =>
      sendAll(batches, ([start, end]) => {
        const args: string[] = [];
        for (let i = start; i < end; i++) args.push(scores[i], members[i]);
        return this[RUN](RANKING_SCRIPTS.setAll, args, isStep);
      }),
    );
  }

  /**
   * Adds to the member's score, which starts from 0, and returns the new one. O(log n).
   * @throws `TypeError` as `set` does, or if the sum would be `NaN`.
   */
  async increment(member: string, by = 1): Promise<number> {
    const args = [requireMember(member), encodeScore(by, "an increment")];
    return decodeScore((await this[RUN](RANKING_SCRIPTS.increment, args)).toString());
  }

  /** Removes the member, and returns whether it was there. O(log n). */
  async delete(member: string): Promise<boolean> {
    return isMember(member) && (await this[RUN](RANKING_SCRIPTS.remove, [member])).length > 0;
  }

  /** The member's place, counted from 0, or -1. O(log n). */
  async indexOf(member: string): Promise<number> {
    return isMember(member) ? this[COUNT](RANKING_SCRIPTS.indexOf, member) : -1;
  }

  /** How many entries come before those with this score. O(log n). */
  async rank(score: number): Promise<number> {
    return this[COUNT](RANKING_SCRIPTS.rank, upTo(score, this._contents.range.isDescending));
  }

  /** How many entries do not come after those with this score. O(log n). */
  async rankAfter(score: number): Promise<number> {
    return this[COUNT](RANKING_SCRIPTS.rank, upTo(score, !this._contents.range.isDescending));
  }

  /**
   * The member's entry with up to `before` and `after` others on its sides, and the index of the first of these k; or
   * `undefined` if the member is not there. Past one page, they are read as by `slice`. O(log n + k).
   * @throws `RangeError` for a count that is negative or not whole.
   */
  async around(
    member: string,
    before: number,
    after: number = before,
  ): Promise<{ index: number; entries: [string, number][] } | undefined> {
    const counts = [before, after].map((count) => String(safeIndex(requireCount(count, "a count"))));
    if (!isMember(member)) return undefined;
    const page = await this[RUN]<Page | []>(RANKING_SCRIPTS.around, [
      this._contents.range.direction,
      member,
      ...counts,
    ]);
    return page.length === 0
      ? undefined
      : { index: Number(page[3]), entries: await this[PAGES](page, false) };
  }

  /**
   * The first k entries, in the ranking's order, whose scores are from `min` to `max`. With a `limit` it reads one
   * page, which has fewer where members are long. Without, it reads all, as `slice` does. O(log n + k).
   * @throws `RangeError` for a limit that is not a whole number from 1 to 1,000.
   */
  async byScore(range: ScoreRange = {}): Promise<[string, number][]> {
    const scores = encodeScores(range);
    const { limit } = range;
    const end = limit === undefined ? Infinity : Number(encodeCount(limit));
    const page = await this[PAGE](this._contents.items, "", 0, end, scores);
    return limit === undefined ? this[PAGES](page, true, scores) : page[2].map(entryIn);
  }

  /**
   * Removes and returns the k entries that `byScore` gives. With no `limit` it goes in batches, each atomic. If a later
   * one fails, the error's `entries` has those that were removed before it. O(log n + k).
   */
  async pollByScore(range: ScoreRange = {}): Promise<[string, number][]> {
    const scores = encodeScores(range);
    const { takeMany } = RANKING_SCRIPTS;
    if (range.limit !== undefined) return (await this[TAKE](takeMany, range.limit, scores))[0];
    return this._contents.remote.inSteps(undefined, async () => {
      const entries: [string, number][] = [];
      try {
        for (;;) {
          const [batch, more] = await this[TAKE](takeMany, BATCH_ROWS, scores, true);
          entries.push(...batch);
          if (!more) return entries;
        }
      } catch (cause) {
        if (entries.length === 0) throw cause;
        throw failedPartWay(cause, { entries });
      }
    });
  }

  /** The first entry, or `undefined`. O(log n). */
  firstEntry(): Promise<[string, number] | undefined> {
    return this.at(0);
  }

  /** The last entry, or `undefined`. O(log n). */
  lastEntry(): Promise<[string, number] | undefined> {
    return this.at(-1);
  }

  /** Removes and returns the first entry, or gives `undefined` when empty. O(log n). */
  pollFirstEntry(): Promise<[string, number] | undefined> {
    return this[AT](this._contents.items, "takeAt", 0);
  }

  /** Removes and returns the last entry, or gives `undefined` when empty. O(log n). */
  pollLastEntry(): Promise<[string, number] | undefined> {
    return this[AT](this._contents.items, "takeAt", -1);
  }
}

function isMember(member: unknown): member is string {
  return typeof member === "string" && fits(member, MAX_KEY_BYTES) && member.isWellFormed();
}

function requireMember(member: unknown): string {
  if (isMember(member)) {
    if (!member.startsWith(MAGIC)) return member;
    throw wrongArgument("a member", `one that does not start with ${show(MAGIC)}`, member);
  }
  if (typeof member === "string" && member.isWellFormed()) throw tooLarge("a member", member, MAX_KEY_BYTES);
  throw wrongArgument("a member", "a string with no lone surrogate", member);
}

function encodeScore(score: unknown, role?: string): string {
  return String(requireScore(score, role)).replace("Infinity", "inf");
}

function encodeScores(range: ScoreRange): string[] {
  return scoresOf(range).map((score) => encodeScore(score));
}

function decodeScore(text: string): number {
  // Another program may have stored -0.
  return Number(text.replace("inf", "Infinity")) + 0;
}

function upTo(score: number, inclusive: boolean): string {
  return (inclusive ? "" : "(") + encodeScore(score);
}

function entryIn(row: Buffer): [string, number] {
  const end = row.lastIndexOf(0);
  return [row.toString("utf8", 0, end), decodeScore(row.toString("latin1", end + 1))];
}
