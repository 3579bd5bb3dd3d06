import { ConcurrentModificationError } from "../../index.js";
import { requireEntry, requireIterable } from "../../input/iterables.js";
import { requireFunction, show } from "../../messages.js";
import { type Incoming, inOrder } from "../bulk.js";
import { decodeKey, encodeKey } from "../format/keys.js";
import type { ValueCodec } from "../format/value-codec.js";
import { decodeValue, encodeValue, requireCodec } from "../format/values.js";
import type { Argument } from "../wire/driver.js";
import { boundAt, type Range } from "../range.js";
import { backOff } from "../wire/back-off.js";
import type { RedisClient } from "../wire/client.js";
import type { Remote } from "../wire/remote.js";
import { AT, ENCODE, END, ITERATE, NEAR, PUT_ALL, ROW, RUN, UPDATE, WRAP } from "./internals.js";
import { type RedisOptions, replicasIn } from "./options.js";
import type { Reader } from "./redis-collection.js";
import {
  readerOfKeys,
  locate,
  RedisSortedCollection,
  type SortedContents,
} from "./redis-sorted-collection.js";
import { MAP_KEY_SCRIPTS, MAP_SCRIPTS } from "./sorted-scripts.js";

/** How often `merge` and `compute` try, which takes about two seconds. */
const MAX_ATTEMPTS = 50;

/** What an update gives to remove its entry. */
const REMOVE = Symbol();

interface MapContents<K, V> extends SortedContents<K, [K, V]> {
  readonly valueReader: Reader<V>;
  readonly codec: ValueCodec<V> | undefined;
}

/** A `TreeMap` in natural order that is kept in Redis, where many processes can share it. */
export class RedisTreeMap<K, V> extends RedisSortedCollection<K, [K, V], RedisTreeMap<K, V>> {
  /** @internal */
  readonly _contents: MapContents<K, V>;

  /**
   * The map at the key `name`, which is empty if there is no such key. Values are stored as JSON, unless `values`
   * says how. No round trip.
   */
  constructor(
    client: RedisClient,
    name: string,
    options?: RedisOptions & { readonly values?: ValueCodec<V> | undefined },
  );
  /** @internal */
  constructor(remote: Remote, range: Range, options: { values: ValueCodec<V> | undefined });
  constructor(
    source: RedisClient | Remote,
    place: string | Range,
    options: RedisOptions & { values?: ValueCodec<V> } = {},
  ) {
    const replicas = replicasIn(options, "values");
    const { values: codec } = options;
    if (codec !== undefined) requireCodec(codec);
    super();

    const keyIn = (row: Buffer): K => decodeKey(row.toString("utf8", 0, row.indexOf(0))) as K;
    const valueIn = (row: Buffer): V => decodeValue(row, row.indexOf(0) + 1, codec);
    const { remote, range, isView } = locate(source, place, "map", replicas);
    this._contents = {
      remote,
      range,
      isView,
      items: { scripts: MAP_SCRIPTS, decode: (row) => [keyIn(row), valueIn(row)] },
      keyReader: readerOfKeys(MAP_KEY_SCRIPTS),
      valueReader: { scripts: MAP_SCRIPTS, decode: valueIn },
      codec,
    };
  }

  /** @internal */
  [WRAP](range: Range): RedisTreeMap<K, V> {
    return new RedisTreeMap<K, V>(this._contents.remote, range, { values: this._contents.codec });
  }

  /** The key's value, or `undefined`. O(1). */
  async get(key: K): Promise<V | undefined> {
    return this[ROW](this._contents.valueReader, MAP_SCRIPTS.find, [this._contents.range.textToFind(key)]);
  }

  /**
   * Sets the key's value, and returns the map. O(log n).
   * @throws `TypeError` for a key of another kind than the stored ones, or a value that JSON would change, and
   * `RangeError` outside a view.
   */
  async set(key: K, value: V): Promise<this> {
    await this[RUN](MAP_KEY_SCRIPTS.put, this[ENCODE](key, value));
    return this;
  }

