import { TICKET_SECONDS } from "../lua/receipts.js";
import type { Script } from "../lua/script.js";
import type { Argument, Driver, Trace } from "./driver.js";

/** How long a call is repeated while the server is not ready. A cluster's failover takes about 20 s by default. */
const PATIENCE_MILLISECONDS = 45_000;

export const EXPIRED = "its receipt could have expired";

/** The collection that a call is for, as one client reaches it. */
export interface Target {
  readonly driver: Driver;
  readonly collection: string;
  /** The keys that hold the data. */
  readonly dataKeys: string[];
  /** How many replicas must have a write, if the user has said. */
  readonly replicaCount: number | undefined;
  /** Whether to go on with a write even if the client fails it before it has left. */
  readonly insists?: boolean;
  receiptKey(lane: number): string;
}

/** One run of one script, from the moment that it is asked for until its promise settles. */
export class Call implements Trace {
  /** It is "out" while the client has it, and "answered" while it waits for replicas. */
  stage: "held" | "out" | "answered" | "settled" = "held";
  /** How often it has been given to the client. Only the last time counts. */
  attempts = 0;
  isByDigest = false;
  /** The write that must take effect before this call does. */
  follows: Call | undefined;
  copies = 0;
  lane = 0;
  /** When a write was first sent: by this process's steady clock, and in seconds by the server's. */
  sentAt = Infinity;
  stamp = 0;
  answeredAt = 0;
  /** The last error that came from outside the script. */
  failure: unknown;

  private readonly madeAt = performance.now();
  private failedAt = Infinity;

  constructor(
    readonly target: Target,
    readonly script: Script,
    readonly args: Argument[],
    /** Calls are numbered in the order in which they are made. */
    readonly ticket: number,
    readonly resolve: (reply: unknown) => void,
    readonly reject: (error: unknown) => void,
  ) {}

  get isSettled(): boolean {
    return this.stage === "settled";
  }

  /** Whether it must be sent until it has an answer. */
  get isInDoubt(): boolean {
    return this.target.insists ?? (this.script.writes && this.copies > 0);
  }

  noteFailure(error: unknown): void {
    this.failure = error;
    this.failedAt = Math.min(this.failedAt, performance.now());
    // A copy of a read does not matter once it has been lost.
    if (!this.script.writes) this.copies = 0;
  }

  /** The error with which to stop trying, if it is time to. */
  lastStraw(): unknown {
    const { driver } = this.target;
    const now = performance.now();
    if (this.isInDoubt && now - this.sentAt > TICKET_SECONDS * 1000) return this.errorFor(EXPIRED);
    // Until something goes wrong, it is for the client to end a call that it has. It may be closing gracefully.
    if (this.stage !== "held" && !this.failure && !driver.keepsLostCalls) return undefined;
    if (driver.isClosed()) return this.errorFor("the client was closed");
    if (driver.signal?.aborted) return this.errorFor("it was aborted");
    if (this.stage !== "answered" && now - this.madeAt >= (driver.userTimeout() || Infinity))
      return this.errorFor("it timed out");
    return !this.isInDoubt && now - this.failedAt > PATIENCE_MILLISECONDS && this.failure;
  }

  errorFor(reason: string): unknown {
    const { failure: cause } = this;
    if (!this.isInDoubt) return cause ?? new Error(`The call had no effect: ${reason}.`);
    const name = JSON.stringify(this.target.collection);
    return new Error(`A write to ${name} may have taken effect, but ${reason}.`, {
      cause,
    });
  }
}
