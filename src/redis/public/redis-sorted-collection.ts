import { type RangeOptions, requireIndex } from "../../arguments.js";
import { NoSuchElementError } from "../../index.js";
import { wrongArgument } from "../../messages.js";
import type { LoosePrefix, Prefix } from "../../order/prefix.js";
import type { Incoming } from "../bulk.js";
import { ARRAY, decodeKey, encodeKey, NUL } from "../format/keys.js";
import type { Argument } from "../wire/driver.js";
import {
  ARRAY_BATCH_BYTES,
  ARRAY_BATCH_ROWS,
  BATCH_BYTES,
  BATCH_ROWS,
  encodeCount,
  MAX_LEASE_MILLISECONDS,
} from "../limits.js";
import type { Shape } from "../lua/script.js";
import type { SortedScripts } from "../lua/sorted.js";
import { cutAt, Range } from "../range.js";
import { type Batch, batchesOf, inBatches, sendAll } from "../wire/batches.js";
import type { RedisClient } from "../wire/client.js";
import { Remote } from "../wire/remote.js";
import { AT, COUNT, END, NEAR, PUT_ALL, RUN, TAKE, WRAP } from "./internals.js";
import { type Contents, type Reader, RedisCollection } from "./redis-collection.js";

/** @internal */
export interface SortedContents<K, Item> extends Contents<Item> {
  readonly items: Reader<Item, SortedScripts>;
  readonly keyReader: Reader<K, SortedScripts>;
}

/**
 * Reads a constructor's arguments. The library itself passes a ready remote and a range, to make a view.
 * @internal
 */
export function locate(
  source: RedisClient | Remote,
  place: string | Range,
  shape: Shape,
  replicas: number | undefined,
): { remote: Remote; range: Range; isView: boolean } {
  if (source instanceof Remote) return { remote: source, range: place as Range, isView: true };
  return { remote: new Remote(source, place as string, shape, replicas), range: new Range(), isView: false };
}

/** @internal */
export function readerOfKeys<K>(scripts: SortedScripts): Reader<K, SortedScripts> {
  return { scripts, decode: (row) => decodeKey(row.toString()) as K };
}

/** The members that sets and maps in Redis share. `K` is what is sorted, and `Item` is an element or an entry. */
export abstract class RedisSortedCollection<K, Item, Self> extends RedisCollection<Item> {
  /** @internal */
  abstract override readonly _contents: SortedContents<K, Item>;

  /** @internal */
  abstract [WRAP](range: Range): Self;

  /** Whether the key is there. A key of another kind is not. O(1). */
  async has(key: K): Promise<boolean> {
    return (
      (await this[RUN](this._contents.keyReader.scripts.find, [this._contents.range.textToFind(key)]))
        .length > 0
    );
  }

  /** Removes the key, and returns whether it was there. O(log n). */
  async delete(key: K): Promise<boolean> {
    return (
      (await this[RUN](this._contents.keyReader.scripts.remove, [this._contents.range.textToFind(key)]))
        .length > 0
    );
  }

  /**
   * Removes and returns the item that `at(index)` gives. O(log n).
   * @throws `TypeError` if `index` is not a number.
   */
  async removeAt(index: number): Promise<Item | undefined> {
    requireIndex(index);
    return this[AT](this._contents.items, "takeAt", index);
  }

  /**
   * Removes and returns the first k items, up to `limit`. It gives fewer where they are large. O(log n + k).
   * @throws `RangeError` for a limit that is not a whole number from 1 to 1,000.
   */
  async pollMany(limit: number): Promise<Item[]> {
    return (await this[TAKE](this._contents.items.scripts.takeMany, limit))[0];
  }

  /**
   * Puts `prefix` in the place of as many leading items in the keys of the first k items, up to `limit`, and returns
   * those under their new keys, which may lie outside this view. Values stay. It stops before an item whose new key is
   * there already, and gives fewer where they are large or differ in kind. An error changes nothing. O(k log n).
   * @throws `IllegalStateError` if the first item's new key is there already. `TypeError` for a key that is no array or
   * is shorter than `prefix`, and for items of other kinds. `RangeError` for a limit as `pollMany` does.
   */
  async moveFirst(prefix: Prefix<K> & readonly unknown[], limit = 1): Promise<Item[]> {
    if (!Array.isArray(prefix)) throw wrongArgument("a prefix", "an array", prefix);
    const text = encodeKey(prefix);
    const tags = Array.from(prefix, (item) => encodeKey(item)[0]).join("");
    return (await this[TAKE](this._contents.items.scripts.moveFirst, limit, [text, tags]))[0];
  }

  /**
   * Takes the k earliest items, up to `limit`, whose keys `[due, ...]` are due by the server's clock, and makes them
   * due again in `milliseconds`. Returns them under their new keys, in which `due` has a fraction. `delete` acknowledges
   * one, and `rekey` extends its lease. An item whose lease has lapsed comes alone. O(k log n).
   * @throws `TypeError` if the keys do not start with a number. `RangeError` for a time that is not a whole number
   * from 1 up, and for a limit as `pollMany` does.
   */
  async lease(milliseconds: number, limit = 1): Promise<Item[]> {
    const length = encodeCount(milliseconds, "the length of a lease", MAX_LEASE_MILLISECONDS);
    return (await this[TAKE](this._contents.items.scripts.lease, limit, [length]))[0];
  }