  /** Like `set`, but returns the previous value, or `undefined`. O(log n). */
  async put(key: K, value: V): Promise<V | undefined> {
    return this[ROW](this._contents.valueReader, MAP_SCRIPTS.put, this[ENCODE](key, value));
  }

  /** Checks all m entries, then sets them in batches, each atomic. Of equal keys, the last value stays. O(m log n). */
  async putAll(entries: Iterable<readonly [K, V]>): Promise<void> {
    const rows = inOrder(
      Array.from(requireIterable(entries), (entry): Incoming => [
        encodeKey(requireEntry(entry)[0]),
        (entry as [K, V])[1],
      ]),
    );
    await this[PUT_ALL](
      rows,
      rows.map(([, value]) => encodeValue(value as V, this._contents.codec)),
    );
  }

  /** The key's value, after setting it to `value` if the key was not there. O(log n). */
  async getOrInsert(key: K, value: V): Promise<V> {
    const row = await this[RUN](MAP_SCRIPTS.putIfAbsent, this[ENCODE](key, value));
    return row.length === 0 ? value : this._contents.valueReader.decode(row);
  }

  /**
   * Sets the key's value to `value` if the key is not there, and else to `combine(stored, value)`. Returns the
   * new value. It retries as `compute` does, so `combine` may run more than once. O(log n), in two round trips.
   */
  async merge(key: K, value: V, combine: (stored: V, value: V) => V): Promise<V> {
    requireFunction(combine, "a combining function");
    const merged = await this[UPDATE](key, (entry) => (entry ? combine(entry[1], value) : value));
    return merged as V;
  }

  /**
   * Sets the key's value to `remap(stored, key)`, and returns it. `stored` is `undefined` if the key is not there,
   * and a result of `undefined` removes the entry. If another writer comes between, it waits and starts again, so
   * `remap` may run more than once. O(log n), in two round trips.
   * @throws `ConcurrentModificationError` if that happens 50 times in a row.
   */
  async compute(key: K, remap: (stored: V | undefined, key: K) => V | undefined): Promise<V | undefined> {
    requireFunction(remap, "a remapping function");
    const computed = await this[UPDATE](key, (entry) => {
      const value = remap(entry?.[1], key);
      return value === undefined ? REMOVE : value;
    });
    return computed === REMOVE ? undefined : computed;
  }

  /** Like `delete`, but returns the key's value, or `undefined`. O(log n). */
  async remove(key: K): Promise<V | undefined> {
    return this[ROW](
      this._contents.valueReader,
      MAP_SCRIPTS.remove,
      [this._contents.range.textToFind(key)],
      true,
    );
  }

  /**
   * The first key. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  firstKey(): Promise<K> {
    return this[END]("at", 0, "firstEntry()");
  }

  /**
   * The last key. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  lastKey(): Promise<K> {
    return this[END]("at", -1, "lastEntry()");
  }

  /** The first entry, or `undefined`. O(log n). */
  firstEntry(): Promise<[K, V] | undefined> {
    return this.at(0);
  }

  /** The last entry, or `undefined`. O(log n). */
  lastEntry(): Promise<[K, V] | undefined> {
    return this.at(-1);
  }

  /** Removes and returns the first entry, or gives `undefined` when empty. O(log n). */
  pollFirstEntry(): Promise<[K, V] | undefined> {
    return this[AT](this._contents.items, "takeAt", 0);
  }

  /** Removes and returns the last entry, or gives `undefined` when empty. O(log n). */
  pollLastEntry(): Promise<[K, V] | undefined> {
    return this[AT](this._contents.items, "takeAt", -1);
  }

  /** The last key before this one, or `undefined`. O(log n). */
  lowerKey(key: K): Promise<K | undefined> {
    return this[NEAR](this._contents.keyReader, key, true, false);
  }

  /** The last key that is not after this one, or `undefined`. O(log n). */
  floorKey(key: K): Promise<K | undefined> {
    return this[NEAR](this._contents.keyReader, key, true, true);
  }

  /** The first key that is not before this one, or `undefined`. O(log n). */
  ceilingKey(key: K): Promise<K | undefined> {
    return this[NEAR](this._contents.keyReader, key, false, true);
  }

