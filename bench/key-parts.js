// What the kinds of key are made from.
import { scatter } from "./random.js";

export const ID_LIMIT = 2 ** 30;

/** Stays within 30 bits, so that a key and a peer's `a - b` are both small integers to V8. */
export function integer(id) {
  const mask = ID_LIMIT - 1;
  id = Math.imul(id ^ (id >>> 15), 0x2c1b3c6d) & mask;
  id = Math.imul(id ^ (id >>> 13), 0x297a2d39) & mask;
  return id ^ (id >>> 15);
}

/** Twelve letters: five at random, then seven that spell the id, so that no two are equal. */
export function string(id) {
  const codes = [];
  for (let rest = scatter(id); codes.length < 5; rest = Math.floor(rest / 26)) codes.push(97 + (rest % 26));
  for (let rest = integer(id); codes.length < 12; rest = Math.floor(rest / 26)) codes.push(97 + (rest % 26));
  // Unlike concatenation, this gives a flat string, which no contender has to flatten on the clock.
  return String.fromCharCode(...codes);
}

export const flat = (text) => Buffer.from(text, "latin1").toString("latin1");
