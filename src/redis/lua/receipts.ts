// How a write takes effect once, and in its turn, however often it is sent.
//
// A write's first argument is its pass: its ticket, the ticket of the write that it follows (or its own again), and
// its stamp, which is the server's time when it was first sent. Its last key is its lane's receipt, which holds the
// ticket and the answer of the lane's last write. The key before that is the receipt of the write that it follows.
//
// A copy that finds its own ticket gives the stored answer. One that finds no receipt cannot tell whether it is the
// first, or whether the receipt has expired, so it runs only while its stamp is too young for that.
import { refuse } from "./text.js";

/** Tickets count up from here, so all have the same width, and any locale orders their digits as numbers. */
export const FIRST_TICKET = 1e15;
const WIDTH = String(FIRST_TICKET).length;

const RECEIPT_SECONDS = 15 * 60;
/** A stamp is the client's reckoning, and may be this far ahead of the server's clock. */
const SLACK_SECONDS = 60;
/** How long a write may go on being sent. */
export const TICKET_SECONDS = RECEIPT_SECONDS - SLACK_SECONDS;

function ticketIn(receipt: string): string {
  return `string.sub(${receipt} or '0', 1, ${WIDTH})`;
}

/** Ends the script unless the write is to run now. `amend` may change an `answer` that is given again. */
export function admit(amend: string): string {
  return `
local ticket, follows = string.sub(pass, 1, ${WIDTH}), string.sub(pass, ${WIDTH + 1}, ${2 * WIDTH})
local receipt, earlier = unpack(call('MGET', KEYS[#KEYS], KEYS[#KEYS - 1]))
if receipt then
  local last = string.sub(receipt, 1, ${WIDTH})
  if last == ticket then
    answer = string.sub(receipt, ${WIDTH + 1}) ${amend}
    return answer
  end
  if last > ticket then ${refuse("overtaken")} end
else
  local now = call('TIME')[1]
  local age = now - string.sub(pass, ${2 * WIDTH + 1})
  if age < -${SLACK_SECONDS} or age > ${TICKET_SECONDS} then ${refuse("late", "now")} end
end
if follows ~= ticket and ${ticketIn("earlier")} < follows then ${refuse("turn")} end`;
}

export const RECORD = `call('SET', KEYS[#KEYS], ticket .. answer, 'EX', '${RECEIPT_SECONDS}')`;

/** A script that looks after receipts, and so needs none of its own. It runs on a full server too. */
function chore(body: string): { readonly source: string } {
  return { source: `#!lua flags=allow-oom${body}` };
}

/**
 * Takes the answer out of the receipt at its only key, unless a later write has replaced it. The ticket stays, so
 * that a stray copy of the call still has no effect.
 */
export const DROP_ANSWER = chore(`
local call, ticket, answer = redis.call, ARGV[1], ''
if ${ticketIn("call('MGET', KEYS[1])[1]")} == ticket then ${RECORD} end
return answer`);

/** Takes receipts as keys and tickets as arguments, and answers with how many of those are missing. */
export const TOUCH_RECEIPTS = chore(`
local call, answer = redis.call, 0
for i = 1, #KEYS do
  if ${ticketIn("call('MGET', KEYS[i])[1]")} < ARGV[i] then answer = answer + 1 end
end
call('PEXPIRE', KEYS[1], '${RECEIPT_SECONDS * 1000}')
return answer`);