  /** The first key after this one, or `undefined`. O(log n). */
  higherKey(key: K): Promise<K | undefined> {
    return this[NEAR](this._contents.keyReader, key, false, false);
  }

  /** The entry of `lowerKey(key)`, or `undefined`. O(log n). */
  lowerEntry(key: K): Promise<[K, V] | undefined> {
    return this[NEAR](this._contents.items, key, true, false);
  }

  /** The entry of `floorKey(key)`, or `undefined`. O(log n). */
  floorEntry(key: K): Promise<[K, V] | undefined> {
    return this[NEAR](this._contents.items, key, true, true);
  }

  /** The entry of `ceilingKey(key)`, or `undefined`. O(log n). */
  ceilingEntry(key: K): Promise<[K, V] | undefined> {
    return this[NEAR](this._contents.items, key, false, true);
  }

  /** The entry of `higherKey(key)`, or `undefined`. O(log n). */
  higherEntry(key: K): Promise<[K, V] | undefined> {
    return this[NEAR](this._contents.items, key, false, false);
  }

  /**
   * A live, writable view of the keys from `from` up to, but not including, `to`. No round trip.
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   */
  subMap(from: K, to: K): RedisTreeMap<K, V>;
  /**
   * A live, writable view of the keys from `from` to `to`, each included or not. No round trip.
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): RedisTreeMap<K, V>;
  subMap(from: K, second: unknown, to?: K, toInclusive?: boolean): RedisTreeMap<K, V> {
    return this[WRAP](this._contents.range.between(from, second, to, toInclusive));
  }

  /** A live, writable view of the keys before `to`. No round trip. */
  headMap(to: K, inclusive = false): RedisTreeMap<K, V> {
    return this[WRAP](this._contents.range.narrow(undefined, boundAt(to, inclusive)));
  }

  /** A live, writable view of the keys from `from` on. No round trip. */
  tailMap(from: K, inclusive = true): RedisTreeMap<K, V> {
    return this[WRAP](this._contents.range.narrow(boundAt(from, inclusive), undefined));
  }

  /** A live, writable view in the opposite order. No round trip. */
  descendingMap(): RedisTreeMap<K, V> {
    return this[WRAP](this._contents.range.reverse());
  }

  /** The keys in order, for `for await`. Their values are not fetched. */
  keys(): AsyncIterableIterator<K> {
    return this[ITERATE](this._contents.keyReader);
  }

  /** The values in the order of their keys, for `for await`. */
  values(): AsyncIterableIterator<V> {
    return this[ITERATE](this._contents.valueReader);
  }

  /** The entries in order, for `for await`. */
  entries(): AsyncIterableIterator<[K, V]> {
    return this[ITERATE](this._contents.items);
  }

  /** @internal */
  [ENCODE](key: K, value: V): Argument[] {
    return [this._contents.range.textToAdd(key), encodeValue(value, this._contents.codec)];
  }

  /**
   * Reads an entry, and writes what `change` makes of it if the entry is still the same.
   * @internal
   */
  [UPDATE](key: K, change: (entry: [K, V] | undefined) => V | typeof REMOVE): Promise<V | typeof REMOVE> {
    const text = this._contents.range.textToAdd(key);
    return this._contents.remote.inSteps(text, async () => {
      for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
        if (attempt > 1) await backOff(attempt - 1);
        const row = await this[RUN](MAP_SCRIPTS.fetch, [text], true);
        const entry = row.length === 0 ? undefined : this._contents.items.decode(row);
        const value = this._contents.remote.callBack(() => change(entry));
        if (value === REMOVE && row.length === 0) return value;
        const mark = await (value === REMOVE
          ? this[RUN](MAP_SCRIPTS.removeIf, [text, row], true)
          : this[RUN](MAP_SCRIPTS.putIf, [text, row, encodeValue(value, this._contents.codec)], true));
        if (mark.length > 0) return value;
      }
      throw new ConcurrentModificationError(
        `Cannot update ${show(key)}: other writers changed it first, ${MAX_ATTEMPTS} times in a row. Nothing was ` +
          "written. Try again, or count with a RedisRanking.",
      );
    });
  }
}
