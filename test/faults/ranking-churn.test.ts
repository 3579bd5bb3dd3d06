// A ranking keeps its costs and its limit however often members leave and come back.
import assert from "node:assert/strict";
import { Ranking } from "sortwood";
import { describe, expect, it, vi } from "vitest";
import { range } from "../contract/support.js";
import { seededDraw } from "../model/draw.js";
import { checkInvariants } from "../support/invariants.js";
import { freshLibrary } from "./fresh.js";

/** Runs the action, and reports each call of one member of any native Map. A mock would record every call. */
function spyingOn(
  member: "set" | "delete",
  report: (map: Map<unknown, unknown>, key: unknown) => void,
  action: () => void,
): void {
  const original = Map.prototype[member];
  Map.prototype[member] = function (this: Map<unknown, unknown>, ...args: unknown[]) {
    const result = Reflect.apply(original, this, args);
    report(this, args[0]);
    return result as never;
  };
  try {
    action();
  } finally {
    Map.prototype[member] = original as never;
  }
}

type Model = Map<string, number>;

const entriesOf = (model: Model) => [...model].sort(([a, x], [b, y]) => x - y || (a < b ? -1 : 1));
const modelOf = (size: number): Model => new Map(range(0, size).map((n) => [`job ${n}`, n]));

/** Takes a member out and puts one in, again and again, and checks each answer. */
function churn(
  ranking: Ranking,
  model: Model,
  turns: number,
  nameFor: (turn: number, gone: string) => string,
) {
  const draw = seededDraw(turns);
  for (let turn = 0; turn < turns; turn++) {
    const entries = entriesOf(model);
    const way = draw(3);
    const entry = entries[[0, entries.length - 1, draw(entries.length)][way]];
    const [gone] = entry;
    if (way === 2) assert(ranking.delete(gone));
    else assert.deepEqual(way === 0 ? ranking.pollFirstEntry() : ranking.pollLastEntry(), entry);
    model.delete(gone);
    assert.deepEqual(
      [ranking.has(gone), ranking.get(gone), ranking.indexOf(gone), ranking.delete(gone), ranking.size],
      [false, undefined, -1, false, model.size],
    );
    const [name, score] = [nameFor(turn, gone), draw(50)];
    // A member that comes back starts from 0, whatever score it left with.
    const total = score + (model.get(name) ?? 0);
    if (draw(2) === 0) ranking.set(name, total);
    else assert.equal(ranking.increment(name, score), total);
    model.set(name, total);
  }
  assert.deepEqual(ranking.toArray(), entriesOf(model));
  for (const [name, score] of model) assert.equal(ranking.get(name), score);
}

/** Gives a name that left twenty turns ago. */
function returning(): (turn: number, gone: string) => string {
  const away = range(0, 20).map((n) => `late job ${n}`);
  return (_, gone) => (away.push(gone), away.shift() as string);
}

const NAMES: [string, () => (turn: number, gone: string) => string][] = [
  [
    "fresh names",
    (count = 0) =>
      () =>
        `fresh job ${count++}`,
  ],
  ["the name that just left", () => (_, gone) => gone],
  ["names that left earlier", returning],
];

// V8 leaves a deleted entry in its key's chain until the Map is rebuilt, so each return would be slower than the last.
describe("a member that leaves and comes back 100,000 times is seldom deleted from a native Map", () => {
  it.each<[string, (queue: Ranking, turn: number) => unknown]>([
    ["when polled", (queue) => queue.pollFirstEntry()],
    ["when deleted", (queue) => queue.delete("recurring")],
    [
      "when other members come and go meanwhile",
      (queue, turn) => [queue.pollFirstEntry(), queue.pollFirstEntry(), queue.set(`new ${turn}`, 1e6 + turn)],
    ],
  ])("%s", (_, remove) => {
    const size = 50_000;
    const queue = new Ranking(modelOf(size)).set("recurring", -1);
    let deletions = 0;
    spyingOn(
      "delete",
      (_, key) => key === "recurring" && deletions++,
      () => {
        for (let turn = 0; turn < 100_000; turn++) {
          remove(queue, turn);
          assert(!queue.has("recurring"));
          queue.set("recurring", -turn - 1);
        }
      },
    );
    expect([queue.size, queue.firstEntry()]).toEqual([size + 1, ["recurring", -100_000]]);
    expect(deletions).toBeLessThan(100);
  });
});

