import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { startRelay } from "./support/relay.js";
import { freshName, keysLike, onEachSetup, open, type Setup, upTo } from "./support/setups.js";

async function behindRelay({ library, ports }: Setup) {
  const relay = await startRelay(ports);
  const client = await open(library, ports, { detours: relay.detours });

  async function expectOnce(call: () => Promise<unknown>, answer: unknown, losses = 1) {
    relay.toLose = losses;
    expect(await call()).toEqual(answer);
    expect(relay.toLose).toBe(0);
  }
  return { relay, client, expectOnce };
}

onEachSetup((setup) => {
  it("changes a set once, and gives the first answer", async () => {
    const { client, expectOnce } = await behindRelay(setup);
    const set = new RedisTreeSet<number>(client, freshName());
    await expectOnce(() => set.addAll([1, 2, 3, 4, 5]), true);
    await expectOnce(() => set.add(6), true);
    await expectOnce(() => set.pollFirst(), 1, 3);
    await expectOnce(() => set.delete(3), true);
    await expectOnce(() => set.descendingSet().removeAt(1), 5);
    expect(await set.toArray()).toEqual([2, 4, 6]);
  });

  it("changes a map once, and gives the first answer", async () => {
    const { relay, client, expectOnce } = await behindRelay(setup);
    const map = new RedisTreeMap<string, number>(client, freshName());
    await map.putAll(Object.entries({ a: 1, b: 2, c: 3, d: 4 }));
    await expectOnce(() => map.put("a", 10), 1);
    await expectOnce(() => map.pollFirstEntry(), ["a", 10]);
    await expectOnce(() => map.remove("b"), 2);
    await expectOnce(() => {
      // The reply to lose is that of the write, which follows the callback.
      relay.toLose = 0;
      return map.merge("c", 1, (a, b) => ((relay.toLose = 1), a + b));
    }, 4);
    expect(Object.fromEntries(await map.toArray())).toEqual({ c: 4, d: 4 });
  });

  it("changes a ranking once, and gives the first answer", async () => {
    const { client, expectOnce } = await behindRelay(setup);
    const ranking = new RedisRanking(client, freshName());
    await ranking.setAll(Object.entries({ a: 1, b: 2 }));
    await expectOnce(() => ranking.increment("b", 0.5), 2.5);
    await expectOnce(() => ranking.pollFirstEntry(), ["a", 1]);
    expect(await ranking.toArray()).toEqual([["b", 2.5]]);
  });

  it("does not undo what another writer did before the call came again", async () => {
    const { relay, client, expectOnce } = await behindRelay(setup);
    const name = freshName();
    const [mine, theirs] = [client, setup.client].map((own) => new RedisTreeSet<number>(own, name));
    relay.meanwhile = () => theirs.delete(1);
    await expectOnce(() => mine.add(1), true);
    relay.meanwhile = () => theirs.add(2);
    await expectOnce(() => mine.pollFirst(), undefined);
    relay.meanwhile = () => theirs.add(3);
    await expectOnce(() => mine.clear(), undefined);
    expect(await mine.toArray()).toEqual([3]);
  });

  it("answers each of many calls in flight once", async () => {
    const { relay, client } = await behindRelay(setup);
    const set = new RedisTreeSet<number>(client, freshName());
    await set.addAll(upTo(100));
    relay.toLose = 1;
    const polled = await Promise.all(upTo(40).map(() => set.pollFirst()));
    expect([relay.toLose, polled, await set.size()]).toEqual([0, upTo(40), 60]);
  });

  it("hands over every batch of pollByScore", async () => {
    const { client, expectOnce } = await behindRelay(setup);
    const ranking = new RedisRanking(client, freshName());
    const entries = upTo(2500).map((i): [string, number] => [`m${i}`, i]);
    await ranking.setAll(entries);
    await expectOnce(() => ranking.pollByScore(), entries, 2);
    await expectOnce(() => ranking.size(), 0);
  });

  it("keeps a receipt for each call in flight, not for each call made, and lets it expire", async () => {
    const name = freshName();
    const client = await open(setup.library, setup.ports);
    for (let round = 0; round < 30; round++)
      await Promise.all(upTo(8).map((i) => new RedisTreeSet(client, name).add(round * 8 + i)));
    await new RedisTreeSet(client, name).clear();
    const left = await keysLike(setup, `*${name}*`);
    expect(left).toHaveLength(8);
    for (const key of left) expect(Math.ceil((await setup.raw.ttl(key)) / 300)).toBe(3);
  });

  it("refuses a call that arrives after a later one on its lane", async () => {
    const name = freshName();
    const set = new RedisTreeSet(await open(setup.library, setup.ports), name);
    await set.add(1);
    const [receipt] = await keysLike(setup, `${name}:*`);
    await setup.raw.set(receipt, "2000000000000000");
    await expect(set.add(2)).rejects.toThrow(/overtaken/);
    expect(await set.toArray()).toEqual([1]);
  });
});
