// Turns the command line into the races and other measurements to run.
import { parseArgs } from "node:util";
import { contenders } from "./contenders/index.js";
import { buildEarlier, withEarlier } from "./earlier.js";
import { keyKinds } from "./keys.js";
import { racesFor } from "./targets/races.js";
import { groups } from "./targets/rows.js";
import { mapOperations } from "./workloads/maps.js";
import { mixes } from "./workloads/mixes.js";
import { setOperations } from "./workloads/sets.js";

// Many short rounds are likelier than a few long ones to give every contender a moment when the machine is quiet.
const FULL = { sizes: [10, 10_000, 1_000_000], rounds: 10, largeRounds: 3 };
const QUICK = { sizes: [10_000], rounds: 5, largeRounds: 1 };
const KEYS_A_ROUND = 10_000;
const LARGE = 100_000;
/** Keys that are not numbers take minutes a race at a million. */
const LARGE_SIZE = 200_000;
const MAX_SIZE = 10_000_000;
const SIZE_SUFFIXES = { "": 1, k: 1e3, m: 1e6 };
/** The size at which the basic operations run again in a process that has met every kind of key. */
const ALL_KINDS_SIZE = 10_000;
const SLOW_KIND = "integers";
const MAP_KINDS = ["integers", "doubles", "strings"];

const WHOLE_RUN = ["sets", "maps", "all-kinds", "mixes", "targets", "calls", "memory", "scaling"];
const parts = WHOLE_RUN.map((name) => ({ name }));
const targets = Object.entries(groups).flatMap(([group, rows]) => rows.map((row) => ({ ...row, group })));
const operations = [...new Set([...setOperations, ...mapOperations])];

