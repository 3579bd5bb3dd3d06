// What is promised as O(1) or O(log n), timed with a warm cache on a collection and on one 100 times as large.
import {
  aggregator,
  diff,
  Int32TreeSet,
  IntervalTree,
  RangeSet,
  Ranking,
  TreeMap,
  TreeMultiset,
  TreeSet,
} from "../dist/esm/index.js";
import { nanoseconds, table, times } from "./report/table.js";

const SIZES = [10_000, 1_000_000];
const CALLS = 10_000;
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

const put = (collection, key) => (collection.add ? collection.add(key) : collection.set(key, key));
const half = (collection, key) => collection.range({ gte: key >> 1, lt: key + (collection.size >> 1) });
const sum = aggregator(Number, (a, b) => a + b, 0);

function edited(collection, key) {
  const copy = collection.clone();
  copy.delete(key);
  return copy;
}

/** Each leaves the collection as it found it. One that returns `undefined` does not apply to the class. */
const OPERATIONS = {
  has: (c, key) => c.has(key),
  "delete, add": (c, key) => [c.delete(key) && put(c, key)],
  neighbours: (c, key) => (c.floor ? [c.floor(key), c.higher(key)] : [c.floorKey(key), c.higherKey(key)]),
  "first, last": (c) => (c.first ? c.first() + c.last() : c.firstKey() + c.lastKey()),
  "pollFirst, add": (c) => put(c, c.pollFirst ? c.pollFirst() : c.pollFirstEntry()[0]),
  "rank, indexOf": (c, key) => c.rank(key) + c.indexOf(key),
  "at, slice of 5": (c, key) => [c.at(key), c.slice(key, key + 5)],
  count: (c, key) => c.count?.(key),
  "a view's size": (c, key) => half(c, key).size,
  "a view's at": (c, key) => [
    half(c, key)
      .reversed()
      .at(key >> 1),
  ],
  "iterator(from), next": (c, key) => c.iterator(key >> 1).next(),
  "clone, add": (c, key) => put(c.clone(), ~key),
  rankAfter: (c, key) => c.rankAfter(key),
  partitionPoint: (c, key) => c.partitionPoint((other) => other < key),
  "range's size": (c, key) => c.range({ gt: key }).size,
  "rangeWhere's size": (c, key) => c.rangeWhere((other) => Math.min(other - key, 0)).size,
  "cursorAt, peekNext": (c, key) => c.cursorAt(key).peekNext(),
  "a view's clone": (c, key) => (c.engine ? undefined : c.range({ gt: key >> 1 }).clone()),
  "replace or compute": (c, key) => c.replace?.(key) ?? c.compute?.(key, () => key),
  "a write, then diff": (c, key) => (c.engine || c.count ? undefined : [...diff(c, edited(c, key))]),
  "a write, then a total": (c, key) => (c.engine ? undefined : sum.over(edited(c, key).range({ gt: key }))),
};

const nameOf = (i) => String(i).padStart(7, "0");

/** What needs other contents than those of the subjects: [subject, operation, make, call]. */
const OTHERS = [
  [
    "TreeSet",
    "withPrefix's size",
    (size) => new TreeSet(range(size, nameOf)),
    (c, key) => c.withPrefix(nameOf(key).slice(0, 5)).size,
  ],
  [
    "TreeMap",
    "a `Ranking`'s increment, indexOf, slice of 5",
    (size) => new Ranking(range(size, (i) => [i, i])),
    (c, key) => [c.increment(key, 100), c.indexOf(key), c.increment(key, -100), c.slice(key, key + 5)],
  ],
  [
    "TreeSet",
    "a `RangeSet`'s add, has, delete",
    (size) => new RangeSet(range(size, (i) => [4 * i, 4 * i + 2])),
    (c, key) => [c.add(4 * key + 2, 4 * key + 4), c.has(4 * key), c.delete(4 * key + 2, 4 * key + 4)],
  ],
  [
    "TreeMultiset",
    "an `IntervalTree`'s query, with one interval across all",
    (size) => new IntervalTree(range(size, (i) => [i, i === 0 ? size : i + 4, i])),
    (c, key) => c.containing(key),
  ],
];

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
    view.at(0);
    view.at(-1);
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
  const measure = (subject, operation, collections, time) => {
    const rounds = range(ROUNDS, () => collections.map(time));
    const [small, large] = SIZES.map((_, s) => Math.min(...rounds.map((round) => round[s])));
    return { subject, operation, small, large };
  };
  const rows = Object.entries(SUBJECTS).flatMap(([subject, make]) => {
    progress(`scaling: ${subject}`);
    const collections = SIZES.map(make);
    return timers.map(([operation, time]) => measure(subject, operation, collections, time));
  });
  for (const [subject, operation, make, call] of OTHERS) {
    rows.push(measure(subject, operation, SIZES.map(make), (c) => timeCalls(call, c)));
  }
  return rows;
}

export function scalingTable(rows) {
  const subjects = Object.keys(SUBJECTS);
  const show = ({ small, large } = {}) =>
    small > 0 ? `${times(large / small)} of ${nanoseconds(small)}` : "–";
  return table(
    ["Cost at 1,000,000 keys, of ns at 10,000", ...subjects],
    [...new Set(rows.map(({ operation }) => operation))].map((name) => [
      name,
      ...subjects.map((subject) =>
        show(rows.find((row) => row.operation === name && row.subject === subject)),
      ),
    ]),
  );
}
