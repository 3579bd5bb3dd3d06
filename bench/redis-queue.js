// Queues for bench/redis.js. Each is filled first, and is then drained by workers that have a connection each.
import assert from "node:assert/strict";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { RedisTreeMap } from "sortwood/redis";

export const JOBS = 20_000;
export const WORKERS = 8;
const LEASE = 30_000;

const tasks = Array.from({ length: JOBS }, (_, id) => ({ id, to: `user${id}@example.com` }));

async function connections(url) {
  const clients = Array.from({ length: WORKERS }, () => new Redis(url, { maxRetriesPerRequest: null }));
  await Promise.all(clients.map((client) => client.ping()));
  return clients;
}

/** Each worker leases up to `atOnce` jobs, and acknowledges each of them with a call of its own. */
export async function sortwoodQueue(url, atOnce) {
  const clients = await connections(url);
  const queues = clients.map((client) => new RedisTreeMap(client, "ours:queue"));
  const start = Date.now() - JOBS;
  await queues[0].putAll(tasks.map((task) => [[start + task.id, task.id], task]));
  let acknowledged = 0;

  async function work(jobs) {
    for (;;) {
      const leased = await jobs.lease(LEASE, atOnce);
      if (leased.length === 0) return;
      for (const isDone of await Promise.all(leased.map(([key]) => jobs.delete(key)))) acknowledged += isDone;
    }
  }

  return {
    drain: () => Promise.all(queues.map(work)),
    async close() {
      assert.deepEqual([acknowledged, await queues[0].size()], [JOBS, 0]);
      for (const client of clients) client.disconnect();
    },
  };
}

/**
 * BullMQ has no call that leases many jobs, so `atOnce` is each worker's concurrency. It is spared all that it can
 * be: keeping finished jobs, a long stream of events, renewing locks and looking for stalled jobs.
 */
export async function bullQueue(url, atOnce) {
  const clients = await connections(url);
  const queue = new Queue("queue", { connection: clients[0], streams: { events: { maxLen: 0 } } });
  for (let start = 0; start < JOBS; start += 1000) {
    const batch = tasks.slice(start, start + 1000);
    await queue.addBulk(batch.map((data) => ({ name: "job", data, opts: { removeOnComplete: true } })));
  }
  const settings = { autorun: false, concurrency: atOnce, skipStalledCheck: true, skipLockRenewal: true };
  const workers = clients.map(
    (connection) => new Worker("queue", async () => {}, { connection, ...settings }),
  );
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));

  return {
    drain: () =>
      new Promise((resolve, reject) => {
        let completed = 0;
        for (const worker of workers) {
          worker.on("completed", () => ++completed === JOBS && resolve());
          worker.on("error", reject).run().catch(reject);
        }
      }),
    async close() {
      assert.equal(await queue.getJobCountByTypes("waiting", "active"), 0);
      await Promise.all([queue, ...workers].map((each) => each.close()));
      for (const client of clients) client.disconnect();
    },
  };
}
