// The kinds of key. `key(id)` gives different keys for different ids, in no relation to their order.
import { readFileSync } from "node:fs";
import wordListPath from "word-list";
import { furtherKinds, learnableKinds, opaqueKind } from "./comparators.js";
import { flat, ID_LIMIT, integer, string } from "./key-parts.js";
import { createRandom, sample, scatter } from "./random.js";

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
const NUMBERS = {
  ...ALL_IDS,
  largeSize: Infinity,
  comparators: [subtract, lessFirst],
  digest: (key) => key * ID_LIMIT + key,
};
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

const hex = (n) => n.toString(16).padStart(8, "0");
const FOLDERS = Array.from({ length: 40 }, (_, i) => string(i));

function bytes(id) {
  const words = Uint32Array.of(scatter(id), scatter(~id), integer(id), scatter(id + ID_LIMIT));
  return Uint8Array.from(new Uint8Array(words.buffer));
}

function path(id) {
  const folder = FOLDERS[scatter(~id) % FOLDERS.length];
  return flat(`/home/build/workspace/packages/${folder}/src/components/generated/${string(id)}.ts`);
}

class Version {
  constructor(id) {
    this.id = id;
  }

  compareTo(other) {
    return this.id - other.id;
  }
}

const byTime = (a, b) => a.getTime() - b.getTime();
const byNumbers = (a, b) => a[0] - b[0] || a[1] - b[1];
const byNameAndNumber = (a, b) => equalFirst(a[0], b[0]) || a[1] - b[1];
const byScoreAndName = (a, b) => b.score - a.score || equalFirst(a.name, b.name);
const byCompareTo = (a, b) => a.compareTo(b);
const ignoringCase = (a, b) => equalFirst(a.toLowerCase(), b.toLowerCase());

function byBytes(a, b) {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

const further = (name, key, compare, digest, order) => ({
  name,
  ...ALL_IDS,
  key,
  comparators: [compare],
  digest,
  order,
  onlyInTargets: true,
});

// comparators  for contenders that need one, the fastest first; `--peer-settings` tries them all
// order        what sortwood is given, from its own exports; without it, natural order
// digest       a number that stands for a key in checksums
// onlyInTargets  whether a run leaves it to the targets, unless it is named
// largeSize    the most keys that a run takes unless it is told
// thorough     whether large sizes get every operation by default, rather than the basic ones
export const keyKinds = [
  { name: "integers", ...NUMBERS, key: integer, digest: (key) => key, thorough: true },
  { name: "doubles", ...NUMBERS, key: (id) => (integer(id) + 0.5) / ID_LIMIT },
  { name: "strings", ...STRINGS, key: string, thorough: true },
  { name: "words", ...STRINGS, key: word, idLimit: 274_000, maxSize: 200_000 },
  { name: "urls", ...STRINGS, key: (id) => flat(`https://www.example.com/api/v2/customers/${string(id)}`) },
  { name: "comparing", ...OBJECTS, order: ({ comparing }) => comparing((key) => key.id) },
  { name: "comparator", ...OBJECTS, order: () => byId },
  // Every other integer of a range, scrambled within blocks of 4,096.
  further(
    "dense",
    (id) => 2 * ((id & ~4095) | (Math.imul(id, 2731) & 4095)),
    subtract,
    (key) => key,
  ),
  further(
    "dates",
    (id) => new Date(1.6e12 + 100 * integer(id)),
    byTime,
    (key) => key.getTime(),
  ),
  further(
    "bigints",
    (id) => (BigInt(scatter(id) >>> 1) << 32n) | BigInt(integer(id)),
    lessFirst,
    (key) => Number(key & 0xffffffffn),
  ),
  further("bytes", bytes, byBytes, (key) => key[8] | (key[9] << 8)),
  further(
    "pairs",
    (id) => [scatter(id) % 100_000, integer(id)],
    byNumbers,
    (key) => key[1],
  ),
  further(
    "named-pairs",
    (id) => [FOLDERS[scatter(id) % FOLDERS.length], integer(id)],
    byNameAndNumber,
    (key) => key[1],
  ),
  further(
    "chain",
    (id) => ({ score: scatter(~id) % 50_000, name: string(id) }),
    byScoreAndName,
    (key) => key.score,
    ({ chain, comparing, reversed }) =>
      chain(
        reversed(comparing((key) => key.score)),
        comparing((key) => key.name),
      ),
  ),
  further("paths", path, equalFirst, (key) => key.charCodeAt(key.length - 4)),
  further(
    "comparable",
    (id) => new Version(integer(id)),
    byCompareTo,
    (key) => key.id,
  ),
  further(
    "any-case",
    (id) => flat(string(id).replace(/[aeiou]/g, (vowel) => vowel.toUpperCase())),
    ignoringCase,
    STRINGS.digest,
    ({ caseInsensitiveOrder }) => caseInsensitiveOrder,
  ),
  further(
    "hex",
    (id) => flat([scatter(id), scatter(~id), integer(id), id].map(hex).join("")),
    equalFirst,
    STRINGS.digest,
  ),
  ...learnableKinds,
  opaqueKind,
  ...furtherKinds,
];

export function keysFrom(kind, firstId, count) {
  // Pushing keeps the array free of holes, which a loop would have to check for.
  const keys = [];
  for (let i = 0; i < count; i++) keys.push(kind.key(firstId + i));
  return keys;
}
