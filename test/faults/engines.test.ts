import assert from "node:assert/strict";
import type { Int32TreeSet } from "sortwood";
import { afterEach, describe, expect, it, vi } from "vitest";
import { boom, jumbled, range } from "../contract/support.js";
import { freshLibrary } from "./fresh.js";
import { limitMemory, realWasm } from "./wasm.js";

afterEach(() => vi.unstubAllGlobals());

const CLASSES = ["Int32TreeSet", "Uint32TreeSet", "Float64TreeSet", "BigInt64TreeSet"] as const;

async function setUp(name: (typeof CLASSES)[number] = "Float64TreeSet") {
  const library = await freshLibrary();
  const key = (name === "BigInt64TreeSet" ? BigInt : Number) as (value: number) => number;
  const keys = (from: number, to: number, step = 1): number[] => range(from, to, step).map(key);
  const check = (set: Int32TreeSet, expected: number[], engine: string): void => {
    assert.deepEqual(set.toArray(), expected);
    assert.deepEqual([set.size, set.engine], [expected.length, engine]);
    library.checkInvariants(set);
  };
  return { Class: library[name] as typeof Int32TreeSet, keys, check };
}

describe("a typed set", () => {
  it.each([
    ["is missing", undefined],
    ["is an empty object", {}],
    ["will not compile", { Module: boom, Instance: realWasm?.Instance }],
    ["will not start an instance", { Module: realWasm?.Module, Instance: boom }],
  ])("gives the same answers when WebAssembly %s", async (_, standIn) => {
    vi.stubGlobal("WebAssembly", standIn);
    const { Class, keys, check } = await setUp();
    const set = new Class(jumbled(keys(0, 3000)));
    check(set.union(keys(3000, 4000)), keys(0, 4000), "js");
    set.removeAll(keys(1, 3000, 2));
    check(set.clone(), keys(0, 3000, 2), "js");
  });
});

describe.runIf(realWasm)("a kernel whose memory cannot grow", () => {
  const fillings = CLASSES.flatMap(
    (name) =>
      [
        [name, "jumbled"],
        [name, "ascending"],
      ] as const,
  );

  it.each(fillings)("hands every key of a %s to the tree, during %s adds", async (name, order) => {
    limitMemory(() => 1);
    const { Class, keys, check } = await setUp(name);
    const all = keys(0, 16_000);
    const set = new Class();
    const engines = new Set<string>();
    for (const key of order === "jumbled" ? jumbled(all) : all) {
      assert(set.add(key));
      engines.add(set.engine);
    }
    expect(engines).toContain("simd");
    check(set, all, "js");
  });

  it("loses nothing during addAll, or under an iterator", async () => {
    limitMemory(() => 1);
    const { Class, keys, check } = await setUp();
    const set = new Class(keys(0, 5000));
    const walked = set.clone();
    check(set, keys(0, 5000), "simd");
    // Batches this small are added in place.
    for (let from = 5000; from < 9000; from += 200) set.addAll(keys(from, from + 200));
    check(set, keys(0, 9000), "js");

    const seen: number[] = [];
    for (const key of walked) if (seen.push(key) <= 4000) walked.add(key + 5000);
    assert.deepEqual(seen, keys(0, 9000));
    check(walked, seen, "js");
  });

  it.each([0, 1])("loses nothing during a clone, a load or a compaction, given %i pages", async (few) => {
    let pages = 100;
    limitMemory(() => pages);
    const { Class, keys, check } = await setUp();
    const [set, cloned] = [0, 1].map(() => new Class(keys(0, 80_000)));
    pages = few;
    // With no instance to be had for a copy, the two share a tree.
    const clone = cloned.clone();
    for (const each of [clone, cloned]) check(each, keys(0, 80_000), "js");
    for (const key of keys(0, 3000)) assert(clone.clone() && clone.delete(key * 20));
    check(
      clone,
      keys(0, 80_000).filter((key) => key >= 60_000 || key % 20 > 0),
      "js",
    );
    check(set.headSet(keys(40_000, 40_001)[0]).union(set.tailSet(5)), keys(0, 80_000), "js");
    check(new Class(keys(0, 9000)), keys(0, 9000), "js");
    expect(set.engine).toBe("simd");
    set.tailSet(9000).clear();
    check(set, keys(0, 9000), "js");
  });

  it("loses nothing when it is a retired one that proves too small", async () => {
    let pages = 1;
    limitMemory(() => pages);
    const { Class, keys, check } = await setUp();
    const retiring = new Class(keys(0, 2000));
    pages = 100;
    const large = new Class(keys(0, 20_000));
    retiring.clear();
    check(new Class(keys(0, 20_000)), keys(0, 20_000), "simd");
    check(large, keys(0, 20_000), "simd");
    check(retiring, [], "js");
  });
});
