// Turns the command line into the races to run.
import { parseArgs } from "node:util";
import { contenders } from "./contenders.js";
import { keyKinds } from "./keys.js";
import { operations } from "./operations.js";

const FULL = { sizes: [10_000, 1_000_000], minKeys: 100_000, rounds: 7, largeRounds: 3 };
const QUICK = { sizes: [10_000, 100_000], minKeys: 50_000, rounds: 3, largeRounds: 1 };
const LARGE = 500_000;
const MAX_SIZE = 100_000_000;
const SIZE_SUFFIXES = { "": 1, k: 1e3, m: 1e6 };

const OPTIONS = {
  quick: { type: "boolean" },
  rounds: { type: "string" },
  seed: { type: "string", default: "1" },
  "no-peers": { type: "boolean" },
  "peer-settings": { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

const names = (table) => table.map(({ name }) => name).join(", ");

export const USAGE = `Usage: npm run bench -- [FILTER...] [OPTION...]

Each filter narrows its own list, and the other lists stay whole:
  keys        ${names(keyKinds)}
  operations  ${names(operations)}
  ours        ${names(contenders.filter(({ role }) => role === "ours"))}
  peers       ${names(contenders.filter(({ role }) => role === "peer"))}
  sizes       any number, such as 500, 10k or 1m (10k and 1m by default)

Options:
  --quick          fewer and shorter rounds, at 10k and 100k
  --rounds N       the number of timed rounds
  --seed N         other keys
  --no-peers       time sortwood alone
  --peer-settings  time the peers alone, with each comparator and node size`;

function parseSize(word) {
  const match = /^(\d+)([km]?)$/.exec(word.replaceAll(/[_,]/g, ""));
  const size = match && Number(match[1]) * SIZE_SUFFIXES[match[2]];
  if (!size || size > MAX_SIZE) throw new Error(`"${word}" is neither a filter nor a size from 1 to 100m.`);
  return size;
}

function parseCount(option, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a positive integer, not "${text}".`);
  return Number(text);
}

function atBestSettings({ name, role }) {
  return { label: name, role, settings: { contender: name } };
}

function atEverySetting({ name, role, nodeSizes = [undefined] }, kind) {
  return kind.comparators.flatMap(({ name: comparator }) =>
    nodeSizes.map((nodeSize) => ({
      label: [name, comparator, nodeSize].filter(Boolean).join(" "),
      role,
      settings: { contender: name, comparator, nodeSize },
    })),
  );
}

/** Gives a list of races for each kind of key, or `undefined` when asked for help. */
export function plan(args) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return undefined;

  const words = positionals.map((word) => word.toLowerCase());
  const unused = new Set(words);
  const narrow = (table) => {
    const matches = table.filter(({ name }) => unused.delete(name.toLowerCase()));
    return matches.length > 0 ? matches : table;
  };
  const kinds = narrow(keyKinds);
  const chosenOperations = narrow(operations);
  const ours = narrow(contenders.filter(({ role }) => role === "ours"));
  const peers = narrow(contenders.filter(({ role }) => role === "peer"));
  const mode = values.quick ? QUICK : FULL;
  const sizes = unused.size > 0 ? [...unused].map(parseSize) : mode.sizes;
  const rounds = values.rounds === undefined ? undefined : parseCount("rounds", values.rounds);
  const seed = parseCount("seed", values.seed);

  const entrantsFor = (kind) => {
    const takesKind = (contender) => contender.kinds?.includes(kind.name) ?? true;
    if (values["peer-settings"]) return peers.filter(takesKind).flatMap((peer) => atEverySetting(peer, kind));
    if (!ours.some(takesKind)) return [];
    return [...ours, ...(values["no-peers"] ? [] : peers)].filter(takesKind).map(atBestSettings);
  };
  const groups = kinds
    .map((kind) => ({ kind, entrants: entrantsFor(kind) }))
    .filter(({ entrants }) => entrants.length > 0);
  if (groups.length === 0) throw new Error(`${names(ours)} cannot hold ${names(kinds)}.`);

  return groups.map((group) =>
    sizes.map((size) => ({
      ...group,
      size,
      operations: chosenOperations,
      rounds: rounds ?? (size >= LARGE ? mode.largeRounds : mode.rounds),
      minKeys: mode.minKeys,
      seed,
    })),
  );
}
