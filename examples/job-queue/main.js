// npm run example:redis. Starts a server and three worker processes, gives them jobs that are due later, and kills
// one of them in the middle of a job. One more job always fails, and is set aside.
import { fork } from "node:child_process";
import { once } from "node:events";
import { Redis } from "ioredis";
import { RedisRanking } from "sortwood/redis";
import { startServer } from "../../scripts/redis-server.js";
import { DelayedQueue } from "./queue.js";

const JOBS = 24;
const WORKERS = ["worker A", "worker B", "worker C"];
/** This job takes long, and the first worker to lease it is killed. */
const FATAL_JOB = 7;

const server = await startServer();
const client = new Redis(server.url);

const workers = WORKERS.map((name) => fork(new URL("worker.js", import.meta.url), [server.url, name]));
await Promise.all(workers.map((worker) => once(worker, "message")));

const queue = new DelayedQueue(client, "jobs");
for (let id = 1; id <= JOBS; id++) {
  const due = Date.now() + Math.round(Math.random() * 1000);
  await queue.schedule(id, due, { milliseconds: id === FATAL_JOB ? 600 : 50 });
}
await queue.schedule(JOBS + 1, Date.now(), { fails: true });
console.log(`Scheduled ${JOBS} jobs for the next second, and one that always fails.`);

const finished = new Set();
let killed = false;
for (const [i, worker] of workers.entries()) {
  worker.on("message", ({ event, id }) => {
    if (event === "finished") {
      finished.add(id);
      console.log(`${WORKERS[i]} finished job ${id}`);
    } else if (id === FATAL_JOB && !killed) {
      killed = worker.kill("SIGKILL");
      console.log(`Killed ${WORKERS[i]}, which had leased job ${id}.`);
    }
  });
  worker.send("start");
}
await Promise.all(workers.map((worker) => once(worker, "close")));

console.log(`${finished.size} of ${JOBS} jobs were done, though a worker was killed.`);
for await (const id of queue.hopeless.keys())
  console.log(`Job ${id} failed every attempt, and was set aside.`);
for await (const [worker, jobs] of new RedisRanking(client, "jobs-by-worker", { descending: true })) {
  console.log(`${worker}: ${jobs}`);
}

client.disconnect();
await server.stop();
