// Puts a whole run into the docs: the charts and two small tables of the performance page, and the page of every row.
import { mkdirSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { memoryTable } from "../memory.js";
import { speedChart } from "./charts.js";
import { inProject, rewrite } from "./page.js";
import { headlines, speed } from "./ratios.js";
import { resultsPage } from "./results-page.js";
import { table, times } from "./table.js";

/** The docs are about this build alone, so the twins that `--against` adds are left out. */
function withoutEarlier(cell) {
  const timings = Object.entries(cell.timings).filter(([label]) => !label.includes("@"));
  return { ...cell, timings: Object.fromEntries(timings) };
}

export async function publish(results) {
  const cells = results.cells.map(withoutEarlier);
  const general = cells.filter(({ forTargets }) => !forTargets);
  const programs = general.filter(({ shape }) => shape === "mix");
  const plain = general.filter(({ shape, afterAllKinds }) => shape !== "mix" && !afterAllKinds);
  const charts = {
    headline: speedChart(
      "Random add, has and delete, from 10,000 keys up",
      "Speed against the fastest of sorted-btree, js-sdsl and sorted-containers",
      headlines(plain),
    ),
    mixes: speedChart(
      "Whole programs",
      "Speed against the fastest peer",
      programs.map((cell) => ({ label: cell.kind, speed: speed(cell, "sortwood") })),
    ),
  };
  mkdirSync(inProject("docs/charts"), { recursive: true });
  for (const [name, chart] of Object.entries(charts))
    writeFileSync(inProject(`docs/charts/${name}.svg`), await chart);

  const afterAllKinds = headlines(cells.filter((cell) => cell.afterAllKinds));
  await rewrite("docs/performance.md", {
    machine: `Measured with ${results.machine}.`,
    "all-kinds": table(
      ["Class, keys", "speed"],
      afterAllKinds.map((row) => [row.label, times(row.speed)]),
    ),
    memory: memoryTable(results.memory),
  });
  const page = resultsPage({ ...results, cells, plain, programs });
  writeFileSync(inProject("docs/benchmark-results.md"), await format(page, { parser: "markdown" }));
}
