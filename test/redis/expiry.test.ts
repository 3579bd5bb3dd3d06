import { setTimeout as sleep } from "node:timers/promises";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { freshName, onEachSetup, upTo } from "./support/setups.js";

const HOUR = 3_600_000;
/** What PEXPIRETIME gives for a key with no expiry, and for no key. */
const [NEVER, MISSING] = [-1, -2];

onEachSetup((setup) => {
  function newMap() {
    const name = freshName();
    const keys = [name, `${name}:sortwood:values{${name}}`];
    const deadlines = () => Promise.all(keys.map((key) => setup.raw.pexpiretime(key)));
    return { map: new RedisTreeMap<number[], number>(setup.client, name), keys, deadlines };
  }

  it("sets and takes away the expiry of each shape, and says whether there is a collection", async () => {
    const names = upTo(3).map(freshName);
    const set = new RedisTreeSet(setup.client, names[0]);
    const map = new RedisTreeMap(setup.client, names[1]);
    const ranking = new RedisRanking(setup.client, names[2], { descending: true });
    for (const each of [set, map, ranking])
      expect([await each.expire(HOUR), await each.persist()]).toEqual([false, false]);
    await Promise.all([set.add(1), map.set(1, 1), ranking.set("a", 1)]);
    for (const [i, each] of [set, map, ranking].entries()) {
      expect([await setup.raw.pttl(names[i]), await each.persist(), await each.expire(HOUR)]).toEqual([
        NEVER,
        true,
        true,
      ]);
      expect(Math.ceil((await setup.raw.pttl(names[i])) / 600_000)).toBe(6);
      expect([await each.persist(), await setup.raw.pttl(names[i])]).toEqual([true, NEVER]);
    }
  });

  it("keeps one deadline on both keys of a map through every write, even to its only entry", async () => {
    const { map, deadlines } = newMap();
    await map.set([1, 1], 1);
    await map.expire(HOUR);
    const [deadline] = await deadlines();
    expect(deadline).toBeGreaterThan(Date.now());
    const fill = () => map.putAll(upTo(600).map((i) => [[9, 2 + i], i]));
    const writes = [
      ...[() => map.moveFirst([2]), () => map.rekey([2, 1], [3, 1]), () => map.set([3, 1], 2)],
      ...[
        () => map.merge([3, 1], 1, Math.max),
        fill,
        () => map.moveFirst([4], 1000),
        () => map.pollMany(500),
      ],
      ...[() => map.tailMap([4, 590]).clear(), () => map.pollFirstEntry(), () => map.getOrInsert([0], 0)],
    ];
    for (const write of writes) {
      await write();
      expect(await deadlines(), String(write)).toEqual([deadline, deadline]);
    }
    await map.persist();
    expect(await deadlines()).toEqual([NEVER, NEVER]);
    await map.expire(1e15);
    expect(new Set(await deadlines()).size).toBe(1);
  });

  it("loses the expiry of both keys when a map is emptied", async () => {
    const { map, deadlines } = newMap();
    const removals = [
      () => map.delete([1]),
      () => map.pollMany(5),
      () => map.headMap([2]).clear(),
      () => map.pollLastEntry(),
    ];
    await map.set([1], 1);
    for (const remove of [...removals, () => map.clear(), () => map.compute([1], () => undefined)]) {
      await map.expire(HOUR);
      await remove();
      expect(await deadlines()).toEqual([MISSING, MISSING]);
      await map.set([1], 1);
      expect(await deadlines()).toEqual([NEVER, NEVER]);
    }
  });

  it("never shows half a map while it expires among writes", async () => {
    const { map, keys } = newMap();
    for (const round of upTo(60)) {
      await map.set([round], round);
      await map.expire(1);
      await Promise.all([map.size(), map.rekey([round], [-1 - round]), map.size()]);
    }
    await map.expire(1);
    await sleep(5);
    expect([await map.size(), await setup.raw.exists(keys)]).toEqual([0, 0]);
  });

  it("refuses a time that is not a whole number from 1 up, and any view", async () => {
    const { map, deadlines } = newMap();
    await map.set([1], 1);
    for (const time of [0, -1, 1.5, NaN, Infinity, 1e16])
      await expect(map.expire(time)).rejects.toThrow(RangeError);
    for (const time of ["5", undefined, new Date()])
      await expect(map.expire(time as never)).rejects.toThrow(TypeError);
    for (const view of [map.headMap([2]), map.descendingMap(), map.range()]) {
      await expect(view.expire(HOUR)).rejects.toThrow(/whole collection/);
      await expect(view.persist()).rejects.toThrow(TypeError);
    }
    expect(await deadlines()).toEqual([NEVER, NEVER]);
  });
});
