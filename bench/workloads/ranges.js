// The operations on intervals and on sets of ranges, in the form that sets.js describes. Each of a trial's keys starts
// one interval or range. Intervals include both their ends, because the peers' do.
import { scatter } from "../random.js";

const KEY_RANGE = 2 ** 30;
/** A query meets about this many intervals. */
const HITS = 5;
const MAX_QUERIES = 20_000;
/** The peers take O(n) for each call on a set of ranges, so a round has about this much of their work. */
const RANGE_WORK = 10_000_000;
const MIN_RANGE_CALLS = 200;

const STARTS_AFRESH = { needs: "nothing", leaves: "other" };
const spacingOf = ({ keys }) => Math.floor(KEY_RANGE / keys.length);
const list = (length, item) => Array.from({ length }, item);

function intervalsFrom(trial, starts) {
  return starts.map((from) => [from, from + (scatter(from) % (HITS * spacingOf(trial)))]);
}

function withIntervals(trial, { add }) {
  const intervals = intervalsFrom(trial, trial.keys);
  for (const [from, to] of intervals) add(trial.collection, from, to, from);
  return intervals;
}

const queryCount = ({ keys }) => Math.min(keys.length / 5, MAX_QUERIES);
const queriesIn = (trial, random) =>
  intervalsFrom(
    trial,
    list(queryCount(trial), () => random(KEY_RANGE - HITS * spacingOf(trial))),
  );

export const intervalOperations = [
  {
    name: "add",
    methods: ["add"],
    ...STARTS_AFRESH,
    input: (trial) => intervalsFrom(trial, trial.keys),
    run({ add }, { collection }, intervals) {
      for (let i = 0; i < intervals.length; i++) add(collection, intervals[i][0], intervals[i][1], i);
      return 0;
    },
  },
  {
    name: "delete",
    methods: ["delete"],
    ...STARTS_AFRESH,
    input: (trial, _, adapter) => withIntervals(trial, adapter).reverse(),
    run({ delete: remove }, { collection }, intervals) {
      for (let i = 0; i < intervals.length; i++)
        remove(collection, intervals[i][0], intervals[i][1], intervals[i][0]);
      return 0;
    },
  },
  {
    name: "query",
    methods: ["overlapping"],
    ...STARTS_AFRESH,
    input(trial, random, adapter) {
      withIntervals(trial, adapter);
      // A first query may read everything, and a running program is past that.
      adapter.overlapping(trial.collection, 0, 0);
      return queriesIn(trial, random);
    },
    run({ overlapping }, { collection }, queries) {
      let hits = 0;
      for (let i = 0; i < queries.length; i++)
        hits += overlapping(collection, queries[i][0], queries[i][1]).length;
      return hits;
    },
  },
  {
    name: "add-query",
    methods: ["add", "overlapping"],
    ...STARTS_AFRESH,
    input(trial, random, adapter) {
      const queries = intervalOperations[2].input(trial, random, adapter);
      const added = intervalsFrom(trial, trial.misses(queries.length));
      return queries.map((query, i) => [...added[i], ...query]);
    },
    run({ add, overlapping }, { collection }, steps) {
      let hits = 0;
      for (let i = 0; i < steps.length; i++) {
        const step = steps[i];
        add(collection, step[0], step[1], i);
        hits += overlapping(collection, step[2], step[3]).length;
      }
      return hits;
    },
  },
];

/** Fills a set with ranges that each reach half way to the next, and gives random ranges of about their length. */
function rangesToEdit(trial, random, { load }) {
  const starts = trial.sorted.filter((from, i, all) => i + 1 < all.length && all[i + 1] - from > 1);
  trial.collection = load(
    starts.map((from, i) => [from, from + (((starts[i + 1] ?? from + 2) - from) >> 1)]),
  );
  return list(Math.max(RANGE_WORK / trial.keys.length, MIN_RANGE_CALLS), () => {
    const from = random(KEY_RANGE - spacingOf(trial));
    return [from, from + 1 + random(spacingOf(trial))];
  });
}

export const rangeSetOperations = [
  {
    name: "add",
    methods: ["add"],
    ...STARTS_AFRESH,
    input: rangesToEdit,
    run({ add }, { collection }, ranges) {
      for (let i = 0; i < ranges.length; i++) add(collection, ranges[i][0], ranges[i][1]);
      return 0;
    },
  },
  {
    name: "delete",
    methods: ["delete"],
    ...STARTS_AFRESH,
    input: rangesToEdit,
    run({ delete: remove }, { collection }, ranges) {
      for (let i = 0; i < ranges.length; i++) remove(collection, ranges[i][0], ranges[i][1]);
      return 0;
    },
  },
  {
    name: "has",
    methods: ["has"],
    ...STARTS_AFRESH,
    input: rangesToEdit,
    run({ has }, { collection }, ranges) {
      let found = 0;
      for (let i = 0; i < ranges.length; i++) if (has(collection, ranges[i][0])) found++;
      return found;
    },
  },
];
