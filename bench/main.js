// Times the built library beside its peers: npm run bench -- --help
import { mkdirSync, writeFileSync } from "node:fs";
import { callsTable } from "./calls.js";
import { measureMemory, memoryTable } from "./memory.js";
import { plan, USAGE } from "./plan.js";
import { race } from "./race.js";
import { machine } from "./report/page.js";
import { headlineTable, timesTable, titleOf } from "./report/races.js";
import { headlines } from "./report/ratios.js";
import { targetsTable } from "./report/targets.js";
import { measureScaling, scalingTable } from "./scaling.js";

const RESULTS = new URL("../build/bench.json", import.meta.url);

/** A terminal gets one line that is written over; a log gets a line for each step. */
function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  else if (text) console.error(text);
}

function print(text) {
  showProgress("");
  console.log(`\n${text}`);
}

async function main() {
  const planned = await plan(process.argv.slice(2));
  if (!planned) return console.log(USAGE);

  console.log(
    `${machine}. Times are nanoseconds an operation: the least of the rounds, + how far the median is above it.`,
  );
  console.log("Speed is against the fastest peer in each row, hash look-ups aside.");
  const cells = [];
  for (const [i, next] of planned.races.entries()) {
    const title = titleOf(next);
    const finished = await race(next, (step) =>
      showProgress(`[${i + 1}/${planned.races.length}] ${title}: ${step}`),
    );
    print(timesTable(title, finished));
    cells.push(...finished);
  }
  for (const afterAllKinds of [false, true]) {
    const part = cells.filter((cell) => cell.afterAllKinds === afterAllKinds);
    const title = `Mean of add, has, delete${afterAllKinds ? ", after all kinds" : ""}`;
    if (headlines(part).length > 0) print(headlineTable(title, part));
  }
  const { targets } = planned;
  if (targets.length > 0) print(targetsTable(targets, cells));
  if (planned.calls) print(callsTable());
  const memory = measureMemory(planned.memory, showProgress);
  if (memory.length > 0) print(memoryTable(memory));
  const scaling = planned.scaling ? measureScaling(showProgress) : [];
  if (scaling.length > 0) print(scalingTable(scaling));

  const results = { machine, cells, memory, scaling, targets };
  mkdirSync(new URL(".", RESULTS), { recursive: true });
  writeFileSync(RESULTS, JSON.stringify(results));
  if (!planned.publish) return;
  const { publish } = await import("./report/publish.js");
  await publish(results);
}

try {
  await main();
} catch (error) {
  showProgress("");
  console.error(`${error.message}\nFor the filters and options: npm run bench -- --help`);
  process.exitCode = 1;
}
