// Runs what needs a server in the docs and the examples. `npm test` type-checks the samples.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, inject, it, onTestFinished, vi } from "vitest";
import { findServer, HOST } from "../../scripts/redis-server.js";
import { samplesIn } from "../docs/markdown.js";
import { runSample } from "../docs/run.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const samples = ["README.md", "docs/redis.md"]
  .flatMap((page) => samplesIn(page, readFileSync(join(ROOT, page), "utf8")))
  .filter(({ code }) => code.includes('"sortwood/redis"'));

function setEnv(name: string, value: string) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

it("has samples", () => expect(samples).not.toEqual([]));

for (const sample of samples) {
  it(`has a true sample at ${sample.name}`, () => {
    setEnv("REDIS_URL", `redis://${HOST}:${inject("ports").standalone[0]}`);
    return runSample(sample, ROOT);
  });
}

it("runs the job queue", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ["examples/job-queue/main.js"], {
    cwd: ROOT,
  });
  const done = [...stdout.matchAll(/finished job (\d+)/g)].map(([, id]) => id);
  expect([done.length, new Set(done).size]).toEqual([24, 24]);
  expect(stdout).toMatch(
    /Killed (worker \w), which had leased job 7\.[^]*\n(?!\1)worker \w finished job 7\n/,
  );
  expect(stdout).toContain("24 of 24 jobs were done");
  expect(stdout.match(/Job \d+ failed every attempt/g)).toEqual(["Job 25 failed every attempt"]);
});

it("says how to install a server if there is none", () => {
  setEnv("REDIS_SERVER", join(ROOT, "no-such-server"));
  expect(findServer).toThrow(/no-such-server[^]*apt-get install redis-server/);
});
