// One contender's process, for one kind of key. It runs a round whenever its parent asks.
import { setImmediate } from "node:timers/promises";
import { contenders } from "./contenders.js";
import { keyKinds } from "./keys.js";
import { measureRound } from "./measure.js";
import { operations } from "./operations.js";

const RESIDENT_KEYS = 10_000;

const named = (table, name) => table.find((row) => row.name === name);

const job = JSON.parse(process.argv[2]);
const kind = named(keyKinds, job.kind);
const chosen = job.operations.map((name) => named(operations, name));
const adapter = await named(contenders, job.contender).load(kind, {
  compare: named(kind.comparators, job.comparator),
  nodeSize: job.nodeSize,
});

// When the last object of a shape is collected, V8 drops the code optimised for it. So one set stays.
export const resident = adapter.create();
for (let id = 0; id < RESIDENT_KEYS; id++) adapter.add(resident, kind.key(id));

process.on("message", async (round) => {
  const results = measureRound(adapter, kind, chosen, round);
  // Collect now, not in the background of another contender's round.
  globalThis.gc();
  // Typed sets give their WebAssembly budget back in finalizers, which need a turn of the event loop.
  await setImmediate();
  process.send(results);
});
process.send("ready");
