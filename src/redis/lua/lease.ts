// The script that leases the items that are due. Keys are [due, ...], and a lease moves one to the time at which it ends.
//
// The server's clock is read in steps of 1/256 ms, at the middle of a step, so a lease's end is never a whole number:
//
//   scheduled  [1000, "a"]   leased at 1200.3 for 500 ms  [1700.298828125, "a"]   extended by 500  [2200.298828125, "a"]
//
// An end is used only if no stored key starts with it, and the items of a batch share one only while their keys go on
// differently and with items of the same kinds. So a new key is never taken, and can be compared with all the others.
import { ABOVE_TAGS, ARRAY, NUMBER } from "../format/keys.js";
import { BATCH_BYTES } from "../limits.js";
import { PAYLOAD, SORTED } from "./layouts.js";
import { ADD_TARGETS, END_WALK, FINISH_MOVE, PLAN_MOVE } from "./moves.js";
import { script } from "./script.js";
import { literal, refuse } from "./text.js";
import { BY_BOUNDS, walk } from "./walk.js";

/** Half a step is still exact in a double for the next five centuries. */
const STEPS_PER_MILLISECOND = 256;

/** The two tags, and the 16 hex digits of `due`. */
const STEM_LENGTH = 18;

/** Sets `now`, and defines `dueOf(key)`, for which any time before 1970 is 0. */
const CLOCK = `
local time = call('TIME')
local now = time[1] * 1000 + (math.floor(time[2] * ${STEPS_PER_MILLISECOND / 1000}) + 0.5) / ${STEPS_PER_MILLISECOND}
local function dueOf(key)
  local upper, lower = string.match(key, ${literal(`^${ARRAY}${NUMBER}(........)(........)`)})
  if not upper then ${refuse("undated", "key")} end
  upper = tonumber(upper, 16) - 2 ^ 31
  return upper < 0 and 0 or struct.unpack('>d', struct.pack('>I4I4', upper, tonumber(lower, 16)))
end`;

const NEXT_FREE_END = `
repeat
  local upper, lower = struct.unpack('>I4I4', struct.pack('>d', ending))
  stem, ending = ${literal(ARRAY + NUMBER)} .. string.format('%08x%08x', upper + 2 ^ 31, lower), ending + 1 / ${STEPS_PER_MILLISECOND}
until call('ZLEXCOUNT', data, '[' .. stem, '(' .. stem .. ${literal(ABOVE_TAGS)}) == 0`;

/** A batch's leases end together, to within a few milliseconds, so the first speaks for all. */
const DROP_LAPSED = `${CLOCK}
local key = string.match(answer, ':(.*)')
if key and dueOf(key) <= now then answer = '-' end`;

const PLAN = `
local due = dueOf(key)
local lapsed = due % 1 > 0
if due > now or lapsed and count > 1 then ${END_WALK} else
  local tail = string.sub(key, ${STEM_LENGTH + 1})
  local outline = string.gsub(tail, ${PAYLOAD}, '')
  if outline ~= usual or planned[stem .. tail] then usual = outline ${NEXT_FREE_END} end
  local target = stem .. tail ${PLAN_MOVE}
  if lapsed then size = ${BATCH_BYTES} end
end`;

export const LEASE = script(
  SORTED,
  "removes",
  ["direction", "limit", "length"],
  `${CLOCK}
local descending, ending, planned, targets, stem, usual = false, now + length, {}, {}
${walk(PLAN, "limit", BY_BOUNDS)}
if count == 0 then return '-' end
${ADD_TARGETS} ${FINISH_MOVE}`,
  { amend: DROP_LAPSED, mayIdle: true },
);
