// The scripts that give items of a set or a map new keys.
//
// Both write the new keys before they remove the old ones. The server deletes a sorted set or a hash that is empty
// even for a moment, and its time to live goes with it, so the other order could leave half a map to expire.
import { ABOVE_TAGS, ARRAY, ARRAY_END } from "../format/keys.js";
import { ARRAY_BATCH_ROWS, BATCH_BYTES, MAX_KEY_BYTES } from "../limits.js";
import { PAYLOAD } from "./layouts.js";
import { type Layout, literal, refuse, type Script, script } from "./script.js";
import { answerRows, BY_BOUNDS, removeValues, walk } from "./walk.js";

export type MoveScripts = Record<"rekey" | "moveFirst", Script>;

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

export function moveScripts(layout: Layout): MoveScripts {
  const { row, hasValues } = layout;

  // A key counts as taken even by the item that is to move, so no key is both an old one and a new one. A taken key
  // ends the walk by filling the batch.
  const plan = `${RETARGET}
if planned[target] or crowded and call('ZSCORE', data, target) then
  if count == 1 then ${refuse("taken", "target")} end
  count, size = count - 1, ${BATCH_BYTES}
else
  local tail = string.sub(${row}, #key + 1)
  planned[target], targets[count], rows[count] = true, target, target .. tail
  size = #key + #rows[count] + #tags * ${BYTES_PER_STEP}
  local outline = not crowded and string.gsub(string.sub(key, at), ${PAYLOAD}, '')
  usual = usual or outline
  if crowded or outline ~= usual then doubtful[#doubtful + 1] = target end
  if #doubtful == ${ARRAY_BATCH_ROWS} then size = ${BATCH_BYTES} end
end`;

  return {
    // Answers with a mark if the item has moved.
    rekey: script(
      layout,
      "removes",
      ["key", "target"],
      `vet(target)
if call('ZSCORE', data, key) and not call('ZSCORE', data, target) then
  ${hasValues ? `call('HSET', values, target, string.sub(${row}, #key + 2)) call('HDEL', values, key)` : ""}
  call('ZADD', data, '0', target) call('ZREM', data, key)
  answer = '+'
end`,
    ),

    // The new keys may clash with each other as well as with the stored ones. Only the server can sort them, so they
    // are added, then checked against their neighbours, and taken out again if one clashes. That check is slow, so a
    // batch has only so many `doubtful` keys. A key is not one if it has the first one's outline, unless the prefix is
    // `crowded`: stored keys start with it already. For one key, finding that out would cost more than it saves.
    moveFirst: script(
      layout,
      "removes",
      ["direction", "limit", "prefix", "tags"],
      `vet(prefix)
local descending, stem, planned, targets, doubtful, usual = direction == '-', string.sub(prefix, 1, -2), {}, {}, {}
local crowded = limit == '1' or call('ZLEXCOUNT', data, '[' .. prefix, '(' .. stem .. ${literal(ABOVE_TAGS)}) > 0
${walk(plan, "limit", BY_BOUNDS)}
if count > 0 then
  local list = {}
  for i = 1, count do list[2 * i - 1], list[2 * i] = '0', targets[i] end
  call('ZADD', data, unpack(list))
  local function undo() call('ZREM', data, unpack(targets)) end
  for i = 1, #doubtful do vet(doubtful[i], undo) end
  ${hasValues ? MOVE_VALUES : ""}
  call('ZREM', data, unpack(keys, 1, count)) ${removeValues(layout)}
end
${answerRows()}`,
    ),
  };
}

const MOVE_VALUES = `
for i = 1, count do list[2 * i - 1], list[2 * i] = targets[i], string.sub(rows[i], #targets[i] + 2) end
call('HSET', values, unpack(list))`;
