// Lua that goes through one batch of a view's keys, for the scripts that read, remove or move many at once.
import { BATCH_BYTES, BATCH_ROWS } from "../limits.js";
import type { Layout } from "./script.js";

/** Keys are fetched this many at a time, so that a page of very long ones stops in time. */
const CHUNK = 50;

/**
 * Runs `visit` on each `key` of one batch from `lo` up to `hi`, or if `descending`, down, and leaves the `count` keys
 * in `keys`. `visit` sets `size` to the bytes that the key adds to the batch, and may put a row in `rows`.
 */
export function walk(visit: string, limit: string | number = BATCH_ROWS): string {
  return `
local keys, rows, count, bytes, wanted = {}, {}, 0, 0, math.min(hi - lo, ${limit})
while count < wanted and bytes < ${BATCH_BYTES} do
  local length = math.min(wanted - count, ${CHUNK})
  local start = descending and hi - count - length or lo + count
  local chunk = call('ZRANGE', data, start, start + length - 1)
  for i = 1, length do
    local key, size = chunk[descending and length + 1 - i or i]
    count = count + 1
    keys[count] = key
    ${visit}
    bytes = bytes + size
    if bytes >= ${BATCH_BYTES} then break end
  end
end`;
}

/** A visit that keeps each key's row. */
export function keepRow({ row }: Layout): string {
  return `rows[count] = ${row} size = #rows[count]`;
}

/** Removes all of the collection's keys. UNLINK frees their memory on another thread. */
export function unlink({ hasValues }: Layout): string {
  return `call('UNLINK', data${hasValues ? ", values" : ""})`;
}

/** Removes the values of the keys that were walked. */
export function removeValues({ hasValues }: Layout): string {
  return hasValues ? "call('HDEL', values, unpack(keys, 1, count))" : "";
}

/** Removes the keys that were walked, of which there must be at least one. */
export function removeWalked(layout: Layout): string {
  return `
local start = descending and hi - count or lo
call('ZREMRANGEBYRANK', data, start, start + count - 1) ${removeValues(layout)}`;
}

/**
 * A write's answer is one string, so that a receipt can keep it. This one is "+" if the view had more keys than were
 * walked, or else "-", and then each row after its length and a colon.
 */
export const ANSWER_ROWS = `
for i = 1, count do rows[i] = #rows[i] .. ':' .. rows[i] end
answer = (lo + count < hi and '+' or '-') .. table.concat(rows)`;
