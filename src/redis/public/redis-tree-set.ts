import { elementsOf, type SetLike } from "../../input/iterables.js";
import { incomingElements } from "../bulk.js";
import { boundAt, type Range } from "../range.js";
import type { RedisClient } from "../wire/client.js";
import type { Remote } from "../wire/remote.js";
import { AT, END, NEAR, PUT_ALL, RUN, WRAP } from "./internals.js";
import { type RedisOptions, replicasIn } from "./options.js";
import {
  readerOfKeys,
  locate,
  RedisSortedCollection,
  type SortedContents,
} from "./redis-sorted-collection.js";
import { SET_SCRIPTS } from "./sorted-scripts.js";

/** A `TreeSet` in natural order that is kept in Redis, where many processes can share it. */
export class RedisTreeSet<T> extends RedisSortedCollection<T, T, RedisTreeSet<T>> {
  /** @internal */
  readonly _contents: SortedContents<T, T>;

  /** The set at the key `name`, which is empty if there is no such key. No round trip. */
  constructor(client: RedisClient, name: string, options?: RedisOptions);
  /** @internal */
  constructor(remote: Remote, range: Range);
  constructor(source: RedisClient | Remote, place: string | Range, options: RedisOptions = {}) {
    const replicas = replicasIn(options);
    super();
    const keys = readerOfKeys<T>(SET_SCRIPTS);
    const { remote, range, isView } = locate(source, place, "set", replicas);
    this._contents = { remote, range, isView, items: keys, keyReader: keys };
  }

  /** @internal */
  [WRAP](range: Range): RedisTreeSet<T> {
    return new RedisTreeSet<T>(this._contents.remote, range);
  }

  /**
   * Adds an element, and returns whether it is new. O(log n).
   * @throws `TypeError` for an element of another kind than the stored ones, and `RangeError` outside a view.
   */
  async add(element: T): Promise<boolean> {
    const { range, isView } = this._contents;
    const text = range.textToAdd(element);
    // An empty value keeps a view's bounds in their places.
    return (await this[RUN](SET_SCRIPTS.put, isView ? [text, ""] : [text])).length === 0;
  }

  /** Checks all m elements, then adds them in batches, each atomic. Returns whether any is new. O(m log n). */
  async addAll(elements: Iterable<T> | SetLike<T>): Promise<boolean> {
    return this[PUT_ALL](incomingElements(elementsOf(elements)));
  }

  /**
   * The first element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  first(): Promise<T> {
    return this[END]("at", 0, "at(0)");
  }

  /**
   * The last element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  last(): Promise<T> {
    return this[END]("at", -1, "at(-1)");
  }

  /**
   * Removes and returns the first element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  removeFirst(): Promise<T> {
    return this[END]("takeAt", 0, "pollFirst()");
  }

  /**
   * Removes and returns the last element. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  removeLast(): Promise<T> {
    return this[END]("takeAt", -1, "pollLast()");
  }

  /** Removes and returns the first element, or gives `undefined` when empty. O(log n). */
  pollFirst(): Promise<T | undefined> {
    return this[AT](this._contents.items, "takeAt", 0);
  }

  /** Removes and returns the last element, or gives `undefined` when empty. O(log n). */
  pollLast(): Promise<T | undefined> {
    return this[AT](this._contents.items, "takeAt", -1);
  }

  /** The last element before this one, or `undefined`. O(log n). */
  lower(element: T): Promise<T | undefined> {
    return this[NEAR](this._contents.items, element, true, false);
  }

  /** The last element that is not after this one, or `undefined`. O(log n). */
  floor(element: T): Promise<T | undefined> {
    return this[NEAR](this._contents.items, element, true, true);
  }

  /** The first element that is not before this one, or `undefined`. O(log n). */
  ceiling(element: T): Promise<T | undefined> {
    return this[NEAR](this._contents.items, element, false, true);
  }

  /** The first element after this one, or `undefined`. O(log n). */
  higher(element: T): Promise<T | undefined> {
    return this[NEAR](this._contents.items, element, false, false);
  }

  /**
   * A live, writable view from `from` up to, but not including, `to`. No round trip.
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   */
  subSet(from: T, to: T): RedisTreeSet<T>;
  /**
   * A live, writable view from `from` to `to`, each included or not. No round trip.
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   */
  subSet(from: T, fromInclusive: boolean, to: T, toInclusive: boolean): RedisTreeSet<T>;
  subSet(from: T, second: unknown, to?: T, toInclusive?: boolean): RedisTreeSet<T> {
    return this[WRAP](this._contents.range.between(from, second, to, toInclusive));
  }

  /** A live, writable view of the elements before `to`. No round trip. */
  headSet(to: T, inclusive = false): RedisTreeSet<T> {
    return this[WRAP](this._contents.range.narrow(undefined, boundAt(to, inclusive)));
  }

  /** A live, writable view of the elements from `from` on. No round trip. */
  tailSet(from: T, inclusive = true): RedisTreeSet<T> {
    return this[WRAP](this._contents.range.narrow(boundAt(from, inclusive), undefined));
  }

  /** A live, writable view in the opposite order. No round trip. */
  descendingSet(): RedisTreeSet<T> {
    return this[WRAP](this._contents.range.reverse());
  }
}
