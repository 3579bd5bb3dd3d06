// A process that polls a queue through a client as it comes. It writes what it gets to a file at once, so that the
// record outlives a kill.
import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { RedisTreeMap } from "sortwood/redis";
import { connect } from "./clients.js";

const { library, ports, detours, name, log, hangsAfter } = JSON.parse(process.argv[2]);
process.on("disconnect", () => process.exit());
const jobs = new RedisTreeMap((await connect(library, ports, { detours, plain: true })).client, name);

// A job that is polled dies with its worker, so this one asks to be killed only between calls.
let limit = hangsAfter;
process.on("message", () => (limit = -1));
process.send("ready");
for (let turn = 0, polled = 0; polled <= limit; turn++) {
  const call = turn % 2 ? jobs.pollMany(3) : jobs.pollFirstEntry().then((entry) => (entry ? [entry] : []));
  const batch = await call.catch(() => []);
  for (const [[, id], value] of batch)
    appendFileSync(log, `${JSON.stringify({ type: "done", id, value })}\n`);
  polled += batch.length;
  await sleep(batch.length > 0 ? 2 : 10);
}
process.send("hanging");
