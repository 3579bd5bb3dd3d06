// The tables of race results.
import { contenders } from "../contenders/index.js";
import { className, gain, groupBy, headlines, oursIn, speed } from "./ratios.js";
import { count, nanoseconds, table, times } from "./table.js";

const MISSING = "–";

const show = (value, format) => (value === undefined || Number.isNaN(value) ? MISSING : format(value));
export const boldIfLost = (ratio) => (ratio < 1 ? `**${times(ratio)}**` : times(ratio));

export function titleOf({ shape, kind, size, afterAllKinds, after }) {
  if (shape === "mix") return kind;
  return `${shape} of ${count(size)} ${kind}${afterAllKinds ? ", after all kinds" : after ? `, after ${after.length} kinds` : ""}`;
}

/** Every entrant's time in each cell, and our `ratios`. */
export function timesTable(title, cells, ratios = { speed, gain }) {
  const labels = [...new Set(cells.flatMap(({ timings }) => Object.keys(timings)))];
  const ours = oursIn(cells).map(({ name }) => name);
  const timing = ({ time, noise }) => `${nanoseconds(time)} +${Math.round(noise * 100)}%`;
  const columns = Object.entries(ratios)
    .flatMap(([heading, ratio]) => ours.map((name) => ({ heading, ratio, name })))
    .filter(({ ratio, name }) => cells.some((cell) => ratio(cell, name) !== undefined));
  return table(
    [
      title,
      ...columns.map(({ heading, name }) => (ours.length > 1 ? `${name} ${heading}` : heading)),
      ...labels,
    ],
    cells.map((cell) => [
      cell.operation,
      ...columns.map(({ ratio, name }) => show(ratio(cell, name), times)),
      ...labels.map((label) => show(cell.timings[label], timing)),
    ]),
  );
}

export function headlineTable(title, cells, hasSpeeds = true) {
  const rows = headlines(cells);
  const others = contenders.filter(
    ({ name, role }) => role !== "ours" && rows.some((row) => row.meanTime(name)),
  );
  return table(
    [title, ...(hasSpeeds ? ["speed"] : []), "sortwood", ...others.map(({ name }) => name)],
    rows.map(({ label, speed, time, meanTime }) => [
      label,
      ...(hasSpeeds ? [show(speed, times)] : []),
      nanoseconds(time),
      ...others.map(({ name }) => show(meanTime(name), nanoseconds)),
    ]),
  );
}

/** Our speed in each cell: a row for each operation, and a column for each of `columnOf`'s values. */
export function speedTable(title, cells, columnOf) {
  const columns = [...groupBy(cells, columnOf)].flatMap(([heading, group]) =>
    oursIn(group).map(({ name }) => ({
      heading: name === "sortwood" ? heading : className(group[0], name),
      speedAt(operation) {
        const cell = group.find((candidate) => candidate.operation === operation);
        return cell && speed(cell, name);
      },
    })),
  );
  return table(
    [title, ...columns.map(({ heading }) => heading)],
    [...new Set(cells.map(({ operation }) => operation))].map((operation) => [
      operation,
      ...columns.map(({ speedAt }) => show(speedAt(operation), boldIfLost)),
    ]),
  );
}
