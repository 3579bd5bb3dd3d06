// The scripts of sets and maps. A cut is a place between keys: the text of the first key that could follow it.
import { ARRAY, BELOW_KEYS, NUL } from "../format/keys.js";
import { type CommonScripts, commonScripts } from "./common.js";
import { headerOf, MAP, MAP_KEYS, MAP_TO_CLEAR, SET } from "./layouts.js";
import { type MoveScripts, moveScripts } from "./moves.js";
import { type Layout, literal, type Script, script } from "./script.js";

export type SortedScripts = CommonScripts &
  MoveScripts &
  Record<"before" | "after" | "rank" | "put" | "vetAll" | "putAll", Script>;

/** One argument holds a batch's keys, because the clients spend more on each argument than Lua does on splitting. */
const VET_BATCH = `
local keys, count, start = {}, 0, 1
while start <= #batch do
  local stop = string.find(batch, ${literal(NUL)}, start, true) or #batch + 1
  count = count + 1
  keys[count] = string.sub(batch, start, stop - 1)
  start = stop + 1
end
-- The client has found the keys to be of one kind, so only arrays can differ from the first.
for i = 1, string.sub(batch, 1, 1) == ${literal(ARRAY)} and count or 1 do vet(keys[i]) end`;

function addHeader({ hasValues }: Layout): string {
  return `if not first then call('ZADD', data, '0', ${headerOf(hasValues ? "map" : "set")}) end`;
}

function sortedScripts(layout: Layout): SortedScripts {
  const { span, row, hasValues } = layout;
  // In a view, the search starts from the cut moved into the view, which follows the bounds.
  const nearest = (range: string): Script =>
    script(
      layout,
      "reads",
      ["cut"],
      `vet(cut)
cut = ARGV[rest] or cut
local key = call('ZRANGE', data, ${range}, 'LIMIT', '0', '1')[1]
if key then answer = ${row} end`,
    );

  return {
    ...commonScripts(layout, hasValues ? MAP_TO_CLEAR : layout),
    ...moveScripts(layout),
    before: nearest(`'(' .. cut, low and '[' .. low or ${literal(`[${BELOW_KEYS}`)}, 'BYLEX', 'REV'`),
    after: nearest("'[' .. cut, high and '(' .. high or '+', 'BYLEX'"),

    // Answers with how many keys lie on each side.
    rank: script(
      layout,
      "reads",
      ["cut"],
      `vet(cut) ${span}
local position = math.max(lo, math.min(call('ZLEXCOUNT', data, '-', '(' .. cut), hi))
answer = { position - lo, hi - position }`,
    ),

    // Answers with the previous row.
    put: script(
      layout,
      "adds",
      hasValues ? ["key", "value"] : ["key"],
      `vet(key) ${addHeader(layout)}
if call('ZADD', data, '0', key) == 0 then answer = ${row} end
${hasValues ? "call('HSET', values, key, value)" : ""}`,
    ),

    vetAll: script(layout, "reads", ["batch"], VET_BATCH),

    // A map's values follow the bounds. Answers with a mark if any key is new.
    putAll: script(
      layout,
      "adds",
      ["batch"],
      `${VET_BATCH} ${addHeader(layout)}
local list = {}
for i = 1, count do list[2 * i - 1], list[2 * i] = '0', keys[i] end
if call('ZADD', data, unpack(list)) > 0 then answer = '+' end
${hasValues ? PUT_VALUES : ""}`,
    ),
  };
}

const PUT_VALUES = `
for i = 1, count do list[2 * i - 1], list[2 * i] = keys[i], ARGV[rest + i - 1] end
call('HSET', values, unpack(list))`;

export const SET_SCRIPTS = /* @__PURE__ */ sortedScripts(SET);

/** For the calls on a map that answer with no value. */
export const MAP_KEY_SCRIPTS = /* @__PURE__ */ sortedScripts(MAP_KEYS);

// Made in one pure call, so that a bundle with no map can leave them out.
export const MAP_SCRIPTS = /* @__PURE__ */ (() => {
  const readRow = `vet(key) local stored = call('ZSCORE', data, key) and ${MAP.row} or ''`;
  const writeRow = `${addHeader(MAP)} call('ZADD', data, '0', key) call('HSET', values, key, value)`;
  return {
    ...sortedScripts(MAP),
    /** Like `find`, but refuses a key of another kind. */
    fetch: script(MAP, "reads", ["key"], `${readRow} answer = stored`),
    putIfAbsent: script(
      MAP,
      "adds",
      ["key", "value"],
      `${readRow} answer = stored if stored == '' then ${writeRow} end`,
    ),
    // These two answer with a mark if the row was as expected.
    putIf: script(
      MAP,
      "adds",
      ["key", "expected", "value"],
      `${readRow} if stored == expected then ${writeRow} answer = '+' end`,
    ),
    removeIf: script(
      MAP,
      "removes",
      ["key", "expected"],
      `${readRow} if stored == expected then ${MAP.remove} answer = '+' end`,
    ),
  };
})();
