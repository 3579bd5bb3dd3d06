// Fills, churns and drains one set at each size. The arguments are its class and its engine.
import assert from "node:assert/strict";
import * as library from "sortwood";
import { checkScattered, MIB, mib, scattered, settledMemory } from "../support.js";

const [name, engine] = process.argv.slice(2);
/** Room for compiled code and a spare kernel. */
const SLACK = 2 * MIB;

/** Runs `step` for each index, and gives the time that one took. */
function timed(from, to, step) {
  const start = performance.now();
  for (let i = from; i < to; i++) if (!step(i)) assert.fail(`step ${i} gave a wrong answer`);
  return Math.round(((performance.now() - start) * 1e6) / (to - from));
}

for (const size of [100_000, 1_000_000, 10_000_000]) {
  const set = new library[name]();
  const baseline = await settledMemory();
  const held = async () => (await settledMemory()) - baseline;
  const replace = (i) => set.delete(scattered(i)) && set.add(scattered(i + size));

  const fill = timed(0, size, (i) => set.add(scattered(i)));
  assert.equal(set.engine ?? "js", engine);
  const filled = await held();
  // Nodes settle to a looser fill while every key is replaced once. From there on, memory must stand still.
  const churn = timed(0, size, replace);
  const settled = await held();
  timed(size, 2 * size, replace);
  const churned = await held();
  assert(settled < filled * 1.5 + SLACK, `churn took ${mib(filled)} to ${mib(settled)}`);
  assert(churned < settled * 1.15 + SLACK, `more churn took ${mib(settled)} to ${mib(churned)}`);
  checkScattered(set, 2 * size, 3 * size);

  const drain = timed(2 * size, 3 * size, (i) => set.delete(scattered(i)));
  const drained = await held();
  assert.equal(set.size, 0);
  assert(drained < SLACK, `a drained set holds ${mib(drained)}`);
  console.log(
    `${size} keys: add ${fill} ns, delete and add ${churn} ns, delete ${drain} ns; ` +
      `filled ${mib(filled)}, churned ${mib(settled)} then ${mib(churned)}, drained ${mib(drained)}`,
  );
}
