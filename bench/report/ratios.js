// Turns the times in cells into speeds against the peers.
import { contenders } from "../contenders/index.js";
import { geometricMean } from "../statistics.js";
import { mapOperations } from "../workloads/maps.js";
import { setOperations } from "../workloads/sets.js";

const HEADLINE_SIZE = 10_000;
const operations = [...setOperations, ...mapOperations];
const operationOf = (cell) => operations.find(({ name }) => name === cell.operation);

export const oursIn = (cells) =>
  contenders.filter(({ name, role }) => role === "ours" && cells.some(({ timings }) => timings[name]));

export function speedAgainst(cell, name, peers) {
  const peerTimes = peers.flatMap((peer) => cell.timings[peer.name]?.time ?? []);
  return peerTimes.length > 0 && cell.timings[name]
    ? Math.min(...peerTimes) / cell.timings[name].time
    : undefined;
}

/** Against the fastest peer, leaving out hash look-ups, and the persistent tree's free copies. */
export function speed(cell, name) {
  const method = operationOf(cell)?.methods[0];
  const counts = ({ name: peer, role, hashed }) =>
    role === "peer" && !hashed?.includes(method) && !(method === "clone" && peer === "functional-rbt");
  return speedAgainst(cell, name, contenders.filter(counts));
}

/** Against the same class in the commit that `--against` named, if that ran. */
export function gain(cell, name) {
  const twin = Object.keys(cell.timings).find((label) => label.startsWith(`${name}@`));
  return speedAgainst(cell, name, [{ name: twin }]);
}

export function groupBy(cells, keyOf) {
  const groups = new Map();
  for (const cell of cells) groups.set(keyOf(cell), [...(groups.get(keyOf(cell)) ?? []), cell]);
  return groups;
}

export const className = ({ shape }, name) =>
  name !== "sortwood" ? name : shape === "maps" ? "TreeMap" : "TreeSet";

/** For each class and kind of key: geometric means over the headline operations, from 10,000 keys up. */
export function headlines(cells) {
  const rivals = contenders.filter(({ rival }) => rival);
  const counted = cells.filter(
    (cell) => !cell.forTargets && operationOf(cell)?.headline && cell.size >= HEADLINE_SIZE,
  );
  return [...groupBy(counted, ({ shape, kind }) => shape + kind).values()].flatMap((group) => {
    const meanTime = (name) =>
      group.every(({ timings }) => timings[name])
        ? geometricMean(group.map(({ timings }) => timings[name].time))
        : undefined;
    return oursIn(group).map(({ name }) => ({
      label: `${className(group[0], name)}, ${group[0].kind}`,
      speed: geometricMean(group.map((cell) => speedAgainst(cell, name, rivals))),
      time: meanTime(name),
      meanTime,
    }));
  });
}
