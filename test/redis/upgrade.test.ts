// Earlier releases, built from the repository's history, work on the same data as this one.
import { spawnSync } from "node:child_process";
import * as current from "sortwood/redis";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { buildEarlier } from "../../bench/earlier.js";
import { root } from "../../scripts/run.js";
import { LIBRARIES } from "./support/clients.js";
import { KEYS } from "./support/keys.js";
import { freshName, onEachDeployment, open, upTo } from "./support/setups.js";
import { startWorker } from "./support/workers.js";

describe.each(["b5ae478", "0a52692"])("%s", (release) => {
  const hasRelease = spawnSync("git", ["cat-file", "-e", `${release}^{commit}`], { cwd: root }).status === 0;
  const whySkipped = `This checkout lacks the commit ${release}. Fetch the whole history to test an upgrade from it.`;

  let build: string;
  let earlier: typeof current;

  beforeAll(async () => {
    if (!hasRelease) return console.warn(whySkipped);
    build = new URL("redis/index.js", (await buildEarlier(release)).library).href;
    earlier = await import(build);
  });
  beforeEach(({ skip }) => skip(!hasRelease, whySkipped));

  onEachDeployment((deployment) => {
    const { ports } = deployment;

    it.each(LIBRARIES)(`opens whole what ${release} wrote: %s`, async (library) => {
      const client = await open(library, ports);
      for (const [kind, keys] of Object.entries(KEYS)) {
        if (kind === "clashing arrays") continue;
        const names = [freshName(), `}${freshName()}`, freshName()];
        const [before, after] = [earlier, current].map(({ RedisTreeSet, RedisTreeMap, RedisRanking }) => ({
          set: new RedisTreeSet<unknown>(client, names[0]),
          map: new RedisTreeMap<unknown, unknown>(client, names[1]),
          ranking: new RedisRanking(client, names[2]),
        }));
        await before.set.addAll(keys);
        await before.map.putAll(keys.map((key, i) => [key, { i }]));
        await before.ranking.setAll(keys.map((_, i) => [`é${i}`, i / 10]));
        const written = await Promise.all(
          [before.set, before.map, before.ranking].map((each) => each.toArray()),
        );
        expect(written[0].length).toBeGreaterThan(1);
        const read = [after.set.pollMany(1000), after.map.pollMany(1000), after.ranking.pollByScore()];
        expect(await Promise.all(read)).toStrictEqual(written);
      }
    });

    it.each(LIBRARIES)(`shares collections with a process on ${release}: %s`, async (library) => {
      const [client, ask] = await Promise.all([open(library, ports), startWorker(library, ports, build)]);
      const [jobsName, countsName, queueName] = upTo(3).map(freshName);

      const jobs = new current.RedisTreeMap<[number, string], string>(client, jobsName);
      await ask("map", jobsName, "putAll", [[[1, "a"], "old"]]);
      await jobs.expire(3_600_000);
      await jobs.moveFirst([5]);
      await ask("map", jobsName, "put", [2, "b"], "older");
      await jobs.rekey([2, "b"], [7, "b"]);
      expect(await ask("map", jobsName, "toArray")).toEqual([
        [[5, "a"], "old"],
        [[7, "b"], "older"],
      ]);
      expect(await ask("map", jobsName, "delete", [5, "a"])).toBe(true);
      const keys = [jobsName, `${jobsName}:sortwood:values{${jobsName}}`];
      const deadlines = await Promise.all(keys.map((key) => deployment.raw.pexpiretime(key)));
      expect(deadlines[0]).toBeGreaterThan(0);
      expect(deadlines[1]).toBe(deadlines[0]);

      const counts = new current.RedisTreeMap<string, number>(client, countsName);
      const counting = ask("count", countsName, 50);
      for (let i = 0; i < 50; i++) await counts.merge("hits", 1, (a, b) => a + b);
      await counting;
      expect(await counts.get("hits")).toBe(100);

      const queue = new current.RedisTreeMap<number, number>(client, queueName);
      const entries = upTo(600).map((i): [number, number] => [i, i]);
      await queue.putAll(entries);
      const draining = ask("drain", queueName);
      const taken = [];
      for (let batch; (batch = await queue.pollMany(2)).length > 0;) taken.push(...batch);
      expect([...taken, ...(await draining)].sort(([a], [b]) => a - b)).toEqual(entries);
    });
  });
});
