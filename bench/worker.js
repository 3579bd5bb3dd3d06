// One contender's process, for one kind of key or one mix. It runs a round whenever its parent asks.
import { setTimeout } from "node:timers/promises";
import { contenders } from "./contenders/index.js";
import { keyKinds, keysFrom } from "./keys.js";
import { measureCrowd, measureMix, measureOperations } from "./measure.js";
import { mapOperations } from "./workloads/maps.js";
import { mixes } from "./workloads/mixes.js";
import { shapes } from "./workloads/shapes.js";
import { filled } from "./workloads/trial.js";

const RESIDENT_KEYS = 5000;
const SETTLE_MILLISECONDS = 10;

const named = (table, name) => table.find((row) => row.name === name);

const isGeneral = ({ onlyInTargets }) => !onlyInTargets;

const job = JSON.parse(process.argv[2]);
const contender = { ...named(contenders, job.contender), skips: job.skips };
const modulePath = `./contenders/${contender.module}.js`;
const library = await import(modulePath);

/** When the last object of a shape is collected, V8 drops the code optimised for it. So some stay. */
export const residents = [];

/** Puts kinds of key through the library, by copies of the adapter and the loops that stay untimed. */
async function useKinds(kinds) {
  const other = await import(`${modulePath}?untimed`);
  const { setOperations } = await import("./workloads/sets.js?untimed");
  for (const kind of kinds) {
    for (const [shape, operations] of [
      ["sets", setOperations.filter(isGeneral)],
      ["maps", mapOperations.filter(isGeneral).slice(0, -1)],
    ]) {
      const adapter = other[shape](kind, { ...contender, className: undefined });
      await measureOperations(adapter, contender, kind, operations, { size: 1000, minKeys: 1, seed: 1 });
      residents.push(filled(adapter, keysFrom(kind, 0, RESIDENT_KEYS)));
    }
  }
}

function forMix() {
  // An adapter is made once, so that each round meets the same functions.
  const adapters = [];
  let next;
  const maker = (shape) => (kind, settings) => {
    const adapter = (adapters[next] ??= library[shape]?.(kind, { ...contender, ...settings }));
    next++;
    return adapter;
  };
  return (round) => {
    next = 0;
    return measureMix(named(mixes, job.kind), { sets: maker("sets"), maps: maker("maps") }, round, residents);
  };
}

function forOperations() {
  const kind = named(keyKinds, job.kind);
  const shape = shapes[job.shape];
  const operations = job.operations.map((name) => named(shape.operations, name));
  const settings = {
    ...contender,
    compare: named(kind.comparators, job.comparator),
    nodeSize: job.nodeSize ?? contender.nodeSize,
  };
  const adapter = library[shape.adapter]?.(kind, settings);
  if (adapter?.create && !shape.needsNoResident)
    residents.push(filled(adapter, keysFrom(kind, 0, RESIDENT_KEYS)));
  if (!shape.isCrowd) return (round) => measureOperations(adapter, contender, kind, operations, round);
  return (round) => {
    const results = measureCrowd(adapter, kind, shape.operations, round);
    return job.operations.map((name) => results[name]);
  };
}

if (job.afterAllKinds) await useKinds(keyKinds.filter(isGeneral));
if (job.after) await useKinds(job.after.map((name) => named(keyKinds, name)));
const measure = job.shape === "mix" ? forMix() : forOperations();

process.on("message", async (round) => {
  const results = await measure(round);
  // Lets the compiler's and the collector's threads finish before another contender's round. A forced
  // collection would not do: it also throws optimised code away, and the next round would time the compiler.
  await setTimeout(SETTLE_MILLISECONDS);
  process.send(results);
});
process.send("ready");
