// Set algebra on the raw keys of two kernels.
import { IN_BOTH, ONLY_OTHER, ONLY_OWN, ROWS_PER_SEARCH, type Span } from "../store/store.js";
import { MAX_SIZE } from "../tuning.js";
import { KernelEngine } from "./kernel-engine.js";
import { BUFFER } from "./kernel.js";
import type { NumericArray } from "./key-types.js";
import { kernelOf } from "./load.js";

const sizeOf = ({ start, end }: Span): number => end - start;

/** Whether both are sets on kernels of one type, and of sizes at which merging beats probing. */
export function canMerge(own: Span, other: Span): boolean {
  const [left, right] = [kernelOf(own), kernelOf(other)];
  if (!left || !right || left.type !== right.type || left.values || right.values) return false;
  return Math.max(sizeOf(own), sizeOf(other)) < Math.min(sizeOf(own), sizeOf(other)) * ROWS_PER_SEARCH;
}

/** Gives `visit` the keys to keep, some at a time, until it returns false. Returns whether it came to the end. */
export function visitMerged(
  own: Span,
  other: Span,
  keep: number,
  visit: (keys: NumericArray) => boolean,
): boolean {
  const [left, right] = [own, other].map(kernelOf) as KernelEngine[];
  const [at, rightAt] = [left.kernel.read(0, 0), right.kernel.read(0, 0)];
  const { window, keys, words } = left;
  for (let i = own.start, j = other.start; ; i += words[BUFFER / 4], j += words[BUFFER / 4 + 1]) {
    const leftCount = Math.min(own.end - i, window);
    const rightCount = Math.min(other.end - j, window);
    const rest = (leftCount > 0 ? ONLY_OWN : 0) | (rightCount > 0 ? ONLY_OTHER : 0);
    if ((leftCount === 0 || rightCount === 0) && (keep & rest) === 0) return true;
    // Two views of one set have the same scratch bytes, so the right window is put in place before the left is read.
    right.kernel.read(j, rightCount);
    keys.set(right.keys.subarray(rightAt, rightAt + rightCount), at + window);
    left.kernel.read(i, leftCount);
    const count = left.kernel.merge(leftCount, rightCount, keep);
    if (count > 0 && !visit(keys.subarray(at + 2 * window, at + 2 * window + count))) return false;
  }
}

/** A new engine with the keys to keep, which may be none; or undefined if no engine is to be had. */
export function merged(own: Span, other: Span, keep: number): KernelEngine | undefined {
  const { type, binary } = kernelOf(own) as KernelEngine;
  const [ours, theirs] = [sizeOf(own), sizeOf(other)];
  const most = keep === IN_BOTH ? Math.min(ours, theirs) : ours + (keep & ONLY_OTHER ? theirs : 0);
  const engine = most > MAX_SIZE ? undefined : KernelEngine.prepare(type, binary, false, most);
  if (engine === undefined) return undefined;
  let count = 0;
  visitMerged(own, other, keep, (keys) => {
    engine.keys.set(keys, engine.start + count);
    count += keys.length;
    return true;
  });
  return count > 0 ? engine.build(count) : engine;
}
