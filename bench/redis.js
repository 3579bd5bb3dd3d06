// npm run bench:redis. Times sortwood/redis beside bare ioredis commands and BullMQ, on a server of its own.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { Redis } from "ioredis";
import { RedisTreeSet } from "sortwood/redis";
import { findServer, startServer } from "../scripts/redis-server.js";
import { buildEarlier } from "./earlier.js";
import { scatter } from "./random.js";
import { bullQueue, JOBS, sortwoodQueue, WORKERS } from "./redis-queue.js";
import { machine, rewrite } from "./report/page.js";
import { count, table } from "./report/table.js";
import { geometricMean } from "./statistics.js";

const SIZE = 100_000;
const LOAD = 200_000;
const BATCH = 1000;
const PACES = [
  { title: "one at a time", inFlight: 1, calls: 3000 },
  { title: "50 in flight", inFlight: 50, calls: 20_000 },
];

const USAGE = `Usage: npm run bench:redis [-- OPTIONS]
  --publish         Write the figures into docs/redis.md
  --against COMMIT  Race that commit's RedisTreeSet in the place of the bare commands, and leave out the queues
  --rounds N        Take the least of N rounds, and not of 9`;

function readOptions() {
  try {
    const { values } = parseArgs({
      options: {
        publish: { type: "boolean" },
        against: { type: "string" },
        rounds: { type: "string", default: "9" },
      },
    });
    assert.ok(/^[1-9]\d*$/.test(values.rounds) && !(values.publish && values.against));
    return values;
  } catch {
    console.error(USAGE);
    process.exit(2);
  }
}

const options = readOptions();
const ROUNDS = Number(options.rounds);
const earlier = options.against && (await buildEarlier(options.against));
const EarlierSet = earlier && (await import(new URL("redis/index.js", earlier.library))).RedisTreeSet;

const server = await startServer();
const client = new Redis(server.url);

/** The bare commands keep each number as a score, which is the fastest way that Redis has. */
function bare(name) {
  return {
    add: (key) => client.zadd(name, key, key),
    floor: (key) => client.zrange(name, key, "-inf", "BYSCORE", "REV", "LIMIT", 0, 1),
    pollFirst: () => client.zpopmin(name),
    size: () => client.zcard(name),
    addAll(keys) {
      const sent = [];
      for (let start = 0; start < keys.length; start += BATCH) {
        const args = [];
        for (const key of keys.slice(start, start + BATCH)) args.push(key, key);
        sent.push(client.zadd(name, args));
      }
      return Promise.all(sent);
    },
  };
}

const rival = (name) => (earlier ? new EarlierSet(client, name) : bare(name));
const contenders = (name) => [rival(`rival:${name}`), new RedisTreeSet(client, `ours:${name}`)];
const keysFrom = (start, length) => Array.from({ length }, (_, i) => scatter(start + i));

async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Times `work` on both contenders, which take turns to go first. */
async function race(pair, round, work) {
  const times = [];
  for (const side of round % 2 ? [1, 0] : [0, 1]) times[side] = await time(() => work(pair[side]));
  return times;
}

function callEach(set, operation, keys, inFlight) {
  let next = 0;
  const caller = async () => {
    while (next < keys.length) await set[operation](keys[next++]);
  };
  return Promise.all(Array.from({ length: inFlight }, caller));
}

/** The first round only warms up. */
function summarise(rounds, calls) {
  const least = [0, 1].map((side) => Math.min(...rounds.slice(1).map((times) => times[side])));
  return { times: least.map((time) => ((time * 1000) / calls).toFixed(1)), ratio: least[0] / least[1] };
}

async function singleCalls({ title, inFlight, calls }) {
  const pair = contenders(title);
  for (const set of pair) await set.addAll(keysFrom(0, SIZE));
  const rounds = { add: [], floor: [], pollFirst: [] };
  for (let round = 0; round <= ROUNDS; round++) {
    const keys = keysFrom(SIZE + round * calls, calls);
    const probes = keys.map((key) => key + 0.5);
    for (const [operation, times] of Object.entries(rounds)) {
      const args = operation === "floor" ? probes : keys;
      times.push(await race(pair, round, (set) => callEach(set, operation, args, inFlight)));
    }
  }
  for (const set of pair) assert.equal(await set.size(), SIZE);
  const results = Object.entries(rounds).map(([name, times]) => ({ name, ...summarise(times, calls) }));
  return [
    ...results.map(({ name, times, ratio }) => [`\`${name}\`, ${title}`, ...times, ratio.toFixed(2)]),
    [`Geometric mean, ${title}`, "", "", geometricMean(results.map(({ ratio }) => ratio)).toFixed(2)],
  ];
}

async function load() {
  const keys = keysFrom(0, LOAD);
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    await client.flushall("SYNC");
    const pair = contenders("load");
    rounds.push(await race(pair, round, (set) => set.addAll(keys)));
    for (const set of pair) assert.equal(await set.size(), LOAD);
  }
  const { times, ratio } = summarise(rounds, LOAD);
  return [`\`addAll\` of ${count(LOAD)}, for each key`, ...times, ratio.toFixed(2)];
}

async function queues(title, atOnce) {
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    await client.flushall("SYNC");
    const pair = [await bullQueue(server.url, atOnce), await sortwoodQueue(server.url, atOnce)];
    rounds.push(await race(pair, round, (queue) => queue.drain()));
    for (const queue of pair) await queue.close();
  }
  const { times, ratio } = summarise(rounds, JOBS);
  return [title, ...times, ratio.toFixed(2)];
}

const tableBeside = (name, heading, rows) =>
  table([heading, `${name}, µs`, "sortwood, µs", `${name} ÷ sortwood`], rows);

const rows = [];
for (const pace of PACES) rows.push(...(await singleCalls(pace)));
rows.push(await load());
const tables = [tableBeside(earlier ? earlier.hash : "bare", "Call", rows)];
if (!earlier) {
  const heading = `Each of ${count(JOBS)} jobs, with ${WORKERS} workers`;
  const paces = [await queues("Leased singly", 1), await queues("Leased 50 at a time", 50)];
  tables.push(tableBeside("BullMQ", heading, paces));
}
client.disconnect();
await server.stop();

const figures = [
  ...tables,
  `Each time is the least of ${ROUNDS} rounds, and each ratio is that of the two times. Measured with ${findServer().version} over loopback, and ${machine}.`,
].join("\n\n");
console.log(figures);
if (options.publish) await rewrite("docs/redis.md", { speed: figures });
