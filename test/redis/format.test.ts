// The fixture is the commands that restore what format 1 wrote. Every release must read it.
import { readFileSync } from "node:fs";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { beforeEach, expect, it } from "vitest";
import { MAPS, RANKINGS, SETS } from "./fixtures/contents.js";
import { keysLike, onAllNodes, onEachSetup } from "./support/setups.js";

const FIXTURE: string[][] = JSON.parse(
  readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8"),
);

onEachSetup((setup) => {
  beforeEach(() => onAllNodes(setup, "FLUSHALL"));

  const restore = () => Promise.all(FIXTURE.map(([command, ...args]) => setup.raw.call(command, ...args)));

  async function storedData() {
    const keys = (await keysLike(setup, "*")).filter((key) => !key.includes(":receipt:"));
    const read = async (key: string) =>
      (await setup.raw.type(key)) === "hash"
        ? setup.raw.hgetall(key)
        : setup.raw.zrange(key, "0", "-1", "WITHSCORES");
    return Promise.all(keys.map(async (key) => [key, await read(key)]));
  }

  it("reads format 1, and finds each key in it", async () => {
    await restore();
    for (const [name, keys] of Object.entries<unknown[]>(SETS)) {
      const set = new RedisTreeSet(setup.client, name);
      expect(await set.toArray()).toStrictEqual(keys);
      for (const [index, key] of keys.entries()) expect(await set.indexOf(key)).toBe(index);
    }
    for (const [name, entries] of Object.entries(MAPS))
      expect(await new RedisTreeMap(setup.client, name).toArray()).toStrictEqual(entries);
    for (const [name, entries] of Object.entries(RANKINGS))
      expect(await new RedisRanking(setup.client, name).toArray()).toStrictEqual(entries);
  });

  it("writes format 1", async () => {
    for (const [name, keys] of Object.entries(SETS)) await new RedisTreeSet(setup.client, name).addAll(keys);
    for (const [name, entries] of Object.entries(MAPS))
      await new RedisTreeMap(setup.client, name).putAll(entries);
    for (const [name, entries] of Object.entries(RANKINGS))
      await new RedisRanking(setup.client, name).setAll(entries);
    const written = await storedData();
    await onAllNodes(setup, "FLUSHALL");
    await restore();
    expect(written).toEqual(await storedData());
  });

  it("leaves nothing but receipts once the last key is removed", async () => {
    const set = new RedisTreeSet(setup.client, "set");
    const map = new RedisTreeMap(setup.client, "map");
    const removals = [() => map.delete(1), () => map.pollLastEntry(), () => map.headMap(2).clear()];
    for (const remove of [...removals, () => map.pollMany(2), () => map.compute(1, () => undefined)]) {
      await Promise.all([set.add(1), map.set(1, 1)]);
      await Promise.all([set.pollFirst(), remove()]);
      expect(await storedData()).toEqual([]);
    }
  });
});
