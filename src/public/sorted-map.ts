import { type CombineValues, mapIntersection, mapUnion } from "../algebra/maps.js";
import { matchedRanges } from "../algebra/matches.js";
import { addAll } from "../algebra/merge.js";
import { copyWithout, removeRowsIf, visitRows } from "../algebra/selection.js";
import { isEntry, isIterable, type SetLike } from "../input/operand.js";
import { afterWrite, inherit, viewOf, viewToNarrow, viewToWrite } from "../interop/state.js";
import { requireFunction } from "../messages.js";
import { ABSENT, type Compute, isAbsent, UNCHANGED } from "../store/engine.js";
import { ELEMENTS, ENTRIES, VALUES } from "../store/parts.js";
import { Tree } from "../tree/tree.js";
import { updateTree } from "../tree/update.js";
import { before, between, keySet, onwardsFrom, reverse } from "../view/narrow.js";
import { near, positionAt, type View } from "../view/view.js";
import { iterate, type Iteration, Walker } from "../view/walker.js";
import { endKey, SortedCollection, subview, WRAP } from "./sorted-collection.js";
import type { NavigableSet } from "./sorted-set.js";
import { TreeSet } from "./tree-set.js";

/** The members of every map. An entry is a new `[key, value]` tuple, so changing it does not change the map. */
export abstract class SortedMap<K, V, Self> extends SortedCollection<K, [K, V], Self> {
  /** `"Object"`, because Vue and lodash pass over an object with a tag of its own. O(1). */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  /** The key's value, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    const view = viewOf(this);
    return view.store.get(view.keyToFind(key), VALUES) as V | undefined;
  }

  /**
   * Sets the key's value, and returns the map. O(log n).
   * @throws `TypeError` for a key that the order cannot place, and `RangeError` outside a view.
   */
  set(key: K, value: V): this {
    this.put(key, value);
    return this;
  }

  /**
   * Like `set`, but returns the previous value, or `undefined`. O(log n).
   * @example
   * ```ts
   * const ages = new TreeMap([["Ada", 36]]);
   * ages.put("Ada", 37); // → 36
   * ages.put("Bo", 5); // → undefined
   * ```
   */
  put(key: K, value: V): V | undefined {
    const view = viewToWrite(this);
    const element = view.store.admit(key);
    const previous = view.store.put(view.keyToAdd(element), element, value);
    return afterWrite(this, isAbsent(previous) ? undefined : (previous as V));
  }

  /**
   * Sets all m entries, or none if it throws. O(m log n), or O(n + m) if that is less; input in no order takes
   * O(m log m) to sort.
   */
  putAll(entries: Iterable<readonly [K, V]>): void {
    afterWrite(this, addAll(viewToWrite(this), entries));
  }

