// The operations on sets. Each has a loop of its own, so that no call site sees two operations.
//
//   methods        what the adapter must have
//   needs, leaves  what the collection holds before and after: see Trial.holds
//   input          picks what to feed the loop, off the clock
//   count          how many operations an input stands for; without it, its length
//   run            the timed loop; what it returns goes into the checksum, with `out` and the size
//   passes         how often `run` is repeated, where once is too brief to time; without it, once
//   basic          runs on every kind of key at every size
//   onlyInTargets  whether a run leaves it to the targets, unless it is named
//   headline       counts towards the headline ratio
import { sample } from "../random.js";
import { filled } from "./trial.js";

const RANGE_LENGTH = 20;
const READ_AFTER_SEEK = 3;
const PROBES_PER_RANGE = 5;
const SMALL_SIDE_RATIO = 1000;
const CLONES = 100;
const CHAINED_CLONES = 200;
/** An operation that takes microseconds is repeated, so that reading the clock does not count. */
const LOPSIDED_REPEATS = 5;

const READS = { needs: "keys", leaves: "keys" };
const SCANS = { ...READS, passes: 5 };
const RANKS = { needs: "ranked", leaves: "ranked" };
const FILLS = { needs: "nothing", leaves: "other" };

function writingKeys(trial, input, count = input.length) {
  trial.expect(count);
  return input;
}

function adding(name, input) {
  return {
    name,
    methods: ["add"],
    ...FILLS,
    input,
    run({ add }, { collection }, keys) {
      for (let i = 0; i < keys.length; i++) add(collection, keys[i]);
      return 0;
    },
  };
}

function lookingUp(name, input) {
  return {
    name,
    methods: ["has"],
    basic: true,
    ...READS,
    input,
    run({ has }, { collection }, keys) {
      let found = 0;
      for (let i = 0; i < keys.length; i++) if (has(collection, keys[i])) found++;
      return found;
    },
  };
}

function loading(name, input, pick) {
  return {
    name,
    methods: ["load"],
    ...FILLS,
    input,
    run(adapter, trial, keys) {
      trial.collection = pick(adapter)(keys);
      return 0;
    },
  };
}

/** The other set has `1 / ratio` as many keys, spread over the same range; half of them are shared. */
function algebra(name, method, ratio) {
  const repeats = ratio > 1 ? LOPSIDED_REPEATS : 1;
  return {
    name,
    methods: [method],
    minSize: ratio,
    ...READS,
    input(trial, random, adapter) {
      const size = Math.ceil(trial.keys.length / ratio);
      const misses = trial.misses(size >> 1);
      const keys = [...misses, ...sample(trial.keys, size - misses.length, random)];
      return { other: filled(adapter, sample(keys, size, random)), size };
    },
    count: ({ size }) => size * repeats,
    run(adapter, { collection }, { other }) {
      let size = 0;
      for (let i = 0; i < repeats; i++) size += adapter.size(adapter[method](collection, other));
      return size;
    },
  };
}

/**
 * A queue's first keys, and the key that arrives after each poll, to land at a uniformly random place.
 * It is worked out backwards from the last step, which needs no sorted collection and suits any kind of key.
 */
function schedule(trial, random) {
  const all = trial.sorted.concat(trial.misses()).sort(trial.kind.comparators[0]);
  const arrivals = all.slice(0, trial.probeCount);
  const waiting = sample(all.slice(arrivals.length), trial.keys.length, random);
  for (let step = arrivals.length - 1; step >= 0; step--) {
    const place = random(waiting.length);
    arrivals[step] = waiting[place];
    waiting[place] = all[step];
  }
  return { waiting, arrivals };
}

function cloningInChain(name, earlierClones) {
  return {
    name,
    methods: ["clone", "add"],
    onlyInTargets: true,
    ...READS,
    input(trial, _, { clone }) {
      for (let i = 0; i < earlierClones; i++) clone(trial.collection);
      return trial.misses(CHAINED_CLONES);
    },
    run({ clone, add, size }, { collection }, keys) {
      for (let i = 0; i < keys.length; i++) add((collection = clone(collection)), keys[i]);
      return size(collection);
    },
  };
}

