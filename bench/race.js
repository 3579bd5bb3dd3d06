// Races the entrants on one kind and size of key: a process each, taking turns.
import { fork } from "node:child_process";

/** Many small sets get the loops fully optimised, where one large set would only patch them mid-run. */
const WARM_UP = { maxSize: 10_000, minKeys: 50_000, rounds: 2 };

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
  operations.forEach(({ name }, i) => {
    if (results.every((result) => result[i].checksum === results[0][i].checksum)) return;
    const checksums = workers.map(({ label }, w) => `${label} ${results[w][i].checksum}`);
    throw new Error(`The contenders disagree on ${name}. Checksums: ${checksums.join(", ")}.`);
  });
}

/** Gives the results by round, then entrant, then operation. */
export async function race({ kind, size, entrants, operations, rounds, minKeys, seed }, progress) {
  const workers = [];
  try {
    for (const { label, settings } of entrants) {
      progress(`warming up ${label}`);
      const job = { ...settings, kind: kind.name, operations: operations.map(({ name }) => name) };
      const child = fork(new URL("worker.js", import.meta.url), [JSON.stringify(job)], {
        execArgv: [...process.execArgv, "--expose-gc"],
      });
      const worker = { label, child };
      workers.push(worker);
      await nextMessage(worker);
      for (let i = 1; i <= WARM_UP.rounds; i++) {
        await ask(worker, { size: Math.min(size, WARM_UP.maxSize), minKeys: WARM_UP.minKeys, seed: -i });
      }
    }

    const byRound = [];
    for (let round = 0; round < rounds; round++) {
      progress(`round ${round + 1} of ${rounds}`);
      const results = [];
      for (let turn = 0; turn < workers.length; turn++) {
        // Another entrant goes first each round, so that no one place in the order favours any.
        const w = (round + turn) % workers.length;
        results[w] = await ask(workers[w], { size, minKeys, seed: seed * 1000 + round });
      }
      checkAgreement(operations, workers, results);
      byRound.push(results);
    }
    return byRound;
  } finally {
    for (const { child } of workers) if (child.connected) child.disconnect();
  }
}