  /**
   * The key's value, after setting it to `value` if the key was not there. O(log n), in one search.
   * @example
   * ```ts
   * const ages = new TreeMap([["Ada", 36]]);
   * ages.getOrInsert("Ada", 0); // → 36
   * ages.getOrInsert("Bo", 0); // → 0
   * ```
   */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * The key's value, after setting it to `create(key)` if the key was not there. `create` may write to this
   * map. O(log n), in one search.
   * @example
   * ```ts
   * const byLength = new TreeMap<number, string[]>();
   * for (const word of ["fig", "pear", "yam"]) byLength.getOrInsertComputed(word.length, () => []).push(word);
   * byLength.get(3); // → ["fig", "yam"]
   * ```
   */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    requireFunction(create, "a factory");
    let hasWritten = false;
    // It is a read until the key proves to be missing, so a read-only proxy allows it for a key that is there.
    const value = update(viewOf(this), key, (stored, element) => {
      if (!isAbsent(stored)) return UNCHANGED;
      viewToWrite(this);
      hasWritten = true;
      return create(element as K);
    }) as V;
    return hasWritten ? afterWrite(this, value) : value;
  }

  /**
   * Sets the key's value to `value` if the key is not there, and else to `combine(stored, value)`. Returns
   * the new value. Unlike in Java, `null` is stored like any other value. O(log n), in one search.
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>();
   * stock.merge("fig", 2, (a, b) => a + b); // → 2
   * stock.merge("fig", 3, (a, b) => a + b); // → 5
   * ```
   */
  merge(key: K, value: V, combine: (stored: V, value: V) => V): V {
    requireFunction(combine, "a combining function");
    const compute = (stored: unknown): V => (isAbsent(stored) ? value : combine(stored as V, value));
    return afterWrite(this, update(viewToWrite(this), key, compute) as V);
  }

  /**
   * Sets the key's value to `remap(stored, key)`, and returns it. `stored` is `undefined` if the key is not
   * there, and a result of `undefined` removes the entry. O(log n), in one search.
   * @example
   * ```ts
   * const stock = new TreeMap([["fig", 2]]);
   * const takeOne = (count = 0) => (count > 1 ? count - 1 : undefined);
   * stock.compute("fig", takeOne); // → 1
   * stock.compute("fig", takeOne); // → undefined
   * stock.has("fig"); // → false
   * ```
   */
  compute(key: K, remap: (stored: V | undefined, key: K) => V | undefined): V | undefined {
    requireFunction(remap, "a remapping function");
    let value: V | undefined;
    update(viewToWrite(this), key, (stored, element) => {
      value = remap(isAbsent(stored) ? undefined : (stored as V), element as K);
      return value === undefined ? ABSENT : value;
    });
    return afterWrite(this, value);
  }

  /**
   * Sets each value to `remap(value, key)`, or none if that throws. `remap` must not add or remove.
   * O(n log n).
   * @example
   * ```ts
   * const prices = new TreeMap(Object.entries({ fig: 2, pear: 3 }));
   * prices.tailMap("p").replaceAll((price) => price * 10);
   * prices.toString(); // → "{fig=2, pear=30}"
   * ```
   */
  replaceAll(remap: (value: V, key: K) => V): void {
    requireFunction(remap, "a remapping function");
    const view = viewToWrite(this);
    const values: V[] = [];
    visitRows(view, (row) => values.push(remap(row.item(VALUES) as V, row.item(ELEMENTS) as K)) > 0);
    values.forEach((value, i) => view.store.setValueAt(positionAt(view, i), value));
    afterWrite(this, undefined);
  }

  /**
   * Whether some key has this value, compared as by an array's `includes`. O(n).
   * @example
   * ```ts
   * new TreeMap([["ratio", NaN]]).containsValue(NaN); // → true
   * ```
   */
  containsValue(value: V): boolean {
    const wanted: unknown[] = [value];
    return !visitRows(viewOf(this), (row) => !wanted.includes(row.item(VALUES)));
  }

  /** Removes the key, and returns whether it was there. O(log n). */
  delete(key: K): boolean {
    const view = viewToWrite(this);
    return afterWrite(this, view.store.delete(view.keyToFind(key)));
  }

  /** Like `delete`, but returns the key's value, or `undefined`. O(log n). */
  remove(key: K): V | undefined {
    const view = viewToWrite(this);
    const position = view.store.indexOf(view.keyToFind(key));
    return position < 0 ? undefined : afterWrite(this, view.store.takeAt(position, VALUES) as V);
  }

  /**
   * Removes the entries that pass `test`, and returns whether there was any. `test` must not add or remove.
   * O(n), plus at most O(log n) for each removal.
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ fig: 0, pear: 3 }));
   * stock.removeIf((count) => count === 0); // → true
   * stock.toString(); // → "{pear=3}"
   * ```
   */
  removeIf(test: (value: V, key: K) => unknown): boolean {
    requireFunction(test, "a test");
    const changed = removeRowsIf(viewToWrite(this), (row) =>
      test(row.item(VALUES) as V, row.item(ELEMENTS) as K),
    );
    return afterWrite(this, changed);
  }

  /**
   * The first key. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  firstKey(): K {
    return endKey(viewOf(this), 0, "firstEntry()") as K;
  }

  /**
   * The last key. O(log n).
   * @throws `NoSuchElementError` when empty.
   */
  lastKey(): K {
    return endKey(viewOf(this), -1, "lastEntry()") as K;
  }

  /** The first entry, or `undefined`. O(log n). */
  firstEntry(): [K, V] | undefined {
    return this.at(0);
  }

  /** The last entry, or `undefined`. O(log n). */
  lastEntry(): [K, V] | undefined {
    return this.at(-1);
  }

  /** Removes and returns the first entry, or gives `undefined` when empty. O(log n). */
  pollFirstEntry(): [K, V] | undefined {
    return this.removeAt(0);
  }

  /** Removes and returns the last entry, or gives `undefined` when empty. O(log n). */
  pollLastEntry(): [K, V] | undefined {
    return this.removeAt(-1);
  }

  /** The last key before this one, or `undefined`. O(log n). */
  lowerKey(key: K): K | undefined {
    return near(viewOf(this), key, true, false, ELEMENTS) as K | undefined;
  }

  /** The last key that is not after this one, or `undefined`. O(log n). */
  floorKey(key: K): K | undefined {
    return near(viewOf(this), key, true, true, ELEMENTS) as K | undefined;
  }

  /** The first key that is not before this one, or `undefined`. O(log n). */
  ceilingKey(key: K): K | undefined {
    return near(viewOf(this), key, false, true, ELEMENTS) as K | undefined;
  }

  /** The first key after this one, or `undefined`. O(log n). */
  higherKey(key: K): K | undefined {
    return near(viewOf(this), key, false, false, ELEMENTS) as K | undefined;
  }

  /** The entry of `lowerKey(key)`, or `undefined`. O(log n). */
  lowerEntry(key: K): [K, V] | undefined {
    return near(viewOf(this), key, true, false, ENTRIES) as [K, V] | undefined;
  }

  /** The entry of `floorKey(key)`, or `undefined`. O(log n). */
  floorEntry(key: K): [K, V] | undefined {
    return near(viewOf(this), key, true, true, ENTRIES) as [K, V] | undefined;
  }

  /** The entry of `ceilingKey(key)`, or `undefined`. O(log n). */
  ceilingEntry(key: K): [K, V] | undefined {
    return near(viewOf(this), key, false, true, ENTRIES) as [K, V] | undefined;
  }

  /** The entry of `higherKey(key)`, or `undefined`. O(log n). */
  higherEntry(key: K): [K, V] | undefined {
    return near(viewOf(this), key, false, false, ENTRIES) as [K, V] | undefined;
  }

  /**
   * A live, writable view of the keys from `from` up to, but not including, `to`. O(1).
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ a: 1, b: 2, c: 3 }));
   * const some = stock.subMap("a", "c");
   * some.toString(); // → "{a=1, b=2}"
   * some.set("c", 4); // throws RangeError
   * ```
   */
  subMap(from: K, to: K): Self;
  /**
   * A live, writable view of the keys from `from` to `to`, each included or not. O(1).
   * @throws `RangeError` if `from` is after `to`, or either lies outside this view.
   */
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): Self;
  subMap(from: K, second: unknown, to?: K, toInclusive?: boolean): Self {
    return subview(this, between(viewToNarrow(this), from, second, to, toInclusive));
  }

  /** A live, writable view of the keys before `to`, and with `inclusive`, of `to` too. O(1). */
  headMap(to: K, inclusive = false): Self {
    return subview(this, before(viewToNarrow(this), to, inclusive));
  }

  /** A live, writable view of the keys from `from` on; with `inclusive` false, of those after it. O(1). */
  tailMap(from: K, inclusive = true): Self {
    return subview(this, onwardsFrom(viewToNarrow(this), from, inclusive));
  }

  /** A live, writable view in the opposite order, which its positions, neighbours and bounds follow too. O(1). */
  descendingMap(): Self {
    return subview(this, reverse(viewToNarrow(this)));
  }

  /**
   * Java 21's name for `descendingMap`. O(1).
   * @example
   * ```ts
   * new TreeMap(Object.entries({ a: 1, b: 2 })).reversed().toString(); // → "{b=2, a=1}"
   * ```
   */
  reversed(): Self {
    return this.descendingMap();
  }

  /**
   * A live view of the keys. Removing one removes its entry; `add`, `addAll` and `replace` throw `TypeError`.
   * Its clones and algebra give plain `TreeSet`s, also for a typed map. O(1).
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ fig: 2, pear: 3 }));
   * stock.keySet().retainAll(["pear"]);
   * stock.toString(); // → "{pear=3}"
   * stock.keySet().add("yam"); // throws TypeError
   * ```
   */
  keySet(): NavigableSet<K> {
    return inherit(this, new TreeSet<K>(keySet(viewToNarrow(this))));
  }

  /** The keys in order. After a change, the iterator goes on from the last key that it gave. O(1) a step. */
  keys(): Iteration<K> {
    return iterate(viewOf(this), ELEMENTS);
  }

  /** The values in the order of their keys. It meets changes as `keys` does. O(1) a step. */
  values(): Iteration<V> {
    return iterate(viewOf(this), VALUES);
  }

  /** The entries in order. It meets changes as `keys` does. O(1) a step. */
  entries(): Iteration<[K, V]> {
    return iterate(viewOf(this), ENTRIES);
  }

  /** The same as `entries`. O(1) a step. */
  [Symbol.iterator](): Iteration<[K, V]> {
    return iterate(viewOf(this), ENTRIES, true);
  }

  /** Calls `visit` for each entry as a native `Map` does, and meets changes as `keys` does. O(n). */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    requireFunction(visit, "a callback");
    new Walker(viewOf(this), VALUES, true).visitAll(visit, thisArg, this);
  }

  /**
   * A new map with the keys of both. A key in both gets `combine(own, other, key)`, or else `other`'s value, as in
   * `putAll`. Costs as `clone` and `putAll`.
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ fig: 2, pear: 3 }));
   * stock.union([["fig", 5], ["yam", 1]], (a, b) => a + b).toString(); // → "{fig=7, pear=3, yam=1}"
   * ```
   */
  union(other: Iterable<readonly [K, V]>, combine?: (own: V, other: V, key: K) => V): Self {
    return this[WRAP](mapUnion(viewOf(this), other, optionalCombine(combine)));
  }

  /**
   * A new map of the keys in both. Each gets `combine(own, other, key)`, or else this map's value. O(m log n); for two
   * maps in the same or opposite order, the cheaper of a merge and look-ups from the smaller.
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ fig: 2, pear: 3 }));
   * stock.intersection(new Map([["fig", 10]]), (count, price) => count * price).toString(); // → "{fig=20}"
   * ```
   */
  intersection<Other>(
    other: Iterable<readonly [unknown, Other]>,
    combine?: (own: V, other: Other, key: K) => V,
  ): Self {
    return this[WRAP](mapIntersection(viewOf(this), other, optionalCombine(combine)));
  }

  /**
   * A new map without the keys given. A map stands for its keys. Costs as `clone` and a set's `removeAll`.
   * @example
   * ```ts
   * new TreeMap(Object.entries({ fig: 2, pear: 3 })).difference(["fig"]).toString(); // → "{pear=3}"
   * ```
   */
  difference(keys: Iterable<unknown> | SetLike<unknown>): Self {
    const view = viewOf(this);
    return this[WRAP](copyWithout(view, matchedRanges(view, keys)));
  }

  /**
   * Whether `other` has just these entries, in any order. This map's order compares the keys, and values must
   * be identical, as for `includes`. False if `other` is not iterable. O(n + m log n).
   * @example
   * ```ts
   * new TreeMap([["a", 1]]).equals(new Map([["a", 1]])); // → true
   * new TreeMap([["a", {}]]).equals(new Map([["a", {}]])); // → false
   * ```
   */
  equals(other: unknown): boolean {
    if (!isIterable(other)) return false;
    const seen = new Uint8Array(this.size);
    for (const entry of other) {
      if (!isEntry(entry)) return false;
      const index = this.indexOf(entry[0] as K);
      if (index < 0 || ![this.at(index)?.[1]].includes(entry[1] as V)) return false;
      seen[index] = 1;
    }
    return !seen.includes(0);
  }

  /** The entries as Java prints them: `{a=1, b=2}`. O(n). */
  override toString(): string {
    const text = (part: unknown): string => (part === this ? "(this Map)" : String(part));
    const entries = this.toArray().map((entry) => entry.map(text).join("="));
    return `{${entries.join(", ")}}`;
  }
}

function optionalCombine(combine: unknown): CombineValues | undefined {
  if (combine !== undefined) requireFunction(combine, "a combining function");
  return combine as CombineValues | undefined;
}

/** Sets a value to what `compute` makes of the stored one, and returns it. */
function update(view: View, given: unknown, compute: Compute): unknown {
  const { store } = view;
  const element = store.admit(given);
  const key = view.keyToAdd(element);
  if (store instanceof Tree) return updateTree(store, key, element, compute);
  // A typed map searches twice, which on a kernel still takes less time than one search of a tree.
  const stored = store.get(key, VALUES);
  const value = compute(stored !== undefined || store.has(key) ? stored : ABSENT, element);
  if (typeof value === "object" && value === UNCHANGED) return stored;
  if (isAbsent(value)) store.delete(key);
  else store.put(key, element, value);
  return value;
}