it.each(NAMES)("a ranking and its clone give right answers under churn with %s", (_, names) => {
  const model = modelOf(100);
  const ranking = new Ranking(model);
  const nameFor = names();
  churn(ranking, model, 2000, nameFor);
  const [clone, cloned] = [ranking.clone(), entriesOf(model)];
  churn(clone, new Map(model), 500, nameFor);
  expect(ranking.toArray()).toEqual(cloned);
  for (const each of [ranking, clone]) checkInvariants(each);
});

it("a ranking whose members have all left takes members of another kind", () => {
  const ranking = new Ranking<string | number>().set("a", 1).set("b", 2);
  ranking.pollFirstEntry();
  ranking.delete("b");
  expect(ranking.set(7, 3).toArray()).toEqual([[7, 3]]);
  expect(() => ranking.set("a", 1)).toThrow(TypeError);
  expect([ranking.has("a"), ranking.size]).toEqual([false, 1]);
});

describe("a ranking at its limit", () => {
  const [MAX_MEMBERS, MAX_MAP_SIZE] = [128, 64];
  const REFUSAL = /^RangeError: .*Cannot hold/;

  function limited() {
    vi.doMock("../../src/tuning.js", async (original) => ({
      ...(await original<object>()),
      MAX_MEMBERS,
      MAX_MAP_SIZE,
    }));
    return freshLibrary();
  }

  it.each(NAMES)("survives churn with %s, as does its clone, and refuses one more", async (_, names) => {
    const library = await limited();
    const model = modelOf(MAX_MEMBERS);
    const ranking = new library.Ranking(model);
    const nameFor = names();
    churn(ranking, model, 1000, nameFor);
    const [clone, cloneModel] = [ranking.clone(), new Map(model)];
    churn(clone, cloneModel, 500, nameFor);
    for (const [each, held] of [
      [ranking, model],
      [clone, cloneModel],
    ] as const) {
      // The member that is refused has been there before.
      const [gone] = each.pollLastEntry() as [string, number];
      held.delete(gone);
      for (const target of [each, held]) target.set("last in", 0);
      for (const name of ["one more", gone]) {
        assert.throws(() => each.set(name, 1), REFUSAL);
        assert.throws(() => each.increment(name), REFUSAL);
        expect([each.has(name), each.size]).toEqual([false, MAX_MEMBERS]);
      }
      expect(each.toArray()).toEqual(entriesOf(held));
      expect(each.set("last in", 5).increment("last in")).toBe(6);
      library.checkInvariants(each);
    }
  });

  it.each(NAMES)("gives no native Map more than its share of %s", async (_, names) => {
    const library = await limited();
    const model = modelOf(MAX_MEMBERS);
    let largest = 0;
    spyingOn(
      "set",
      (map, key) => {
        if (map !== model && /job \d+$/.test(String(key))) largest = Math.max(largest, map.size);
      },
      () => {
        const ranking = new library.Ranking(model);
        const nameFor = names();
        churn(ranking, model, 1000, nameFor);
        churn(ranking.clone(), model, 500, nameFor);
      },
    );
    expect(largest).toBeGreaterThan(0);
    expect(largest).toBeLessThanOrEqual(MAX_MAP_SIZE);
  });

  it("cannot be made with one member more", async () => {
    const library = await limited();
    assert.throws(() => new library.Ranking(modelOf(MAX_MEMBERS + 1)), REFUSAL);
  });
});
