// When a typed set changes engine or instance. The answers across those moves are in the contract suite.
import { Int32TreeSet } from "sortwood";
import { expect, test } from "vitest";
import type { KernelEngine } from "../../src/simd/kernel-engine.js";
import type { TypedStore } from "../../src/simd/typed-store.js";
import { SIMD_MIN_SIZE } from "../../src/tuning.js";
import { range } from "../contract/support.js";
import { checkInvariants, storeOf } from "../support/invariants.js";

const kernelOf = (set: Int32TreeSet) => ((storeOf(set) as TypedStore).engine as KernelEngine).kernel;

test("a set enters the kernel at the threshold, and leaves it only below a quarter of that", () => {
  const set = new Int32TreeSet();
  while (set.engine === "js" && set.size <= SIMD_MIN_SIZE) set.add(set.size);
  expect(set.size).toBe(SIMD_MIN_SIZE);
  while (set.engine === "simd") set.pollLast();
  expect(set.size).toBe(SIMD_MIN_SIZE / 4 - 1);
});

test("a set far below its peak moves to a smaller instance", () => {
  const set = new Int32TreeSet(range(0, 128 * SIMD_MIN_SIZE));
  const large = kernelOf(set);
  set.tailSet(16 * SIMD_MIN_SIZE).clear();
  expect(kernelOf(set)).toBe(large);
  set.pollLast();
  expect(kernelOf(set).memory.buffer.byteLength).toBeLessThan(large.memory.buffer.byteLength / 3);
});

test("a small instance is reused once, with nothing of its last set left", () => {
  const first = new Int32TreeSet(range(0, 8 * SIMD_MIN_SIZE));
  const kernel = kernelOf(first);
  first.subSet(100, 4 * SIMD_MIN_SIZE).clear();
  const loop = first.values();
  loop.next();
  first.clear();

  const [second, third] = [0, 1].map(() => new Int32TreeSet(range(-SIMD_MIN_SIZE, 0)));
  expect(kernelOf(second)).toBe(kernel);
  expect(kernelOf(third)).not.toBe(kernel);
  for (const key of range(0, SIMD_MIN_SIZE)) second.add(key);
  checkInvariants(second);
  expect(second.toArray()).toEqual(range(-SIMD_MIN_SIZE, SIMD_MIN_SIZE));
  expect([first.size, [...loop]]).toEqual([0, []]);
});

test("a large instance is let go", () => {
  const set = new Int32TreeSet(range(0, 128 * SIMD_MIN_SIZE));
  const kernel = kernelOf(set);
  set.clear();
  expect(kernelOf(new Int32TreeSet(range(0, SIMD_MIN_SIZE)))).not.toBe(kernel);
});
