// Writes a run's figures between the markers in the docs, and draws the charts.
import { mkdirSync, writeFileSync } from "node:fs";
import { memoryTable } from "../memory.js";
import { scalingTable } from "../scaling.js";
import { speedChart } from "./charts.js";
import { inProject, rewrite } from "./page.js";
import { headlineTable, speedTable, timesTable } from "./races.js";
import { groupBy, headlines, speed } from "./ratios.js";
import { count, table, times } from "./table.js";
import { targetsTable } from "./targets.js";

const PAGE = "docs/performance.md";

/** Keys other than numbers stop short of the largest size, and are shown beside it. */
const sizeGroup = ({ size }) => 10 ** Math.ceil(Math.log10(size));

/** Each part's table and chart, which are made only if that part ran. */
function sections({ cells, memory, scaling, targets }) {
  const plain = cells.filter((cell) => cell.shape !== "mix" && !cell.afterAllKinds && !cell.forTargets);
  const bySize = (shape) =>
    [
      ...groupBy(
        plain.filter((cell) => cell.shape === shape),
        sizeGroup,
      ),
    ]
      .map(([size, group]) =>
        speedTable(
          `${group.some((cell) => cell.size < size) ? "Up to " : ""}${count(size)} keys`,
          group,
          ({ kind }) => kind,
        ),
      )
      .join("\n\n");
  const afterAllKinds = cells.filter((cell) => cell.afterAllKinds);
  const programs = cells.filter(({ shape, forTargets }) => shape === "mix" && !forTargets);
  return {
    targets: { table: () => targetsTable(targets, cells) },
    headline: {
      table: () => headlineTable("Class, keys", plain),
      chart: () =>
        speedChart(
          "Random add, has and delete, from 10,000 keys up",
          "Speed against the fastest of sorted-btree, js-sdsl and sorted-containers",
          headlines(plain),
        ),
    },
    "all-kinds": {
      table: () =>
        table(
          ["Class, keys", "speed"],
          headlines(afterAllKinds).map((row) => [row.label, times(row.speed)]),
        ),
    },
    mixes: {
      table: () => timesTable("Mix", programs),
      chart: () =>
        speedChart(
          "Whole programs",
          "Speed against the fastest peer",
          programs.map((cell) => ({ label: cell.kind, speed: speed(cell, "sortwood") })),
        ),
    },
    sets: { table: () => bySize("sets") },
    maps: { table: () => bySize("maps") },
    memory: { table: () => memoryTable(memory), isRaced: false },
    scaling: { table: () => scalingTable(scaling), isRaced: false },
  };
}

/** The page is about this build alone, so the twins that `--against` adds are left out. */
function withoutEarlier(cell) {
  const timings = Object.entries(cell.timings).filter(([label]) => !label.includes("@"));
  return { ...cell, timings: Object.fromEntries(timings) };
}

/** Rewrites the sections of the parts that ran. The page gives the usual rounds, so a table names any others. */
export async function publish(results, { parts, rounds }) {
  const ran = new Set(parts);
  if (ran.has("sets") && ran.has("maps")) ran.add("headline");
  const all = sections({ ...results, cells: results.cells.map(withoutEarlier) });
  const figures = { machine: `Measured with ${results.machine}.` };
  mkdirSync(inProject("docs/charts"), { recursive: true });
  for (const name of ran) {
    const { table, chart, isRaced = true } = all[name];
    figures[name] = table() + (rounds && isRaced ? `\n\nMeasured with \`--rounds ${rounds}\`.` : "");
    if (chart) writeFileSync(inProject(`docs/charts/${name}.svg`), await chart());
  }
  await rewrite(PAGE, figures);
}
