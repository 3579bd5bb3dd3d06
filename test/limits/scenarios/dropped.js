// Makes and drops large sets without ever yielding, so no finalizer runs.
import assert from "node:assert/strict";
import { Int32TreeSet } from "sortwood";
import { ascending, MIB, mib, peakMemory } from "../support.js";

const [rounds, size] = process.argv.slice(2).map(Number);
const BOUND = 600 * MIB;
assert(rounds * size * Int32Array.BYTES_PER_ELEMENT > 2 * BOUND, "too few sets to show a leak");

const original = new Int32TreeSet(ascending(size));
let onKernel = 0;
for (let round = 0; round < rounds; round++) {
  const set = round % 10 === 0 ? original.tailSet(1).clone() : original.clone();
  assert(set.add(size + round) && set.has(size - 1));
  if (set.engine === "simd") onKernel++;
}
console.log(`${onKernel} of ${rounds} sets of ${size} keys on the kernel; peak ${mib(peakMemory())}`);
assert(peakMemory() < BOUND, `the peak was ${mib(peakMemory())}`);
