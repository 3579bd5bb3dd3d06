// Totals and drops large maps without ever yielding. A weak reference would hold each one until the loop had ended.
import assert from "node:assert/strict";
import { getHeapStatistics } from "node:v8";
import { aggregator, TreeMap } from "sortwood";
import { mib, peakMemory } from "../support.js";

const [ROUNDS, SIZE] = [400, 50_000];
// A row takes at least eight bytes for its key and eight for its value.
assert(ROUNDS * SIZE * 16 > getHeapStatistics().heap_size_limit, "too large a heap to show a leak");

const sum = aggregator(
  (value) => value,
  (a, b) => a + b,
  0,
);
const rows = Array.from({ length: SIZE }, (_, i) => [i, i]);
for (let round = 0; round < ROUNDS; round++) {
  assert.equal(sum.over(new TreeMap(rows)), (SIZE * (SIZE - 1)) / 2);
}
console.log(`${ROUNDS} maps of ${SIZE} rows totalled; peak ${mib(peakMemory())}`);
