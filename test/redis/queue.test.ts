// Workers with default clients lease or poll from one queue while some are killed, replies are lost and the servers restart.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RedisTreeMap } from "sortwood/redis";
import { expect, it, onTestFinished } from "vitest";
import { LIBRARIES } from "./support/clients.js";
import { startRelay } from "./support/relay.js";
import { deploy, portsOf, stopAll } from "./support/servers.js";
import { freshName, open, until, upTo } from "./support/setups.js";

const WAVE = 50;
const JOBS = 4 * WAVE;

interface Event {
  type: "held" | "done" | "acknowledged" | "overtaken";
  id: number;
  lease: string;
  from?: number;
  until?: number;
  value?: unknown;
}

/** Checks the record of one job, and gives how many leases it had. */
function verify(id: number, events: Event[]) {
  const ofType = (type: string) => events.filter((event) => event.type === type);
  const leases = ofType("held")
    .filter(({ from }) => from !== undefined)
    .map(({ lease, from = 0 }) => {
      const ends = events.map((event) => (event.lease === lease ? (event.until ?? 0) : 0));
      return { lease, from, until: Math.max(...ends) };
    })
    .sort((a, b) => a.from - b.from);
  const record = JSON.stringify({ id, events });
  for (let i = 1; i < leases.length; i++)
    expect(leases[i].from, record).toBeGreaterThanOrEqual(leases[i - 1].until);

  // The job has left the queue, and only its last holder can have removed it. That worker may have missed the answer,
  // but it did the work, and was not told that it had lost the lease.
  const last = leases.at(-1)?.lease;
  expect(ofType("done"), record).toContainEqual({ type: "done", id, lease: last, value: `job ${id}` });
  expect(
    ofType("overtaken").filter(({ lease }) => lease === last),
    record,
  ).toEqual([]);
  expect(
    ofType("acknowledged").filter(({ lease }) => lease !== last),
    record,
  ).toEqual([]);
  return leases.length;
}

const DEPLOYMENTS = [
  ...LIBRARIES.map((library) => ({ topology: "standalone", libraries: [library] })),
  { topology: "cluster", libraries: LIBRARIES },
];

/** Has the workers empty a queue under all those troubles, and gives each job's events. */
async function drain(kind: "lease" | "poll", { topology, libraries }: (typeof DEPLOYMENTS)[number]) {
  const servers = await deploy(topology, { appendonly: "yes", appendfsync: "always" });
  const folder = mkdtempSync(join(tmpdir(), "sortwood-queue-"));
  onTestFinished(async () => {
    await stopAll(servers);
    rmSync(folder, { recursive: true });
  });
  const [ports, name, log] = [portsOf(servers), freshName(), join(folder, "log")];
  const relay = await startRelay(ports);
  const jobs = new RedisTreeMap<[number, number], string>(await open("ioredis", ports), name);

  async function startWorker(number: number, hangsAfter = JOBS ** 2) {
    const settings = {
      library: libraries[number % libraries.length],
      ports,
      detours: relay.detours,
      name,
      log,
      hangsAfter,
    };
    const child = fork(new URL(`support/${kind}-worker.js`, import.meta.url), [JSON.stringify(settings)]);
    const closed = once(child, "close");
    const kill = async () => void (await (child.kill("SIGKILL"), closed));
    onTestFinished(kill);
    child.on("message", (message) => message === "hanging" && kill());
    await once(child, "message");
    return { kill: kind === "lease" ? kill : () => (child.connected && child.send("stop"), closed), closed };
  }

  /** Adds a quarter of the jobs, and returns when the workers are in the middle of them. */
  async function addWave(wave: number) {
    await jobs.putAll(upTo(WAVE).map((i) => [[0, wave * WAVE + i], `job ${wave * WAVE + i}`]));
    await until(async () => (await jobs.prefixRange({ lte: [0] }).size()) < WAVE - 10);
  }

  async function loseReplies() {
    for (let i = 0; i < 4; i++) {
      relay.toLose = 1;
      await until(() => relay.toLose === 0);
    }
  }

  // The first worker dies with jobs in hand, and the second at whatever point it has reached.
  const workers = await Promise.all([
    startWorker(0, 0),
    ...[1, 2, 3, 4].map((number) => startWorker(number)),
  ]);
  await addWave(0);
  await loseReplies();
  await addWave(1);
  await workers[1].kill();
  await addWave(2);
  await Promise.all(servers.map((server) => server.kill()));
  await Promise.all(servers.map((server) => server.start()));
  await addWave(3);
  await loseReplies();
  await workers[0].closed;
  await until(() => jobs.isEmpty());
  await Promise.all(workers.map(({ kill }) => kill()));

  const events = readFileSync(log, "utf8")
    .trim()
    .split("\n")
    .map((line): Event => JSON.parse(line));
  return upTo(JOBS).map((id) => events.filter((event) => event.id === id));
}

it.each(DEPLOYMENTS)(
  "has every job acknowledged, and leased to one worker at a time: $topology, $libraries",
  async (deployment) => {
    const leases = (await drain("lease", deployment)).map((events, id) => verify(id, events));
    expect(Math.max(...leases), "no job was taken over").toBeGreaterThan(1);
  },
);

it.each(DEPLOYMENTS)("has every job polled exactly once: $topology, $libraries", async (deployment) => {
  expect(await drain("poll", deployment)).toEqual(
    upTo(JOBS).map((id) => [{ type: "done", id, value: `job ${id}` }]),
  );
});