const OPTIONS = {
  against: { type: "string" },
  quick: { type: "boolean" },
  basic: { type: "boolean" },
  everything: { type: "boolean" },
  rounds: { type: "string" },
  seed: { type: "string" },
  "no-peers": { type: "boolean" },
  "peer-settings": { type: "boolean" },
  publish: { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

const names = (table) => table.map(({ name }) => name).join(", ");
const ours = contenders.filter(({ role }) => role === "ours");
const others = contenders.filter(({ role }) => role !== "ours");

export const USAGE = `Usage: npm run bench -- [FILTER...] [OPTION...]

Each filter narrows its own list:
  parts       ${names(parts)}
  keys        ${names(keyKinds)}
  operations  ${names(operations)}
  mixes       ${names(mixes)}
  ours        ${names(ours)}
  others      ${names(others)}
  sizes       any number, such as 500, 10k or 1m (by default 10, 10k, and 1m numbers or 200k other keys)

The part "targets" takes sizes, and these filters of its own:
${Object.entries(groups)
  .map(
    ([group, rows]) =>
      `  ${group.padEnd(10)}  or its rows: ${[...new Set(rows.map(({ id }) => id))].join(", ")}`,
  )
  .join("\n")}

Options:
  --against COMMIT also race that commit's build, and show our gain over it
  --quick          a few minutes: 10k keys, fewer rounds, and only the rival peers
  --basic          only add, has and delete, and the map operations
  --everything     every operation on every kind of key at large sizes too, and maps of every kind
  --rounds N       the number of timed rounds
  --seed N         other keys
  --no-peers       time sortwood alone
  --peer-settings  time the rival peers alone, with each comparator and node size
  --publish        rewrite the figures and charts in docs/ from a whole run; takes only --against`;

function parseSize(word) {
  const match = /^(\d+)([km]?)$/.exec(word.replaceAll(/[_,]/g, ""));
  const size = match && Number(match[1]) * SIZE_SUFFIXES[match[2]];
  if (!(size >= 2 && size <= MAX_SIZE))
    throw new Error(`"${word}" is neither a filter nor a size from 2 to 10m.`);
  return size;
}

function parseCount(option, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a positive integer, not "${text}".`);
  return Number(text);
}

/** Sorts the words into their lists. A list that none of them names is `undefined`. */
function parseFilters(positionals) {
  const unused = new Set(positionals.map((word) => word.toLowerCase()));
  const filters = {};
  // A target may share its name with a kind of key or an operation, so targets choose first.
  if (unused.has("targets")) {
    const wordsFor = ({ id, group }) => [id.toLowerCase(), group.toLowerCase()];
    const matches = targets.filter((row) => wordsFor(row).some((word) => unused.has(word)));
    for (const word of matches.flatMap(wordsFor)) unused.delete(word);
    if (matches.length > 0) filters.targets = matches;
  }
  for (const [list, table] of Object.entries({ parts, keyKinds, operations, mixes, ours, others })) {
    const matches = table.filter(({ name }) => unused.delete(name.toLowerCase()));
    if (matches.length > 0) filters[list] = matches;
  }
  if (unused.size > 0) filters.sizes = [...unused].map(parseSize);
  return filters;
}

function chosenParts(filters) {
  if (filters.parts) return filters.parts.map(({ name }) => name);
  const implied = [];
  if (filters.keyKinds || filters.operations || filters.sizes) implied.push("sets", "maps");
  if (filters.mixes) implied.push("mixes");
  return implied.length > 0 ? implied : WHOLE_RUN;
}

function chosenTargets(filters, { quick }) {
  const isWanted = (size) =>
    size === undefined || (filters.sizes?.includes(size) ?? (!quick || size < LARGE));
  return (filters.targets ?? targets)
    .map((row) => ({ ...row, sizes: row.sizes.filter(isWanted) }))
    .filter(({ sizes }) => sizes.length > 0);
}

function atEverySetting({ name, module, nodeSizes = [undefined] }, kind) {
  return kind.comparators.flatMap(({ name: comparator }) =>
    nodeSizes.map((nodeSize) => ({
      label: [module, comparator, nodeSize].filter(Boolean).join(" "),
      settings: { contender: name, comparator, nodeSize },
    })),
  );
}

/** Gives `undefined` when asked for help. */
export async function plan(args) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return undefined;
  const filters = parseFilters(positionals);
  const wanted = chosenParts(filters);
  const onlyTargets = wanted.length === 1 && wanted[0] === "targets";
  const narrows =
    positionals.length > 0 || Object.keys(values).some((option) => !["publish", "against"].includes(option));
  if (values.publish && narrows) throw new Error("--publish takes no filter, and no option but --against.");
  const stray = filters.keyKinds ?? filters.operations ?? filters.mixes ?? filters.ours ?? filters.others;
  if (onlyTargets && stray) throw new Error(`"${stray[0].name}" is not a row, a group or a size of targets.`);
  const mode = values.quick ? QUICK : FULL;
  const rounds = values.rounds === undefined ? undefined : parseCount("rounds", values.rounds);
  const common = { minKeys: KEYS_A_ROUND, seed: parseCount("seed", values.seed ?? "1") };
  const against = values["no-peers"]
    ? []
    : (filters.others ??
      others.filter(({ rival, onlyInTargets }) => rival || !(values.quick || onlyInTargets)));
  const field = [...(filters.ours ?? ours.filter(({ onlyInTargets }) => !onlyInTargets)), ...against].filter(
    (entrant) => entrant.isInstalled?.() ?? true,
  );
  const entrant = ({ name }) => ({ label: name, settings: { contender: name } });
  const roundsAt = (size) => rounds ?? (size >= LARGE ? mode.largeRounds : mode.rounds);

  function operationsRace(shape, kind, wantedSize, afterAllKinds) {
    const size = Math.min(wantedSize, filters.sizes ? kind.maxSize : (kind.largeSize ?? LARGE_SIZE));
    const isLarge = size >= LARGE;
    const onlyBasic = values.basic || afterAllKinds || (isLarge && !kind.thorough && !values.everything);
    const chosen = (shape === "maps" ? mapOperations : setOperations).filter(
      (operation) =>
        (filters.operations?.includes(operation) ??
          (operation.basic || !(onlyBasic || operation.onlyInTargets))) &&
        size >= (operation.minSize ?? 0),
    );
    const spareSlow = !values.everything && !filters.others;
    const skips = spareSlow ? chosen.filter(({ headline }) => !headline).map(({ name }) => name) : [];
    const briefly = ({ name }) => ({ label: name, settings: { contender: name, skips }, rounds: 1 });
    const takers = field.filter(
      ({ kinds, shapes, role, rival, slow }) =>
        (!(isLarge && slow && spareSlow) || kind.name === SLOW_KIND) &&
        (kinds?.includes(kind.name) ?? true) &&
        (shapes?.includes(shape) ?? true) &&
        (!afterAllKinds || role === "ours" || rival),
    );
    const entrants = values["peer-settings"]
      ? takers.filter(({ rival }) => rival).flatMap((peer) => atEverySetting(peer, kind))
      : takers.map((taker) => (isLarge && taker.slow ? briefly(taker) : entrant(taker)));
    const hasWork =
      chosen.length > 0 && (values["peer-settings"] || takers.some(({ role }) => role === "ours"));
    if (!hasWork) return [];
    const race = { ...common, shape, kind: kind.name, size, afterAllKinds, entrants };
    const operations = chosen.map(({ name }) => name);
    return [{ ...race, operations, rounds: roundsAt(size) }];
  }

  function mixRace({ name }) {
    const entrants = field.filter(({ role, kinds }) => role !== "baseline" && !kinds).map(entrant);
    return {
      ...common,
      shape: "mix",
      kind: name,
      operations: [name],
      entrants,
      rounds: rounds ?? mode.rounds,
    };
  }

  const kinds = filters.keyKinds ?? keyKinds.filter(({ onlyInTargets }) => !onlyInTargets);
  const mapKinds = kinds.filter(
    ({ name }) => filters.keyKinds || values.everything || MAP_KINDS.includes(name),
  );
  const matrix = (shape, chosenKinds, sizes, afterAllKinds) =>
    chosenKinds.flatMap((kind) => sizes.flatMap((size) => operationsRace(shape, kind, size, afterAllKinds)));
  const races = {
    sets: matrix("sets", kinds, filters.sizes ?? mode.sizes, false),
    maps: matrix("maps", mapKinds, filters.sizes ?? mode.sizes, false),
    "all-kinds": matrix("sets", kinds, filters.sizes ?? [ALL_KINDS_SIZE], true),
    mixes: (filters.mixes ?? mixes).map(mixRace),
  };
  const general = wanted.flatMap((part) => races[part] ?? []);
  // These would leave a target without the contenders that it names.
  const skipsTargets = values["peer-settings"] || (!filters.parts && (filters.ours || filters.others));
  const rows = wanted.includes("targets") && !skipsTargets ? chosenTargets(filters, values) : [];
  const forTargets = racesFor(rows, !values["no-peers"], general).map((race) => ({
    ...common,
    ...race,
    rounds: roundsAt(race.size),
  }));
  const earlier = values.against === undefined ? undefined : await buildEarlier(values.against);
  const planned = {
    races: [...general, ...forTargets].map((race) => (earlier ? withEarlier(race, ours, earlier) : race)),
    targets: rows,
    memory: wanted.includes("memory") ? field.filter(({ isInstalled }) => !isInstalled) : [],
    calls: wanted.includes("calls"),
    scaling: wanted.includes("scaling"),
    publish: values.publish,
  };
  if (planned.races.length + planned.memory.length === 0 && !planned.scaling && !planned.calls) {
    throw new Error("These filters leave nothing to run.");
  }
  return planned;
}
