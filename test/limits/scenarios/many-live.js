// More large sets than a process has room for WebAssembly memories.
import assert from "node:assert/strict";
import { Int32TreeSet } from "sortwood";
import { ascending, mib, peakMemory } from "../support.js";

const SETS = 14_000;
const KEYS = 20_000;

const keys = Array.from(ascending(KEYS));
const sets = Array.from({ length: SETS }, () => new Int32TreeSet(keys));
sets.forEach((set, i) => assert(set.add(KEYS + i) && set.delete(i)));
sets.forEach((set, i) => assert.deepEqual([set.size, set.at(i), set.last()], [KEYS, i + 1, KEYS + i]));
assert.equal(new WebAssembly.Memory({ initial: 1 }).grow(1), 1);

const onKernel = sets.filter((set) => set.engine === "simd").length;
assert(onKernel > 0);
console.log(`${onKernel} of ${SETS} sets on the kernel; peak ${mib(peakMemory())}`);
