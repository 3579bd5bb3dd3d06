import { randomUUID } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import type { Redis } from "ioredis";
import type { RedisClient } from "sortwood/redis";
import { afterAll, beforeAll, describe, inject, onTestFinished, TestRunner, vi } from "vitest";
import { connect, MATRIX, TOPOLOGIES } from "./clients.js";

declare module "vitest" {
  interface ProvidedContext {
    ports: Record<string, number[]>;
    /** The port of a Sentinel that watches the standalone server. */
    sentinel: number;
  }
}

/** Its clients are there once a test runs. */
export interface Deployment {
  topology: string;
  ports: number[];
  /** Stands for another program. */
  raw: Redis;
  /** A connection to each server. */
  nodes: Redis[];
}

export interface Setup extends Deployment {
  library: string;
  client: RedisClient;
}

export const freshName = () => randomUUID();

/** A client that lasts until the end of the test. */
export async function open(library: string, ports: number[], options = {}) {
  if (library.startsWith("redis-5") && "keyPrefix" in options)
    TestRunner.getCurrentTest()?.context.skip("redis 5 has no keyPrefix");
  const { client, close } = await connect(library, ports, { sentinel: inject("sentinel"), ...options });
  onTestFinished(close);
  return client;
}

function keepOpen(library: string, ports: number[], use: (client: never) => void) {
  let close: () => void;
  beforeAll(async () => {
    const connection = await connect(library, ports, { sentinel: inject("sentinel") });
    close = connection.close;
    use(connection.client as never);
  });
  afterAll(() => close());
}

export function onEachDeployment(define: (deployment: Deployment) => void) {
  describe.each(TOPOLOGIES)("%s", (topology) => {
    const ports = inject("ports")[topology];
    const deployment = { topology, ports, nodes: [] as Redis[] } as Deployment;
    keepOpen("ioredis", ports, (raw) => (deployment.raw = raw));
    for (const port of ports) keepOpen("ioredis", [port], (node) => deployment.nodes.push(node));
    define(deployment);
  });
}

/** Defines the tests for each client in the matrix, standalone and on a cluster. */
export function onEachSetup(define: (setup: Setup) => void) {
  onEachDeployment((deployment) => {
    describe.each(MATRIX[deployment.topology as keyof typeof MATRIX])("%s", (library) => {
      const setup: Setup = Object.assign(Object.create(deployment), { library });
      keepOpen(library, deployment.ports, (client) => (setup.client = client));
      define(setup);
    });
  });
}

/** The port of the standalone server that the test files share, as a list of one. */
export const standalone = () => inject("ports").standalone;

export function onAllNodes({ nodes }: Deployment, command: string, ...args: (string | number)[]) {
  return Promise.all(nodes.map((node) => node.call(command, ...args)));
}

export async function keysLike(deployment: Deployment, pattern: string) {
  return (await onAllNodes(deployment, "KEYS", pattern)).flat().sort() as string[];
}

/** How many scripts the servers were asked to run during `work`. */
export async function scriptCalls(deployment: Deployment, work: () => Promise<unknown>) {
  // An earlier call may have left a script on its way, to drop a large answer from its receipt.
  await setImmediate();
  await onAllNodes(deployment, "PING");
  await onAllNodes(deployment, "CONFIG", "RESETSTAT");
  await work();
  const stats = (await onAllNodes(deployment, "INFO", "commandstats", "errorstats")).join();
  const total = (pattern: RegExp) => [...stats.matchAll(pattern)].reduce((sum, [, count]) => sum + +count, 0);
  // A client sends a script's source to one node of a cluster. Whether the others have it depends on earlier tests.
  const repeats = deployment.topology === "cluster" ? total(/errorstat_NOSCRIPT:count=(\d+)/g) : 0;
  return total(/cmdstat_eval(?:sha)?:calls=(\d+)/g) - repeats;
}

/** Moves this process's steady clock, by which the library times its calls, until the end of the test. */
export function steadyClock() {
  const now = performance.now.bind(performance);
  const clock = { ahead: 0 };
  const spy = vi.spyOn(performance, "now").mockImplementation(() => now() + clock.ahead);
  onTestFinished(() => spy.mockRestore());
  return clock;
}

export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });

export const upTo = (length: number) => Array.from({ length }, (_, i) => i);

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
