import { type RedisClient, RedisRanking, RedisTreeMap } from "sortwood/redis";
import { expect, it } from "vitest";
import { LIBRARIES } from "./support/clients.js";
import {
  type Deployment,
  freshName,
  onAllNodes,
  onEachDeployment,
  open,
  scriptCalls,
  upTo,
} from "./support/setups.js";
import { startWorker } from "./support/workers.js";

const SIZE = 1_000_000;
const LIMIT_MICROSECONDS = 20_000;
const ATTEMPTS = 4;

/**
 * The slow log has time by the clock, so a busy machine can put any call in it. One call in 20 is therefore
 * excused, which for most work is none, and work gets a few attempts. A call that is slow in itself fails them all.
 */
async function expectBrief(
  deployment: Deployment,
  work: (attempt: number) => Promise<unknown>,
  attempts = ATTEMPTS,
) {
  await onAllNodes(
    deployment,
    "CONFIG",
    "SET",
    "slowlog-log-slower-than",
    LIMIT_MICROSECONDS,
    "slowlog-max-len",
    9999,
  );
  let excess = Infinity;
  for (let attempt = 0; attempt < attempts && excess > 0; attempt++) {
    await onAllNodes(deployment, "SLOWLOG", "RESET");
    const calls = await scriptCalls(deployment, () => work(attempt));
    const log = (await onAllNodes(deployment, "SLOWLOG", "GET", -1)).flat() as [0, 0, 0, string[]][];
    expect(calls).toBeGreaterThan(0);
    excess = log.filter(([, , , [command]]) => /^eval/i.test(command)).length - Math.floor(calls / 20);
  }
  expect(excess, `slow calls in ${work}`).toBeLessThanOrEqual(0);
}

/** Each attempt clears a copy, since the server can copy a collection faster than a client can load one. */
async function expectBriefClear(
  deployment: Deployment,
  name: string,
  suffixes: string[],
  clear: (name: string) => Promise<void>,
) {
  await expectBrief(deployment, async (attempt) => {
    const copy = `${name}${attempt}`;
    for (const suffix of suffixes) await deployment.raw.copy(name + suffix, copy + suffix);
    await clear(copy);
    expect(await deployment.raw.exists(suffixes.map((suffix) => copy + suffix))).toBe(0);
  });
  await clear(name);
}

onEachDeployment((deployment) => {
  const everyClient = (): Promise<RedisClient[]> =>
    Promise.all(LIBRARIES.map((library) => open(library, deployment.ports)));

  it("never holds the server for long on a map of a million keys, and iterates it in bounded memory", async () => {
    const name = `{${freshName()}}`;
    const clients = await everyClient();
    const maps = clients.map((client) => new RedisTreeMap<number, number>(client, name));
    // Each client loads a third, and then reads one.
    const thirds = upTo(3).map((i) => [i, i + 1].map((end) => Math.floor((SIZE * end) / 3)));
    for (const [i, [from, to]] of thirds.entries())
      await expectBrief(deployment, () => maps[i].putAll(upTo(to - from).map((key) => [from + key, 1])));
    for (const [i, [from, to]] of thirds.entries()) {
      const ask = await startWorker(LIBRARIES[i], deployment.ports);
      await expectBrief(deployment, async () => {
        const { total, growth } = await ask("sum", name, from, to);
        expect(total).toBe(((to - from) * (from + to + 1)) / 2);
        // The entries would take over 20 MB.
        expect(growth).toBeLessThan(4e6);
      });
    }

    for (const [i, map] of maps.entries()) {
      const view = map.range({ gt: 10, lt: SIZE - 10 }).descendingMap();
      const calls = [
        ...[() => map.at(900_000), () => map.slice(900_000, 901_000), () => map.indexOf(900_000)],
        ...[() => view.size(), () => view.rank(20), () => view.floorEntry(20.5), () => view.slice(-2000)],
        ...[() => view.removeAt(-100), () => view.pollFirstEntry(), () => view.put(20.5, 1)],
        ...[() => view.merge(20.5, 1, Math.max), () => view.delete(20.5)],
        ...[
          () => view.pollMany(1000),
          () => map.rekey(5, 5.5),
          () => map.expire(3_600_000),
          () => map.persist(),
        ],
      ];
      for (const call of calls) await expectBrief(deployment, call);
      await expectBrief(deployment, async (attempt) => {
        const start = 1000 + (i * ATTEMPTS + attempt) * 80_000;
        const part = map.subMap(start, start + 80_000);
        expect(await part.size()).toBe(80_000);
        expect(await scriptCalls(deployment, () => part.clear())).toBe(80);
        expect(await part.size()).toBe(0);
      });
    }
    const clear = (copy: string) => new RedisTreeMap(clients[0], copy).clear();
    await expectBriefClear(deployment, name, ["", ":sortwood:values"], clear);
  }, 300_000);

  it.runIf(deployment.topology === "standalone")(
    "nor on a ranking of a million ties",
    async () => {
      const name = `{${freshName()}}`;
      const clients = await everyClient();
      const entries = upTo(SIZE).map((i) => [String(SIZE + i), 1] as const);
      await expectBrief(deployment, () => new RedisRanking(clients[1], name).setAll(entries));
      for (const client of clients) {
        const ranking = new RedisRanking(client, name, { descending: true });
        const resume = async () => {
          let seen = 0;
          for await (const [member] of ranking) {
            if (++seen === 1000) await ranking.delete(member);
            if (seen > 1000) break;
          }
        };
        const calls = [() => ranking.slice(900_000, 901_000), () => ranking.rankAfter(1), resume];
        calls.push(
          () => ranking.byScore({ min: 1, limit: 1000 }),
          () => ranking.pollByScore({ max: 1, limit: 1000 }),
        );
        await expectBrief(deployment, () => ranking.around("1500000", 500));
        for (const call of [...calls, () => ranking.indexOf("1000005"), () => ranking.pollLastEntry()])
          await expectBrief(deployment, call);
      }
      await expectBriefClear(deployment, name, [""], (copy) => new RedisRanking(clients[2], copy).clear());
    },
    300_000,
  );
});
