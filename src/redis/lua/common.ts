// The scripts that work on any shape. An index counts along the stored order, from the end if it is negative.
import { ifMap, type Layout, type Script, script } from "./script.js";
import { answerRows, keepRow, removeWalked, unlink, walk } from "./walk.js";

export interface CommonScripts {
  readonly size: Script;
  readonly find: Script;
  readonly remove: Script;
  readonly indexOf: Script;
  readonly at: Script;
  readonly takeAt: Script;
  readonly takeMany: Script;
  readonly page: Script;
  readonly clear: Script;
  readonly expire: Script;
}

/** Answers with how many rows from `lo` to `hi` are left out, the next bookmark and one batch of the rows. */
export function answerPage(layout: Layout): string {
  return `${walk(keepRow(layout))}
local key = keys[count]
answer = { hi - lo - count, key and ${layout.bookmark} or '', rows }`;
}

/**
 * The values get the very instant at which the keys expire, which a second PEXPIRE could miss. If that instant has
 * come already, the server deletes the values at once, and the keys must not outlive them.
 */
const EXPIRE_VALUES = `
call('PEXPIREAT', values, call('PEXPIRETIME', data))
if call('HLEN', values) == 0 then call('UNLINK', data) end`;

/** `toClear` is the layout by which `clear` opens the data, which may accept more than the others do. */
export function commonScripts(layout: Layout, toClear = layout): CommonScripts {
  const { span, row, remove } = layout;
  const keyAtIndex = `
local key = first
if low or index ~= '0' then
  ${span}
  local position = tonumber(index)
  position = position + (position < 0 and hi or lo)
  key = position >= lo and position < hi and call('ZRANGE', data, position, position)[1]
end`;
  const isStored = "call('ZSCORE', data, key)";

  return {
    size: script(layout, "reads", [], `${span} answer = hi - lo`),
    find: script(layout, "reads", ["key"], `if ${isStored} then answer = ${row} end`),
    remove: script(layout, "removes", ["key"], `if ${isStored} then answer = ${row} ${remove} end`),
    at: script(layout, "reads", ["index"], `${keyAtIndex} if key then answer = ${row} end`),
    takeAt: script(layout, "removes", ["index"], `${keyAtIndex} if key then answer = ${row} ${remove} end`),

    takeMany: script(
      layout,
      "removes",
      ["direction", "limit"],
      `${span}
local descending = direction == '-'
${walk(keepRow(layout), "limit")}
if whole and count == hi - lo then ${unlink(layout)} elseif count > 0 then ${removeWalked(layout)} end
${answerRows("lo + count < hi")}`,
    ),

    // Answers with the index from each end.
    indexOf: script(
      layout,
      "reads",
      ["sought"],
      `${span}
local position = call('ZRANK', data, sought)
answer = position and { position - lo, hi - 1 - position } or { -1, -1 }`,
    ),

    // A slice, in the reader's order, of what follows the bookmark.
    page: script(
      layout,
      "reads",
      ["direction", "bookmark", "from", "to"],
      `${span}
local descending = direction == '-'
if bookmark ~= '' then
  ${layout.resume}
  if descending then hi = math.min(hi, position) else lo = math.max(lo, found and position + 1 or position) end
end
local length = math.max(hi - lo, 0)
local function clamp(index) return index < 0 and math.max(index + length, 0) or math.min(index, length) end
from = clamp(tonumber(from))
to = math.max(from, clamp(tonumber(to)))
if descending then lo, hi = hi - to, hi - from else lo, hi = lo + from, lo + to end
${answerPage(layout)}`,
    ),

    // Answers with a mark while there is more to remove.
    clear: script(
      toClear,
      "removes",
      [],
      `${span}
if whole then ${unlink(layout)} elseif lo < hi then
  local descending = false
  ${walk(`size = #key ${ifMap(layout, "size = size + call('HSTRLEN', values, key)")}`)} ${removeWalked(layout)}
  if lo + count < hi then answer = '+' end
end`,
    ),

    // An empty time takes the expiry away. Answers with a mark if there is a collection.
    expire: script(
      layout,
      "removes",
      ["time"],
      `if first then
  answer = '+'
  if time == '' then call('PERSIST', data) ${ifMap(layout, "call('PERSIST', values)")}
  else call('PEXPIRE', data, time) ${ifMap(layout, EXPIRE_VALUES)} end
end`,
    ),
  };
}
