// Cuts a bulk write into batches, and keeps a few of them in flight.
import type { Argument } from "./driver.js";
import { BATCH_BYTES } from "../limits.js";
import type { Remote } from "./remote.js";

/** Enough that the server has the next batch when it finishes one. */
const IN_FLIGHT = 3;

/** The rows from `start` up to `end`. */
export type Batch = readonly [start: number, end: number];

/** A batch ends at `maxRows`, or when its keys reach `maxKeyBytes`, or its values the usual limit. */
export function batchesOf(
  keys: string[],
  values: Argument[] | undefined,
  maxRows: number,
  maxKeyBytes: number,
): Batch[] {
  const batches: Batch[] = [];
  for (let start = 0, end = 0; start < keys.length; start = end) {
    const last = Math.min(start + maxRows, keys.length);
    for (
      let keyBytes = 0, valueBytes = 0;
      end < last && keyBytes < maxKeyBytes && valueBytes < BATCH_BYTES;
      end++
    ) {
      keyBytes += Buffer.byteLength(keys[end]);
      if (values) valueBytes += Buffer.byteLength(values[end]);
    }
    batches.push([start, end]);
  }
  return batches;
}

/** Runs the task that sends the batches. If there are several, they are the steps of one call, and later calls wait. */
export function inBatches<T>(
  remote: Remote,
  batches: Batch[],
  task: (isStep: boolean) => Promise<T>,
): Promise<T> {
  return batches.length > 1 ? remote.inSteps(undefined, () => task(true)) : task(false);
}

/** After a failure it sends no more, and rejects only once nothing is in flight. */
export async function sendAll(batches: Batch[], send: (batch: Batch) => Promise<unknown>): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    try {
      while (next < batches.length && failures.length === 0) await send(batches[next++]);
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  if (failures.length > 0) throw failures[0];
}
