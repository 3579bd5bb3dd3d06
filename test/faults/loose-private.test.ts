// React Native's compiler turns private fields into hidden properties, which a deep freeze can then reach.
import { fileURLToPath } from "node:url";
import { buildSync, transformSync } from "esbuild";
import type * as Sortwood from "sortwood";
import { describe, expect, it } from "vitest";
import { illTyped, jumbled, LARGE_ENGINE, range } from "../contract/support.js";
import { itemsOf, type Whole } from "./forms.js";

let fields = 0;

/** Stands in for the WeakMap in which esbuild keeps a private field, and keeps it as Babel's loose mode does. */
class LooseField {
  private readonly name = `__private_${fields++}`;

  has(owner: object): boolean {
    return Object.hasOwn(owner, this.name);
  }

  get(owner: Record<string, unknown>): unknown {
    return owner[this.name];
  }

  set(owner: Record<string, unknown>, value: unknown): void {
    if (this.has(owner)) owner[this.name] = value;
    else Object.defineProperty(owner, this.name, { value, writable: true });
  }
}

function compileLoosely(): typeof Sortwood {
  const [bundle] = buildSync({
    entryPoints: [fileURLToPath(new URL("../../src/index.ts", import.meta.url))],
    bundle: true,
    format: "cjs",
    write: false,
    // The library's own weak maps must stay real ones.
    define: { WeakMap: "globalThis.WeakMap" },
  }).outputFiles;
  const { code } = transformSync(bundle.text, { target: "es2021" });
  const module = { exports: {} };
  new Function("module", "WeakMap", `"use strict";${code}`)(module, LooseField);
  return module.exports as typeof Sortwood;
}

function deepFreeze(value: unknown): void {
  if (Object(value) !== value || Object.isFrozen(value)) return;
  for (const name of Object.getOwnPropertyNames(Object.freeze(value)))
    deepFreeze(Reflect.get(value as object, name));
}

const { Int32TreeSet, Ranking, TreeMap, TreeMultiset, TreeSet } = compileLoosely();

function put(whole: Whole, n: number): void {
  if ("set" in whole) whole.set(n, n);
  else whole.add(n);
}

const keysOf = (whole: Whole) => itemsOf(whole).map((item) => [item].flat()[0]);

it("the compiled library has its private fields as properties", () => {
  expect(fields).toBeGreaterThan(0);
  expect(new Int32TreeSet(range(0, 2000)).engine).toBe(LARGE_ENGINE);
});

describe.each<[string, () => Whole]>([
  ["TreeSet", () => new TreeSet<number>()],
  ["TreeSet under a comparator", () => new TreeSet<number>((a, b) => a - b)],
  ["TreeMultiset", () => illTyped(new TreeMultiset())],
  ["Int32TreeSet", () => new Int32TreeSet()],
  ["TreeMap", () => new TreeMap<number, unknown>()],
  ["Ranking", () => illTyped(new Ranking())],
])("a deeply frozen %s", (name, create) => {
  const ways: [string, (whole: Whole) => Whole][] = [["whole", (whole) => whole]];
  if (name !== "Ranking") ways.push(["view", (whole) => whole.range({ gte: 0 })]);

  describe.each(ways)("%s", (_, reach) => {
    it.each([
      ["a few keys", [0, 2, 4]],
      ["many keys added in order", range(0, 2400, 2)],
      ["many keys added in no order", jumbled(range(0, 2400, 2))],
    ])("of %s reads right, refuses writes, and has a right clone", (_, added) => {
      const whole = create();
      for (const n of added) put(whole, n);
      const frozen = reach(whole);
      deepFreeze({ frozen });

      const end = 2 * added.length;
      const clone = frozen.clone();
      for (const n of [...range(1, end, 2), 5000]) put(clone, n);
      clone.delete(0);
      expect(keysOf(clone)).toEqual([...range(1, end), 5000]);
      expect([clone.size, [clone.at(-1)].flat()[0], clone.indexOf(5000)]).toEqual([end, 5000, end - 1]);

      for (const write of [
        () => put(frozen, 1),
        () => put(frozen, end),
        () => frozen.delete(2),
        () => frozen.clear(),
      ])
        expect(write).toThrow(TypeError);
      for (const each of [frozen, whole]) {
        expect(keysOf(each)).toEqual(range(0, end, 2));
        expect([each.size, each.has(2), each.has(1), each.indexOf(4)]).toEqual([
          added.length,
          true,
          false,
          2,
        ]);
      }
    });
  });
});
