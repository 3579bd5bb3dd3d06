// Races `sortwood count` against the classic shell pipeline: npm run bench:words [-- OPTION... FILE...]
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import wordList from "word-list";
import { createRandom, sample } from "./random.js";
import { count, table, times } from "./report/table.js";

const USAGE = `Usage: npm run bench:words -- [--sizes 50,500] [--rounds 3] [FILE]...
Sizes are in MB. The input repeats the UTF-8 files, or else draws from word-list by Zipf's law.`;

const COMMAND = fileURLToPath(new URL("../dist/esm/words/command/bin.js", import.meta.url));
const REPORT_PEAK = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

const OURS = `"$NODE" --import "$REPORT_PEAK" "$COMMAND" count --json "$INPUT"`;
const PIPELINE = `tr -cs A-Za-z '\\n' < "$INPUT" | tr A-Z a-z | sort | uniq -c | sort -rn | sed -n 1,10p`;

const WORDS_PER_BLOCK = 100_000;
const LENGTH_SPREAD = 8;
const GAPS = [...Array(14).fill(" "), ", ", ". ", "\n"];

/** A source of endless prose, in which the word of rank r has a frequency near 1/r. */
function zipfBlocks() {
  const random = createRandom(1);
  const words = readFileSync(wordList, "utf8").split("\n");
  // As in English, common words tend to be short.
  const ranked = sample(words, words.length, random)
    .map((word) => ({ word, rarity: word.length + random(LENGTH_SPREAD) }))
    .sort((a, b) => a.rarity - b.rarity);
  return () => {
    let block = "";
    for (let i = 0; i < WORDS_PER_BLOCK; i++) {
      const { word } = ranked[Math.floor(ranked.length ** (random(2 ** 30) / 2 ** 30)) - 1];
      const isOpening = random(GAPS.length) === 0;
      block += (isOpening ? word[0].toUpperCase() + word.slice(1) : word) + GAPS[random(GAPS.length)];
    }
    return block;
  };
}

function fileBlocks(files) {
  // npm runs scripts in the package's root, but the paths are relative to where they were typed.
  const block = files
    .map((file) => `${readFileSync(resolve(process.env.INIT_CWD ?? ".", file), "utf8")}\n`)
    .join("");
  return () => block;
}

function writeInput(path, bytes, nextBlock) {
  writeFileSync(path, "");
  for (let left = bytes; left > 0;) {
    const block = Buffer.from(nextBlock());
    // The last block ends at a space, so that no character is cut in two.
    appendFileSync(path, block.length <= left ? block : block.subarray(0, block.lastIndexOf(" ", left) + 1));
    left -= block.length;
  }
}

function measure(script, input) {
  const env = { ...process.env, LC_ALL: "C", NODE: process.execPath, INPUT: input, COMMAND, REPORT_PEAK };
  const timed = `set -o pipefail; TIMEFORMAT="time %R %U %S"; time (${script})`;
  const { status, stdout, stderr, error } = spawnSync("bash", ["-c", timed], { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${script} failed: ${error?.message ?? stderr}`);
  const [wall, user, system] = /^time (.*)/m.exec(stderr)[1].split(" ").map(Number);
  const peak = (Number(/^peak (.*)/m.exec(stderr)?.[1]) * 1024) / 1e6;
  return { wall, cpu: user + system, peak, stdout };
}

/** The two split words a little differently, but must agree on the commonest. */
function checkAgreement(ours, theirs) {
  const [{ word }] = JSON.parse(ours.stdout).top;
  const [, theirWord] = theirs.stdout.trim().split(/\s+/);
  if (word !== theirWord) throw new Error(`The commonest word is "${word}" or "${theirWord}".`);
}

function race(input, megabytes, rounds) {
  const [ours, theirs] = [[], []];
  for (let round = 1; round <= rounds; round++) {
    console.error(`${megabytes} MB, round ${round} of ${rounds}`);
    ours.push(measure(OURS, input));
    theirs.push(measure(PIPELINE, input));
  }
  checkAgreement(ours[0], theirs[0]);
  const least = (runs, field) => Math.min(...runs.map((run) => run[field]));
  const seconds = (runs) => `${least(runs, "wall").toFixed(2)} s (${least(runs, "cpu").toFixed(2)} s)`;
  return [
    `${megabytes} MB`,
    count(JSON.parse(ours[0].stdout).distinct),
    seconds(ours),
    seconds(theirs),
    times(least(theirs, "wall") / least(ours, "wall")),
    `${Math.round(Math.max(...ours.map((run) => run.peak)))} MB`,
  ];
}

function main() {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      sizes: { type: "string", default: "50,500" },
      rounds: { type: "string", default: "3" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(USAGE);
  const sizes = values.sizes.split(",").map(Number);
  const rounds = Number(values.rounds);
  if (![...sizes, rounds].every((n) => Number.isInteger(n) && n > 0)) throw new Error(USAGE);

  const folder = mkdtempSync(join(tmpdir(), "sortwood-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  // Ctrl-C would otherwise skip the exit handler and leave the input behind.
  process.on("SIGINT", () => process.exit(130));
  const input = join(folder, "english.txt");
  const rows = sizes.map((megabytes) => {
    writeInput(input, megabytes * 1e6, files.length > 0 ? fileBlocks(files) : zipfBlocks());
    return race(input, megabytes, rounds);
  });
  console.log(
    `Node.js ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, the least time of ${rounds}\n`,
  );
  console.log(
    table(["Input", "Distinct words", "count (CPU)", "Pipeline (CPU)", "Speed-up", "Peak memory"], rows),
  );
}

try {
  main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
