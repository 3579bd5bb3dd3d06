// Takes a collection of ranges and its clones through random steps, and throws as soon as one differs from its model.
import { checkInvariants } from "../../support/invariants.js";
import { agree, call, requireSame } from "../agree.js";
import { type Draw, pick, rarely } from "../draw.js";
import { universeOf } from "../universe.js";
import { disjointTwin } from "./disjoint.js";
import { Ends, type Twin } from "./ends.js";
import { intervalTwin } from "./intervals.js";
import type { RangeKeys } from "./keys.js";

export interface RangeClass {
  readonly name: string;
  readonly create: (ends: Ends, keys: RangeKeys, isFull: boolean) => Twin;
}

export const RANGE_CLASSES: readonly RangeClass[] = [
  { name: "RangeSet", create: (ends, keys, isFull) => disjointTwin(ends, keys, false, isFull) },
  { name: "RangeMap", create: (ends, keys, isFull) => disjointTwin(ends, keys, true, isFull) },
  { name: "IntervalTree", create: (ends, keys, isFull) => intervalTwin(ends, keys, false, isFull) },
  { name: "closed tree", create: (ends, keys, isFull) => intervalTwin(ends, keys, true, isFull) },
];

/** Returns the most levels that a tree was seen to have. */
export function runRanges(
  draw: Draw,
  { name, create }: RangeClass,
  keys: RangeKeys,
  { span, steps }: { span: number; steps: number },
  count = (_name: string): void => {},
): number {
  const ends = new Ends(universeOf(keys, span), draw);
  const twins = [create(ends, keys, true), create(ends, keys, false)];
  // What costs O(n) is spaced out in proportion, so that large collections run about as fast as small ones.
  const checkPeriod = Math.min(10 + (span >> 2), steps >> 2);
  let mostLevels = 0;
  for (let step = 0; step <= steps; step++) {
    try {
      const twin = pick(draw, twins);
      if (step % checkPeriod === 0 || step === steps) {
        // A write to one may have damaged a clone.
        for (const each of twins) mostLevels = Math.max(mostLevels, verify(each, ends));
        twins[Math.min(1 + draw(3), twins.length)] = twin.withCopy(copyOf(twin.real, draw));
        if (step > 0 && rarely(draw, 24)) agree(twin.real, "clear", [], () => twin.clear());
        if (step > 0 && rarely(draw, 16)) twins[0] = create(ends, keys, true);
      }
      count(`${name}'s ${twin.step()}`);
    } catch (cause) {
      throw new Error(`${name} of ${keys.name}, ${span} keys, step ${step}: ${String(cause)}`, { cause });
    }
  }
  return mostLevels;
}

function copyOf(real: object, draw: Draw): object {
  const Class = real.constructor as new (source: object) => object;
  return rarely(draw, 4) ? new Class(real) : (call(real, "clone") as object);
}

function verify(twin: Twin, ends: Ends): number {
  const { real } = twin;
  const entries = twin.entries();
  const index = ends.draw(2 * entries.length + 4) - entries.length - 2;
  requireSame("size", (real as { size: number }).size, entries.length);
  agree(real, "isEmpty", [], () => entries.length === 0);
  ends.agreeOnOne(real, "at", [index], () => entries.at(index));
  if (rarely(ends.draw, 3)) requireSame("for...of", ends.rankedAll(real), entries);
  else ends.agreeOnAll(real, "toArray", [], () => entries);
  return checkInvariants(real).levels;
}
