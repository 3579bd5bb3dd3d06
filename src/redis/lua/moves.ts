// The scripts that give items of a set or a map new keys.
//
// Both write the new keys before they remove the old ones. The server deletes a sorted set or a hash that is empty
// even for a moment, and its time to live goes with it, so the other order could leave half a map to expire.
import { ABOVE_TAGS, ARRAY, ARRAY_END } from "../format/keys.js";
import { ARRAY_BATCH_ROWS, BATCH_BYTES, MAX_KEY_BYTES } from "../limits.js";
import { PAYLOAD, SORTED } from "./layouts.js";
import { script } from "./script.js";
import { literal, refuse } from "./text.js";
import { answerRows, BY_BOUNDS, removeValues, walk } from "./walk.js";

const { row } = SORTED;

/** Lua patterns for one item of an array, which capture the place after it. %b matches nested brackets. */
const ARRAY_ITEM = literal(`^%b${ARRAY}${ARRAY_END}()`);
const SCALAR_ITEM = literal(`^.[^${ARRAY_END}-${ARRAY}]*()`);

/** Stepping over an item takes about as long as moving this many bytes, and counts as such towards a batch's size. */
const BYTES_PER_STEP = 32;

/** Sets `target` to `key` with `stem` in the place of its leading items, which must have the tags in `tags`. */
const RETARGET = `
local at = 2
for i = 1, #tags do
  local tag = string.sub(tags, i, i)
  if string.sub(key, at, at) ~= tag then ${refuse("leading", "key")} end
  at = string.match(key, tag == ${literal(ARRAY)} and ${ARRAY_ITEM} or ${SCALAR_ITEM}, at)
end
local target = stem .. string.sub(key, at)
if #target > ${MAX_KEY_BYTES} then ${refuse("long", "key")} end`;

/** In a visit, leaves the key out and ends the walk, by filling the batch. */
export const END_WALK = `count, size = count - 1, ${BATCH_BYTES}`;

/** In a visit, notes that `key` is to become `target`, and keeps its new row. */
export const PLAN_MOVE = `
planned[target], targets[count], rows[count] = true, target, target .. string.sub(${row}, #key + 1)
size = #key + #rows[count]`;

export const ADD_TARGETS = `
local list = {}
for i = 1, count do list[2 * i - 1], list[2 * i] = '0', targets[i] end
call('ZADD', data, unpack(list))`;

/** After `ADD_TARGETS`, moves the values, removes the old keys and answers with the new rows. */
export const FINISH_MOVE = `
if values then
  for i = 1, count do list[2 * i - 1], list[2 * i] = targets[i], string.sub(rows[i], #targets[i] + 2) end
  call('HSET', values, unpack(list, 1, 2 * count))
end
call('ZREM', data, unpack(keys, 1, count)) ${removeValues(SORTED)} ${answerRows()}`;

// A key counts as taken even by the item that is to move, so no key is both an old one and a new one.
const PLAN = `${RETARGET}
if planned[target] or crowded and call('ZSCORE', data, target) then
  if count == 1 then ${refuse("taken", "key")} end
  ${END_WALK}
else ${PLAN_MOVE} + #tags * ${BYTES_PER_STEP}
  local outline = not crowded and string.gsub(string.sub(key, at), ${PAYLOAD}, '')
  usual = usual or outline
  if crowded or outline ~= usual then doubtful[#doubtful + 1] = target end
  if #doubtful == ${ARRAY_BATCH_ROWS} then size = ${BATCH_BYTES} end
end`;

export const MOVE_SCRIPTS = {
  // Answers with a mark if the item has moved.
  rekey: script(
    SORTED,
    "removes",
    ["target", "key"],
    `vet(target)
if call('ZSCORE', data, key) and not call('ZSCORE', data, target) then
  if values then call('HSET', values, target, string.sub(${row}, #key + 2)) call('HDEL', values, key) end
  call('ZADD', data, '0', target) call('ZREM', data, key)
  answer = '+'
end`,
  ),

  // The new keys may clash with each other as well as with the stored ones. Only the server can sort them, so they
  // are added and then checked against their neighbours. That check is slow, so a batch has only so many `doubtful`
  // keys. A key is not one if it has the first one's outline, unless the prefix is `crowded`: stored keys start with
  // it already. For one key, finding that out would cost more than it saves. If one clashes, the batch shrinks to
  // its first key, which is then checked alone.
  moveFirst: script(
    SORTED,
    "removes",
    ["direction", "limit", "prefix", "tags"],
    `vet(prefix)
local descending, stem, planned, targets, doubtful, usual = direction == '-', string.sub(prefix, 1, -2), {}, {}, {}
local crowded = limit == '1' or call('ZLEXCOUNT', data, '[' .. prefix, '(' .. stem .. ${literal(ABOVE_TAGS)}) > 0
${walk(PLAN, "limit", BY_BOUNDS)}
answer = '-'
if count > 0 then ${ADD_TARGETS}
  for i = 1, #doubtful do
    if vet(doubtful[i], true) then
      call('ZREM', data, unpack(targets))
      vet(targets[1])
      call('ZADD', data, '0', targets[1])
      count = 1
      break
    end
  end
  ${FINISH_MOVE}
end`,
  ),
};
