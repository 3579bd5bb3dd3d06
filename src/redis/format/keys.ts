// Keys as text that sorts in natural order, both by UTF-8 byte on the server and by `<` here.
// This is format 1, which docs/redis.md describes. Stored data depends on every detail.
import { IllegalStateError } from "../../index.js";
import { show } from "../../messages.js";
import { kindOf, MAX_NESTING } from "../../order/natural.js";
import { fits, MAX_KEY_BYTES, tooLarge } from "../limits.js";

// A key or an array's item is a tag and a payload. Every character of a payload is above the tags, so a payload
// needs no terminator, and two keys are of different kinds just when they first differ in a tag.
export const ARRAY_END = "\x01";
const BOOLEAN = "\x02";
export const NUMBER = "\x03";
const BIGINT = "\x04";
const DATE = "\x05";
const STRING = "\x06";
const BYTES = "\x07";
export const ARRAY = "\x08";
export const FIRST_TAG = BOOLEAN;
export const ABOVE_TAGS = "\x09";

/** Sorts below every key, and above the header. */
export const BELOW_KEYS = ARRAY_END;
/** Sorts above every character of a key. */
export const ABOVE_KEYS = "\uffff";
/** Is in no key. So it can separate keys, and a key followed by it sorts just after that key. */
export const NUL = "\x00";

// Two escapes keep control characters and surrogates out of a payload. Each is followed by the unit, shifted.
const LOW_ESCAPE = "\x1f";
const HIGH_ESCAPE = "\ud7ff";
const LOW_SHIFT = 0x40;
const HIGH_SHIFT = LOW_SHIFT - 0xd7ff;
const NEEDS_ESCAPE = /[^ -\ud7fe]/g;
const ESCAPED = /[^ -\ud7fe][^]/g;

const SIGN_BIT = 0x80;
const MAX_BIGINT_DIGITS = 0xffff;

const double = Buffer.alloc(8);

/** @throws `TypeError` for a key with no natural order, and `RangeError` for one that is too large. */
export function encodeKey(key: unknown): string {
  const text = encodeItem(key, key, 0);
  if (!fits(text, MAX_KEY_BYTES)) throw tooLarge("a key", key, MAX_KEY_BYTES);
  return text;
}

/** Text that sorts just after every array that starts with the items of this one. */
export function pastArraysWith(prefix: string): string {
  return prefix.slice(0, -1) + ABOVE_TAGS;
}

/** Whether two keys, which differ, are of different kinds or have items that are. */
function clash(a: string, b: string): boolean {
  let at = 0;
  if (a[0] === ARRAY) while (a[at] === b[at]) at++;
  return a[at] !== b[at] && [a[at], b[at]].every((tag) => tag >= FIRST_TAG && tag <= ARRAY);
}

/** @throws `TypeError` if two keys, which differ, `clash`. */
export function requireAlike(a: string, b: string): void {
  if (clash(a, b)) throw unlike(a, show(decodeBound(b)));
}

export function unlike(text: string, others: string): TypeError {
  return new TypeError(
    `Cannot compare ${show(decodeBound(text))} with ${others}: they are different kinds of key.`,
  );
}

function encodeItem(item: unknown, key: unknown, depth: number): string {
  const kind = kindOf(item);
  if (kind === "primitive") {
    if (typeof item === "number") return encodeDouble(NUMBER, item);
    if (typeof item === "string") return STRING + escape(item, key);
    if (typeof item === "bigint") return BIGINT + encodeBigInt(item);
    return BOOLEAN + (item ? "1" : "0");
  }
  if (kind === "date") return encodeDouble(DATE, (item as Date).getTime());
  if (kind === "bytes") return BYTES + escape(Buffer.from(item as Uint8Array).toString("latin1"), key);
  if (kind === "array") return encodeArray(item as unknown[], key, depth);
  throw new TypeError(
    `Cannot use ${show(item)} in a key: Redis keeps only natural order, and cannot call compareTo(). ` +
      "Use a valid number, bigint, string, boolean, Date, Uint8Array or array.",
  );
}

