// Turns a script's refusal into the error that a user sees.
import { IllegalStateError } from "../../index.js";
import { show } from "../../messages.js";
import { decodeBound, unlike } from "../format/keys.js";
import { MAX_KEY_BYTES } from "../limits.js";
import { FORMAT } from "../lua/layouts.js";
import type { Shape } from "../lua/script.js";
import { messageOf, refusalIn } from "./failures.js";

const HEADER = /^(\d+) (\w+)$/;

/** `keys` are the collection's keys on the server. Any other error, such as the client's own, passes as it is. */
export function explain(error: unknown, shape: Shape, keys: string[]): unknown {
  const message = messageOf(error);
  const [reason, detail] = refusalIn(error);
  const [name, values] = keys.map((key) => JSON.stringify(key));
  const unusable = (why: string): Error =>
    new IllegalStateError(`Cannot use ${name} as a ${shape}: ${why}.`, { cause: error });
  const cannotMove = (why: string): string => `Cannot move ${show(decodeBound(detail))} in ${name}: ${why}.`;

  if (reason === "kind") return unlike(detail, `the keys in ${name}`);
  if (reason === "leading")
    return new TypeError(cannotMove("it is shorter than the prefix, or its items are of other kinds"));
  if (reason === "undated")
    return new TypeError(cannotMove("a key to lease must be an array that starts with a number"));
  if (reason === "long")
    return new RangeError(cannotMove(`its new key takes over ${MAX_KEY_BYTES} bytes in Redis`));
  if (reason === "taken")
    return new IllegalStateError(cannotMove("its new key is taken. End each key with an id of its own"));
  if (reason === "nan") {
    return new TypeError(`Cannot add Infinity and -Infinity in ${name}: the score would be NaN. Use set().`);
  }
  if (reason === "parted") {
    return unusable(
      `its keys do not match its values in ${values}. One was evicted, or changed by ` +
        "another program. Restore both, or clear() the whole map",
    );
  }
  if (reason === "header") return unusable(aboutHeader(detail));
  if (message.includes("WRONGTYPE")) {
    return unusable(`it${values ? ` or ${values}` : ""} holds another type of data. Use another name`);
  }
  return error;
}

function aboutHeader(header: string): string {
  if (header === "") return "it is a ranking, or another program's sorted set. Use another name";
  const [, version, shape] = HEADER.exec(header) ?? [];
  if (version === String(FORMAT)) return `it is a ${shape}. Use another name`;
  return `its format version is ${show(header.split(" ")[0])}, and this release reads only ${FORMAT}. Upgrade sortwood`;
}
