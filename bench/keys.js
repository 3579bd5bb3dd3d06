// The kinds of key. `key(id)` gives different keys for different ids, in no relation to their order.
import { readFileSync } from "node:fs";
import wordListPath from "word-list";
import { createRandom, sample, scatter } from "./random.js";

const ID_LIMIT = 2 ** 30;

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

const flat = (text) => Buffer.from(text, "latin1").toString("latin1");

let words;
function word(id) {
  if (words === undefined) {
    const list = readFileSync(wordListPath, "utf8").split("\n");
    words = sample(list, list.length, createRandom(1));
  }
  return flat(words[id]);
}

const subtract = (a, b) => a - b;
const lessFirst = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const equalFirst = (a, b) => (a === b ? 0 : a < b ? -1 : 1);
const byId = (a, b) => a.id - b.id;

const ALL_IDS = { idLimit: ID_LIMIT, maxSize: Infinity };
const NUMBERS = { ...ALL_IDS, comparators: [subtract, lessFirst], digest: (key) => key * ID_LIMIT + key };
const STRINGS = {
  ...ALL_IDS,
  comparators: [equalFirst, lessFirst],
  digest: (key) =>
    key.length + (key.charCodeAt(key.length - 1) << 8) + (key.charCodeAt(key.length - 2) << 16),
};
const OBJECTS = {
  ...ALL_IDS,
  key: (id) => ({ id: integer(id), payload: id }),
  comparators: [byId],
  digest: (key) => key.id,
};

// comparators  for contenders that need one, the fastest first; `--peer-settings` tries them all
// order        what sortwood is given, from its own exports; without it, natural order
// digest       a number that stands for a key in checksums
// thorough     whether large sizes get every operation by default, rather than the basic ones
export const keyKinds = [
  { name: "integers", ...NUMBERS, key: integer, digest: (key) => key, thorough: true },
  { name: "doubles", ...NUMBERS, key: (id) => (integer(id) + 0.5) / ID_LIMIT },
  { name: "strings", ...STRINGS, key: string, thorough: true },
  { name: "words", ...STRINGS, key: word, idLimit: 274_000, maxSize: 200_000 },
  { name: "urls", ...STRINGS, key: (id) => flat(`https://www.example.com/api/v2/customers/${string(id)}`) },
  { name: "comparing", ...OBJECTS, order: ({ comparing }) => comparing((key) => key.id) },
  { name: "comparator", ...OBJECTS, order: () => byId },
];

export function keysFrom(kind, firstId, count) {
  // Pushing keeps the array free of holes, which a loop would have to check for.
  const keys = [];
  for (let i = 0; i < count; i++) keys.push(kind.key(firstId + i));
  return keys;
}
