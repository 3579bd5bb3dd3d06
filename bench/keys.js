// The kinds of key. `key(id)` gives different keys for different ids, in no relation to their order.
import { scatter } from "./random.js";

export const ID_LIMIT = 2 ** 30;

/** Stays within 30 bits, so that a key and a peer's `a - b` are both small integers to V8. */
function integer(id) {
  const mask = ID_LIMIT - 1;
  id = Math.imul(id ^ (id >>> 15), 0x2c1b3c6d) & mask;
  id = Math.imul(id ^ (id >>> 13), 0x297a2d39) & mask;
  return id ^ (id >>> 15);
}

/** Twelve letters: five at random, then seven that spell the id, so that no two are equal. */
function string(id) {
  const codes = [];
  for (let rest = scatter(id); codes.length < 5; rest = Math.floor(rest / 26)) codes.push(97 + (rest % 26));
  for (let rest = integer(id); codes.length < 12; rest = Math.floor(rest / 26)) codes.push(97 + (rest % 26));
  // Unlike concatenation, this gives a flat string, which no contender has to flatten on the clock.
  return String.fromCharCode(...codes);
}

const subtract = (a, b) => a - b;
const lessFirst = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const equalFirst = (a, b) => (a === b ? 0 : a < b ? -1 : 1);

/** `comparators` are for contenders that need one, the fastest first; `--peer-settings` tries all. */
export const keyKinds = [
  { name: "integers", key: integer, comparators: [subtract, lessFirst] },
  { name: "doubles", key: (id) => (integer(id) + 0.5) / ID_LIMIT, comparators: [subtract, lessFirst] },
  { name: "strings", key: string, comparators: [equalFirst, lessFirst] },
];
