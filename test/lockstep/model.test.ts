import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listedDraw } from "../model/draw.js";
import { Coverage, Driver } from "../model/driver.js";
import { type Subject, SUBJECTS } from "../model/subjects.js";
import { NODE_BITS, SIMD_MIN_SIZE } from "../../src/tuning.js";

const SEED = 20_240_229;
const HAS_WASM = "WebAssembly" in globalThis;
/** Enough keys for three levels of the tree, even if half of them are equal. */
const TREE_SPAN = Math.ceil(2.2 * 4 ** NODE_BITS);
/** The same for the kernel, whose nodes are of one size in every project. */
const KERNEL_SPAN = 3000;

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
  const usesKernel = subject.usesKernel === true && HAS_WASM;

  test("with a handful of keys", async () => {
    await runInLockstep(subject, { span: 12, runs: 6, maxSteps: 200, bulkPeriod: 6 });
  });

  test("with a few hundred keys", async () => {
    await runInLockstep(subject, { span: 300, runs: 3, maxSteps: 150, bulkPeriod: 3 });
  });

  // 256 values cannot fill three levels of real nodes.
  if (!subject.name.startsWith("Int8")) {
    test("three levels deep", async () => {
      const span = usesKernel ? KERNEL_SPAN : TREE_SPAN;
      const runs = span < 1000 ? 10 : 2;
      const coverage = await runInLockstep(subject, { span, runs, maxSteps: 30, bulkPeriod: 1 });
      expect(coverage.mostLevels).toBeGreaterThanOrEqual(3);
      expect(coverage.checks.simd > 0).toBe(usesKernel);
    });
  }

  if (usesKernel) {
    test("while it moves to the kernel and back", async () => {
      const span = 2 * SIMD_MIN_SIZE;
      const { moves, largeSteps } = await runInLockstep(subject, {
        span,
        runs: 6,
        maxSteps: 80,
        bulkPeriod: 1,
      });
      expect(moves.simd).toBeGreaterThan(0);
      expect(moves.js).toBeGreaterThan(0);
      // Clones, diffs and totals move a collection to the tree, and must not keep the run off the kernel.
      const { js, simd } = largeSteps[subject.shape as "set" | "map"];
      expect(simd / (js + simd)).toBeGreaterThan(1 / 4);
    });
  }
});
