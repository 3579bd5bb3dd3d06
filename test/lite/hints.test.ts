// What hints save and what they cost, by counting a comparator's calls; and that no key can turn them against the tree.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { TreeSet } from "sortwood/lite";
import { expect, it } from "vitest";
import { learnableKinds, opaqueKind } from "../../bench/comparators.js";
import { checkTree, treeOf } from "./invariants.js";

type Row = Record<string, number>;

const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const shuffled = (length: number) => upTo(length).map((i) => (i * 7919) % length);
const byAt = (a: Row, b: Row) => a.at - b.at;

function counting<T>(compare: (a: T, b: T) => number, keys: T[] = []) {
  let calls = 0;
  const set = new TreeSet<T>(keys, (a, b) => (calls++, compare(a, b)));
  function callsFor(action: () => unknown) {
    const before = calls;
    action();
    return calls - before;
  }
  const meanCalls = (probes: T[], method: "add" | "has" | "delete" | "ceiling") =>
    callsFor(() => probes.forEach((key) => set[method](key))) / probes.length;
  return { set, callsFor, meanCalls };
}

it.each(learnableKinds)(
  "calls the comparator at most three times an operation: $name",
  ({ key, comparators }) => {
    const keys = upTo(30_000).map(key);
    const { meanCalls } = counting<unknown>(comparators[0] as never);
    expect(
      (meanCalls(keys, "add") + meanCalls(keys, "has") + meanCalls(keys, "delete")) / 3,
    ).toBeLessThanOrEqual(3);
  },
);

it("learns from keys that come in order", () => {
  const keys = upTo(10_000).map((at) => ({ at }));
  for (const input of [keys, keys.toReversed()])
    expect(counting(byAt, input).meanCalls(keys, "has")).toBeLessThan(1.5);
});

it("keeps no codes in a small tree, or where nothing explains the order", () => {
  const sets = [
    new TreeSet(
      shuffled(200).map((at) => ({ at })),
      byAt,
    ),
    new TreeSet(upTo(10_000).map(opaqueKind.key), opaqueKind.comparators[0]),
  ];
  for (const set of sets) expect(checkTree(treeOf(set), true).coded).toBe(0);
});

it("pays at most four more calls for a wrong hint, and learns again when every key has moved", () => {
  const keys = shuffled(10_000).map((at) => ({ at }));
  const { set, callsFor, meanCalls } = counting(byAt, keys);
  const plain = counting<[Row]>(
    (a, b) => byAt(a[0], b[0]),
    keys.map((key) => [key]),
  );
  const plainWorst = Math.max(...keys.map((key) => plain.callsFor(() => plain.set.has([key]))));
  for (const key of keys) key.at = 3 * key.at + 500;
  const costs = keys.map((key) => callsFor(() => set.has(key) || expect.unreachable()));
  expect(Math.max(...costs)).toBeGreaterThan(10);
  expect(Math.max(...costs)).toBeLessThanOrEqual(plainWorst + 4);
  expect(meanCalls(keys, "has")).toBeLessThan(1.5);
});

it("gives up on a field that has stopped explaining the order", () => {
  const keys = shuffled(10_000).map((at) => Object.defineProperty({ shown: at }, "at", { value: at }) as Row);
  const { set, meanCalls } = counting(byAt, keys);
  expect(meanCalls(keys, "has")).toBeLessThan(1.5);
  for (const key of keys) key.shown = (key.at * 7919) % 101;
  meanCalls(keys, "has");
  expect(meanCalls(keys, "has")).toBeLessThan(14);
  expect(keys.every((key) => set.has(key))).toBe(true);
});

it("narrows a search by the first column when the second is missing or a sentinel", () => {
  const last = (time: unknown) => (typeof time === "number" ? time : -Infinity);
  const keys = shuffled(30_000).map((i) => ({ group: i % 1000, time: i }));
  const { set, meanCalls } = counting<Row>(
    (a, b) => a.group - b.group || Math.sign(last(a.time) - last(b.time)) || 0,
    keys,
  );
  for (const time of [undefined, null, "min", -Infinity]) {
    const probes = upTo(1000).map((group) => ({ group, time }) as never);
    expect(probes.map((probe) => set.ceiling(probe)?.time)).toEqual(upTo(1000));
    expect(meanCalls(probes, "ceiling")).toBeLessThan(8);
  }
});

it("runs no getter, and shows the comparator only the user's keys", () => {
  let reads = 0;
  const keys = shuffled(3000).map((at) => ({
    get shown() {
      return (reads++, at);
    },
    at,
  }));
  const own = new Set<unknown>(keys);
  const { set, meanCalls } = counting(
    (a, b) => (own.has(a) && own.has(b) ? byAt(a, b) : expect.unreachable()),
    keys,
  );
  expect([meanCalls(keys, "has") < 1.5, keys.every((key) => set.delete(key)), reads]).toEqual([
    true,
    true,
    0,
  ]);
});

it.each(["throws", "adds", "deletes", "clears", "clones", "reads"])(
  "stays whole when a key that is being read %s",
  (deed) => {
    const held = new Map<object, number>();
    const stored = new Set<number>();
    const set = new TreeSet<object>((a, b) => (held.get(a) as number) - (held.get(b) as number));
    const plain = (at: number) => keep({ at }, at);
    const keep = (key: object, at: number) => (held.set(key, at), key);
    let [traps, isMeddling] = [0, false];
    function meddle() {
      if (isMeddling || ++traps % (deed === "clears" ? 9973 : 23) > 0) return;
      if (deed === "throws") throw new Error("no");
      isMeddling = true;
      const at = ((traps * 31) % 4000) + (deed === "adds" ? 0.5 : 0);
      if (deed === "adds" && set.add(plain(at))) stored.add(at);
      if (deed === "deletes" && set.delete(plain(at))) stored.delete(at);
      if (deed === "clears") for (const each of [set, stored]) each.clear();
      if (deed === "clones") set.clone().delete(plain(at));
      if (deed === "reads") set.floor(plain(at));
      isMeddling = false;
    }
    const handler = Object.fromEntries(
      (["get", "ownKeys", "getOwnPropertyDescriptor"] as const).map((trap) => [
        trap,
        (...args: never[]) => (meddle(), Reflect.apply(Reflect[trap], undefined, args)),
      ]),
    );
    for (const at of shuffled(4000)) {
      const wasThere = stored.has(at);
      stored.add(at);
      try {
        set.add(keep(new Proxy({ at }, handler), at));
      } catch (error) {
        expect([deed, (error as Error).name]).toEqual([
          expect.stringMatching(/adds|deletes|clears/),
          "ConcurrentModificationError",
        ]);
        if (!wasThere) stored.delete(at);
      }
    }
    isMeddling = true;
    checkTree(treeOf(set), false);
    expect(traps).toBeGreaterThan(4000);
    expect(set.toArray().map((key) => held.get(key))).toEqual([...stored].sort((a, b) => a - b));
  },
);

it("keeps no deleted key alive", async () => {
  setFlagsFromString("--expose-gc");
  const set = new TreeSet(
    shuffled(3000).map((at) => ({ at })),
    byAt,
  );
  const references = set
    .toArray()
    .filter(({ at }) => at % 3 > 0)
    .map((key) => new WeakRef(key));
  for (const at of shuffled(3000)) if (at % 3 > 0) set.delete({ at });
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext("gc")();
  expect([references.filter((reference) => reference.deref()).length, set.size]).toEqual([0, 1000]);
});
