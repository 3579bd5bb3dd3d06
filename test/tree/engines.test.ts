// When a typed collection changes engine or instance. The answers across those moves are in the contract suite.
import { aggregator, diff, Int32TreeMap, Int32TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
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

const SIZE = 4 * SIMD_MIN_SIZE;
/** How many writes pay for one clone, diff or total. */
const PRICE = SIZE / 8;
const keys = range(0, SIZE);
const count = aggregator(
  () => 1,
  (a, b) => a + b,
  0,
);

// A map passes for a set here.
describe.each([
  ["set", () => new Int32TreeSet(keys)],
  ["map", () => new Int32TreeMap(keys.map((key) => [key, key])) as unknown as Int32TreeSet],
])("a large %s", (_, make) => {
  /** Removes a key and puts it back, for that many writes in all. */
  function churn(collection: Int32TreeSet, writes: number): void {
    for (let done = 0; done < writes; done += 2) {
      collection.delete(done);
      if (collection instanceof Int32TreeMap) collection.set(done, done);
      else collection.add(done);
    }
  }

  test("stays on the kernel for a first clone, which has an instance of its own", () => {
    const original = make();
    const kernel = kernelOf(original);
    const clone = original.clone();
    expect([original.engine, clone.engine]).toEqual(["simd", "simd"]);
    expect(kernelOf(original)).toBe(kernel);
    expect(kernelOf(clone)).not.toBe(kernel);
  });

  test("moves to the tree for a second clone, unless writes have paid for the first", () => {
    for (const [writes, engine] of [
      [0, "js"],
      [PRICE - 2, "js"],
      [PRICE, "simd"],
    ] as const) {
      const original = make();
      const first = original.clone();
      churn(original, writes);
      const second = original.clone();
      expect([first.engine, original.engine, second.engine]).toEqual(["simd", engine, engine]);
    }
  });

  test("counts a clone of its clone as a second clone", () => {
    const clone = make().clone();
    expect([clone.clone().engine, clone.engine]).toEqual(["js", "js"]);
  });

  test("stays on the kernel however often a short range is cloned", () => {
    const original = make();
    for (const from of range(0, 5)) original.range({ gte: from, lt: from + 20 }).clone();
    expect(original.engine).toBe("simd");
  });

  describe.each<[string, (collection: Int32TreeSet) => unknown]>([
    ["two clones", (collection) => [collection.clone(), collection.clone()]],
    ["a diff", (collection) => [...diff(collection, make())]],
    ["a total", (collection) => count.over(collection)],
  ])("after %s", (_, read) => {
    test("is on the tree, until writes have paid for the move", () => {
      const collection = make();
      read(collection);
      churn(collection, PRICE - 2);
      expect(collection.engine).toBe("js");
      churn(collection, 2);
      expect(collection.engine).toBe("simd");
      checkInvariants(collection);
      expect(collection.toArray()).toEqual(make().toArray());
    });

    test("stays on the tree while such calls keep coming", () => {
      const collection = make();
      for (let round = 0; round < 4; round++) {
        read(collection);
        churn(collection, PRICE / 2);
        expect(collection.engine).toBe("js");
      }
    });
  });
});

test("a map returns to the kernel when its only writes replace values", () => {
  const map = new Int32TreeMap(keys.map((key) => [key, 0]));
  count.over(map);
  for (const key of keys) map.set(key, 1);
  expect(map.engine).toBe("simd");
});

test("a collection returns to the kernel when its only writes remove keys", () => {
  const set = new Int32TreeSet(keys);
  count.over(set);
  for (const key of range(0, 2 * PRICE)) set.delete(key);
  expect(set.engine).toBe("simd");
});
