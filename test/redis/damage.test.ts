// Data that is not what a collection expects is an error, and is left as it is.
import { IllegalStateError } from "sortwood";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { type Call, invoke } from "./support/lockstep.js";
import { collect, freshName, keysLike, onEachSetup } from "./support/setups.js";

const COMMON: Call[] = [
  ["size"],
  ["has", "a"],
  ["delete", "a"],
  ["at", 0],
  ["toArray"],
  ["expire", 1],
  ["persist"],
];
const CALLS = new Map<new (...args: never[]) => object, Call[]>([
  [RedisTreeSet, [["add", "a"], ["addAll", ["a"]], ["pollFirst"], ["floor", "a"], ["pollMany", 2]]],
  [
    RedisTreeMap,
    [
      ["set", "a", 1],
      ["putAll", [["a", 1]]],
      ["getOrInsert", "z", 1],
      ["compute", "a", () => 1],
      ["pollLastEntry"],
      ["pollMany", 2],
      ["rekey", "a", "z"],
      ["moveFirst", [1]],
    ],
  ],
  [
    RedisRanking,
    [
      ["set", "a", 1],
      ["setAll", [["a", 1]]],
      ["increment", "a"],
      ["pollFirstEntry"],
      ["around", "a", 1],
      ["pollByScore"],
    ],
  ],
]);

onEachSetup((setup) => {
  const valuesOf = (name: string) => `${name}:sortwood:values{${name}}`;

  async function snapshot(name: string) {
    const keys = await keysLike(setup, `${name}*`);
    return Promise.all(keys.map(async (key) => [key, await setup.raw.dumpBuffer(key)]));
  }

  async function expectRefusal(
    name: string,
    classes: Iterable<new (...args: never[]) => object>,
    complaint: RegExp,
    more: Call[] = [["clear"]],
  ) {
    const before = await snapshot(name);
    for (const Class of classes) {
      const collection = Reflect.construct(Class, [setup.client, name]);
      const calls = [...COMMON, ...more, ...(CALLS.get(Class) ?? [])].map((call) => invoke(collection, call));
      for (const error of await Promise.all(
        [...calls, collect(collection)].map((call) => call.catch((e: Error) => e)),
      )) {
        expect(error).toBeInstanceOf(IllegalStateError);
        expect(error.message).toMatch(complaint);
        expect(error.message).toContain(name);
      }
    }
    expect(await snapshot(name)).toEqual(before);
  }

  async function filledMap() {
    const name = freshName();
    const map = new RedisTreeMap(setup.client, name);
    await map.putAll(Object.entries({ a: 1, b: 2 }));
    return { name, map };
  }

  it.each([["SET"], ["LPUSH"], ["SADD"], ["HSET", "field"]])(
    "refuses a key made by %s",
    async (command, ...args) => {
      const name = freshName();
      await setup.raw.call(command, name, ...args, "theirs");
      await expectRefusal(name, CALLS.keys(), /holds another type of data/);
    },
  );

  it("refuses another type of key in the place of a map's values", async () => {
    const name = freshName();
    await setup.raw.set(valuesOf(name), "theirs");
    await expectRefusal(name, [RedisTreeMap], /values.* holds another type of data/);
  });

  it("refuses another shape of collection", async () => {
    const [set, ranking] = [freshName(), freshName()];
    await new RedisTreeSet(setup.client, set).add("a");
    await setup.raw.zadd(ranking, 0, "a");
    await expectRefusal(set, [RedisTreeMap, RedisRanking], /it is a set/);
    await expectRefusal((await filledMap()).name, [RedisTreeSet, RedisRanking], /it is a map/);
    await expectRefusal(ranking, [RedisTreeSet, RedisTreeMap], /another program's sorted set/);
  });

  it("refuses an unknown version of the format", async () => {
    const name = freshName();
    await setup.raw.zadd(name, 0, "\0sortwood 2 set", 0, "\x06a");
    await expectRefusal(name, CALLS.keys(), /format version is "2".* Upgrade/);
  });

  it("refuses a map that has lost its keys, its values or one value, until it is cleared", async () => {
    const losses = [
      (name: string) => setup.raw.del(name),
      (name: string) => setup.raw.pexpire(name, 0),
      (name: string) => setup.raw.del(valuesOf(name)),
      (name: string) => setup.raw.hdel(valuesOf(name), "\x06b"),
    ];
    for (const lose of losses) {
      const { name, map } = await filledMap();
      expect(await lose(name)).toBe(1);
      await expectRefusal(name, [RedisTreeMap], /keys do not match its values.* clear\(\)/, []);
      await expect(map.headMap("z").clear()).rejects.toThrow(IllegalStateError);
      await map.clear();
      expect(await setup.raw.exists(name, valuesOf(name))).toBe(0);
      expect(await (await map.set("c", 3)).toArray()).toEqual([["c", 3]]);
    }
  });

  it("does not clear another program's key in the place of a map's lost part", async () => {
    const swaps = [
      [(name: string) => name, (key: string) => setup.raw.zadd(key, 1, "theirs")],
      [(name: string) => name, (key: string) => setup.raw.set(key, "theirs")],
      [valuesOf, (key: string) => setup.raw.set(key, "theirs")],
    ] as const;
    for (const [keyOf, write] of swaps) {
      const { name } = await filledMap();
      await setup.raw.del(keyOf(name));
      await write(keyOf(name));
      await expectRefusal(name, [RedisTreeMap], /another/);
    }
    const name = freshName();
    await setup.raw.hset(valuesOf(name), "theirs", 1);
    await expectRefusal(name, [RedisTreeMap], /keys do not match its values/);
  });

  it("does not remove a key whose value was swapped for a stray one", async () => {
    const { name, map } = await filledMap();
    await setup.raw.hdel(valuesOf(name), "\x06a");
    await setup.raw.hset(valuesOf(name), "stray", 1);
    const before = await snapshot(name);
    await expect(map.pollFirstEntry()).rejects.toThrow(/keys do not match its values/);
    await expect(map.descendingMap().pollMany(2)).rejects.toThrow(IllegalStateError);
    await expect(map.rekey("a", "c")).rejects.toThrow(IllegalStateError);
    await expect(map.put("a", 5)).rejects.toThrow(IllegalStateError);
    expect(await snapshot(name)).toEqual(before);
  });

  it("says so when it meets a member or a value that it did not write", async () => {
    const { name, map } = await filledMap();
    await setup.raw.zadd(name, 0, "stray");
    await setup.raw.hset(valuesOf(name), "stray", 1, "\x06a", "not JSON");
    await expect(map.lastKey()).rejects.toThrow(/Cannot read "stray" as a key/);
    await expect(map.get("a")).rejects.toThrow(/"not JSON" as JSON.* values/);
  });
});
