// A map's values as bytes: JSON, or the user's own encoding.
import { show, wrongArgument } from "../../messages.js";
import { kindOf } from "../../order/natural.js";
import type { Argument } from "../wire/driver.js";
import { fits, MAX_VALUE_BYTES, tooLarge } from "../limits.js";
import type { ValueCodec } from "./value-codec.js";

const REMEDY = "Pass { values: { encode, decode } } to the map";

export function requireCodec(codec: unknown): void {
  const { encode, decode } = (codec ?? {}) as Partial<ValueCodec<unknown>>;
  if (typeof encode !== "function" || typeof decode !== "function")
    throw wrongArgument("values", "an object with encode(value) and decode(bytes)", codec);
}

export function encodeValue<V>(value: V, codec: ValueCodec<V> | undefined): Argument {
  const data = codec ? sendable(codec.encode(value)) : toJson(value);
  if (!fits(data, MAX_VALUE_BYTES)) throw tooLarge("a value", value, MAX_VALUE_BYTES);
  return data;
}

/** The value that fills `row` from `start` on. */
export function decodeValue<V>(row: Buffer, start: number, codec: ValueCodec<V> | undefined): V {
  // A copy, because a row shares its memory with other replies.
  if (codec) return codec.decode(new Uint8Array(row.subarray(start)));
  const text = row.toString("utf8", start);
  try {
    return JSON.parse(text) as V;
  } catch (cause) {
    throw new TypeError(`Cannot read the value ${show(text)} as JSON. ${REMEDY}, as its writer did.`, {
      cause,
    });
  }
}

function sendable(data: unknown): Argument {
  if (typeof data === "string" && data.isWellFormed()) return data;
  // A copy, because the client may send it later, and `encode` may reuse its array.
  if (kindOf(data) === "bytes") return Buffer.from(data as Uint8Array);
  throw new TypeError(
    `values.encode() returned ${show(data)}. Return a Uint8Array, or a string with no lone surrogate.`,
  );
}

function toJson(value: unknown): string {
  requireJson(value, [], []);
  return JSON.stringify(value);
}

/** `path` has the field or index that leads on from each of the `ancestors`. */
function requireJson(value: unknown, ancestors: unknown[], path: (string | number)[]): void {
  if (value === null || typeof value === "string" || typeof value === "boolean") return;
  if (Number.isFinite(value) && !Object.is(value, -0)) return;
  if (typeof value !== "object" || !isPlain(value) || ancestors.includes(value)) {
    const shown = Object.is(value, -0) ? "-0" : show(value);
    const place = path.length > 0 ? `, at value${path.map((step) => `[${show(step)}]`).join("")},` : "";
    throw new TypeError(`Cannot store ${shown}${place} as JSON: it would not come back the same. ${REMEDY}.`);
  }
  ancestors.push(value);
  for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    path.push(step);
    requireJson(value[step as keyof object], ancestors, path);
    path.pop();
  }
  ancestors.pop();
}

/** Whether JSON keeps the object's class and fields. Prototypes are counted, to admit another realm's objects. */
function isPlain(value: object): boolean {
  const isArray = Array.isArray(value);
  let prototypes = 0;
  for (let link: unknown = value; (link = Object.getPrototypeOf(link)) !== null;) prototypes++;
  return (
    prototypes <= (isArray ? 2 : 1) &&
    (!isArray || Object.keys(value).length === value.length) &&
    !Object.getOwnPropertySymbols(value).some((symbol) => ({}).propertyIsEnumerable.call(value, symbol))
  );
}
