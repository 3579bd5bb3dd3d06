import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listedDraw } from "../model/draw.js";
import { Coverage, Driver } from "../model/driver.js";
import { type Subject, SUBJECTS } from "../model/subjects.js";
import { NODE_BITS, SIMD_MIN_SIZE } from "../../src/tuning.js";

const SEED = 20_240_229;
/** Enough keys for three levels even if half are equal, and for a set to move to the kernel and back. */
const DEEP_SPAN = Math.max(Math.ceil(2.2 * 4 ** NODE_BITS), 4 * SIMD_MIN_SIZE);

const stepNumbers = fc.noBias(fc.array(fc.nat(), { minLength: 17, maxLength: 17 }));

interface Plan {
  readonly span: number;
  readonly runs: number;
  readonly maxSteps: number;
  readonly bulkPeriod: number;
}

async function runInLockstep(subject: Subject, plan: Plan): Promise<Coverage> {
  const coverage = new Coverage();
  const steps = fc.noBias(fc.array(stepNumbers, { maxLength: plan.maxSteps, size: "max" }));
  const property = fc.asyncProperty(steps, async (run) => {
    const driver = new Driver(subject, plan.span, plan.bulkPeriod, coverage);
    driver.verify();
    for (const numbers of run) {
      driver.step(listedDraw(numbers));
      driver.verify();
    }
    // Kernels are rationed, and collected ones are only counted as free between tasks.
    await setImmediate();
  });
  await fc.assert(property, { seed: SEED + SUBJECTS.indexOf(subject), numRuns: plan.runs });
  return coverage;
}

describe.each(SUBJECTS)("$name agrees with the model", (subject) => {
  test("with a handful of keys", async () => {
    await runInLockstep(subject, { span: 12, runs: 8, maxSteps: 200, bulkPeriod: 6 });
  });

  test("with a few hundred keys", async () => {
    await runInLockstep(subject, { span: 300, runs: 5, maxSteps: 200, bulkPeriod: 3 });
  });

  // 256 values cannot fill three levels of real nodes.
  test.skipIf(subject.name.startsWith("Int8"))("three levels deep, on every engine that it has", async () => {
    const runs = DEEP_SPAN < 1000 ? 12 : subject.usesKernel ? 4 : 2;
    const coverage = await runInLockstep(subject, { span: DEEP_SPAN, runs, maxSteps: 80, bulkPeriod: 1 });
    expect(coverage.mostLevels).toBeGreaterThanOrEqual(3);
    if (subject.usesKernel && "WebAssembly" in globalThis) {
      expect(coverage.moves.simd).toBeGreaterThan(0);
      expect(coverage.moves.js).toBeGreaterThan(0);
    } else expect(coverage.checks.simd).toBe(0);
  });
});
