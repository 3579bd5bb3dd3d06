// The fewest races that measure some rows of targets.
import { groupBy } from "../report/ratios.js";
import { shapes } from "../workloads/shapes.js";

/** An entrant skips the operations that no row wants of it. */
function sharedRace(rows, withPeers) {
  const [{ shape, kind, size, after }] = rows;
  const namesIn = (row) => [row.ours, ...(withPeers ? row.peers : [])];
  const isWanted = (operation, among) => among.some((row) => row.operations.includes(operation));
  // The shape's own order lets one operation use the collection that the last one left.
  const operations = shapes[shape].operations.map(({ name }) => name).filter((name) => isWanted(name, rows));
  const entrants = [...new Set(rows.flatMap(namesIn))].map((name) => {
    const own = rows.filter((row) => namesIn(row).includes(name));
    const skips = operations.filter((operation) => !isWanted(operation, own));
    return { label: name, settings: { contender: name, skips } };
  });
  return { shape, kind, size, operations, entrants, afterAllKinds: false, after, forTargets: true };
}

/** Leaves out what the `planned` races time already. */
export function racesFor(rows, withPeers, planned) {
  for (const { id, shape, operations } of rows) {
    const unknown = operations.find(
      (wanted) => !shapes[shape]?.operations.some(({ name }) => name === wanted),
    );
    if (unknown) throw new Error(`The target "${id}" asks for ${unknown}, which ${shape} do not have.`);
  }
  const bySize = rows
    .flatMap((row) => row.sizes.flatMap((size) => [row.kind].flat().map((kind) => ({ ...row, kind, size }))))
    .filter((row) => !planned.some((race) => covers(race, sharedRace([row], withPeers))));
  const shared = groupBy(bySize, ({ shape, kind, size, after }) => `${shape} ${kind} ${size} ${after}`);
  return [...shared.values()].map((group) => sharedRace(group, withPeers));
}

/** Whether `race` already times all that `wanted` would. */
const covers = (race, wanted) =>
  ["shape", "kind", "size", "afterAllKinds", "after"].every((field) => race[field] === wanted[field]) &&
  wanted.operations.every((name) => race.operations.includes(name)) &&
  wanted.entrants.every(({ label }) => race.entrants.some((entrant) => entrant.label === label));
