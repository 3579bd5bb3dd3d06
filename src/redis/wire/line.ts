// The unsettled calls on one collection over one client, in the order in which they were made.
//
// Calls go out at once, without waiting for each other. Any of them can then fail alone and have to be repeated: its
// reply is lost, or the server has forgotten its script. Three rules keep a later call from overtaking it.
//
//   - A write names the write that it follows, and the server refuses it unless that one has left its receipt.
//   - A read that is answered before the write that it follows is asked again.
//   - A read leaves no receipt to check. So one that a write follows is sent with its source, and cannot be forgotten.
//
// A call that is to be repeated is held, and so is each new one. When the client has none left, the held calls go out
// again in order, as a round:
//
//   sent     set(a)     set(b)        get(b)
//   reply    NOSCRIPT   out of turn   too early
//   round    set(a)     set(b)        get(b)      and the calls that were made meanwhile
import { backOff } from "./back-off.js";
import { type Call, EXPIRED } from "./call.js";
import { isFromScript, isNotReady, messageOf, refusalIn } from "./failures.js";

/** What a line needs from its client's session. */
export interface Carrier {
  /** By the collection's name, for as long as it has an unsettled call. */
  readonly lines: Map<string, Line>;
  /** The server's time less this process's steady clock. It starts as a guess, which the server corrects. */
  clockOffset: number;
  send(call: Call, withSource: boolean): Promise<unknown>;
  /** Gives a promise if a write has to wait for replicas. It resolves to why it has too few, or to nothing. */
  replicate(call: Call): Promise<string | undefined> | undefined;
  /** The caller has been given a write's answer. */
  delivered(call: Call, answer: Buffer): void;
}

const TICK_MILLISECONDS = 250;

/** The fewest calls in a round. */
const SHORTEST_ROUND = 4;

export class Line {
  private readonly calls = new Set<Call>();
  private held = 0;
  private writes = 0;
  private lastWrite: Call | undefined;
  /** The highest ticket of a write that has been answered. */
  private lastDone = 0;

  /** A write has a lane to itself. Each lane has one receipt, which its next write replaces. */
  private laneCount = 0;
  private readonly freeLanes: number[] = [];

  private settledSinceRound = 0;
  /** Whether the client has come back with any call since the last tick. */
  private hasNews = true;
  private readonly ticker = setInterval(() => this.tick(), TICK_MILLISECONDS);

  constructor(
    private readonly carrier: Carrier,
    private readonly keepsOrder: boolean,
  ) {}

  add(call: Call): void {
    if (this.keepsOrder) call.follows = this.lastWrite;
    if (call.script.writes) {
      call.lane = this.freeLanes.pop() ?? this.laneCount++;
      this.lastWrite = call;
      // These reads were sent when no write was in sight. It is quicker to ask again than to wait and see.
      if (this.writes++ === 0 && this.keepsOrder)
        for (const read of this.calls) if (read.stage === "out" && read.isByDigest) this.send(read);
    }
    this.calls.add(call);
    if (this.held++ === 0) this.send(call);
  }

  /** Runs a few times a second. It ends the calls whose time is up, since the client may never come back with them. */
  private tick(): void {
    for (const call of this.calls) {
      const error = call.lastStraw();
      if (error) this.settle(call, call.reject, error);
      // Silence means an outage, and then the client's own settings should decide how long a new call waits.
      else if (call.attempts === 0 && !this.hasNews) this.send(call);
    }
    this.hasNews = false;
  }

  private send(call: Call): void {
    const isFollowed = !call.script.writes && this.writes > 0 && this.keepsOrder;
    this.move(call, "out");
    call.follows = unsettledWriteBefore(call);
    void this.attempt(call, ++call.attempts, call.attempts > 1 || isFollowed);
  }

