// What all the collections on one client share, also with clients derived from it, which use its connection.
import { createHash, randomBytes } from "node:crypto";
import { DROP_ANSWER, FIRST_TICKET } from "../lua/receipts.js";
import type { Script } from "../lua/script.js";
import type { Call } from "./call.js";
import { driverFor } from "./client.js";
import type { Driver } from "./driver.js";
import type { Carrier, Line } from "./line.js";
import { replication } from "./replication.js";
import { Turns } from "./turns.js";

/** A longer answer is taken out of its receipt once it has arrived, at the cost of another command. */
const MAX_KEPT_BYTES = 4096;

const sessions = new WeakMap<object, Session>();

export function sessionOf({ owner }: Driver): Session {
  let session = sessions.get(owner);
  if (session === undefined) sessions.set(owner, (session = new Session(driverFor(owner))));
  return session;
}

export class Session implements Carrier {
  /** Tells this client's receipts from all others. */
  readonly id = randomBytes(8).toString("hex");
  readonly turns = new Turns();
  readonly lines = new Map<string, Line>();
  readonly replicate: Carrier["replicate"];
  nextTicket = FIRST_TICKET;
  clockOffset = Date.now() - performance.now();
  private readonly digests = new Map<Script, string>();

  /** `plain` has none of a derived client's options, such as an abort signal. */
  constructor(readonly plain: Driver) {
    this.replicate = replication(plain);
  }

  /** A script's first call carries its source, so that it too is one round trip. */
  send(call: Call, withSource: boolean): Promise<unknown> {
    const { target, script, follows, ticket } = call;
    let { args } = call;
    let keys = target.dataKeys;
    if (script.writes) {
      if (call.copies === 0) {
        call.sentAt = performance.now();
        call.stamp = Math.floor((call.sentAt + this.clockOffset) / 1000);
      }
      const receipt = target.receiptKey(call.lane);
      keys = follows ? [...keys, target.receiptKey(follows.lane), receipt] : [...keys, receipt];
      args = [`${ticket}${(follows ?? call).ticket}${call.stamp}`, ...args];
    }
    const digest = this.digests.get(script);
    if (digest === undefined)
      this.digests.set(script, createHash("sha1").update(script.source).digest("hex"));
    call.isByDigest = digest !== undefined && !withSource;
    return call.isByDigest
      ? target.driver.evaluate("evalsha", digest as string, keys, args, call)
      : target.driver.evaluate("eval", script.source, keys, args, call);
  }

  /** Frees the memory of a long answer. Nobody waits for this: if it fails, the receipt still expires. */
  delivered({ target, lane, ticket }: Call, answer: Buffer): void {
    if (answer.length <= MAX_KEPT_BYTES) return;
    // By its source, which is short, so that it needs no second try after the user has closed the client.
    this.plain
      .evaluate("eval", DROP_ANSWER.source, [target.receiptKey(lane)], [String(ticket)], {
        isSettled: false,
        copies: 0,
      })
      .catch(() => {});
  }
}
