// Keeps a clone after each write. The argument is the engines that the set must pass through once the clones stop.
import assert from "node:assert/strict";
import { Int32TreeSet } from "sortwood";
import { checkScattered, mib, peakMemory, scattered } from "../support.js";

const SIZE = 300_000;
const CLONES = 3000;
const MAX_BYTES = 400e6;

const set = new Int32TreeSet();
for (let i = 0; i < SIZE; i++) set.add(scattered(i));
assert.equal(set.engine, "simd");
const clones = [];
for (let i = 0; i < CLONES; i++) {
  clones.push(set.clone());
  assert(set.delete(scattered(i)));
}
// Only the first clone is a copy. The rest share a tree with the set.
assert(clones.slice(1).every((clone) => clone.engine === "js"));
clones.forEach((clone, i) =>
  assert(clone.has(scattered(i)) && !clone.has(scattered(i - 1)) && clone.size === SIZE - i),
);
for (const i of [0, 1, 1500, CLONES - 1]) checkScattered(clones[i], i, SIZE);
assert(peakMemory() < MAX_BYTES, `the process took ${mib(peakMemory())}`);
console.log(`peak ${mib(peakMemory())}`);

const engines = [set.engine];
for (let i = SIZE; i < 3 * SIZE; i++) {
  set.add(scattered(i));
  if (set.engine !== engines.at(-1)) engines.push(set.engine);
}
assert.equal(engines.join(), process.argv[2]);
checkScattered(set, CLONES, 3 * SIZE);
for (const i of [0, CLONES - 1]) checkScattered(clones[i], i, SIZE);
