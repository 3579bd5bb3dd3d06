import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { findServer, HOST, startServer } from "../../../scripts/redis-server.js";
import { MASTER } from "./clients.js";

const SLOTS = 16384;
const NODES = 3;

/** The servers of one standalone deployment or one cluster. */
export async function deploy(topology, settings = {}) {
  if (topology === "standalone") return [await startServer(settings)];
  const nodes = [];
  while (nodes.length < NODES) nodes.push(await startServer({ ...settings, "cluster-enabled": "yes" }));
  const admins = nodes.map(({ url }) => new Redis(url));
  for (const [i, admin] of admins.entries()) {
    const [start, end] = [i, i + 1].map((part) => Math.floor((SLOTS * part) / NODES));
    await admin.call("CLUSTER", "ADDSLOTSRANGE", start, end - 1);
    await admin.call("CLUSTER", "SET-CONFIG-EPOCH", i + 1);
  }
  for (const [i, admin] of admins.entries()) {
    for (const { port, settings } of nodes.slice(0, i))
      await admin.call("CLUSTER", "MEET", HOST, port, settings["cluster-port"]);
  }
  for (const admin of admins) {
    while (!(await admin.call("CLUSTER", "INFO")).includes("cluster_state:ok")) await sleep(50);
    admin.disconnect();
  }
  return nodes;
}

/** A Sentinel that watches one server, under the name that `connect` asks for. */
export function startSentinel({ port }) {
  return startServer({ sentinel: [`monitor ${MASTER} ${HOST} ${port} 1`] });
}

export const portsOf = (servers) => servers.map(({ port }) => port);
export const stopAll = (servers) => Promise.all(servers.map((server) => server.stop()));

/** Starts the servers that most test files share. */
export default async function setup(project) {
  console.log(`Testing on ${findServer().version}`);
  const [standalone, cluster] = await Promise.all([deploy("standalone"), deploy("cluster")]);
  project.provide("ports", { standalone: portsOf(standalone), cluster: portsOf(cluster) });
  const sentinel = await startSentinel(standalone[0]);
  project.provide("sentinel", sentinel.port);
  return () => stopAll([sentinel, ...standalone, ...cluster]);
}
