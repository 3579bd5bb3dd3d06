// Runs the models in test/model and test/lite against the library for as long as asked: npm run fuzz [seconds] [seed] [lite]
import { renameSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { root } from "./run.js";

const USAGE =
  "Usage: npm run fuzz [seconds] [seed] [lite]. The default is 60 seconds and a random seed; 0 runs one round.";
const SEEDS = 2 ** 32;

const tinyTuning = {
  name: "tiny-tuning",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/tuning\.js$/ }, () => ({
      path: join(root, "test/support/tiny-tuning.ts"),
    })),
};

const BUILDS = [
  { name: "real", options: {} },
  { name: "tiny", options: { plugins: [tinyTuning] } },
  { name: "no-wasm", options: { define: { WebAssembly: "undefined" } } },
  { name: "lite", model: "lite", options: {} },
  { name: "lite-tiny", model: "lite", options: { plugins: [tinyTuning] } },
];

function refuse(problem) {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function readArguments([seconds = "60", seed = String(Math.floor(Math.random() * SEEDS)), ...extra]) {
  const only = extra[0] === "lite" && extra.shift();
  if (extra.length > 0) refuse(`Unexpected argument "${extra[0]}".`);
  if (!/^\d+(\.\d+)?$/.test(seconds)) refuse(`The seconds must be a number from 0 up, not "${seconds}".`);
  if (!/^\d+$/.test(seed) || Number(seed) >= SEEDS) {
    refuse(`The seed must be a whole number from 0 to ${SEEDS - 1}, not "${seed}".`);
  }
  return { seconds: Number(seconds), firstSeed: Number(seed), only };
}

async function load({ name, model = "model", options }) {
  const outfile = join(root, "build/fuzz", `${name}.js`);
  // Another run may be starting too, and must never read a half-written bundle.
  const draft = `${outfile}.${process.pid}`;
  await build({
    entryPoints: [join(root, "test", model, "round.ts")],
    alias: { sortwood: join(root, "src/index.ts"), "sortwood/lite": join(root, "src/lite/index.ts") },
    bundle: true,
    format: "esm",
    platform: "node",
    outfile: draft,
    ...options,
  });
  renameSync(draft, outfile);
  const { Coverage, runRound } = await import(pathToFileURL(outfile));
  return { name, runRound, coverage: new Coverage(), steps: 0 };
}

const number = (n = 0) => Math.round(n).toLocaleString("en-US");

function progress(variants, elapsed) {
  const steps = variants.reduce((sum, variant) => sum + variant.steps, 0);
  return `${number(steps)} operations in ${elapsed.toFixed(1)} s (${number(steps / elapsed)} a second)`;
}

function printCounts(variants) {
  const names = new Set(variants.flatMap(({ coverage }) => [...coverage.operations.keys()]));
  const line = (label, cell) =>
    console.log(label.padEnd(46) + variants.map((variant) => cell(variant).padStart(14)).join(""));
  line("", ({ name }) => name);
  for (const name of [...names].sort())
    line(name, ({ coverage }) => number(coverage.operations.get(name) ?? 0));
  console.log();
  line("all operations", ({ steps }) => number(steps));
  line("full checks, js", ({ coverage }) => number(coverage.checks?.js));
  line("full checks, simd", ({ coverage }) => number(coverage.checks?.simd));
  for (const shape of ["set", "map"]) {
    for (const engine of ["js", "simd"])
      line(`large typed ${shape}s, ${engine}`, ({ coverage }) =>
        number(coverage.largeSteps?.[shape][engine]),
      );
  }
  line("engine changes seen", ({ coverage }) =>
    number(coverage.moves && coverage.moves.js + coverage.moves.simd),
  );
  for (const kind of ["coded", "plain"])
    line(`nodes checked, ${kind}`, ({ coverage }) => number(coverage.nodes?.[kind]));
  line("most levels", ({ coverage }) => number(coverage.mostLevels));
}

const { seconds, firstSeed, only } = readArguments(process.argv.slice(2));
const variants = await Promise.all(BUILDS.filter(({ model }) => !only || model === only).map(load));
console.log(`Fuzzing for ${seconds} s from seed ${firstSeed}.`);

// Many calls are meant to throw, and their stack traces are costly. A replay keeps them.
if (seconds > 0) Error.stackTraceLimit = 0;
const started = performance.now();
const elapsed = () => (performance.now() - started) / 1000;
const reportPeriod = Math.max(2, seconds / 30);
let nextReport = reportPeriod;
let seed = firstSeed;
do {
  // The seed picks the build too, so it is all that a replay needs.
  const variant = variants[seed % variants.length];
  try {
    variant.steps += variant.runRound(seed, variant.coverage);
  } catch (error) {
    console.error(`FAILED in the ${variant.name} build with seed ${seed}:`);
    console.error(seconds > 0 ? error.message : error);
    console.error(`Replay it with: npm run fuzz 0 ${seed}${only ? " lite" : ""}`);
    process.exit(1);
  }
  seed = (seed + 1) % SEEDS;
  if (elapsed() >= nextReport) {
    console.log(`${progress(variants, elapsed())}; next seed ${seed}`);
    nextReport += reportPeriod;
  }
  // Kernels are rationed, and collected ones are only counted as free between tasks.
  await setImmediate();
} while (elapsed() < seconds);

printCounts(variants);
console.log(`\nNo differences from the model: ${progress(variants, elapsed())}.`);
