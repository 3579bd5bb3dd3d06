// Races the entrants on one workload: a process each, taking turns.
import { fork } from "node:child_process";
import { timingOf } from "./statistics.js";

/** Many small collections get the loops fully optimised, where one large one would only patch them mid-run. */
const WARM_UP = { maxSize: 10_000, rounds: 3, minKeys: 30_000 };
/** A large race then warms up on a tree deep enough to take the branches that the small ones never did. */
const DEEP_WARM_UP_SIZE = 50_000;

function nextMessage({ label, child }) {
  return new Promise((resolve, reject) => {
    const onExit = (code, signal) => reject(new Error(`${label} stopped early (${signal ?? code}).`));
    child.once("exit", onExit).once("message", (message) => {
      child.off("exit", onExit);
      resolve(message);
    });
  });
}

function ask(worker, round) {
  worker.child.send(round);
  return nextMessage(worker);
}

function checkAgreement(operations, workers, results) {
  operations.forEach((name, i) => {
    const answers = workers.flatMap(({ label }, w) =>
      results[w]?.[i] ? [[label, results[w][i].checksum]] : [],
    );
    if (answers.every(([, checksum]) => checksum === answers[0][1])) return;
    throw new Error(`The contenders disagree on ${name}. Checksums: ${answers.join("; ")}.`);
  });
}

/** A cell is one operation of one race, with the time of each entrant that could run it. */
function toCells({ shape, kind, size, afterAllKinds, after, forTargets, operations, entrants }, byRound) {
  return operations.map((operation, o) => {
    const timings = entrants.flatMap(({ label }, e) => {
      const samples = byRound.flatMap((results) => results[e]?.[o]?.nanoseconds ?? []);
      return samples.length > 0 ? [[label, timingOf(samples)]] : [];
    });
    return {
      shape,
      kind,
      size,
      afterAllKinds,
      after,
      forTargets,
      operation,
      timings: Object.fromEntries(timings),
    };
  });
}

export async function race(planned, progress) {
  const { shape, kind, size, afterAllKinds, after, entrants, operations, rounds, minKeys, seed } = planned;
  const workers = [];
  try {
    for (const { label, settings } of entrants) {
      progress(`warming up ${label}`);
      const job = { ...settings, shape, kind, afterAllKinds, after, operations };
      const child = fork(new URL("worker.js", import.meta.url), [JSON.stringify(job)], {
        env: { ...process.env, SORTWOOD_BUILD: settings.library },
        execArgv: [...process.execArgv, "--max-old-space-size=4096"],
      });
      const worker = { label, child };
      workers.push(worker);
      await nextMessage(worker);
      for (let i = 1; i <= WARM_UP.rounds; i++) {
        await ask(worker, { size: Math.min(size ?? 0, WARM_UP.maxSize), minKeys: WARM_UP.minKeys, seed: -i });
      }
      if (size > DEEP_WARM_UP_SIZE) await ask(worker, { size: DEEP_WARM_UP_SIZE, minKeys, seed: 0 });
    }

    const byRound = [];
    for (let round = 0; round < rounds; round++) {
      progress(`round ${round + 1} of ${rounds}`);
      const results = [];
      for (let turn = 0; turn < workers.length; turn++) {
        // Another entrant goes first each round, so that no one place in the order favours any.
        const w = (round + turn) % workers.length;
        if (round >= (entrants[w].rounds ?? rounds)) continue;
        results[w] = await ask(workers[w], { size, minKeys, seed: seed * 1000 + round });
      }
      checkAgreement(operations, workers, results);
      byRound.push(results);
    }
    return toCells(planned, byRound);
  } finally {
    for (const { child } of workers) if (child.connected) child.disconnect();
  }
}
