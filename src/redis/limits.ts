// These keep each script short, since the server does nothing else while one runs.
import { show, wrongArgument } from "../messages.js";
import type { Argument } from "./wire/driver.js";

export const MAX_KEY_BYTES = 64 * 1024;
export const MAX_VALUE_BYTES = 1024 * 1024;

/** A batch or a page ends at this many rows, or with the row that brings it to this many bytes. */
export const BATCH_ROWS = 1000;
export const BATCH_BYTES = 512 * 1024;

/** A batch of array keys is smaller, because each is checked against its neighbours item by item. */
export const ARRAY_BATCH_ROWS = 250;
export const ARRAY_BATCH_BYTES = 16 * 1024;

/** Added to the present time, this still gives a number that Lua holds exactly. It is over 30,000 years. */
export const MAX_MILLISECONDS = 1e15;

/** A lease is shorter, about 30 years, so that its end keeps its fraction. */
export const MAX_LEASE_MILLISECONDS = 1e12;

/** A whole number from 1 to `max`, as a script takes it. */
export function encodeCount(count: unknown, role = "a limit", max = BATCH_ROWS): string {
  if (typeof count !== "number") throw wrongArgument(role, "a number", count);
  if (Number.isInteger(count) && count >= 1 && count <= max) return String(count);
  throw new RangeError(`Cannot use ${count} as ${role}. Pass a whole number from 1 to ${max}.`);
}

export function fits(data: Argument, limit: number): boolean {
  // A code unit takes at most three bytes, so short text need not be measured.
  return data.length * 3 <= limit || Buffer.byteLength(data) <= limit;
}

export function tooLarge(role: string, given: unknown, limit: number): RangeError {
  return new RangeError(
    `Cannot use ${show(given)} as ${role}: it takes over ${limit} bytes in Redis. Store it elsewhere.`,
  );
}
