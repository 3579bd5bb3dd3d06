// Times the built library beside its peers: npm run bench -- --help
import { cpus } from "node:os";
import { plan, USAGE } from "./plan.js";
import { race } from "./race.js";
import { count, formatReport } from "./report.js";

/** A terminal gets one line that is written over; a log gets a line for each step. */
function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  else if (text) console.error(text);
}

async function main() {
  const groups = plan(process.argv.slice(2));
  if (!groups) return console.log(USAGE);

  console.log(`Node.js ${process.versions.node} on ${cpus()[0]?.model ?? process.arch}`);
  console.log("Nanoseconds per operation: the median of the rounds, ± half their range.");
  console.log("× is speed against the faster peer in each cell.");
  for (const races of groups) {
    const finished = [];
    for (const next of races) {
      const byRound = await race(next, (step) =>
        showProgress(`${count(next.size)} ${next.kind.name}: ${step}`),
      );
      finished.push({ ...next, byRound });
    }
    showProgress("");
    console.log(`\n${formatReport(finished)}`);
  }
}

try {
  await main();
} catch (error) {
  showProgress("");
  console.error(`${error.message}\nFor the filters and options: npm run bench -- --help`);
  process.exitCode = 1;
}
