// Makes and drops large sets without ever yielding, so no finalizer runs.
import assert from "node:assert/strict";
import { Int32TreeSet } from "sortwood";
import { ascending, MIB, mib, peakMemory } from "../support.js";

const [rounds, size] = process.argv.slice(2).map(Number);
const BOUND = 600 * MIB;
assert(rounds * size * Int32Array.BYTES_PER_ELEMENT > 2 * BOUND, "too few sets to show a leak");

// Clones would share one tree, so each set is loaded afresh.
const keys = Int32Array.from(ascending(size));
let onKernel = 0;
for (let round = 0; round < rounds; round++) {
  const set = new Int32TreeSet(keys);
  assert(set.add(size + round) && set.has(size - 1));
  if (set.engine === "simd") onKernel++;
}
console.log(`${onKernel} of ${rounds} sets of ${size} keys on the kernel; peak ${mib(peakMemory())}`);
assert(onKernel >= 1000, "too few sets were on the kernel to show a leak");
assert(peakMemory() < BOUND, `the peak was ${mib(peakMemory())}`);