  private async attempt(call: Call, number: number, withSource: boolean): Promise<void> {
    const isStale = (): boolean => call.attempts !== number || call.isSettled;
    try {
      const reply = (await this.carrier.send(call, withSource)) as Buffer;
      if (isStale()) return;
      this.hasNews = true;
      if (!call.script.writes) {
        const write = unsettledWriteBefore(call);
        return write && write.stage !== "answered"
          ? this.move(call, "held")
          : this.settle(call, call.resolve, reply);
      }
      this.lastDone = Math.max(this.lastDone, call.ticket);
      this.move(call, "answered");
      // This rejects if the server may no longer be the master. If it is, the receipt gives the same answer again.
      const replication = (!call.script.mayIdle || reply.length > 1) && this.carrier.replicate(call);
      const shortfall = replication && (await replication);
      if (shortfall) return this.settle(call, call.reject, call.errorFor(shortfall));
      // The server has seen to it that all earlier writes have taken effect.
      call.follows = undefined;
      this.settle(call, call.resolve, reply);
      this.carrier.delivered(call, reply);
    } catch (error) {
      if (isStale()) return;
      this.hasNews = true;
      const lastStraw = this.judge(call, error);
      if (lastStraw) return this.settle(call, call.reject, lastStraw);
      if (call.failure) await backOff(number);
      if (!isStale()) this.move(call, "held");
    }
  }

  /** The error that the caller is to get, unless the call is to be sent again. */
  private judge(call: Call, error: unknown): unknown {
    const [reason, detail] = refusalIn(error);
    if (reason === "late") {
      this.carrier.clockOffset = Number(detail) * 1000 - performance.now();
      // With no earlier copy, the call was only slow to leave, or was stamped by a wrong clock.
      if (call.copies > 0) return call.errorFor(EXPIRED);
    } else if (reason !== "turn" && !messageOf(error).startsWith("NOSCRIPT")) {
      if (!isWorthRepeating(call, error)) return error;
      call.noteFailure(error);
      return call.lastStraw();
    }
    return (call.failure = undefined);
  }

  /** Does nothing unless all calls are held. */
  private sendRound(): void {
    if (this.held < this.calls.size) return;
    // A write that is refused sends all those behind it back. Many such writes would take quadratic time, were the
    // rounds not kept short until they go through.
    let length = SHORTEST_ROUND + 2 * this.settledSinceRound;
    this.settledSinceRound = 0;
    for (const call of this.calls) {
      // A read that was lost, and then overtaken, can no longer have its right answer.
      const isOvertaken = this.keepsOrder && !call.script.writes && call.ticket < this.lastDone;
      if (isOvertaken && call.failure) this.settle(call, call.reject, call.failure);
      else if (call.failure || call.attempts === 0 || length-- > 0) this.send(call);
      else return;
    }
  }

  private move(call: Call, stage: Call["stage"]): void {
    this.held += Number(stage === "held") - Number(call.stage === "held");
    call.stage = stage;
    if (this.held > 0 && stage !== "out") queueMicrotask(() => this.sendRound());
  }

  private settle(call: Call, finish: (outcome: unknown) => void, outcome: unknown): void {
    if (!this.calls.delete(call)) return;
    this.move(call, "settled");
    this.settledSinceRound++;
    if (call.script.writes) {
      this.freeLanes.push(call.lane);
      if (--this.writes === 0) this.lastWrite = undefined;
    }
    if (this.calls.size === 0) {
      clearInterval(this.ticker);
      this.carrier.lines.delete(call.target.collection);
    }
    finish(outcome);
  }
}

/** A lease that finds nothing leaves no receipt, so leases in a row would go one by one if each followed the last. */
function unsettledWriteBefore({ follows, script }: Call): Call | undefined {
  while (follows && (follows.isSettled || (script.mayIdle && follows.script.mayIdle)))
    follows = follows.follows;
  return follows;
}

function isWorthRepeating(call: Call, error: unknown): boolean {
  if (isNotReady(error)) return true;
  if (isFromScript(error)) return false;
  // A client that repeats lost calls has had its say about a read.
  return call.isInDoubt || (call.copies > 0 && !call.target.driver.keepsLostCalls);
}
