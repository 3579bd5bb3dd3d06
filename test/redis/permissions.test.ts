// A call that an ACL user may not finish changes nothing, and a user needs no more than a call uses.
import { readFileSync } from "node:fs";
import { RedisRanking, RedisTreeMap, RedisTreeSet, type RedisClient } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { RANKING_SCRIPTS } from "../../src/redis/lua/ranking.js";
import { MAP_KEY_SCRIPTS, MAP_SCRIPTS, SET_SCRIPTS } from "../../src/redis/public/sorted-scripts.js";
import { isOfficial } from "./support/clients.js";
import { type Deployment, freshName, onAllNodes, onEachSetup, open, type Setup } from "./support/setups.js";

const SOURCES = [SET_SCRIPTS, MAP_KEY_SCRIPTS, MAP_SCRIPTS, RANKING_SCRIPTS]
  .flatMap((scripts) => Object.values(scripts).map(({ source }) => source))
  .join("\n");
const IN_SCRIPTS = new Set(
  Array.from(SOURCES.matchAll(/(?:call\(|need\(\)\) or )'(\w+)'/g), ([, name]) => name.toLowerCase()),
);
const TO_RUN_SCRIPTS = ["eval", "evalsha", "wait"];
const FOR_CLIENTS = ["info", "cluster|info", "cluster|slots", "asking"];

const collectionsOf = (client: RedisClient, name: string) => ({
  set: new RedisTreeSet<number[]>(client, `${name}:set`),
  single: new RedisTreeSet<number>(client, `${name}:single`),
  map: new RedisTreeMap<number[], number>(client, `${name}:map`),
  empty: new RedisTreeMap<number, number>(client, `${name}:empty`),
  ranking: new RedisRanking(client, `${name}:ranking`),
});

const WRITES: ((collections: ReturnType<typeof collectionsOf>) => Promise<unknown>)[] = [
  ({ set }) => set.add([9]),
  ({ set }) => set.addAll([[8], [9]]),
  ({ set }) => set.pollFirst(),
  ({ set }) => set.headSet([2]).clear(),
  ({ set }) => set.clear(),
  ({ single }) => single.pollLast(),
  ({ map }) => map.set([9], 9),
  ({ map }) => map.put([1], 9),
  ({ map }) => map.putAll([[[9], 9]]),
  ({ map }) => map.getOrInsert([9], 9),
  ({ map }) => map.compute([1], () => 9),
  ({ map }) => map.compute([1], () => undefined),
  ({ map }) => map.delete([1]),
  ({ map }) => map.pollFirstEntry(),
  ({ map }) => map.tailMap([2]).pollLastEntry(),
  ({ map }) => map.tailMap([2]).clear(),
  ({ map }) => map.clear(),
  ({ empty }) => empty.set(1, 1),
  ({ empty }) => empty.pollFirstEntry(),
  ({ ranking }) => ranking.set("c", 3),
  ({ ranking }) => ranking.increment("a"),
  ({ ranking }) => ranking.pollFirstEntry(),
  ({ ranking }) => ranking.clear(),
  ({ set }) => set.pollMany(2),
  ({ set }) => set.moveFirst([9]),
  ({ set }) => set.rekey([1], [9]),
  ({ map }) => map.pollMany(2),
  ({ map }) => map.pollMany(3),
  ({ map }) => map.moveFirst([9]),
  ({ map }) => map.rekey([1], [9]),
  ({ map }) => map.persist(),
  ({ ranking }) => ranking.expire(60_000),
  ({ ranking }) => ranking.pollByScore({ max: 1 }),
];

/** Fills new collections whose names start with `user`, and gives the start that they share. */
async function fill({ raw }: Deployment, user: string) {
  const name = `${user}:${freshName()}`;
  const { set, single, map, ranking } = collectionsOf(raw, name);
  await Promise.all([
    set.addAll([[1], [2], [3]]),
    single.add(1),
    map.putAll([1, 2, 3].map((i) => [[i], i])),
    ranking.setAll(Object.entries({ a: 1, b: 2 })),
  ]);
  return name;
}

function contentsOf({ raw }: { raw: RedisClient }, name: string) {
  return Promise.all(Object.values(collectionsOf(raw, name)).map((collection) => collection.toArray()));
}

