// The scripts of sets and maps. A cut is a place between keys: the text of the first key that could follow it.
import { ARRAY, BELOW_KEYS, NUL } from "../format/keys.js";
import { commonScripts } from "./common.js";
import { SORTED, SORTED_TO_CLEAR } from "./layouts.js";
import { LEASE } from "./lease.js";
import { MOVE_SCRIPTS } from "./moves.js";
import { type Script, script } from "./script.js";
import { literal } from "./text.js";

const { span, row, remove } = SORTED;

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

const ADD_HEADER = "if not first then call('ZADD', data, '0', header) end";
const READ_ROW = `answer = call('ZSCORE', data, key) and ${row} or ''`;
const WRITE_ROW = `${ADD_HEADER} call('ZADD', data, '0', key) call('HSET', values, key, value)`;

/** In a view, the search starts from the cut moved into the view, which follows the bounds. */
function nearest(range: string): Script {
  return script(
    SORTED,
    "reads",
    ["cut"],
    `vet(cut)
cut = ARGV[rest] or cut
local key = call('ZRANGE', data, ${range}, 'LIMIT', '0', '1')[1]
if key then answer = ${row} end`,
  );
}

export const SORTED_SCRIPTS = {
  ...commonScripts(SORTED, SORTED_TO_CLEAR),
  ...MOVE_SCRIPTS,
  lease: LEASE,
  before: nearest(`'(' .. cut, low and '[' .. low or ${literal(`[${BELOW_KEYS}`)}, 'BYLEX', 'REV'`),
  after: nearest("'[' .. cut, high and '(' .. high or '+', 'BYLEX'"),

  /** Answers with how many keys lie on each side. */
  rank: script(
    SORTED,
    "reads",
    ["cut"],
    `vet(cut) ${span}
local position = math.max(lo, math.min(call('ZLEXCOUNT', data, '-', '(' .. cut), hi))
answer = { position - lo, hi - position }`,
  ),

  /** Answers with the previous row. */
  put: script(
    SORTED,
    "adds",
    ["key", "value"],
    `vet(key)
if withValues then ${READ_ROW} end ${ADD_HEADER}
if call('ZADD', data, '0', key) == 0 and not withValues then answer = key end
if values then call('HSET', values, key, value) end`,
  ),

  vetAll: script(SORTED, "reads", ["batch"], VET_BATCH),

  /** A map's values follow the bounds. Answers with a mark if any key is new. */
  putAll: script(
    SORTED,
    "adds",
    ["batch"],
    `${VET_BATCH} ${ADD_HEADER}
local list = {}
for i = 1, count do list[2 * i - 1], list[2 * i] = '0', keys[i] end
if call('ZADD', data, unpack(list)) > 0 then answer = '+' end
if values then
  for i = 1, count do list[2 * i - 1], list[2 * i] = keys[i], ARGV[rest + i - 1] end
  call('HSET', values, unpack(list))
end`,
  ),

  /** Takes rows after the bounds, and puts back each one whose key is still free, even on a full server. */
  restore: script(
    SORTED,
    "removes",
    [],
    `for i = rest, #ARGV do vet(ARGV[i]) end ${ADD_HEADER}
for i = rest, #ARGV do
  local key = values and string.match(ARGV[i], '^%Z*') or ARGV[i]
  if call('ZADD', data, '0', key) == 1 and values then call('HSET', values, key, string.sub(ARGV[i], #key + 2)) end
end`,
  ),
};

export type SortedScripts = typeof SORTED_SCRIPTS;

export const MAP_ONLY_SCRIPTS = {
  /** Like `find`, but refuses a key of another kind. */
  fetch: script(SORTED, "reads", ["key"], `vet(key) ${READ_ROW}`),
  putIfAbsent: script(
    SORTED,
    "adds",
    ["key", "value"],
    `vet(key) ${READ_ROW} if answer == '' then ${WRITE_ROW} end`,
  ),
  // These two answer with a mark if the row was as expected.
  putIf: script(
    SORTED,
    "adds",
    ["key", "expected", "value"],
    `vet(key) ${READ_ROW} if answer == expected then ${WRITE_ROW} answer = '+' else answer = '' end`,
  ),
  removeIf: script(
    SORTED,
    "removes",
    ["key", "expected"],
    `vet(key) ${READ_ROW} if answer == expected then ${remove} answer = '+' else answer = '' end`,
  ),
};
