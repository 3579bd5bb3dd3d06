import { wholeNumber } from "../../arguments.js";
import type { Argument } from "../wire/driver.js";
import { encodeCount, MAX_MILLISECONDS } from "../limits.js";
import type { CommonScripts } from "../lua/common.js";
import type { Script } from "../lua/script.js";
import type { Range } from "../range.js";
import type { Remote } from "../wire/remote.js";
import { rowsIn, salvage } from "./decoding.js";
import { AT, COUNT, EXPIRE, ITERATE, PAGE, PAGES, ROW, RUN, TAKE } from "./internals.js";

/**
 * One way to read rows: the scripts that give them, and what they mean.
 * @internal
 */
export interface Reader<T, Scripts = CommonScripts> {
  /** A ranking has no `restore`, since all its rows can be read. */
  readonly scripts: Scripts & { readonly restore?: Script };
  decode(row: Buffer): T;
}

/**
 * What a collection or a view stands for, and how to read it.
 * @internal
 */
export interface Contents<Item> {
  readonly remote: Remote;
  readonly range: Range;
  readonly items: Reader<Item>;
  readonly isView: boolean;
}

/** @internal */
export type Page = [left: number, bookmark: Buffer, rows: Buffer[], index?: number];

/** How `answerRows` says that more are left. */
const MORE = 0x2b;

/** No collection is this large, and Lua reads it exactly. */
const PAST_THE_END = Number.MAX_SAFE_INTEGER;

/**
 * The members that every collection in Redis has. `Item` is an element or an entry. Order and positions are the
 * collection's own, so they run backwards in a descending view.
 */
export abstract class RedisCollection<Item> {
  /**
   * The one name that a subclass must leave alone. Under a symbol, some equality checks would see no fields, and
   * call any two collections equal.
   * @internal
   */
  abstract readonly _contents: Contents<Item>;

  /** The number of items. O(1); O(log n) on a view. */
  async size(): Promise<number> {
    return Number(await this[RUN](this._contents.items.scripts.size, []));
  }

  /** Whether there are no items. O(1); O(log n) on a view. */
  async isEmpty(): Promise<boolean> {
    return (await this.size()) === 0;
  }

  /**
   * Removes every item, in one step, and also what is left of a map that has lost one of its two keys. A view of k
   * items goes in batches, each atomic, and takes O(k).
   */
  async clear(): Promise<void> {
    const { remote, items, isView } = this._contents;
    const clearAll = async (): Promise<void> => {
      while ((await this[RUN](items.scripts.clear, [], isView)).length > 0);
    };
    return isView ? remote.inSteps(undefined, clearAll) : clearAll();
  }

  /**
   * Has the server delete the whole collection after a time, and returns whether there is one. Later writes keep the
   * time, but a collection that is emptied loses it. O(1).
   * @throws `RangeError` for a time that is not a whole number from 1 up, and `TypeError` on a view.
   */
  async expire(milliseconds: number): Promise<boolean> {
    return this[EXPIRE](encodeCount(milliseconds, "a time to live", MAX_MILLISECONDS));
  }

  /**
   * Takes away the time that `expire` has set, if any, and returns whether there is a collection. O(1).
   * @throws `TypeError` on a view.
   */
  persist(): Promise<boolean> {
    return this[EXPIRE]("");
  }

  /** The item at an index, or `undefined`. A negative index counts from the end. O(log n). */
  async at(index: number): Promise<Item | undefined> {
    return this[AT](this._contents.items, "at", index);
  }

  /**
   * The k items from index `start` up to `end`, which work as on an array. Each page is read atomically, and goes
   * on after the last. O(log n + k).
   */
  async slice(start = 0, end = Infinity): Promise<Item[]> {
    return this[PAGES](await this[PAGE](this._contents.items, "", start, end), end === Infinity);
  }

  /** The items in a new array, read as by `slice`. O(n). */
  toArray(): Promise<Item[]> {
    return this.slice();
  }

