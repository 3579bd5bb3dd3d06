// Times one round of one contender.
import { ID_LIMIT } from "./keys.js";
import { createRandom, scatter } from "./random.js";

/** Small sets are timed in batches of this many keys, so that reading the clock does not count. */
const MIN_BATCH_KEYS = 10_000;

/** One set and its keys. Every trial has new keys, or the branch predictor would learn them. */
function createTrial(kind, size, random) {
  const firstId = random(ID_LIMIT - 2 * size);
  const keysFrom = (id, count) => {
    // Pushing keeps the array free of holes, which a loop would have to check for.
    const keys = [];
    for (let i = 0; i < count; i++) keys.push(kind.key(id + i));
    return keys;
  };
  return {
    keys: keysFrom(firstId, size),
    absentKeys: (count) => keysFrom(firstId + size, count),
    set: undefined,
    holds: undefined,
  };
}

/** Reuses the set that the last operation left if it will do: filling a large one takes seconds. */
function prepareSet(adapter, trial, needs) {
  if (needs === "keys" && trial.holds === "keys") return;
  trial.set = adapter.create();
  if (needs === "keys") for (const key of trial.keys) adapter.add(trial.set, key);
}

function timeBatch(adapter, operation, trials, random, total) {
  for (const trial of trials) prepareSet(adapter, trial, operation.needs);
  const inputs = trials.map((trial) => operation.input(trial, random));

  let result = 0;
  const start = performance.now();
  for (let i = 0; i < trials.length; i++) result += operation.run(adapter, trials[i].set, inputs[i]);
  total.milliseconds += performance.now() - start;

  total.checksum = scatter(total.checksum + result);
  trials.forEach((trial, i) => {
    trial.holds = operation.leaves;
    total.count += inputs[i].length;
    total.checksum = scatter(total.checksum + adapter.size(trial.set));
    if (trial.holds === "keys") total.engine = adapter.engine?.(trial.set);
  });
}

/** Runs the operations on sets of `size` until `minKeys` have been through. Gives a result for each. */
export function measureRound(adapter, kind, operations, { size, minKeys, seed }) {
  const random = createRandom(seed);
  const totals = operations.map(() => ({ milliseconds: 0, count: 0, checksum: 0, engine: undefined }));
  const batchLength = Math.ceil(MIN_BATCH_KEYS / size);
  for (let done = 0; done < minKeys; done += batchLength * size) {
    const trials = Array.from({ length: batchLength }, () => createTrial(kind, size, random));
    operations.forEach((operation, i) => timeBatch(adapter, operation, trials, random, totals[i]));
  }
  return totals.map(({ milliseconds, count, checksum, engine }) => ({
    nanoseconds: (milliseconds * 1e6) / count,
    checksum,
    engine,
  }));
}
