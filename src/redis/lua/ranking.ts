// The scripts of rankings. Scores pass through as text, because Lua would print them with only 14 digits.
import { BATCH_BYTES, BATCH_ROWS } from "../limits.js";
import { answerPage, commonScripts } from "./common.js";
import { RANKING } from "./layouts.js";
import { script } from "./script.js";
import { refuse } from "./text.js";
import { CHUNK } from "./walk.js";

export const RANKING_SCRIPTS = {
  ...commonScripts(RANKING),

  /** Answers with how many entries are up to a ZCOUNT limit, and how many are past it. */
  rank: script(
    RANKING,
    "reads",
    ["limit"],
    `local count = call('ZCOUNT', data, '-inf', limit)
answer = { count, call('ZCARD', data) - count }`,
  ),

  /** Answers with the first page of a member's surroundings and the index at which it starts, or else with nothing. */
  around: script(
    RANKING,
    "reads",
    ["direction", "member", "before", "after"],
    `local position = call('ZRANK', data, member)
if position then
  local descending, size = direction == '-', call('ZCARD', data)
  if descending then before, after = after, before end
  local lo, hi = math.max(position - before, 0), math.min(position + after + 1, size)
  ${answerPage(RANKING)}
  answer[4] = descending and size - hi or lo
end`,
  ),

  /** Answers with the next cursor, the server's run if the scan has several pages, and members and scores in turn. */
  scan: script(
    RANKING,
    "reads",
    ["start"],
    `local cursor, found, bytes = start, {}, 0
repeat
  local page = call('ZSCAN', data, cursor, 'COUNT', '${CHUNK}')
  cursor = page[1]
  for _, text in ipairs(page[2]) do found[#found + 1], bytes = text, bytes + #text end
until cursor == '0' or #found > ${2 * BATCH_ROWS} or bytes >= ${BATCH_BYTES}
answer = { cursor, start == '0' and cursor == '0' and '' or string.match(call('INFO', 'server'), 'run_id:%w+'), found }`,
  ),

  /** Takes scores and members in turn, after the pass. */
  setAll: script(RANKING, "adds", [], "call('ZADD', data, unpack(ARGV, 2))"),

  increment: script(
    RANKING,
    "adds",
    ["key", "amount"],
    `local opposite = amount == 'inf' and '-inf' or amount == '-inf' and 'inf'
if opposite and call('ZSCORE', data, key) == opposite then ${refuse("nan")} end
answer = call('ZINCRBY', data, amount, key)`,
  ),
};