  /**
   * Moves an item to another key. Returns false, and changes nothing, if `from` is not there or `to` is, as it is when
   * the two are equal. O(log n).
   * @throws `TypeError` if `to` is of another kind than the stored keys, and `RangeError` if it is outside a view.
   */
  async rekey(from: K, to: K): Promise<boolean> {
    const { range, items } = this._contents;
    return (await this[RUN](items.scripts.rekey, [range.textToAdd(to), range.textToFind(from)])).length > 0;
  }

  /** The index of the key, or -1. O(log n). */
  async indexOf(key: K): Promise<number> {
    return this[COUNT](this._contents.keyReader.scripts.indexOf, this._contents.range.textToFind(key));
  }

  /** How many items come before `key`, which need not be there. O(log n). */
  async rank(key: K): Promise<number> {
    return this[COUNT](
      this._contents.keyReader.scripts.rank,
      cutAt(encodeKey(key), this._contents.range.isDescending),
    );
  }

  /** How many items do not come after `key`, which need not be there. O(log n). */
  async rankAfter(key: K): Promise<number> {
    return this[COUNT](
      this._contents.keyReader.scripts.rank,
      cutAt(encodeKey(key), !this._contents.range.isDescending),
    );
  }

  /**
   * A live, writable view of the keys within the bounds given. Bounds that cross give an empty view, and on a view
   * the range is cut to that view. No round trip.
   * @throws `TypeError` for `gt` with `gte`, `lt` with `lte`, or an unknown option.
   */
  range(bounds: RangeOptions<K> = {}): Self {
    return this[WRAP](this._contents.range.within(bounds));
  }

  /** A live, writable view of the strings, `Uint8Array`s or arrays that start with `prefix`. No round trip. */
  withPrefix(prefix: LoosePrefix<K>): Self {
    return this[WRAP](this._contents.range.withPrefix(prefix));
  }

  /**
   * Like `range`, but each bound stands for all the keys that start with it: `gte` and `lte` take that group in, and
   * `gt` and `lt` leave it out. No round trip.
   * @throws `TypeError` as `range` and `withPrefix` do.
   */
  prefixRange(bounds: RangeOptions<Prefix<K>> = {}): Self {
    return this[WRAP](this._contents.range.withinPrefixes(bounds));
  }

  /**
   * The nearest item `before` a key, or else after it.
   * @internal
   */
  async [NEAR]<T>(
    reader: Reader<T, SortedScripts>,
    key: K,
    before: boolean,
    inclusive: boolean,
  ): Promise<T | undefined> {
    const { isDescending, start, end, args: bounds } = this._contents.range;
    const back = before !== isDescending;
    const cut = cutAt(encodeKey(key), back === inclusive);
    const args = [cut, ...bounds];
    if (bounds.length > 0 && (back ? cut > end : cut < start)) args.push(back ? end : start);
    const row = await this._contents.remote.run(back ? reader.scripts.before : reader.scripts.after, args);
    return row.length === 0 ? undefined : reader.decode(row);
  }

  /**
   * The key at one end, which must exist.
   * @internal
   */
  async [END](action: "at" | "takeAt", index: 0 | -1, remedy: string): Promise<K> {
    const key = await this[AT](this._contents.keyReader, action, index);
    if (key !== undefined) return key;
    throw new NoSuchElementError(
      `${JSON.stringify(this._contents.remote.name)} has no ${index === 0 ? "first" : "last"} key here: it ` +
        `is empty. Use ${remedy}, which gives undefined.`,
    );
  }

  /**
   * Stores distinct keys that can be compared with each other, and a map's values. Returns whether any is new.
   * @internal
   */
  async [PUT_ALL](rows: Incoming[], values?: Argument[]): Promise<boolean> {
    const { range, remote } = this._contents;
    const { putAll, vetAll } = this._contents.keyReader.scripts;
    const texts = rows.map(([text]) => text);
    // The ends go first, so that a key outside a view is a RangeError, as locally, whatever else is wrong.
    if (range.args.length > 0)
      for (const text of [...texts.slice(0, 1), ...texts.slice(-1), ...texts]) range.requireInside(text);
    const areArrays = texts[0]?.[0] === ARRAY;
    const batches = batchesOf(
      texts,
      values,
      areArrays ? ARRAY_BATCH_ROWS : BATCH_ROWS,
      areArrays ? ARRAY_BATCH_BYTES : BATCH_BYTES,
    );
    const argsOf = (batch: Batch): Argument[] => [texts.slice(...batch).join(NUL), range.start, range.end];

    return inBatches(remote, batches, async (isStep) => {
      // One array may clash with the stored ones where the rest do not, and must not be found half way.
      if (areArrays && isStep) await sendAll(batches, (batch) => remote.run(vetAll, argsOf(batch), true));
      let grew = false;
      await sendAll(batches, async (batch) => {
        const mark = await remote.run(putAll, argsOf(batch).concat(values?.slice(...batch) ?? []), isStep);
        grew ||= mark.length > 0;
      });
      return grew;
    });
  }
}
