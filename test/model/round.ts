// The entry point that scripts/fuzz.js bundles.
import { pick, seededDraw } from "./draw.js";
import { type Coverage, Driver } from "./driver.js";
import { RANGE_CLASSES, runRanges } from "./ranges/run.js";
import { RANGE_KEYS } from "./ranges/keys.js";
import { runRanking } from "./ranking.js";
import { SUBJECTS } from "./subjects.js";

export { Coverage } from "./driver.js";

const STEPS = 20_000;
/** Small worlds meet the most edge cases in a second. */
const SPANS = [12, 12, 40, 40, 40, 150, 150, 150, 600, 600, 600, 3000, 3000, 12_000];
/** Mostly about the size at which a real set changes engine. The last gives the kernel a fourth level. */
const KERNEL_SPANS = [12, 40, 150, 600, 3000, 3000, 5000, 5000, 5000, 8000, 12_000, 40_000];

/** One long run, which depends on the seed alone. Returns how many steps it took. */
export function runRound(seed: number, coverage: Coverage): number {
  const draw = seededDraw(seed);
  if (draw(SUBJECTS.length) === 0) {
    runRanking(draw, pick(draw, SPANS.slice(0, -1)), STEPS, (name) => coverage.count(name));
    return STEPS;
  }
  if (draw(6) === 0) {
    const plan = { span: pick(draw, SPANS.slice(0, -1)), steps: STEPS };
    runRanges(draw, pick(draw, RANGE_CLASSES), pick(draw, RANGE_KEYS), plan, (name) => coverage.count(name));
    return STEPS;
  }
  const subject = pick(draw, SUBJECTS);
  const span = pick(draw, subject.usesKernel ? KERNEL_SPANS : SPANS);
  // What costs O(n) is spaced out in proportion, so that large worlds run about as fast as small ones.
  const driver = new Driver(subject, span, 20 + (span >> 3), coverage);
  const checkPeriod = 200 + span;
  for (let step = 1; step <= STEPS; step++) {
    driver.step(draw);
    if (step % checkPeriod === 0 || step === STEPS) driver.verify();
  }
  return STEPS;
}
