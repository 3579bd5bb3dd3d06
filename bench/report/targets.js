// The table of targets: each row's speed beside the least that is wanted, and its gain over an earlier commit.
import { geometricMean } from "../statistics.js";
import { boldIfLost } from "./races.js";
import { gain, speedAgainst } from "./ratios.js";
import { count, table, times } from "./table.js";

/** The mean over a row's operations of what `ratioIn` gives for their cells. */
function meanAt(size, { shape, kind, operations }, cells, ratioIn) {
  const race = cells.filter(
    (cell) => cell.shape === shape && cell.kind === kind && cell.size === size && !cell.afterAllKinds,
  );
  const ratiosOf = (operation) => race.filter((cell) => cell.operation === operation).map(ratioIn);
  return geometricMean(operations.map((operation) => ratiosOf(operation).find(Boolean)));
}

function speedsOf(row, cells) {
  const peers = row.peers.map((name) => ({ name }));
  return row.sizes.map((size) => meanAt(size, row, cells, (cell) => speedAgainst(cell, row.ours, peers)));
}

const bySize = (row, speeds, show) =>
  row.sizes.map((size, i) => show(speeds[i]) + (size ? ` at ${count(size)}` : "")).join("; ");

/** The rows for the docs, which show no targets. It leaves out those that the general races have timed. */
export function otherWorkTable(rows, cells) {
  const general = cells.filter(({ forTargets }) => !forTargets);
  const isNew = (row) => speedsOf(row, general).some(Number.isNaN);
  return table(
    ["Work", "speed"],
    rows.filter(isNew).map((row) => [row.label, bySize(row, speedsOf(row, cells), boldIfLost)]),
  );
}

const shown = (ratio) => (ratio ? times(ratio) : "–");

export function targetsTable(rows, cells) {
  const hasGains = rows.some(({ ours }) => cells.some((cell) => gain(cell, ours)));
  return table(
    ["Work", "id", "speed by size", "speed", "at least", "met", ...(hasGains ? ["gain"] : [])],
    rows.map((row) => {
      const speeds = speedsOf(row, cells);
      const gains = row.sizes.map((size) => meanAt(size, row, cells, (cell) => gain(cell, row.ours)));
      const speed = geometricMean(speeds);
      return [
        row.label,
        row.id,
        bySize(row, speeds, shown),
        shown(speed),
        shown(row.least),
        !speed || !row.least ? "–" : speed >= row.least ? "yes" : "**no**",
        ...(hasGains ? [shown(geometricMean(gains))] : []),
      ];
    }),
  );
}
