// The table of targets: each row's speed beside the least that is wanted, and its gain over an earlier commit.
import { geometricMean } from "../statistics.js";
import { boldIfLost } from "./races.js";
import { gain, speedAgainst } from "./ratios.js";
import { count, table, times } from "./table.js";

/** The mean over a row's kinds and operations of what `ratioIn` gives for their cells. */
function meanAt(size, { shape, kind: kinds, operations, after }, cells, ratioIn) {
  const races = cells.filter(
    (cell) => cell.shape === shape && cell.size === size && !cell.afterAllKinds && !cell.after === !after,
  );
  const ratioOf = (kind, operation) =>
    races
      .filter((cell) => cell.kind === kind && cell.operation === operation)
      .map(ratioIn)
      .find(Boolean);
  return geometricMean(
    [kinds].flat().flatMap((kind) => operations.map((operation) => ratioOf(kind, operation))),
  );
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
