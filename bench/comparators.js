// Kinds of key under comparators such as real programs bring. Every contender is given the very same function.
import semver from "semver";
import { flat, ID_LIMIT, integer, string } from "./key-parts.js";
import { scatter } from "./random.js";

const GROUPS = Array.from({ length: 40 }, (_, i) => string(i));
const groupOf = (id) => GROUPS[scatter(~id) % GROUPS.length];

/** Names with a capital, and now and then an accent. */
function personOf(id) {
  const letters = string(id);
  const name = `${letters[0].toUpperCase()}${letters.slice(1, 5)} ${letters[5].toUpperCase()}${letters.slice(6)}`;
  return flat(id % 8 === 0 ? name.replace("e", "é") : name);
}

const byUnits = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const rankOfType = (value) =>
  Array.isArray(value)
    ? 4
    : typeof value === "string"
      ? 3
      : typeof value === "number"
        ? 2
        : value === null
          ? 0
          : 1;

/** How a database orders values of any type. */
function anyValues(a, b) {
  const rank = rankOfType(a);
  if (rank !== rankOfType(b)) return rank - rankOfType(b);
  if (rank !== 4) return byUnits(a, b);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = anyValues(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

const byColumns = (columns) => (a, b) => {
  for (const [name, direction] of columns) {
    const order = anyValues(a[name], b[name]);
    if (order !== 0) return direction === "asc" ? order : -order;
  }
  return 0;
};

const rowOf = (id) => ({
  id: string(id),
  project: groupOf(id),
  time: 1.7e12 + (scatter(id) % 1e9),
  serial: id,
});

class Price {
  constructor(id) {
    this.cents = scatter(~id) % 50_000;
    this.serial = id;
  }

  compareTo(other) {
    return this.cents - other.cents || this.serial - other.serial;
  }
}

function bufferOf(id) {
  const bytes = Buffer.allocUnsafe(12);
  for (const [i, word] of [scatter(id), integer(id), scatter(~id)].entries())
    bytes.writeUInt32BE(word >>> 0, 4 * i);
  return bytes;
}

function versionOf(id) {
  const n = integer(id);
  return Object.assign(semver.parse(`${n % 32}.${(n >> 5) % 256}.${n >> 13}`), { serial: id });
}

const serialOf = (key) => key.serial;
const textDigest = (text) => text.charCodeAt(text.length - 1) + (text.charCodeAt(text.length - 2) << 8);

const kind = (name, key, compare, digest = serialOf) => ({
  name,
  idLimit: ID_LIMIT,
  maxSize: Infinity,
  key,
  comparators: [compare],
  digest,
  order: () => compare,
  onlyInTargets: true,
});

/** Twelve that follow their keys' fields. */
export const learnableKinds = [
  kind(
    "by-descent",
    integer,
    (a, b) => b - a,
    (key) => key,
  ),
  kind(
    "by-field",
    (id) => ({ at: integer(id), serial: id }),
    (a, b) => a.at - b.at,
  ),
  kind(
    "by-fields",
    (id) => ({ due: scatter(id) % 100_000, serial: id }),
    (a, b) => a.due - b.due || a.serial - b.serial,
  ),
  kind(
    "by-compareTo",
    (id) => new Price(id),
    (a, b) => a.compareTo(b),
  ),
  kind("any-strings", string, anyValues, textDigest),
  kind(
    "any-pairs",
    (id) => [groupOf(id), integer(id)],
    anyValues,
    (key) => key[1],
  ),
  kind(
    "rows-by-time",
    rowOf,
    byColumns([
      ["time", "desc"],
      ["id", "asc"],
    ]),
  ),
  kind(
    "rows-by-project",
    rowOf,
    byColumns([
      ["project", "asc"],
      ["time", "desc"],
      ["id", "asc"],
    ]),
  ),
  kind("collator", personOf, new Intl.Collator("en").compare, textDigest),
  kind(
    "locale-field",
    (id) => ({ name: personOf(id), serial: id }),
    (a, b) => a.name.localeCompare(b.name) || a.serial - b.serial,
  ),
  kind("buffers", bufferOf, Buffer.compare, (key) => key[7]),
  kind("versions", versionOf, semver.compare),
];

export const opaqueKind = kind(
  "by-hash",
  (id) => ({ serial: id }),
  (a, b) => integer(a.serial) - integer(b.serial),
);

/** The tree was not tuned on these. */
export const furtherKinds = [
  kind(
    "by-date",
    (id) => ({ serial: id, at: new Date(1.6e12 + 100 * integer(id)) }),
    (a, b) => a.at - b.at,
  ),
  kind(
    "by-bigint",
    (id) => ({ nonce: BigInt(integer(id)) << 40n, serial: id }),
    (a, b) => byUnits(b.nonce, a.nonce),
  ),
  kind(
    "by-path",
    (id) => ({ path: flat(`/srv/files/${groupOf(id)}/${string(id)}`), serial: id }),
    (a, b) => byUnits(a.path, b.path),
  ),
  kind(
    "by-nested",
    (id) => ({ point: { x: integer(id) }, serial: id }),
    (a, b) => a.point.x - b.point.x,
  ),
];
