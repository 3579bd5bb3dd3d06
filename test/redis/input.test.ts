import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { naturalOrder, TreeSet } from "sortwood";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { KEYS } from "./support/keys.js";
import { freshName, onEachSetup, scriptCalls, upTo } from "./support/setups.js";

const KEY_BYTES = 64 * 1024;
const VALUE_BYTES = 1024 * 1024;
const asBytes = { encode: (value: Uint8Array) => value, decode: (bytes: Uint8Array) => bytes };

onEachSetup((setup) => {
  const newSet = () => new RedisTreeSet<unknown>(setup.client, freshName());
  const newMap = (values?: never) =>
    new RedisTreeMap<unknown, unknown>(setup.client, freshName(), { values });

  async function expectUnsent(calls: (() => Promise<unknown>)[], Class: typeof Error, complaint: RegExp) {
    const work = async () => {
      for (const call of calls) {
        const error = await call().catch((error) => error);
        expect(error, String(call)).toBeInstanceOf(Class);
        expect(error.message).toMatch(complaint);
      }
    };
    expect(await scriptCalls(setup, work)).toBe(0);
  }

  it("gives back every kind of key as it went in, in natural order", async () => {
    for (const [kind, keys] of Object.entries(KEYS)) {
      if (kind === "clashing arrays") continue;
      const set = newSet();
      await Promise.all(keys.map((key) => set.add(key)));
      expect(await set.toArray()).toStrictEqual(new TreeSet(keys).toArray());
    }
    const set = newSet();
    await set.add([Buffer.of(1), runInNewContext("new Date(2)")]);
    expect(await set.first()).toStrictEqual([Uint8Array.of(1), new Date(2)]);
  });

  it("takes a key and a value of the greatest size", async () => {
    const map = newMap();
    const entry = ["k".repeat(KEY_BYTES - 1), "v".repeat(VALUE_BYTES - 2)] as const;
    await map.set(...entry);
    expect(await map.pollFirstEntry()).toEqual(entry);
  });

  it("refuses a larger key or value before sending anything", async () => {
    const [set, map, ranking] = [newSet(), newMap(), new RedisRanking(setup.client, freshName())];
    let shared: unknown[] = [1];
    for (let i = 0; i < 50; i++) shared = [shared, shared];
    const keys = [
      "k".repeat(KEY_BYTES),
      "中".repeat(KEY_BYTES / 2),
      new Uint8Array(KEY_BYTES + 1),
      1n << 300_000n,
      shared,
    ];
    const long = "m".repeat(KEY_BYTES + 1);
    const calls = [
      ...keys.flatMap((key) => [() => set.add(key), () => set.floor(key)]),
      () => set.addAll([...upTo(3000).map(String), long]),
      () => map.set(1, "v".repeat(VALUE_BYTES - 1)),
      () => newMap(asBytes as never).put(1, new Uint8Array(VALUE_BYTES + 1)),
      () => ranking.set(long, 1),
    ];
    await expectUnsent(calls, RangeError, /takes over \d+ bytes/);
    expect([await set.has(long), await ranking.has(long)]).toEqual([false, false]);
  });

  it("refuses a value that JSON would drop or change", async () => {
    const map = newMap();
    const cyclic: unknown[] = [];
    cyclic.push(cyclic);
    const changed = [
      undefined,
      NaN,
      Infinity,
      -0,
      1n,
      new Date(),
      new Map(),
      new Set(),
      Uint8Array.of(1),
      () => 1,
    ];
    changed.push(Symbol() as never, cyclic as never, Array(1) as never, new Error() as never);
    const odd = [
      { toJSON: () => 1 },
      { [Symbol()]: 1 },
      Object.assign([1], { extra: 1 }),
      Promise.resolve(1),
    ];
    const values = [...changed, ...odd].flatMap((value) => [value, [value], { deep: { value } }]);
    const calls = values.flatMap((value) => [() => map.set(1, value), () => map.putAll([[1, value]])]);
    await expectUnsent(calls, TypeError, /as JSON.* values/);
    await expect(map.compute(1, () => NaN)).rejects.toThrow(TypeError);

    const part = runInNewContext("({ list: [1] })");
    await map.set(1, [part, part, Object.create(null)]);
    expect(await map.get(1)).toEqual([{ list: [1] }, { list: [1] }, {}]);
  });

  it("stores any bytes or text through a codec", async () => {
    const map = new RedisTreeMap<number, Uint8Array>(setup.client, freshName(), { values: asBytes });
    const values = [Uint8Array.from(upTo(256)), new Uint8Array(0), Uint8Array.of(0)];
    await map.putAll(values.entries());
    expect(await map.tailMap(0).toArray()).toStrictEqual([...values.entries()]);
    expect(await map.merge(1, values[0], (a, b) => Uint8Array.of(a.length, b[255]))).toEqual(
      Uint8Array.of(0, 255),
    );
    expect(await map.pollFirstEntry()).toStrictEqual([0, values[0]]);

    const texts = newMap({
      encode: (value: unknown) => value,
      decode: (bytes: Uint8Array) => [...bytes],
    } as never);
    await texts.set(1, "é");
    expect(await texts.get(1)).toEqual([195, 169]);
    await expectUnsent(
      [() => texts.set(1, 5), () => texts.set(1, "\ud800")],
      TypeError,
      /encode\(\) returned/,
    );
  });

  it("checks all of a bulk call's input first", async () => {
    const [set, map, ranking] = [newSet(), newMap(), new RedisRanking(setup.client, freshName())];
    const numbers = upTo(3000);
    const entries = numbers.map((i) => [`m${i}`, i] as const);
    const calls = [
      ...["x", null, { compareTo: () => 0 }].map((last) => () => set.addAll([...numbers, last])),
      ...[["z", NaN], [1, 1], ["z"], 5].flatMap((last) => [
        () => map.putAll([...entries, last as never]),
        () => ranking.setAll([...entries, last as never]),
      ]),
      () => ranking.setAll([...entries, ["\ud800", 1]]),
      () => set.addAll(5 as never),
      () =>
        set.addAll([
          [1, "a"],
          [2, 2],
          [1, 1],
        ]),
      () =>
        map.putAll([
          [[1, [true]], 1],
          [[1, ["a"]], 1],
        ]),
    ];
    await expectUnsent(calls, TypeError, /^Cannot/);
    await expectUnsent([() => set.headSet(2999).addAll(numbers)], RangeError, /2999 is outside this view/);
  });

  it("adds no array of a bulk call if a late one clashes with those stored", async () => {
    const set = newSet();
    await set.add([999, "text"]);
    await expect(set.addAll(upTo(1000).map((i) => [i, i]))).rejects.toThrow(/Cannot compare \[999, 999\]/);
    await expect(set.withPrefix([999, 1]).size()).rejects.toThrow(/Cannot compare \[999, 1\]/);
    expect(await set.size()).toBe(1);
    expect(await set.addAll(upTo(999).map((i) => [i, i]))).toBe(true);
    expect(await set.size()).toBe(1000);
  });

  it("refuses comparators, Comparable objects and cyclic keys", async () => {
    for (const Class of [RedisTreeSet, RedisTreeMap, RedisRanking])
      expect(() => Reflect.construct(Class, [setup.client, "a", naturalOrder])).toThrow(/only natural order/);
    const set = newSet();
    const cyclic: unknown[] = [];
    cyclic.push(cyclic);
    await expectUnsent([() => set.add({ compareTo: () => 0 })], TypeError, /cannot call compareTo/);
    await expectUnsent([() => set.add(cyclic)], TypeError, /cyclic/);
  });

  it("refuses a wrong client, name or option at once", () => {
    const { client } = setup;
    const wrong: [new (...args: never[]) => unknown, unknown[], RegExp][] = [
      [RedisTreeSet, [undefined, "a"], /not a Redis client/],
      [RedisTreeSet, [{}, "a"], /not a Redis client/],
      [RedisTreeSet, [Promise.resolve(client), "a"], /Await it/],
      [RedisTreeSet, [client], /name/],
      [RedisRanking, [client, "\ud800"], /name/],
      [RedisRanking, [client, "a", { descending: 1 }], /true or false/],
      [RedisTreeMap, [client, "a", { value: asBytes }], /options/],
      [RedisTreeMap, [client, "a", { values: JSON }], /encode/],
      [RedisTreeMap, [client, "a", { values: null }], /encode/],
    ];
    for (const [Class, args, complaint] of wrong) {
      expect(() => Reflect.construct(Class, args)).toThrow(TypeError);
      expect(() => Reflect.construct(Class, args)).toThrow(complaint);
    }
  });

  it("does not print its client, which may hold a password", () => {
    expect(inspect(newMap(), { depth: null })).not.toContain(String(setup.ports[0]));
  });
});
