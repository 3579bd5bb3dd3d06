import assert from "node:assert/strict";
import type { Int32TreeMap, Int32TreeSet } from "sortwood";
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

const UNUSABLE: [string, unknown][] = [
  ["is missing", undefined],
  ["is an empty object", {}],
  ["will not compile", { Module: boom, Instance: realWasm?.Instance }],
  ["will not start an instance", { Module: realWasm?.Module, Instance: boom }],
];

describe("a typed set", () => {
  it.each(UNUSABLE)("gives the same answers when WebAssembly %s", async (_, standIn) => {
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

const MAP_CLASSES = ["Int32TreeMap", "Uint32TreeMap", "Float64TreeMap", "BigInt64TreeMap"] as const;

async function setUpMaps(name: (typeof MAP_CLASSES)[number] = "Float64TreeMap") {
  const library = await freshLibrary();
  const key = (name === "BigInt64TreeMap" ? BigInt : Number) as (value: number) => number;
  const entries = (from: number, to: number, step = 1) =>
    range(from, to, step).map((n): [number, string] => [key(n), `v${n}`]);
  const check = (map: Int32TreeMap<string>, expected: [number, string][], engine: string): void => {
    assert.deepEqual(map.toArray(), expected);
    assert.deepEqual([map.size, map.engine], [expected.length, engine]);
    library.checkInvariants(map);
  };
  return { Class: library[name] as typeof Int32TreeMap, entries, check };
}

describe("a typed map", () => {
  it.each(UNUSABLE)("gives the same answers when WebAssembly %s", async (_, standIn) => {
    vi.stubGlobal("WebAssembly", standIn);
    const { Class, entries, check } = await setUpMaps();
    const map = new Class(jumbled(entries(0, 1500)));
    for (const entry of entries(1500, 4000)) map.set(...entry);
    check(map, entries(0, 4000), "js");
    map.removeIf((_, key) => key % 2 === 1);
    check(map.clone(), entries(0, 4000, 2), "js");
    expect(map.getEach([2, 3])).toEqual(["v2", undefined]);
  });
});

describe.runIf(realWasm)("a map's kernel whose memory cannot grow", () => {
  it.each(MAP_CLASSES)("hands every entry of a %s to the tree, in whatever order they come", async (name) => {
    limitMemory(() => 1);
    const { Class, entries, check } = await setUpMaps(name);
    const all = entries(0, 9000);
    for (const order of [jumbled(all), all, all.toReversed()]) {
      const map = new Class<string>();
      const engines = new Set<string>();
      for (const entry of order) engines.add(map.set(...entry).engine);
      expect(engines).toContain("simd");
      check(map, all, "js");
    }
  });

  it.each<[string, (map: Int32TreeMap<string>, key: number, value: string) => unknown]>([
    [
      "getOrInsertComputed",
      (map, key, value) =>
        assert.equal(
          map.getOrInsertComputed(key, () => value),
          value,
        ),
    ],
    ["merge", (map, key, value) => assert.equal(map.merge(key, value, boom), value)],
    ["put on a view", (map, key, value) => assert.equal(map.tailMap(9).put(key, value), undefined)],
  ])("loses nothing during %s, under an iterator", async (_, write) => {
    limitMemory(() => 1);
    const { Class, entries, check } = await setUpMaps();
    const map = new Class(entries(0, 3000));
    expect(map.engine).toBe("simd");
    const seen: [number, string][] = [];
    for (const entry of map) if (seen.push(entry) <= 3000) write(map, entry[0] + 3000, `v${entry[0] + 3000}`);
    assert.deepEqual(seen, entries(0, 6000));
    check(map, seen, "js");
  });

  it.each([100, 3000])("loses nothing during putAll in batches of %i", async (batch) => {
    limitMemory(() => 1);
    const { Class, entries, check } = await setUpMaps();
    const map = new Class(entries(0, 3000));
    expect(map.engine).toBe("simd");
    for (let from = 3000; from < 6000; from += batch) map.putAll(entries(from, from + batch));
    check(map, entries(0, 6000), "js");
  });

  it.each([0, 1])("loses nothing during a clone, a load or a compaction, given %i pages", async (few) => {
    let pages = 100;
    limitMemory(() => pages);
    const { Class, entries, check } = await setUpMaps();
    const all = entries(0, 56_000);
    const [map, cloned] = [0, 1].map(() => new Class(all));
    pages = few;
    for (const each of [cloned.clone(), cloned]) check(each, all, "js");
    const part = entries(0, 6000);
    for (const load of [part, jumbled(part)]) check(new Class(load), part, "js");
    expect(map.engine).toBe("simd");
    map.tailMap(6000).clear();
    check(map, part, "js");
  });
});