/** A client whose user may touch only the keys that start with the user's name. */
async function logIn(setup: Setup) {
  const user = freshName();
  const allow = (commands: string[], ...rules: string[]) => {
    const granted = [...FOR_CLIENTS, ...TO_RUN_SCRIPTS, ...commands].map((command) => `+${command}`);
    return onAllNodes(setup, "ACL", "SETUSER", user, "clearselectors", "-@all", ...granted, ...rules);
  };
  await allow([], "on", ">secret", `~${user}*`);
  onTestFinished(async () => void (await onAllNodes(setup, "ACL", "DELUSER", user)));
  const login = { username: user, password: "secret" };
  const forCluster = isOfficial(setup.library) ? { defaults: login } : { redisOptions: login };
  const client = await open(setup.library, setup.ports, setup.topology === "cluster" ? forCluster : login);
  return { user, client, allow };
}

onEachSetup((setup) => {
  // A client of Sentinel logs in to two kinds of server, and runs the same scripts.
  it.skipIf(setup.library.endsWith("+sentinel"))(
    "works for a user with the scripts' commands, and the keys that start with the name",
    async () => {
      const { user, client, allow } = await logIn(setup);
      await allow([...IN_SCRIPTS]);
      await Promise.all(
        WRITES.map(async (write) => {
          const [limited, free] = await Promise.all([fill(setup, user), fill(setup, user)]);
          await Promise.all([write(collectionsOf(client, limited)), write(collectionsOf(setup.raw, free))]);
          expect(await contentsOf({ raw: client }, limited)).toEqual(await contentsOf(setup, free));
        }),
      );
    },
  );

  // The rest happens on the server, so one client is enough.
  if (setup.library !== "ioredis" || setup.topology !== "standalone") return;

  it.each(WRITES)(
    "needs just the commands that it runs, and changes nothing without one: %s",
    async (write) => {
      const { user, client, allow } = await logIn(setup);
      const [free, limited] = [await fill(setup, user), await fill(setup, user)];
      const before = await contentsOf(setup, limited);
      // A client's first write to a collection finds no receipt, and so reads the clock.
      const newcomer = await open(setup.library, setup.ports);
      await setup.raw.config("RESETSTAT");
      await write(collectionsOf(newcomer, free));
      const stats = await setup.raw.info("commandstats");
      const used = [...IN_SCRIPTS].filter(
        (command) => command !== "info" && stats.includes(`cmdstat_${command}:`),
      );
      expect(used).toContain("set");

      for (const missing of used) {
        await allow(used.filter((command) => command !== missing));
        await expect(write(collectionsOf(client, limited)), missing).rejects.toThrow(/NOPERM|ACL|can't run/);
        expect(await contentsOf(setup, limited), missing).toEqual(before);
      }
      await allow(used);
      await write(collectionsOf(client, limited));
      expect(await contentsOf(setup, limited)).toEqual(await contentsOf(setup, free));
    },
  );

  it("leases nothing without leave to finish", async () => {
    const { user, client, allow } = await logIn(setup);
    const name = await fill(setup, user);
    const before = await contentsOf(setup, name);
    for (const missing of ["time", "zadd", "hset", "zrem", "hdel", "set"]) {
      await allow([...IN_SCRIPTS].filter((command) => command !== missing));
      await expect(collectionsOf(client, name).map.lease(1000), missing).rejects.toThrow(
        /NOPERM|ACL|can't run/,
      );
      expect(await contentsOf(setup, name), missing).toEqual(before);
    }
  });

  it("asks about each command on its own key, and names the one that is forbidden", async () => {
    const { user, client, allow } = await logIn(setup);
    const name = await fill(setup, user);
    const { map } = collectionsOf(client, name);
    const others = [...IN_SCRIPTS].filter((command) => command !== "set" && command !== "hdel");
    await allow(others, "(+set ~*:receipt:*)", "(+hdel ~*:receipt:*)");
    await expect(map.pollFirstEntry()).rejects.toThrow(/NOPERM This user may not run HDEL here/);
    await allow(others, "(+set ~*:receipt:*)", "(+hdel ~*:values*)");
    expect(await map.pollFirstEntry()).toEqual([[1], 1]);
  });
});

it("lists in the manual the commands that the scripts run", () => {
  const page = readFileSync(new URL("../../docs/redis.md", import.meta.url), "utf8");
  const listed = /^ACL SETUSER .*/m.exec(page)?.[0].match(/(?<= \+)\w+/g);
  expect(new Set(listed)).toEqual(new Set([...TO_RUN_SCRIPTS, ...IN_SCRIPTS]));
});
