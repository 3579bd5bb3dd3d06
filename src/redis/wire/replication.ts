// Holds a write's answer back until replicas have the write.
//
// WAIT covers only what was written on its own connection, and a client may have changed connections, or masters,
// since it sent a write. So the writes that are waiting share one pipeline of two commands. A script checks that the
// server has their receipts, and touches one. The WAIT behind it then covers that touch, and everything before it.
//
// In a planned failover the old master goes on taking writes for some seconds, and all of them are lost. The only
// sign is that no replica answers, which is also how a dead replica looks. By default, a Sentinel client then asks its
// Sentinels who the master is. If it is alone there, later writes do not wait, until its INFO shows a change.
import { TOUCH_RECEIPTS } from "../lua/receipts.js";
import type { Call } from "./call.js";
import type { Driver } from "./driver.js";
import { messageOf } from "./failures.js";

/** Long enough for the Sentinels to learn of a promotion, which takes about a second. */
const PATIENCE_MILLISECONDS = 3000;
/** WAIT holds up its connection, so it is given a little time, again and again. */
const WAIT_MILLISECONDS = 100;
/** No replica can join, catch up and be promoted as quickly as this. */
const TRUST_MILLISECONDS = 500;

/** From INFO: how often a replica has joined, how many are connected, and a mark for each that is keeping up. */
const REPLICA_SIGNS = /(?<=(_full|_ok|ted_slaves):)\d+|lag=[01]\b/g;
const NEVER_HAD_A_REPLICA = "0,0,0";

/**
 * Gives a function that returns nothing for a write that need not wait. Otherwise its promise resolves to why the write
 * has too few replicas, or to nothing, and rejects if the write must be sent again.
 */
export function replication(driver: Driver): (call: Call) => Promise<string | undefined> | undefined {
  /** The writes that will share the next WAIT, and whether it succeeds, by their count and, on a cluster, collection. */
  const batches = new Map<string, [calls: Call[], outcome: Promise<boolean>]>();
  /** The signs that the master showed when it was known to be alone, unless a replica has been seen since. */
  let signsWhenAlone = NEVER_HAD_A_REPLICA;
  let trustedUntil = 0;

  const readSigns = async (): Promise<string> =>
    String(String(await driver.masterInfo()).match(REPLICA_SIGNS));

  async function confirm(calls: Call[], count: number): Promise<boolean> {
    const [missing, replicas] = await driver.evaluateAndWait(
      TOUCH_RECEIPTS.source,
      calls.map((call) => call.target.receiptKey(call.lane)),
      calls.map((call) => String(call.ticket)),
      count,
      WAIT_MILLISECONDS,
    );
    if (Number(missing) > 0) throw new Error("The master was replaced.");
    return Number(replicas) >= count;
  }

  async function confirmByDefault(calls: Call[]): Promise<boolean> {
    if (signsWhenAlone && signsWhenAlone === (await readSigns())) {
      trustedUntil = performance.now() + TRUST_MILLISECONDS;
      return true;
    }
    signsWhenAlone = "";
    if (await confirm(calls, 1)) return true;
    if (!calls.some(isOverdue)) return false;
    await driver.findMaster();
    const signs = await readSigns();
    await confirm(calls, 0);
    if (!signs.includes("lag")) signsWhenAlone = signs;
    return true;
  }

  function joinBatch(call: Call, count: number | undefined): Promise<boolean> {
    const name = `${count} ${driver.topology === "cluster" && call.target.collection}`;
    const [earlier, outcome] = batches.get(name) ?? [];
    // A batch is emptied when it starts.
    if (outcome && earlier?.length) return (earlier.push(call), outcome);
    const calls = [call];
    const start = async (): Promise<boolean> => {
      // The answers that arrived together are all handled before this goes on.
      await new Promise((resolve) => setImmediate(resolve));
      try {
        return await (count ? confirm(calls.splice(0), count) : confirmByDefault(calls.splice(0)));
      } finally {
        if (batches.get(name)?.[0] === calls) batches.delete(name);
      }
    };
    const next = outcome?.then(start, start) ?? start();
    batches.set(name, [calls, next]);
    return next;
  }

  async function replicate(call: Call, count: number | undefined): Promise<string | undefined> {
    try {
      while (!(await joinBatch(call, count)))
        if (count && isOverdue(call)) return "too few replicas answered";
      return undefined;
    } catch (error) {
      // Sending the write again would not help if the server refuses these commands.
      if (/^(NOPERM|ERR) /.test(messageOf(error))) return messageOf(error);
      throw error;
    }
  }

  return (call) => {
    const count = call.target.replicaCount;
    const waits = count ?? (driver.topology === "sentinel" && performance.now() > trustedUntil);
    if (!waits) return undefined;
    call.answeredAt = performance.now();
    return replicate(call, count);
  };
}

function isOverdue(call: Call): boolean {
  return performance.now() - call.answeredAt > PATIENCE_MILLISECONDS;
}
