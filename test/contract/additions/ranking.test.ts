import assert from "node:assert";
import { inspect } from "node:util";
import cloneDeep from "lodash/cloneDeep.js";
import { Ranking } from "sortwood";
import { expect, test } from "vitest";
import { reactive, watchEffect } from "vue";
import { seededDraw } from "../../model/draw.js";
import { runRanking } from "../../model/ranking.js";
import { illTyped, range } from "../support.js";

const ENTRIES: [string, number][] = [
  ["c", 1],
  ["a", 2],
  ["b", 2],
];
const board = () => new Ranking([["a", 9], ...ENTRIES], { descending: true });

test.each(range(0, 12))("agrees with a sorted array, from seed %i", (seed) => {
  runRanking(seededDraw(seed), [6, 60, 600][seed % 3], 3000);
});

test("descending reverses the ties too", () => {
  expect([...new Ranking(ENTRIES)]).toEqual(ENTRIES);
  expect(JSON.stringify(board())).toBe('[["b",2],["a",2],["c",1]]');
  expect([board().rank(2), board().rankAfter(2), board().increment("z"), board().isEmpty()]).toEqual([
    0,
    2,
    1,
    false,
  ]);
});

test("refuses bad members and scores, and changes nothing", () => {
  const ranking = board().set("a", Infinity);
  for (const member of [1, 1n, NaN, null, undefined, ["a"], true]) {
    expect(() => ranking.set(illTyped(member), 1)).toThrow(TypeError);
    expect([
      ranking.has(illTyped(member)),
      ranking.indexOf(illTyped(member)),
      ranking.delete(illTyped(member)),
    ]).toEqual([false, -1, false]);
  }
  for (const score of [NaN, "1", 1n, null]) {
    expect(() => ranking.set("a", illTyped(score))).toThrow(TypeError);
    expect(() => ranking.increment("new", illTyped(score))).toThrow(TypeError);
  }
  expect(() => ranking.increment("a", -Infinity)).toThrow(TypeError);
  expect(ranking.toArray()).toEqual([
    ["a", Infinity],
    ["b", 2],
    ["c", 1],
  ]);
});

test("refuses bad arguments to its constructor", () => {
  for (const entries of [
    5,
    ["ab"],
    [[NaN, 1]],
    [
      ["a", 1],
      [2, 1],
    ],
  ])
    expect(() => new Ranking(illTyped(entries))).toThrow(TypeError);
  for (const options of [true, { descending: 1 }, { reverse: true }])
    expect(() => new Ranking([], illTyped(options))).toThrow(TypeError);
});

test("takes another kind of member once it is empty, and -0 for 0", () => {
  const ranking = new Ranking<string | number>([["a", 1]]);
  ranking.pollLastEntry();
  expect(ranking.set(-0, -0).increment(-0, 0)).toBe(0);
  expect([ranking.increment(-0), ranking.toArray()]).toEqual([1, [[0, 1]]]);
});

test("around gives a member's neighbours, as far as there are any", () => {
  expect(board().around("a", 1)).toEqual({ index: 0, entries: board().toArray() });
  expect(board().around("c", 0, Infinity)).toEqual({ index: 2, entries: [["c", 1]] });
  expect(board().around("a", Infinity, 0)).toEqual({ index: 0, entries: board().slice(0, 2) });
  expect([board().around("z", 1), board().around(illTyped(1), 1)]).toEqual([undefined, undefined]);
});

test("byScore and pollByScore take min for the least score, in either direction", () => {
  const ranking = board();
  expect([ranking.byScore(), ranking.byScore({ min: 2, max: 1 }), ranking.byScore({ limit: 0 })]).toEqual([
    ranking.toArray(),
    [],
    [],
  ]);
  expect([ranking.pollByScore({ min: 2, max: 0 }), ranking.pollByScore({ min: 2, limit: 1 })]).toEqual([
    [],
    [["b", 2]],
  ]);
  expect([ranking.has("b"), ranking.pollByScore().length, ranking.size, ranking.increment("a")]).toEqual([
    false,
    2,
    0,
    1,
  ]);
});

test("refuses bad counts and score ranges, and polls nothing", () => {
  const ranking = board();
  for (const [count, error] of [
    [-1, RangeError],
    [0.5, RangeError],
    [NaN, RangeError],
    ["1", TypeError],
    [null, TypeError],
  ] as const) {
    expect(() => ranking.around("z", illTyped(count))).toThrow(error);
    expect(() => ranking.around("a", 1, illTyped(count))).toThrow(error);
    expect(() => ranking.pollByScore({ limit: illTyped(count) })).toThrow(error);
  }
  for (const options of [null, 5, { min: NaN }, { max: "1" }, { gte: 1 }])
    for (const member of ["byScore", "pollByScore"] as const)
      expect(() => ranking[member](illTyped(options))).toThrow(TypeError);
  expect(ranking).toEqual(board());
});

test("prints its entries", () => {
  expect(inspect(board())).toBe("Ranking(3) { 'b' => 2, 'a' => 2, 'c' => 1 }");
});

test("is deeply equal by its entries and direction, and deeply copied", () => {
  assert.deepStrictEqual(board().set("c", 5).set("c", 1), board());
  assert.notDeepStrictEqual(board().set("c", 5), board());
  expect(new Ranking()).not.toEqual(new Ranking([], { descending: true }));
  const original = board();
  const copy = cloneDeep(original);
  expect([copy.increment("c", 5), copy.indexOf("c"), original.get("c")]).toEqual([6, 0, 1]);
});

test("shows Vue each write whole", () => {
  const ranking = reactive(board());
  const seen: unknown[] = [];
  watchEffect(() => seen.push([ranking.size, ranking.get("c"), ranking.indexOf("c")]), { flush: "sync" });
  ranking.increment("c", 5);
  ranking.pollFirstEntry();
  ranking.clear();
  expect(seen).toEqual([
    [3, 1, 2],
    [3, 6, 0],
    [2, undefined, -1],
    [0, undefined, -1],
  ]);
});
