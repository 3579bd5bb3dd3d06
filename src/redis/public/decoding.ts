// Decodes rows that a write has taken or moved, so that one that cannot be read loses neither itself nor the others.
import { ABOVE_KEYS, BELOW_KEYS } from "../format/keys.js";
import type { Remote } from "../wire/remote.js";
import type { Reader } from "./redis-collection.js";

const COLON = 0x3a;

/** The rows of an answer that `answerRows` has made. */
export function rowsIn(answer: Buffer): Buffer[] {
  const rows: Buffer[] = [];
  for (let end = 1; end < answer.length;) {
    const colon = answer.indexOf(COLON, end);
    end = colon + 1 + Number(answer.toString("latin1", end, colon));
    rows.push(answer.subarray(colon + 1, end));
  }
  return rows;
}

/** `removed` has the `entries` that the call had taken, and any `rows` that it could neither decode nor put back. */
export function failedPartWay(cause: unknown, removed: object): Error {
  return Object.assign(
    new Error("The call failed part way. This error holds what it had removed.", { cause }),
    removed,
  );
}

/**
 * The items of the rows that can be read. The others are put back in `source`, if they were removed from it, and not
 * just moved. It rejects with a row's error if there are rows and none can be read.
 */
export async function salvage<T>(
  rows: Buffer[],
  { decode, scripts }: Reader<T>,
  source: Remote | false,
): Promise<T[]> {
  const entries: T[] = [];
  const errors: unknown[] = [];
  const unread = rows.filter((row) => {
    try {
      entries.push(decode(row));
      return false;
    } catch (error) {
      return errors.push(error);
    }
  });
  if (errors.length === 0) return entries;
  if (source && scripts.restore) {
    await source.undo(scripts.restore, [BELOW_KEYS, ABOVE_KEYS, ...unread]).catch((cause: unknown) => {
      throw failedPartWay(cause, { entries, rows: unread });
    });
  }
  if (entries.length === 0) throw errors[0];
  return entries;
}
