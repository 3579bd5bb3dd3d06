import { copyKey, kindOf } from "../order/natural.js";
import { ArrayCoder, isSameItem } from "./arrays.js";
import { BYTES, BytesCoder } from "./bytes.js";
import { type Coder, FLAT, sharedLength } from "./coder.js";
import { BigIntCoder, BIGINTS, DATES, NUMBER_ITEMS } from "./scalars.js";
import { StringCoder, STRINGS } from "./strings.js";

/** Arrays nested deeper than this are left to comparisons. */
const MAX_DEPTH = 4;

/** A coder for all keys of this one's kind. */
export function coderFor(key: unknown, depth = 0): Coder {
  if (typeof key === "string") return STRINGS;
  if (typeof key === "number") return NUMBER_ITEMS;
  if (typeof key === "bigint") return BIGINTS;
  const kind = kindOf(key);
  if (kind === "date") return DATES;
  if (kind === "bytes") return BYTES;
  return kind === "array" && depth < MAX_DEPTH
    ? new ArrayCoder([], coderFor((key as unknown[])[0], depth + 1))
    : FLAT;
}

/** The coder that best tells apart the keys from `low` to `high`. It is `current` where that would do as well. */
export function fitCoder(low: unknown, high: unknown, current: Coder, depth = 0): Coder {
  // An array may end before the item in question.
  low ??= high;
  const kind = kindOf(high);
  if (typeof low !== typeof high || kindOf(low) !== kind) return FLAT;
  const general = coderFor(high, depth);
  const coder = current.constructor === general.constructor ? current : general;
  if (coder instanceof StringCoder) return coder.fit(low as string, high as string);
  if (coder instanceof BigIntCoder) return coder.fit(low as bigint, high as bigint);
  if (coder instanceof BytesCoder) return coder.fit(low as Uint8Array, high as Uint8Array);
  return coder instanceof ArrayCoder ? fitArrays(low as unknown[], high as unknown[], coder, depth) : general;
}

function fitArrays(low: unknown[], high: unknown[], current: ArrayCoder, depth: number): Coder {
  const length = sharedLength(low, high, isSameItem);
  const prefix = Array.from({ length }, (_, i) => copyKey(low[i]));
  const next = fitCoder(low[length], high[length], current.next, depth + 1);
  const isSame =
    next === current.next &&
    length === current.prefix.length &&
    length === sharedLength(prefix, current.prefix, isSameItem);
  return isSame ? current : new ArrayCoder(prefix, next);
}
