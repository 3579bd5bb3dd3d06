import { show, wrongArgument } from "../messages.js";
import { MAX_BYTES } from "./limits.js";

const MAX_BYTES_PER_UNIT = 3;

export function requireString(value: unknown, role: string): asserts value is string {
  if (typeof value !== "string") throw wrongArgument(role, "a string", value);
}

/** A string is iterable too, but one given as a list is a forgotten `split`. */
export function requireList(value: unknown, role: string): void {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) {
    throw wrongArgument(role, "an array or another iterable of strings", value);
  }
}

export function tooLong(kind: string, text: string): RangeError {
  return new RangeError(`The ${kind} that starts ${show(text)} is over the limit of 1 MB.`);
}

export function requireShort(kind: string, text: string): void {
  if (text.length * MAX_BYTES_PER_UNIT > MAX_BYTES && utf8Length(text) > MAX_BYTES) throw tooLong(kind, text);
}

function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    bytes += character < "\x80" ? 1 : character < "\u0800" ? 2 : character.length === 1 ? 3 : 4;
  }
  return bytes;
}
