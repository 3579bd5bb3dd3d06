// npm run bench:redis [-- --publish]. Times sortwood/redis beside bare ioredis commands, on a server of its own.
import assert from "node:assert/strict";
import { Redis } from "ioredis";
import { RedisTreeSet } from "sortwood/redis";
import { findServer, startServer } from "../scripts/redis-server.js";
import { scatter } from "./random.js";
import { machine, rewrite } from "./report/page.js";
import { count, table } from "./report/table.js";
import { geometricMean } from "./statistics.js";

const SIZE = 100_000;
const LOAD = 200_000;
const BATCH = 1000;
const ROUNDS = 9;
const PACES = [
  { title: "one at a time", inFlight: 1, calls: 3000, target: 0.65 },
  { title: "50 in flight", inFlight: 50, calls: 20_000, target: 0.5 },
];
const LOAD_TARGET = 0.8;

const flags = process.argv.slice(2);
if (flags.some((flag) => flag !== "--publish")) {
  console.error("Usage: npm run bench:redis [-- --publish]");
  process.exit(2);
}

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

const contenders = (name) => [bare(`bare:${name}`), new RedisTreeSet(client, `ours:${name}`)];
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

const verdict = (ratio, target) => [ratio.toFixed(2), `${target}${ratio < target ? ", missed" : ""}`];

async function singleCalls({ title, inFlight, calls, target }) {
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
    ...results.map(({ name, times, ratio }) => [`\`${name}\`, ${title}`, ...times, ratio.toFixed(2), ""]),
    [
      `Geometric mean, ${title}`,
      "",
      "",
      ...verdict(geometricMean(results.map(({ ratio }) => ratio)), target),
    ],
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
  return [`\`addAll\` of ${count(LOAD)}, for each key`, ...times, ...verdict(ratio, LOAD_TARGET)];
}

const rows = [];
for (const pace of PACES) rows.push(...(await singleCalls(pace)));
rows.push(await load());
client.disconnect();
await server.stop();

const figures = [
  table(["Call", "bare, µs", "sortwood, µs", "bare ÷ sortwood", "target"], rows),
  `Each time is the least of ${ROUNDS} rounds. Measured with ${findServer().version} over loopback, and ${machine}.`,
].join("\n\n");
console.log(figures);
if (flags.includes("--publish")) await rewrite("docs/redis.md", { speed: figures });
