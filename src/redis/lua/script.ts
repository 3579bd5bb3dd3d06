// Puts a script together. Its text is fixed: names, keys and values reach it only as arguments.
import { askingFirst, PERMIT } from "./permissions.js";
import { admit, RECORD } from "./receipts.js";
import { REFUSE } from "./text.js";

export type Shape = "set" | "map" | "ranking";

export interface Script {
  readonly source: string;
  /** Whether it takes a pass as its first argument, and a receipt as its last key. */
  readonly writes: boolean;
  /** Whether it is about the key that is its first argument, and no other. */
  readonly isOnOneKey: boolean;
  /** Whether it writes nothing, not even a receipt, when it answers with no rows. */
  readonly mayIdle: boolean;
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
  /** Whether `open` sets `values`, to a map's hash of values or to nil. */
  readonly mayHaveValues: boolean;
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

/** Lua that runs only on a map. */
export function ifMap({ mayHaveValues }: Layout, code: string): string {
  return mayHaveValues ? `if values then ${code} end` : "";
}

/** What only a lease needs. */
interface Extras {
  /** Lua that may change an `answer` that is given again. */
  readonly amend?: string;
  readonly mayIdle?: boolean;
}

/**
 * The arguments are `parameters`, then a view's `low` and `high`, which a whole collection leaves out, then any
 * others, from `ARGV[rest]` on. `body` sets `answer`, which for a write must be a string. It writes each
 * command as `call('NAME', key, ...)`, so that the user's permissions can be checked before the first write.
 */
export function script(
  layout: Layout,
  effect: Effect,
  parameters: string[],
  body: string,
  { amend = "", mayIdle = false }: Extras = {},
): Script {
  const writes = effect !== "reads";
  const names = [...(writes ? ["pass"] : []), ...parameters, "low", "high"];
  const source = [
    FLAGS[effect],
    `local ${names.join(", ")} = unpack(ARGV)`,
    `local call, data, answer = redis.call, KEYS[1], '' ${REFUSE}`,
    writes ? PERMIT + admit(amend) : "",
    layout.open(effect),
    body.replace(/\brest\b/g, String(names.length + 1)),
    writes ? RECORD : "",
    "return answer",
  ].join("\n");
  return {
    source: writes ? askingFirst(source) : source,
    writes,
    isOnOneKey: parameters[0] === "key",
    mayIdle,
  };
}
