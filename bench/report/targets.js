// The table of targets: each row's speed beside the least that is wanted, and its gain over an earlier commit.
import { geometricMean } from "../statistics.js";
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

const shown = (ratio) => (ratio ? times(ratio) : "–");

export function targetsTable(rows, cells) {
  const hasGains = rows.some(({ ours }) => cells.some((cell) => gain(cell, ours)));
  return table(
    ["Work", "id", "speed by size", "speed", "at least", "met", ...(hasGains ? ["gain"] : [])],
    rows.map((row) => {
      const bySize = (ratioIn) => row.sizes.map((size) => meanAt(size, row, cells, ratioIn));
      const peers = row.peers.map((name) => ({ name }));
      const speeds = bySize((cell) => speedAgainst(cell, row.ours, peers));
      const speed = geometricMean(speeds);
      return [
        row.label,
        row.id,
        row.sizes.map((size, i) => shown(speeds[i]) + (size ? ` at ${count(size)}` : "")).join("; "),
        shown(speed),
        shown(row.least),
        !speed || !row.least ? "–" : speed >= row.least ? "yes" : "**no**",
        ...(hasGains ? [shown(geometricMean(bySize((cell) => gain(cell, row.ours))))] : []),
      ];
    }),
  );
}
