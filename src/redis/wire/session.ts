// What all the collections on one client share, also with clients derived from it, which use its connection.
import { type Argument, host } from "../host.js";
import { DROP_ANSWER, FIRST_TICKET, type Script } from "../lua/script.js";
import { backOff } from "./back-off.js";
import { type Driver, driverFor } from "./client.js";
import { sha1 } from "./sha1.js";

/**
 * The server will soon be ready: a slot is moving, a master is being replaced, or it has just restarted. A cluster
 * client that gives up reports only its last error, which may be any, because it tries nodes at random.
 */
const NOT_READY = /^(?:TRYAGAIN|LOADING|CLUSTERDOWN|Too many Cluster redirections)\b/;
const PATIENCE_MILLISECONDS = 15_000;

const sessions = new WeakMap<object, Session>();

export function sessionOf({ owner }: Driver): Session {
  let session = sessions.get(owner);
  if (session === undefined) sessions.set(owner, (session = new Session(driverFor(owner))));
  return session;
}

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message);
}

/** How many lanes a collection has, and which of them no write is using. */
interface Lanes {
  count: number;
  readonly free: number[];
}

export class Session {
  /** Tells this client's receipts from all others. */
  readonly id = host.Buffer.from(host.crypto.getRandomValues(new Uint8Array(10))).toString("hex");
  private readonly digests = new Map<Script, string>();
  private ticket = FIRST_TICKET;
  /** By the collection's name, for as long as it has a write in flight. */
  private readonly lanes = new Map<string, Lanes>();
  private readonly turns = new Map<string, Promise<unknown>>();

  /** `plain` has none of a derived client's options, such as an abort signal. */
  constructor(private readonly plain: Driver) {}

  /**
   * A write has one of its collection's lanes to itself while in flight. Each lane has one receipt, which its next
   * write replaces.
   */
  takeLane(name: string): number {
    let lanes = this.lanes.get(name);
    if (lanes === undefined) this.lanes.set(name, (lanes = { count: 0, free: [] }));
    return lanes.free.pop() ?? lanes.count++;
  }

  freeLane(name: string, lane: number): void {
    const lanes = this.lanes.get(name) as Lanes;
    if (lanes.free.push(lane) === lanes.count) this.lanes.delete(name);
  }

  /** Frees the memory of an answer that has arrived. Nobody waits for this: if it fails, the receipt still expires. */
  dropAnswer(receipt: string, ticket: string): void {
    // By its source, which is short, so that it needs no second try after the user has closed the client.
    this.plain.bySource(DROP_ANSWER.source, [receipt], [ticket]).catch(() => {});
  }

  nextTicket(): string {
    return String(this.ticket++);
  }

  /** A script's first call carries its source, so that it too is one round trip, and keeps its place in line. */
  send(driver: Driver, script: Script, keys: string[], args: Argument[]): Promise<unknown> {
    const digest = this.digests.get(script);
    if (digest !== undefined) return driver.byDigest(digest, keys, args);
    this.digests.set(script, (script.digest ??= sha1(script.source)));
    return driver.bySource(script.source, keys, args);
  }

  /** Sends a call again for as long as it fails in a way that passes. */
  async recover(
    error: unknown,
    driver: Driver,
    script: Script,
    keys: string[],
    args: Argument[],
  ): Promise<unknown> {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    for (let failures = 1; Date.now() < deadline; failures++) {
      const lacksScript = messageOf(error).startsWith("NOSCRIPT");
      if (!lacksScript && !NOT_READY.test(messageOf(error))) break;
      if (!lacksScript) await backOff(failures);
      try {
        return await driver.bySource(script.source, keys, args);
      } catch (next) {
        error = next;
      }
    }
    throw error;
  }

  /** Runs the tasks for one topic one after another. */
  async inTurn<T>(topic: string, task: () => Promise<T>): Promise<T> {
    const turn = this.turns.get(topic)?.then(task, task) ?? task();
    this.turns.set(topic, turn);
    try {
      return await turn;
    } finally {
      if (this.turns.get(topic) === turn) this.turns.delete(topic);
    }
  }
}
