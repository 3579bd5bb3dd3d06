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

const adapterOf = (shape) =>
  (contender.shapes?.includes(shape) ?? true) ? library[shape]?.(kind, contender) : undefined;

const keys = keysFrom(kind, 0, KEYS);
kept.push(keys);
const weighFull = (adapter) => adapter && weigh(() => filled(adapter, keys)) / KEYS;

const [sets, maps] = ["sets", "maps"].map(adapterOf);
const perKey = weighFull(sets);
// The table has one column for entries, so only a contender's first kind of key is worth the time.
const perEntry = kind.name === (contender.kinds?.[0] ?? "integers") ? weighFull(maps) : undefined;
const emptyMap = weighEmpty(maps);
console.log(JSON.stringify({ perKey, perEntry, emptySet: weighEmpty(sets), emptyMap }));
