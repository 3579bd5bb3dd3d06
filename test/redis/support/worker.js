// Another process. It connects, says so, does the task that it is then sent, and answers.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "./clients.js";

const [build, library, ...ports] = process.argv.slice(2);
const { RedisTreeMap, RedisTreeSet } = await import(build);
const { client, close } = await connect(library, ports.map(Number));

async function bytesInUse() {
  // Buffers are freed a little after the collection that finds them.
  globalThis.gc();
  await sleep(10);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const TASKS = {
  add: (name, key) => new RedisTreeSet(client, name).add(key),
  map: (name, member, ...args) => new RedisTreeMap(client, name)[member](...args),
  async drain(name) {
    const queue = new RedisTreeMap(client, name).range({ gte: 0 });
    const taken = [];
    for (let job; (job = await queue.pollFirstEntry());) taken.push(job);
    return taken;
  },
  async count(name, times) {
    const counts = new RedisTreeMap(client, name);
    for (let i = 0; i < times; i++) await counts.merge("hits", 1, (a, b) => a + b);
  },
  /** Also measures how much more memory is in use at the last entry than at the first. */
  async sum(name, from, to) {
    const sizes = [];
    let total = 0;
    for await (const [key, value] of new RedisTreeMap(client, name).subMap(from, to)) {
      total += key + value;
      if (key === from || key === to - 1) sizes.push(await bytesInUse());
    }
    return { total, growth: sizes[1] - sizes[0] };
  },
};

process.on("message", async ([task, ...args]) => process.send({ answer: await TASKS[task](...args) }));
process.send("ready");
await once(process, "disconnect");
close();
