// Runs jobs as they fall due, until none is left.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { RedisRanking } from "sortwood/redis";
import { DelayedQueue } from "./queue.js";

/** A new job may be due sooner than those already there, so a worker never sleeps for long. */
const MAX_SLEEP = 100;
const LEASE = 500;

const [url, worker] = process.argv.slice(2);
const client = new Redis(url);
const queue = new DelayedQueue(client, "jobs");
const tally = new RedisRanking(client, "jobs-by-worker");

process.send("ready");
await once(process, "message");

for (let due; (due = await queue.nextDue()) !== undefined;) {
  await sleep(Math.max(0, Math.min(due - Date.now() + 1, MAX_SLEEP)));
  for (let job; (job = await queue.lease(LEASE));) {
    process.send({ event: "leased", id: job.id });
    // A job that fails is simply not acknowledged, and comes back when its lease ends.
    if (job.task.fails) continue;
    // A long job needs a longer lease.
    if (job.task.milliseconds > LEASE / 2 && !(await queue.extend(job, job.task.milliseconds))) continue;
    await sleep(job.task.milliseconds);
    if (!(await queue.acknowledge(job))) continue;
    process.send({ event: "finished", id: job.id });
    await tally.increment(worker);
  }
}
client.disconnect();
process.disconnect();
