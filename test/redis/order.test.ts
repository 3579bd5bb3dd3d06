// Calls on one collection take effect in the order in which they were made, without being awaited.
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { startServer } from "../../scripts/redis-server.js";
import { IO_LIBRARIES, OFFICIAL_LIBRARIES } from "./support/clients.js";
import { startRelay } from "./support/relay.js";
import { freshName, onAllNodes, onEachSetup, open, scriptCalls, until, upTo } from "./support/setups.js";

type Tally = RedisTreeMap<string, number>;

/** Each call's answer shows which calls came before it. */
function interleave(map: Tally) {
  return Promise.all([
    map.get("k"),
    map.put("k", 1),
    map.get("k"),
    map.remove("k"),
    map.has("k"),
    map.getOrInsert("k", 0),
    map.size(),
  ]);
}
const IN_ORDER = [0, 0, 1, 1, false, 0, 1];

/** Each of these leaves a server that has forgotten its scripts with just one of those that `interleave` runs. */
const REMINDERS = [
  (map: Tally) => map.get("k"),
  (map: Tally) => map.put("k", 0),
  (map: Tally) => map.remove("other"),
  (map: Tally) => map.getOrInsert("k", 0),
];

it.each([...OFFICIAL_LIBRARIES, ...IO_LIBRARIES])("keeps the order across a restart: %s", async (library) => {
  const server = await startServer({ appendonly: "yes", appendfsync: "always" });
  onTestFinished(() => server.stop());
  const [client, other] = [await open(library, [server.port]), await open("ioredis", [server.port])];
  const map: Tally = new RedisTreeMap(client, "map");
  await map.set("k", 0);
  expect(await interleave(map)).toEqual(IN_ORDER);
  for (const remind of REMINDERS) {
    await server.kill();
    await server.start();
    await remind(new RedisTreeMap(other, "map"));
    await until(() => client.ping().catch(() => false));
    expect(await interleave(map)).toEqual(IN_ORDER);
  }
});

onEachSetup((setup) => {
  it("keeps the order when the server has forgotten some of the scripts", async () => {
    const name = freshName();
    const map: Tally = new RedisTreeMap(setup.client, name);
    await map.set("k", 0);
    await interleave(map);
    for (const remind of REMINDERS) {
      await onAllNodes(setup, "SCRIPT", "FLUSH");
      await remind(new RedisTreeMap(setup.raw, name));
      expect(await interleave(map)).toEqual(IN_ORDER);
    }
  });

  it("keeps the order of a stream of writes while replies are lost", async () => {
    const relay = await startRelay(setup.ports);
    const board = new RedisRanking(
      await open(setup.library, setup.ports, { detours: relay.detours }),
      freshName(),
    );
    const sums = [];
    for (const i of upTo(300)) {
      if (i % 60 === 0) relay.toLose = 1;
      sums.push(board.increment("a"));
      await new Promise((resolve) => (i % 10 ? setImmediate(resolve) : setTimeout(resolve, 5)));
    }
    expect(await Promise.all(sums)).toEqual(upTo(300).map((i) => i + 1));
  });

  it("lets no call overtake one of several steps", async () => {
    const map = new RedisTreeMap<number, number>(setup.client, freshName());
    const add = (key: number) => map.merge(key, 1, (a, b) => a + b);
    const answers = await Promise.all([
      map.putAll(upTo(5000).map((i) => [i, 0])),
      map.size(),
      add(1),
      map.get(1),
      map.put(1, 7),
      add(1),
      add(2),
      map.slice(1, 3),
      map.headMap(4000).clear(),
      map.firstKey(),
    ]);
    expect(answers).toEqual([
      undefined,
      5000,
      1,
      1,
      1,
      8,
      1,
      [
        [1, 8],
        [2, 1],
      ],
      undefined,
      4000,
    ]);

    const board = new RedisRanking(setup.client, freshName());
    const entries = upTo(4500).map((i): [string, number] => [`m${i}`, i]);
    const [, polled, , size] = await Promise.all([
      board.setAll(entries),
      board.pollByScore(),
      board.set("z", 1e9),
      board.size(),
    ]);
    expect([polled, size]).toEqual([entries, 1]);
  });

  it("does not send a long line of writes again for each one that is refused", async () => {
    const set = new RedisTreeSet<unknown>(setup.client, freshName());
    await set.add(1);
    let outcomes: unknown[] = [];
    const calls = await scriptCalls(setup, async () => {
      outcomes = await Promise.all(
        upTo(200).map((i) => set.add(i % 2 ? i + 2 : "text").catch((error) => error.name)),
      );
    });
    expect(outcomes).toEqual(upTo(200).map((i) => (i % 2 ? true : "TypeError")));
    expect(calls).toBeLessThan(10 * 200);
  });
});
