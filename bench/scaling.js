// What is promised as O(1) or O(log n), timed with a warm cache on a collection and on one 100 times as large.
import { Int32TreeSet, TreeMap, TreeMultiset, TreeSet } from "../dist/esm/index.js";
import { nanoseconds, table, times } from "./report/table.js";
import { median } from "./statistics.js";

const SIZES = [10_000, 1_000_000];
const CALLS = 20_000;
const ROUNDS = 5;
/** So few keys are probed that their nodes stay in the cache. */
const PROBES = 16;
const CUTS = 16;

const range = (size, item) => Array.from({ length: size }, (_, i) => item(i));

const SUBJECTS = {
  TreeSet: (size) => new TreeSet(range(size, (i) => i)),
  Int32TreeSet: (size) => new Int32TreeSet(range(size, (i) => i)),
  TreeMap: (size) => new TreeMap(range(size, (i) => [i, i])),
  // Four runs of equal elements, each a quarter of the whole.
  TreeMultiset: (size) => new TreeMultiset(range(size, (i) => i - (i % (size / 4)))),
};

const keysOf = (collection) => collection.keySet?.() ?? collection;
const put = (collection, key) => (collection.add ? collection.add(key) : collection.set(key, key));
const half = (collection, key) => keysOf(collection).subSet(key >> 1, key + (collection.size >> 1));

/** Each leaves the collection as it found it. One that returns `undefined` does not apply to the class. */
const OPERATIONS = {
  has: (c, key) => c.has(key),
  "delete, add": (c, key) => [c.delete(key) && put(c, key)],
  neighbours: (c, key) => [keysOf(c).floor(key), keysOf(c).higher(key)],
  "first, last": (c) => keysOf(c).first() + keysOf(c).last(),
  "pollFirst, add": (c) => put(c, keysOf(c).pollFirst()),
  "rank, indexOf": (c, key) => c.rank(key) + c.indexOf(key),
  "at, slice of 5": (c, key) => [c.at(key), c.slice(key, key + 5)],
  count: (c, key) => c.count?.(key),
  "a view's size": (c, key) => half(c, key).size,
  "a view's at": (c, key) => [
    half(c, key)
      .descendingSet()
      .at(key >> 1),
  ],
  "iterator(from), next": (c, key) => c.iterator(key >> 1).next(),
  "clone, add": (c, key) => (c.engine ? undefined : put(c.clone(), key + 0.5)),
};

function timeCalls(operation, collection) {
  const keys = range(PROBES, (i) => Math.floor((collection.size * i) / PROBES));
  if (operation(collection, keys[0]) === undefined) return undefined;
  const start = performance.now();
  for (let i = 0; i < CALLS; i++) operation(collection, keys[i % PROBES]);
  return ((performance.now() - start) * 1e6) / CALLS;
}

/** Clearing a view cannot be undone cheaply, so it runs on copies that are made off the clock. */
function timeClear(collection) {
  let milliseconds = 0;
  for (let i = 0; i < CUTS; i++) {
    const view = half(collection.clone(), collection.size >> 2);
    // This walks both edges of the cut, which brings them back into the cache.
    view.first();
    view.last();
    const start = performance.now();
    view.clear();
    milliseconds += performance.now() - start;
  }
  return (milliseconds * 1e6) / CUTS;
}

export function measureScaling(progress) {
  const timers = Object.entries(OPERATIONS).map(([name, operation]) => [
    name,
    (c) => timeCalls(operation, c),
  ]);
  timers.push(["a view's clear", timeClear]);
  return Object.entries(SUBJECTS).flatMap(([subject, make]) => {
    progress(`scaling: ${subject}`);
    const collections = SIZES.map(make);
    return timers.map(([operation, time]) => {
      const rounds = range(ROUNDS, () => collections.map(time));
      const [small, large] = SIZES.map((_, s) => median(rounds.map((round) => round[s])));
      return { subject, operation, small, large };
    });
  });
}

export function scalingTable(rows) {
  const subjects = Object.keys(SUBJECTS);
  const show = ({ small, large }) => (small > 0 ? `${times(large / small)} of ${nanoseconds(small)}` : "–");
  return table(
    ["Cost at 1,000,000 keys, of ns at 10,000", ...subjects],
    [...new Set(rows.map(({ operation }) => operation))].map((name) => [
      name,
      ...rows.filter(({ operation }) => operation === name).map(show),
    ]),
  );
}