function encodeArray(items: unknown[], key: unknown, depth: number): string {
  if (depth === MAX_NESTING)
    throw new TypeError(
      `Cannot order ${show(key)}: it is cyclic or nested over ${MAX_NESTING} deep. Flatten it.`,
    );
  let text = ARRAY;
  for (let i = 0; i < items.length; i++) {
    text += encodeItem(items[i], key, depth + 1);
    // Arrays that share their parts can be far too large to finish.
    if (text.length > MAX_KEY_BYTES) throw tooLarge("a key", key, MAX_KEY_BYTES);
  }
  return text + ARRAY_END;
}

function escape(text: string, key: unknown): string {
  if (text.length > MAX_KEY_BYTES) throw tooLarge("a key", key, MAX_KEY_BYTES);
  return text.replace(NEEDS_ESCAPE, (unit) =>
    unit < " " ? LOW_ESCAPE + shift(unit, LOW_SHIFT) : HIGH_ESCAPE + shift(unit, HIGH_SHIFT),
  );
}

function unescape(payload: string): string {
  return payload.replace(ESCAPED, (pair) =>
    shift(pair[1], pair[0] === LOW_ESCAPE ? -LOW_SHIFT : -HIGH_SHIFT),
  );
}

function shift(unit: string, by: number): string {
  return String.fromCharCode(unit.charCodeAt(0) + by);
}

function encodeDouble(tag: string, value: number): string {
  double.writeDoubleBE(value + 0);
  flip(value < 0);
  return tag + double.toString("hex");
}

function decodeDouble(payload: string): number {
  double.write(payload, "hex");
  flip(payload < "8");
  return double.readDoubleBE();
}

/** Flips the sign bit, or every bit of a negative number, so that the bytes sort as the numbers do. */
function flip(isNegative: boolean): void {
  if (!isNegative) double[0] ^= SIGN_BIT;
  else for (let i = 0; i < 8; i++) double[i] ^= 0xff;
}

function encodeBigInt(value: bigint): string {
  const { length } = (value < 0n ? -value : value).toString(16);
  if (value >= 0n) return `p${hex(length, 4)}${hex(value, length)}`;
  return `n${hex(MAX_BIGINT_DIGITS - length, 4)}${hex(allOnes(length) + value, length)}`;
}

function decodeBigInt(payload: string): bigint {
  const digits = payload.slice(5);
  return BigInt(`0x${digits}`) - (payload[0] === "n" ? allOnes(digits.length) : 0n);
}

function hex(value: number | bigint, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}

function allOnes(digits: number): bigint {
  return (1n << BigInt(4 * digits)) - 1n;
}

/** The key that a bound was made from. A bound after a group of keys ends in a character that is in no key. */
export function decodeBound(text: string): unknown {
  return decodeKey([ABOVE_TAGS, ABOVE_KEYS].includes(text.slice(-1)) ? text.slice(0, -1) : text);
}

export function decodeKey(text: string): unknown {
  if (text[0] !== ARRAY) return decodeScalar(text);
  const open: unknown[][] = [[]];
  const [key] = open;
  for (let start = 1, end = 2; open.length > 0 && start < text.length; start = end++) {
    while (text[end] > ARRAY) end++;
    const items = open[open.length - 1];
    if (text[start] === ARRAY_END) open.pop();
    else if (text[start] === ARRAY) items.push((open[open.length] = []));
    else items.push(decodeScalar(text.slice(start, end)));
  }
  return key;
}

function decodeScalar(text: string): unknown {
  const payload = text.slice(1);
  switch (text[0]) {
    case NUMBER:
      return decodeDouble(payload);
    case STRING:
      return unescape(payload);
    case DATE:
      return new Date(decodeDouble(payload));
    case BIGINT:
      return decodeBigInt(payload);
    case BYTES:
      return new Uint8Array(Buffer.from(unescape(payload), "latin1"));
    case BOOLEAN:
      return payload === "1";
    default:
      throw new IllegalStateError(
        `Cannot read ${show(text)} as a key: another program put it in this collection. Remove it with ZREM.`,
      );
  }
}
