// Puts a script together. Its text is fixed: names, keys and values reach it only as arguments.
import { askingFirst, PERMIT } from "./permissions.js";

export type Shape = "set" | "map" | "ranking";

export interface Script {
  readonly source: string;
  /** Whether it takes a ticket as its first argument, and a receipt as its last key. */
  readonly writes: boolean;
  digest?: string;
}

/**
 * The Lua that differs between the shapes. A row is one item as one string: a key, or a key, NUL and its value
 * or score. The empty string stands for no row.
 */
export interface Layout {
  /** Refuses data that is not this shape's, and sets `first` to the first key, if there is one. */
  open(effect: Effect): string;
  /** Sets `lo` and `hi` to the positions that the view covers, and `whole` to whether that is everything. */
  readonly span: string;
  /** An expression for the row of the stored `key`. */
  readonly row: string;
  /** Removes the stored `key`. */
  readonly remove: string;
  /** An expression for where a page that ended with `key` left off. */
  readonly bookmark: string;
  /** Sets `position` to where `bookmark` is or was, and `found` to whether it is still there. */
  readonly resume: string;
  /** Whether the second key is a hash of values. */
  readonly hasValues: boolean;
}

export type Effect = "reads" | "adds" | "removes";

/**
 * A script that adds has no flags. A full server then refuses its first write, before anything has changed, and
 * still lets it answer from a receipt. With flags it would be refused outright.
 */
const FLAGS: Record<Effect, string> = {
  reads: "#!lua flags=no-writes",
  adds: "",
  removes: "#!lua flags=allow-oom",
};

/** Tickets count up from here, so all have the same width. */
export const FIRST_TICKET = 1e15;
const TICKET_WIDTH = String(FIRST_TICKET).length;
const RECEIPT_SECONDS = 15 * 60;

/** A receipt is the ticket and the answer of a lane's last write. An older ticket is one whose caller gave up. */
const REPLAY = `
local receipt = call('GET', KEYS[#KEYS])
if receipt then
  local last = string.sub(receipt, 1, ${TICKET_WIDTH})
  if last == ticket then return string.sub(receipt, ${TICKET_WIDTH + 1}) end
  if tonumber(last) > tonumber(ticket) then ${refuse("overtaken", "ticket")} end
end`;

const RECORD = `call('SET', KEYS[#KEYS], ticket .. answer, 'EX', '${RECEIPT_SECONDS}')`;

/**
 * Takes the answer out of the receipt at its only key, unless a later write has replaced it. The ticket stays, so
 * that a stray copy of the call still has no effect.
 */
export const DROP_ANSWER: Script = {
  source: `${FLAGS.removes}
local call, ticket, answer = redis.call, ARGV[1], ''
if string.sub(call('GET', KEYS[1]) or '', 1, ${TICKET_WIDTH}) == ticket then ${RECORD} end
return answer`,
  writes: false,
};

/** Ends the script with an error that `explain` knows. Nothing is rolled back, so it must come before any write. */
export function refuse(reason: string, detail = "''"): string {
  return `error(redis.error_reply('SORTWOOD ${reason} <' .. ${detail} .. '>'))`;
}

/** A Lua literal for ASCII or UTF-8 text. */
export function literal(text: string): string {
  const escaped = encodeURIComponent(text).replace(
    /%(..)/g,
    (_, hex: string) => `\\${String(parseInt(hex, 16)).padStart(3, "0")}`,
  );
  return `"${escaped}"`;
}

/**
 * The arguments are `parameters`, then a view's `low` and `high`, which a whole collection leaves out, then any
 * others, from `ARGV[rest]` on. `body` sets `answer`, which for a write must be a string. It writes each
 * command as `call('NAME', key, ...)`, so that the user's permissions can be checked before the first write.
 */
export function script(layout: Layout, effect: Effect, parameters: string[], body: string): Script {
  const writes = effect !== "reads";
  const names = [...(writes ? ["ticket"] : []), ...parameters, "low", "high"];
  const source = [
    FLAGS[effect],
    `local call, data, answer, rest = redis.call, KEYS[1], '', ${names.length + 1}`,
    `local ${names.join(", ")} = ${names.map((_, i) => `ARGV[${i + 1}]`).join(", ")}`,
    writes ? PERMIT + REPLAY : "",
    layout.open(effect),
    body,
    writes ? RECORD : "",
    "return answer",
  ].join("\n");
  return { source: writes ? askingFirst(source, layout.hasValues) : source, writes };
}