export const setOperations = [
  { ...adding("add", (trial) => trial.keys), leaves: "keys", basic: true, headline: true },
  { ...lookingUp("has", (trial, random) => trial.hits(random)), headline: true },
  {
    ...lookingUp("hasEach", (trial, random) => Int32Array.from(trial.hits(random))),
    basic: false,
    onlyInTargets: true,
    run({ countHits, has }, { collection }, keys) {
      if (countHits) return countHits(collection, keys);
      let found = 0;
      for (let i = 0; i < keys.length; i++) if (has(collection, keys[i])) found++;
      return found;
    },
  },
  lookingUp("has-miss", (trial) => trial.misses()),
  {
    name: "floor",
    methods: ["floor"],
    ...READS,
    input: (trial) => writingKeys(trial, trial.misses()),
    run({ floor }, { collection, out }, keys) {
      for (let i = 0; i < keys.length; i++) out[i] = floor(collection, keys[i]) ?? keys[i];
      return 0;
    },
  },
  {
    name: "for-of",
    methods: ["iterable"],
    ...SCANS,
    input: (trial) => writingKeys(trial, trial.keys),
    run({ iterable }, { collection, out }) {
      let at = 0;
      for (const key of iterable(collection)) out[at++] = key;
      return at;
    },
  },
  {
    name: "forEach",
    methods: ["forEach"],
    ...SCANS,
    input: (trial) => writingKeys(trial, trial.keys),
    run({ forEach }, { collection, out }) {
      let at = 0;
      forEach(collection, (key) => void (out[at++] = key));
      return at;
    },
  },
  {
    name: "toArray",
    methods: ["toArray"],
    ...SCANS,
    input: (trial) => trial.keys,
    run({ toArray }, trial) {
      trial.out = toArray(trial.collection);
      return trial.out.length;
    },
  },
  {
    name: "range",
    methods: ["range"],
    ...READS,
    input(trial, random) {
      const { sorted } = trial;
      const length = Math.min(RANGE_LENGTH, sorted.length >> 1);
      const ranges = Array.from({ length: Math.ceil(trial.probeCount / PROBES_PER_RANGE) }, () => {
        const first = random(sorted.length - length);
        return [sorted[first], sorted[first + length]];
      });
      return writingKeys(trial, ranges, ranges.length * length);
    },
    run({ range }, { collection, out }, ranges) {
      let at = 0;
      for (let i = 0; i < ranges.length; i++) at = range(collection, ranges[i][0], ranges[i][1], out, at);
      return at;
    },
  },
  {
    name: "seek",
    methods: ["readFrom"],
    onlyInTargets: true,
    ...READS,
    input: (trial) => writingKeys(trial, trial.misses(), trial.probeCount * READ_AFTER_SEEK),
    run({ readFrom }, { collection, out }, keys) {
      let at = 0;
      for (let i = 0; i < keys.length; i++)
        at = readFrom(collection, keys[i], (i & 1) === 1, out, at, at + READ_AFTER_SEEK);
      return at;
    },
  },
  algebra("union", "union", 1),
  algebra("intersection", "intersection", 1),
  algebra("union-1:1000", "union", SMALL_SIDE_RATIO),
  algebra("intersection-1:1000", "intersection", SMALL_SIDE_RATIO),
  {
    name: "delete",
    methods: ["delete"],
    basic: true,
    headline: true,
    needs: "keys",
    leaves: "nothing",
    input: (trial, random) => sample(trial.keys, trial.keys.length, random),
    run({ delete: remove }, { collection }, keys) {
      let removed = 0;
      for (let i = 0; i < keys.length; i++) if (remove(collection, keys[i])) removed++;
      return removed;
    },
  },
  {
    ...adding("add-fresh", (trial, _, adapter) => ((trial.spare = adapter.takeSpare?.()), trial.keys)),
    onlyInTargets: true,
  },
  adding("add-ascending", (trial) => trial.sorted),
  adding("add-descending", (trial) => trial.sorted.toReversed()),
  {
    ...loading(
      "load-sorted",
      (trial) => trial.sorted,
      (adapter) => adapter.loadSorted ?? adapter.load,
    ),
    passes: 3,
  },
  loading(
    "load-unsorted",
    (trial) => trial.keys,
    (adapter) => adapter.load,
  ),
  // The unsorted load again, for a peer that must go through its bulk loader.
  {
    ...loading(
      "sort-load",
      (trial) => trial.keys,
      (adapter) => adapter.sortAndLoad,
    ),
    methods: ["sortAndLoad"],
  },
  {
    ...loading(
      "load-typed",
      (trial) => Int32Array.from(trial.keys),
      (adapter) => adapter.loadTyped,
    ),
    methods: ["loadTyped"],
    onlyInTargets: true,
  },
  {
    name: "queue",
    methods: ["pollFirst", "add"],
    ...FILLS,
    input(trial, random, adapter) {
      const { waiting, arrivals } = schedule(trial, random);
      trial.collection = filled(adapter, waiting);
      return writingKeys(trial, arrivals);
    },
    run({ pollFirst, add }, { collection, out }, keys) {
      for (let i = 0; i < keys.length; i++) {
        out[i] = pollFirst(collection);
        add(collection, keys[i]);
      }
      return 0;
    },
  },
  {
    name: "rank",
    methods: ["rank"],
    ...RANKS,
    input: (trial, random) => trial.hits(random),
    run({ rank }, { collection }, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum = (sum + rank(collection, keys[i])) | 0;
      return sum;
    },
  },
  {
    name: "at",
    methods: ["at"],
    ...RANKS,
    input(trial, random) {
      const indexes = Array.from({ length: trial.probeCount }, () => random(trial.keys.length));
      return writingKeys(trial, indexes);
    },
    run({ at }, { collection, out }, indexes) {
      for (let i = 0; i < indexes.length; i++) out[i] = at(collection, indexes[i]);
      return 0;
    },
  },
  {
    name: "clone-write",
    methods: ["clone", "add"],
    ...READS,
    input: (trial) => trial.misses(CLONES),
    run({ clone, add, size }, { collection }, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) {
        const copy = clone(collection);
        add(copy, keys[i]);
        sum += size(copy);
      }
      return sum;
    },
  },
  cloningInChain("clone-chain", 0),
  // A typed set's first two clones take O(n), and a running program is past those.
  cloningInChain("clone-chain-later", 2),
  {
    name: "pollFirst",
    methods: ["pollFirst"],
    needs: "keys",
    leaves: "nothing",
    input: (trial) => writingKeys(trial, trial.keys),
    run({ pollFirst }, { collection, out }) {
      for (let i = 0; i < out.length; i++) out[i] = pollFirst(collection);
      return 0;
    },
  },
];
