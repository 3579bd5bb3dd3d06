// Weighs one contender: node --expose-gc memory-worker.js CONTENDER KIND
import { contenders } from "./contenders/index.js";
import { keyKinds, keysFrom } from "./keys.js";
import { filled } from "./workloads/trial.js";

const KEYS = 1_000_000;
const EMPTIES = 100_000;
const POINTER_BYTES = 8;

const contender = contenders.find(({ name }) => name === process.argv[2]);
const kind = keyKinds.find(({ name }) => name === process.argv[3]);
const library = await import(`./contenders/${contender.module}.js`);

/** `external` has the array buffers and the WebAssembly memories. */
function bytesInUse() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export const kept = [];
function weigh(make) {
  const before = bytesInUse();
  kept.push(make());
  return bytesInUse() - before;
}

const weighEmpty = (adapter) =>
  adapter && weigh(() => Array.from({ length: EMPTIES }, () => adapter.create())) / EMPTIES - POINTER_BYTES;

const sets = library.sets(kind, contender);
const keys = keysFrom(kind, 0, KEYS);
kept.push(keys);
const perKey = weigh(() => filled(sets, keys)) / KEYS;
const emptyMap = weighEmpty(library.maps?.(kind, contender));
console.log(JSON.stringify({ perKey, emptySet: weighEmpty(sets), emptyMap }));
