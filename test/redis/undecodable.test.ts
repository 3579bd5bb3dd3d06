// An item that cannot be read is lost neither itself, nor does it take others with it.
import { RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { startRelay } from "./support/relay.js";
import { freshName, onAllNodes, onEachSetup, open, upTo } from "./support/setups.js";

const TEXT = {
  values: { encode: (value: string) => value, decode: (bytes: Uint8Array) => Buffer.from(bytes).toString() },
};

onEachSetup((setup) => {
  /** A map of JSON in which the keys `[i]` of `bad` have other text, and a way to read it all. */
  async function spoiltMap(size: number, bad: number[], client = setup.client, options = {}) {
    const name = freshName();
    const asText = new RedisTreeMap<[number], string>(setup.raw, name, TEXT);
    await asText.putAll(upTo(size).map((i) => [[i], bad.includes(i) ? `bad\0${i}` : String(i)]));
    return { map: new RedisTreeMap<[number], number>(client, name, options), asText };
  }

  it("gives the rest of a batch, and puts back what it cannot read", async () => {
    const { map, asText } = await spoiltMap(1000, [0, 500]);
    const good = upTo(1000).filter((i) => i % 500 > 0);
    expect(await map.pollMany(1000)).toEqual(good.map((i) => [[i], i]));
    await expect(map.pollMany(1000)).rejects.toThrow(/Cannot read the value "bad.* as JSON/);
    expect(await asText.toArray()).toEqual([0, 500].map((i) => [[i], `bad\0${i}`]));
  });

  it("rejects each removal of one such item, and keeps it, even on a full server", async () => {
    const { map, asText } = await spoiltMap(1, [0]);
    await onAllNodes(setup, "CONFIG", "SET", "maxmemory", 1);
    onTestFinished(async () => void (await onAllNodes(setup, "CONFIG", "SET", "maxmemory", 0)));
    const removals = [
      () => map.pollFirstEntry(),
      () => map.tailMap([0]).pollLastEntry(),
      () => map.removeAt(0),
      () => map.remove([0]),
    ];
    for (const removal of removals) {
      await expect(removal()).rejects.toThrow(/as JSON/);
      expect(await asText.toArray()).toEqual([[[0], "bad\x000"]]);
    }
    expect(await map.delete([0])).toBe(true);
  });

  it("leaves alone a value that was set before the old one could go back", async () => {
    const { map, asText } = await spoiltMap(1, [0]);
    const [polled] = await Promise.allSettled([map.pollFirstEntry(), map.set([0], 5)]);
    expect([polled.status, await asText.toArray()]).toEqual(["rejected", [[[0], "5"]]]);
  });

  it("hands over the bytes of what can no longer go back", async () => {
    const { map } = await spoiltMap(2, [0]);
    const [error] = await Promise.all([
      map.pollMany(2).catch((error) => error),
      map.set("another kind" as never, 1),
    ]);
    expect([error.entries, error.cause.name, String(error.rows[0]).endsWith("\0bad\x000")]).toEqual([
      [[[1], 1]],
      "TypeError",
      true,
    ]);
  });

  it("puts it back although that reply is lost too", async () => {
    const relay = await startRelay(setup.ports);
    const client = await open(setup.library, setup.ports, { detours: relay.detours });
    const decode = () => {
      relay.toLose = 1;
      throw new SyntaxError("unreadable");
    };
    const { map, asText } = await spoiltMap(1, [], client, { values: { encode: String, decode } });
    await expect(map.pollFirstEntry()).rejects.toThrow("unreadable");
    expect([relay.toLose, await asText.size()]).toEqual([0, 1]);
  });

  it("moves and leases the rest of a batch", async () => {
    const { map, asText } = await spoiltMap(3, [1]);
    expect((await map.lease(60_000, 3)).map(([, value]) => value)).toEqual([0, 2]);
    expect(await asText.size()).toBe(3);
    const name = freshName();
    await new RedisTreeMap(setup.raw, name, TEXT).putAll([
      [[0, "a"], "bad"],
      [[0, "b"], "1"],
    ]);
    expect(await new RedisTreeMap<[number, string], number>(setup.client, name).moveFirst([5], 2)).toEqual([
      [[5, "b"], 1],
    ]);
  });

  it("keeps a set's member that another program put there", async () => {
    const name = freshName();
    const set = new RedisTreeSet<string>(setup.client, name);
    await set.add("a");
    await setup.raw.zadd(name, 0, "stray");
    await expect(set.pollLast()).rejects.toThrow(/Cannot read "stray"/);
    expect([await set.pollMany(5), await setup.raw.zscore(name, "stray")]).toEqual([["a"], "0"]);
  });
});