  /** The items in order, fetched a page at a time. Each page goes on after the last item of the one before. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Item> {
    return this[ITERATE](this._contents.items);
  }

  /**
   * Runs a script on this view.
   * @internal
   */
  [RUN]<Reply = Buffer>(script: Script, args: Argument[], isStep?: boolean): Promise<Reply> {
    args.push(...this._contents.range.args);
    return this._contents.remote.run(script, args, isStep);
  }

  /**
   * Runs a script that answers with a row, or with none. If it `removes` the row, one that cannot be read is put back.
   * @internal
   */
  async [ROW]<T>(
    reader: Reader<T>,
    script: Script,
    args: Argument[],
    removes = false,
  ): Promise<T | undefined> {
    const row = await this[RUN](script, args);
    if (row.length === 0) return undefined;
    return removes ? (await salvage([row], reader, this._contents.remote))[0] : reader.decode(row);
  }

  /**
   * Runs a script that answers with a number for each direction.
   * @internal
   */
  async [COUNT](script: Script, argument: Argument): Promise<number> {
    const counts = await this[RUN]<unknown[]>(script, [argument]);
    return Number(counts[this._contents.range.isDescending ? 1 : 0]);
  }

  /** @internal */
  [AT]<T>(reader: Reader<T>, action: "at" | "takeAt", index: number): Promise<T | undefined> {
    const own = safeIndex(index);
    return this[ROW](
      reader,
      reader.scripts[action],
      [String(this._contents.range.isDescending ? -1 - own : own)],
      action !== "at",
    );
  }

  /** @internal */
  async *[ITERATE]<T>(reader: Reader<T>): AsyncIterableIterator<T> {
    // Only an empty page ends it, so that it sees what was added at the end while the last page was in use.
    for (let after: Argument = ""; ;) {
      const [, bookmark, rows]: Page = await this[PAGE](reader, after, 0, Infinity);
      if (rows.length === 0) return;
      for (const row of rows) yield reader.decode(row);
      after = bookmark;
    }
  }

  /**
   * `scores` are the bounds of a part of a ranking, which has no views.
   * @internal
   */
  [PAGE](
    reader: Reader<unknown>,
    bookmark: Argument,
    start: number,
    end: number,
    scores: string[] = [],
  ): Promise<Page> {
    const indexes = [start, end].map((index) => String(safeIndex(index)));
    return this[RUN](reader.scripts.page, [this._contents.range.direction, bookmark, ...indexes, ...scores]);
  }

  /**
   * The items of a page, and of those that follow it: as many as it left out, or all that there are `toTheEnd`.
   * @internal
   */
  async [PAGES](page: Page, toTheEnd: boolean, scores?: string[]): Promise<Item[]> {
    const items: Item[] = [];
    for (;;) {
      const [left, bookmark, rows] = page;
      for (const row of rows) items.push(this._contents.items.decode(row));
      if (Number(left) === 0) return items;
      page = await this[PAGE](this._contents.items, bookmark, 0, toTheEnd ? Infinity : Number(left), scores);
    }
  }

  /**
   * Runs a write that removes or moves up to `limit` first items. Gives those, and whether it says that more are left.
   * @internal
   */
  async [TAKE](
    script: Script,
    limit: number,
    args: Argument[] = [],
    isStep?: boolean,
  ): Promise<[items: Item[], more: boolean]> {
    const { range, remote, items } = this._contents;
    const answer = await this[RUN](script, [range.direction, encodeCount(limit), ...args], isStep);
    const removes = script === items.scripts.takeMany;
    return [await salvage(rowsIn(answer), items, removes && remote), answer[0] === MORE];
  }

  /** @internal */
  async [EXPIRE](time: string): Promise<boolean> {
    if (this._contents.isView)
      throw new TypeError("A view has no expiry of its own. Use the whole collection.");
    return (await this[RUN](this._contents.items.scripts.expire, [time])).length > 0;
  }
}

/**
 * Reads an index as an array does, and keeps it finite.
 * @internal
 */
export function safeIndex(index: number): number {
  return Math.max(-PAST_THE_END, Math.min(wholeNumber(index), PAST_THE_END));
}
