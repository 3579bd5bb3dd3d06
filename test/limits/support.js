// What the scenarios share. Each runs in a process of its own, with `gc` exposed, and prints its figures.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";

export const MIB = 2 ** 20;

/** Collects garbage and lets finalizers run, then gives the bytes held in the heap and outside it. */
export async function settledMemory() {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setTimeout(10);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export function peakMemory() {
  return process.resourceUsage().maxRSS * 1024;
}

export function mib(bytes) {
  return `${(bytes / MIB).toFixed(1)} MiB`;
}

/** A different 32-bit integer for each index, in no order. */
export function scattered(index) {
  const bits = Math.imul(index, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
}

export function ascending(count) {
  return Int32Array.from({ length: count }, (_, i) => i);
}

/** Throws unless it has just the scattered keys of the indexes `from` up to `to`, and a map those indexes as values. */
export function checkScattered(set, from, to) {
  const expected = Int32Array.from({ length: to - from }, (_, i) => scattered(from + i)).sort();
  assert.equal(set.size, expected.length);
  let index = 0;
  for (const key of set.keys())
    if (key !== expected[index++]) assert.fail(`the key at ${index - 1} is ${key}`);
  assert.equal(index, expected.length);
  if ("keySet" in set) set.forEach((value, key) => assert.equal(scattered(value), key));
}
