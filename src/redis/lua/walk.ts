// Lua that goes through one batch of a view's keys, for the scripts that read, remove or move many at once.
import { BELOW_KEYS } from "../format/keys.js";
import { BATCH_BYTES, BATCH_ROWS } from "../limits.js";
import { ifMap, type Layout } from "./script.js";
import { literal } from "./text.js";

/** Keys are fetched this many at a time, so that a page of very long ones stops in time. */
export const CHUNK = 50;

/** Sets `chunk` to the next `length` keys at most, from the position `lo` up to `hi` among `size`, or if `descending`, down. */
const BY_POSITION = `
length = math.min(length, hi - lo - count)
local start = count + (descending and size - hi or lo)
local chunk = length < 1 and {} or descending and call('ZRANGE', data, start, start + length - 1, 'REV')
  or call('ZRANGE', data, start, start + length - 1)`;

/** The same for a set or a map, straight from the view's bounds, which saves working out their positions. */
export const BY_BOUNDS = `
local from, to = '[' .. (low or ${literal(BELOW_KEYS)}), high and '(' .. high or '+'
local chunk = descending and call('ZRANGE', data, to, from, 'BYLEX', 'REV', 'LIMIT', count, length)
  or call('ZRANGE', data, from, to, 'BYLEX', 'LIMIT', count, length)`;

/**
 * Runs `visit` on each `key` of one batch of a view, and leaves the `count` keys in `keys`. `visit` sets `size` to the
 * bytes that the key adds to the batch, and may put a row in `rows`.
 */
export function walk(visit: string, limit: string | number = BATCH_ROWS, fetch = BY_POSITION): string {
  return `
local keys, rows, count, bytes = {}, {}, 0, 0
while bytes < ${BATCH_BYTES} do
  local length = math.min(${limit} - count, ${CHUNK}) ${fetch}
  for _, key in ipairs(chunk) do
    local size
    count = count + 1
    keys[count] = key
    ${visit}
    bytes = bytes + size
    if bytes >= ${BATCH_BYTES} then break end
  end
  if #chunk < ${CHUNK} then break end
end`;
}

/** A visit that keeps each key's row. */
export function keepRow({ row }: Layout): string {
  return `rows[count] = ${row} size = #rows[count]`;
}

/** Removes all of the collection's keys. UNLINK frees their memory on another thread. */
export function unlink({ mayHaveValues }: Layout): string {
  return `call('UNLINK', data${mayHaveValues ? ", values or data" : ""})`;
}

/** Removes the values of the keys that were walked. */
export function removeValues(layout: Layout): string {
  return ifMap(layout, "call('HDEL', values, unpack(keys, 1, count))");
}

/** Removes the keys that were walked, of which there must be at least one. */
export function removeWalked(layout: Layout): string {
  return `
local start = descending and hi - count or lo
call('ZREMRANGEBYRANK', data, start, start + count - 1) ${removeValues(layout)}`;
}

/**
 * A write's answer is one string, so that a receipt can keep it. This one is "+" if the Lua condition `more` holds,
 * or else "-", and then each row after its length and a colon.
 */
export function answerRows(more = "false"): string {
  return `
for i = 1, count do rows[i] = #rows[i] .. ':' .. rows[i] end
answer = (${more} and '+' or '-') .. table.concat(rows, '', 1, count)`;
}
