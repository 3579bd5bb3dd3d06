// How each shape is stored: format 1, which docs/redis.md describes.
import { ARRAY, ARRAY_END, FIRST_TAG, NUL } from "../format/keys.js";
import type { Effect, Layout } from "./script.js";
import { literal, refuse } from "./text.js";

export const FORMAT = 1;

/** The first member of a set or map is a header that starts with this, in every version. */
export const MAGIC = `${NUL}sortwood `;

/**
 * Stands in the scripts of sets and maps for three things: the header, a map's hash of values, and whether rows
 * are to have their values.
 */
export const SHAPE = "SHAPE";
export const SET_SHAPE = literal(`${MAGIC}${FORMAT} set`);
export const MAP_KEYS_SHAPE = `${literal(`${MAGIC}${FORMAT} map`)}, KEYS[2]`;
export const MAP_SHAPE = `${MAP_KEYS_SHAPE}, true`;

const HAS_MAGIC = `string.sub(head[1], 1, ${MAGIC.length}) == ${literal(MAGIC)}`;
const REFUSE_HEADER = refuse(
  "header",
  `(${HAS_MAGIC} and string.sub(head[1], ${MAGIC.length + 1}, 64) or '')`,
);

/** `differ` gives the bytes at which two strings first differ, or -1 for an end. Lua's < would follow the locale. */
const DIFFER = `
local function differ(a, b)
  local at, step, sub = 1, 4096, string.sub
  while step >= 1 do
    while at + step <= #a + 1 and sub(a, at, at + step - 1) == sub(b, at, at + step - 1) do at = at + step end
    step = step / 8
  end
  return string.byte(a, at) or -1, string.byte(b, at) or -1
end`;

/** Taking this pattern out of a key leaves its outline: the kinds of its items. Keys with one outline cannot clash. */
export const PAYLOAD = literal(`[^${ARRAY_END}-${ARRAY}]+`);

const ANY_TAG = `[${FIRST_TAG}-${ARRAY}]`;

function isTag(byte: string): string {
  return `(${byte} >= ${FIRST_TAG.charCodeAt(0)} and ${byte} <= ${ARRAY.charCodeAt(0)})`;
}

/**
 * `vet` refuses a key or a bound that the stored keys cannot be compared with, or `quietly` just says so.
 * Arrays clash when they agree up to an item and differ in its kind; if any stored key clashes, a neighbour does.
 * All stored arrays have first items of one kind, so an array of one such item, as a bound often is, needs no search.
 */
const VET = `
local function vet(key, quietly)
  local tag = string.byte(key)
  if not (first and ${isTag("tag")}) then return end
  local clash = tag ~= string.byte(first)
  if not clash and tag == ${ARRAY.charCodeAt(0)} then
    if string.byte(key, 2) == string.byte(first, 2) and not string.find(key, ${literal(ANY_TAG)}, 3) then return end ${DIFFER}
    local before = call('ZRANGE', data, '(' .. key, '-', 'BYLEX', 'REV', 'LIMIT', '0', '1')[1]
    local after = call('ZRANGE', data, '(' .. key, '+', 'BYLEX', 'LIMIT', '0', '1')[1]
    for _, other in ipairs({ before, after }) do
      local own, others = differ(key, other)
      clash = clash or ${isTag("own")} and ${isTag("others")}
    end
  end
  if clash and not quietly then ${refuse("kind", "string.match(key, '^%Z*')")} end
  return clash
end
if low then vet(low) vet(high) end`;

/** Also refuses a map whose two keys do not match, unless the Lua condition `excused` holds. */
function openSorted(effect: Effect, excused?: string): string {
  // A removal also reads the second key, to know whether it takes the last.
  return `
local head = call('ZRANGE', data, '0', '${effect === "removes" ? 2 : 1}')
local header, values, withValues = ${SHAPE}
if head[1] and head[1] ~= header then ${REFUSE_HEADER} end
local first = head[2]
if values and call('HLEN', values) ~= math.max(call('ZCARD', data) - 1, 0) ${excused ? `and not (${excused})` : ""}
then ${refuse("parted")} end${VET}`;
}

export const SORTED: Layout = {
  open: openSorted,
  span: `
local size = call('ZCARD', data)
local lo, hi = math.min(1, size), size
if low then
  lo = call('ZLEXCOUNT', data, '-', '(' .. low)
  hi = math.max(lo, call('ZLEXCOUNT', data, '-', '(' .. high))
end
local whole = lo <= 1 and hi == size`,
  row: `(withValues and key .. '\\0' .. (call('HGET', values, key) or ${refuse("parted")}) or key)`,
  // An empty collection has no header, and so no key on the server.
  remove: `if head[3] then call('ZREM', data, key) else call('DEL', data) end
if values then call('HDEL', values, key) end`,
  bookmark: "key",
  resume: `
local position, found = call('ZLEXCOUNT', data, '-', '(' .. bookmark), call('ZSCORE', data, bookmark)`,
  mayHaveValues: true,
};

/**
 * Clearing a whole map also removes what is left of one that has lost a part. With no header to vouch for the hash,
 * one of its fields must look like a key.
 */
export const SORTED_TO_CLEAR: Layout = {
  ...SORTED,
  open: (effect) =>
    openSorted(
      effect,
      `not low and (head[1] or string.find(call('HRANDFIELD', values), ${literal(`^${ANY_TAG}`)}))`,
    ),
};

const SCORED = "key .. '\\0' .. call('ZSCORE', data, key)";

export const RANKING: Layout = {
  // Another program can give a ranking a member that looks like a header. Only in a set or a map are all scores 0,
  // with a key next.
  open: () => `
local head = call('ZRANGE', data, '0', '0')
local first = head[1]
if first and ${HAS_MAGIC} and call('ZCOUNT', data, '0', '0') == call('ZCARD', data)
  and string.find(call('ZRANGE', data, '1', '1')[1] or '', ${literal(`^${ANY_TAG}`)}) then ${REFUSE_HEADER} end`,
  // A ranking's bounds are scores, and both are included.
  span: `
local size = call('ZCARD', data)
local lo, hi = 0, size
if low then
  lo = call('ZCOUNT', data, '-inf', '(' .. low)
  hi = math.max(lo, call('ZCOUNT', data, '-inf', high))
end
local whole = lo == 0 and hi == size`,
  row: SCORED,
  remove: "call('ZREM', data, key)",
  bookmark: SCORED,
  // A member that has moved or gone is looked for among its ties.
  resume: `${DIFFER}
local member, score = string.match(bookmark, '^(.*)%z(.*)$')
local found = call('ZSCORE', data, member) == score
local position = found and call('ZRANK', data, member)
if not found then
  position = call('ZCOUNT', data, '-inf', '(' .. score)
  local limit = call('ZCOUNT', data, '-inf', score)
  while position < limit do
    local middle = math.floor((position + limit) / 2)
    local others, own = differ(call('ZRANGE', data, middle, middle)[1], member)
    if others < own then position = middle + 1 else limit = middle end
  end
end`,
  mayHaveValues: false,
};
