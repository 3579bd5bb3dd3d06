import { RedisRanking } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { startServer } from "../../scripts/redis-server.js";
import { startRelay } from "./support/relay.js";
import { freshName, onEachSetup, open, upTo } from "./support/setups.js";

const entriesUpTo = (size: number) => upTo(size).map((i): [string, number] => [`m${i}`, i]);

onEachSetup((setup) => {
  it("gives each member once to a loop that raises its score", async () => {
    const board = new RedisRanking(setup.client, freshName());
    await board.setAll(entriesUpTo(3));
    const seen = [];
    for await (const entry of board) {
      if (seen.push(entry) > 3) break;
      await board.increment(entry[0], 10);
    }
    expect(seen).toEqual(entriesUpTo(3));
  });

  it("gives each member once, in order, while another client changes the scores", async () => {
    const name = freshName();
    const board = new RedisRanking(setup.client, name, { descending: true });
    await board.setAll(entriesUpTo(5000));
    let isReading = true;
    const writer = (async () => {
      for (let i = 1; isReading; i++)
        await setup.raw.zadd(name, (i * 104_729) % 5000, `m${(i * 7919) % 5000}`);
    })();
    const reads = [];
    while (reads.length < 4) reads.push(await board.toArray());
    isReading = false;
    await writer;
    for (const entries of reads) {
      expect([entries.length, new Map(entries).size]).toEqual([5000, 5000]);
      expect(entries.findIndex(([, score], i) => i > 0 && score > entries[i - 1][1])).toBe(-1);
    }
  });

  it("refuses a member that looks like a set's header, and works beside one that is there", async () => {
    const name = freshName();
    const board = new RedisRanking(setup.client, name);
    await board.set("red", 30);
    for (const member of ["\0sortwood x", "\0sortwood 1 set"]) {
      for (const write of [board.set(member, 0), board.increment(member), board.setAll([[member, 0]])])
        await expect(write).rejects.toThrow(TypeError);
      await setup.raw.zadd(name, 0, member);
      expect(await board.toArray()).toEqual([
        [member, 0],
        ["red", 30],
      ]);
      expect(await board.delete(member)).toBe(true);
    }
  });
});

it("starts a scan again on a server that has restarted, where the hashes differ", async () => {
  const server = await startServer({ appendonly: "yes", appendfsync: "always" });
  onTestFinished(() => server.stop());
  const relay = await startRelay([server.port]);
  const board = new RedisRanking(await open("ioredis", [server.port], { detours: relay.detours }), "board");
  await board.setAll(entriesUpTo(5000));
  await board.toArray();
  relay.meanwhile = async () => {
    await server.kill();
    await server.start();
  };
  // The reply to this call follows that of the first page, so the reply that is lost is the second page's.
  const [entries] = await Promise.all([board.toArray(), board.size().then(() => (relay.toLose = 1))]);
  expect([relay.toLose, entries]).toEqual([0, entriesUpTo(5000)]);
});
