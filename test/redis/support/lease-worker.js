// A process that works on a queue with leases, and carries on after any error. It writes what it does to a file at
// once, so that the record outlives a kill.
import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { RedisTreeMap } from "sortwood/redis";
import { connect } from "./clients.js";

const LEASE = 300;

const { library, ports, detours, name, log, hangsAfter } = JSON.parse(process.argv[2]);
process.on("disconnect", () => process.exit());
const jobs = new RedisTreeMap((await connect(library, ports, { detours, plain: true })).client, name);
const record = (event) => appendFileSync(log, `${JSON.stringify(event)}\n`);

async function work([until, id], value, lease) {
  if (id % 5 === 0) {
    if (!(await jobs.rekey([until, id], [until + 100, id]))) return;
    record({ type: "held", id, lease, until: (until += 100) });
  }
  await sleep(2);
  record({ type: "done", id, lease, value });
  record({ type: (await jobs.delete([until, id])) ? "acknowledged" : "overtaken", id, lease });
}

process.send("ready");
for (let turn = 0, leased = 0; ; turn++) {
  try {
    const batch = await jobs.lease(LEASE, 1 + (turn % 3));
    const lease = `${process.pid}:${turn}`;
    for (const [[until, id]] of batch) record({ type: "held", id, lease, from: until - LEASE, until });
    leased += batch.length;
    if (leased > hangsAfter) {
      process.send("hanging");
      break;
    }
    for (const [key, value] of batch) await work(key, value, lease);
    if (batch.length === 0) await sleep(10);
  } catch {
    await sleep(10);
  }
}
