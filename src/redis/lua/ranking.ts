// The scripts of rankings. Scores pass through as text, because Lua would print them with only 14 digits.
import { answerPage, commonScripts } from "./common.js";
import { RANKING } from "./layouts.js";
import { refuse, script } from "./script.js";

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

  /** Takes scores and members in turn, after the ticket. */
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
