import { setTimeout as sleep } from "node:timers/promises";
import { RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it, onTestFinished, vi } from "vitest";
import { startRelay } from "./support/relay.js";
import { freshName, keysLike, onEachSetup, open, scriptCalls, until, upTo } from "./support/setups.js";

type Job = [due: number, ...id: unknown[]];

const LONG = 600_000;

onEachSetup((setup) => {
  async function queueOf(keys: Job[], client = setup.client) {
    const name = freshName();
    const jobs = new RedisTreeMap<Job, number>(client, name);
    for (const [i, key] of keys.entries()) await jobs.set(key, i);
    return { jobs, name };
  }
  const tasksOf = (entries: [Job, number][]) => entries.map(([, task]) => task);

  it("takes what is due, earliest first, in one round trip, until a time with a fraction", async () => {
    const { jobs } = await queueOf([
      [-5, "a"],
      [Date.now() - 1, "b"],
      [7, "c"],
      [Date.now() + LONG, "d"],
      [Infinity, "e"],
    ]);
    const start = Date.now();
    let leased: [Job, number][] = [];
    expect(await scriptCalls(setup, async () => (leased = await jobs.lease(LONG, 10)))).toBe(1);
    expect(leased.map(([[, id], task]) => [id, task])).toEqual([
      ["a", 0],
      ["c", 2],
      ["b", 1],
    ]);
    for (const [[until, id], task] of leased) {
      expect([until % 1 > 0, until > start + LONG, until < Date.now() + LONG + 5]).toEqual([
        true,
        true,
        true,
      ]);
      expect(await jobs.get([until, id])).toBe(task);
      expect(await jobs.rekey([until, id], [until + LONG, id])).toBe(true);
      expect([(until + LONG) % 1, await jobs.delete([until + LONG, id])]).toEqual([until % 1, true]);
    }
    expect([await jobs.lease(LONG, 10), await jobs.size()]).toEqual([[], 2]);
  });

  it("leases from a set, and from a view, in either direction", async () => {
    const set = new RedisTreeSet<Job>(setup.client, freshName());
    await set.addAll(upTo(6).map((i) => [i, i]));
    expect((await set.lease(LONG)).map(([, id]) => id)).toEqual([0]);
    const view = set.prefixRange({ gte: [2], lt: [5] }).descendingSet();
    expect((await view.lease(LONG, 10)).map(([, id]) => id)).toEqual([2, 3, 4]);
  });

  it("writes nothing when nothing is due, however many ask at once", async () => {
    const { name } = await queueOf([[Date.now() + LONG, "a"]], setup.raw);
    const jobs = new RedisTreeMap<Job, number>(setup.client, name);
    const before = await keysLike(setup, `${name}*`);
    const asking = () => Promise.all(upTo(20).map(async () => expect(await jobs.lease(LONG)).toEqual([])));
    await asking();
    expect(await scriptCalls(setup, asking)).toBe(20);
    expect(await keysLike(setup, `${name}*`)).toEqual(before);
    expect(await Promise.all([jobs.lease(LONG), jobs.delete([0, "b"])])).toEqual([[], false]);
  });

  it("never lets an acknowledgement delete the job's own next run", async () => {
    const { jobs } = await queueOf([]);
    for (const round of upTo(30)) {
      await jobs.set([0, round], 0);
      const [[[until, id]]] = await jobs.lease(LONG);
      for (const due of [Math.floor(until), Math.ceil(until)]) await jobs.set([due, id], 1);
      expect(await jobs.delete([until, id])).toBe(true);
    }
    expect(await jobs.size()).toBe(60);
  });

  it("never lets a late acknowledgement delete another worker's lease", async () => {
    const { jobs } = await queueOf([[0, "a"]]);
    const [[first]] = await jobs.lease(1);
    const [second] = (await until(async () => (await jobs.lease(1))[0])) as [Job];
    expect(second[0]).toBeGreaterThan(first[0]);
    expect([
      await jobs.delete(first),
      await jobs.rekey(first, [first[0] + 5, "a"]),
      await jobs.size(),
    ]).toEqual([false, false, 1]);
  });

  it("hands out a lapsed lease alone, so that a job that always fails lets the others run", async () => {
    const { jobs } = await queueOf(upTo(4).map((i) => [i, i]));
    expect(tasksOf(await jobs.lease(1, 10))).toEqual([0, 1, 2, 3]);
    await sleep(10);
    await jobs.putAll([
      [[0, 8], 8],
      [[1, 9], 9],
    ]);
    const batches = [];
    while (batches.length < 6) batches.push(tasksOf(await jobs.lease(LONG, 10)));
    expect(batches).toEqual([[8, 9], [0], [1], [2], [3], []]);
  });

  it("passes over a key that is taken, or that could not be compared", async () => {
    const keys: Job[] = [
      [1, "a"],
      [2, "a"],
      [3, 17],
      [4, "b", 1],
      [5, "b", "x"],
      [6],
      [7],
      ...upTo(300).map((i): Job => [10 + i]),
    ];
    const jobs = new RedisTreeMap<Job, number>(setup.client, freshName());
    await jobs.putAll(keys.map((key, i) => [key, i]));
    // The later calls run at once, and meet the ends that the earlier ones have taken.
    const leased = (await Promise.all([200, 100, 100].map((limit) => jobs.lease(LONG, limit)))).flat();
    expect(leased.map(([key, task]) => [key.slice(1), task])).toEqual(
      keys.map((key, i) => [key.slice(1), i]),
    );
    expect(await jobs.size()).toBe(keys.length);
    expect(await Promise.all(leased.map(([key]) => jobs.get(key)))).toEqual(upTo(keys.length));
  });

  it("goes by the server's clock", async () => {
    const { jobs } = await queueOf([[0, "a"]]);
    await jobs.lease(LONG);
    const spy = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 2 * LONG);
    onTestFinished(() => spy.mockRestore());
    expect(await jobs.lease(LONG)).toEqual([]);
  });

  it("gives a lost answer again, but for a lease that has lapsed meanwhile", async () => {
    const relay = await startRelay(setup.ports);
    const { jobs } = await queueOf(
      [
        [0, "a"],
        [1, "b"],
      ],
      await open(setup.library, setup.ports, { detours: relay.detours }),
    );
    relay.toLose = 1;
    expect(tasksOf(await jobs.lease(LONG))).toEqual([0]);
    Object.assign(relay, { toLose: 1, meanwhile: () => sleep(30) });
    expect([await jobs.lease(10), relay.toLose, tasksOf(await jobs.lease(LONG))]).toEqual([[], 0, [1]]);
  });

  it("refuses keys that have no due time, and a wrong length or limit", async () => {
    for (const key of [1, "a", [], ["a"], [new Date(0)]]) {
      const set = new RedisTreeSet<unknown>(setup.client, freshName());
      await set.add(key);
      await expect(set.lease(1000)).rejects.toMatchObject({
        name: "TypeError",
        message: expect.stringContaining("starts with a number"),
      });
      expect(await set.toArray()).toEqual([key]);
    }
    const { jobs } = await queueOf([[0, "a"]]);
    for (const length of [0, 1.5, NaN, 1e13]) await expect(jobs.lease(length)).rejects.toThrow(RangeError);
    await expect(jobs.lease(1000, 1001)).rejects.toThrow(RangeError);
    await expect(jobs.lease("5" as never)).rejects.toThrow(TypeError);
  });
});
