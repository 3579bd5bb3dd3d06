import assert from "node:assert/strict";
import type { Int32TreeMap, Int32TreeSet } from "sortwood";
import { afterEach, describe, expect, it, vi } from "vitest";
import { jumbled, LARGE_ENGINE, range } from "../contract/support.js";
import { freshLibrary } from "./fresh.js";
import { limitMemory, realWasm } from "./wasm.js";

const REFUSAL = /^RangeError: Cannot hold \d+ keys: the limit is \d+\./;

function limitedTo(limit: number) {
  vi.doMock("../../src/tuning.js", async (original) => ({ ...(await original<object>()), MAX_SIZE: limit }));
  return freshLibrary();
}

afterEach(() => vi.unstubAllGlobals());

// One limit fills the last leaf exactly.
describe.each([2048, 2051])("at a size limit of %i", (limit) => {
  const all = range(0, limit);

  it.each(["TreeSet", "Int32TreeSet", "TreeMultiset"] as const)(
    "a %s refuses more, and loses nothing",
    async (name) => {
      const library = await limitedTo(limit);
      const Class = library[name] as typeof Int32TreeSet;
      assert.throws(() => new Class(range(0, limit + 1)), REFUSAL);
      assert.throws(() => new Class(range(0, limit + 1).reverse()), REFUSAL);
      const set = new Class(all.slice(1));
      assert.throws(() => set.addAll([-1, -2]), REFUSAL);
      expect(set.add(0)).toBe(true);
      const cursor = set.iterator();
      assert.throws(() => set.add(-1), REFUSAL);
      assert.throws(() => set.tailSet(5).add(limit), REFUSAL);
      assert.throws(() => set.addAll(range(limit, limit + 1000)), REFUSAL);
      if (name !== "TreeMultiset") {
        assert.throws(() => set.union([-1]), REFUSAL);
        expect([set.add(7), set.addAll(all), set.union(all).size]).toEqual([false, false, limit]);
        expect(set.symmetricDifference([0, limit]).toArray()).toEqual(range(1, limit + 1));
      }
      if (name === "Int32TreeSet") expect(set.engine).toBe(LARGE_ENGINE);
      assert.deepEqual([...cursor], all);
      library.checkInvariants(set);
      expect([set.delete(0), set.add(-1)]).toEqual([true, true]);
    },
  );

  it.each(["TreeMap", "Int32TreeMap"] as const)(
    "a %s replaces values, but not in a putAll that it refuses",
    async (name) => {
      const { [name]: Loaded, checkInvariants } = await limitedTo(limit);
      const Class = Loaded as typeof Int32TreeMap;
      assert.throws(() => new Class(range(0, limit + 1).map((key) => [key, 0])), REFUSAL);
      const map = new Class(all.map((key) => [key, 0]));
      if (name === "Int32TreeMap") expect(map.engine).toBe(LARGE_ENGINE);
      assert.throws(() => map.set(-1, 1), REFUSAL);
      assert.throws(() => map.getOrInsert(-1, 1), REFUSAL);
      assert.throws(() => map.merge(-1, 1, Math.max), REFUSAL);
      assert.throws(() => map.putAll([-1, 5].map((key) => [key, 1])), REFUSAL);
      expect([map.put(5, 2), map.get(5), map.size]).toEqual([0, 2, limit]);
      checkInvariants(map);
    },
  );

  it("a collection of ranges refuses a write that needs more entries, even a delete that splits one", async () => {
    const { IntervalTree, RangeMap, checkInvariants } = await limitedTo(limit);
    const entries = all.map((n): [number, number, number] => [10 * n, 10 * n + 5, n]);
    const map = new RangeMap(entries.slice(1));
    assert.throws(() => map.set(11, 12, -1), REFUSAL);
    map.set(0, 5, 0);
    assert.throws(() => map.delete(11, 12), REFUSAL);
    assert.deepEqual(map.toArray(), entries);
    expect(map.set(5, 15, -1).size).toBe(limit);
    checkInvariants(map);
    assert.throws(() => new IntervalTree(entries).add(1, 2, 0), REFUSAL);
  });

  it.each(["TreeMap", "Float64TreeMap"] as const)(
    "a %s refuses a key for which a leaf has room",
    async (name) => {
      const { [name]: Class, checkInvariants } = await limitedTo(limit);
      const map = new (Class as typeof Int32TreeMap)<number>();
      for (const key of jumbled(all)) map.set(key, 0);
      for (const key of all) assert.throws(() => map.set(key + 0.5, 1), REFUSAL);
      assert.deepEqual([...map.keys()], all);
      checkInvariants(map);
    },
  );
});

it.runIf(realWasm)("a refused key takes none of a kernel's last memory", async () => {
  limitMemory(() => 1);
  const limit = 5600;
  const { Float64TreeSet, checkInvariants } = await limitedTo(limit);
  const set = new Float64TreeSet(range(0, limit));
  expect(set.engine).toBe("simd");
  // Each of these falls in a full leaf.
  for (const key of range(0.5, limit, 32)) assert.throws(() => set.add(key), REFUSAL);
  assert.deepEqual(set.toArray(), range(0, limit));
  checkInvariants(set);
});
