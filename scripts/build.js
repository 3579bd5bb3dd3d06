// Builds the kernel, then dist/esm and dist/cjs. With --if-stale, only when an input has changed.
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { node, root } from "./run.js";

const INPUTS = ["src", "kernel", "scripts", "tsconfig.json", "tsconfig.cjs.json", "package-lock.json"];
const BINARIES = join(root, "src/simd/binaries.ts");
const DIST = join(root, "dist");
const STAMP = join(DIST, "inputs.sha256");
const COMMAND = join(DIST, "esm/words/command/bin.js");
const OUTPUTS = [BINARIES, STAMP, COMMAND, join(DIST, "esm/index.js"), join(DIST, "cjs/index.js")];

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Contents rather than times, which miss a deleted file and change with every checkout. */
function hashInputs() {
  const hash = createHash("sha256");
  for (const file of INPUTS.flatMap((input) => filesUnder(join(root, input)))) {
    if (file !== BINARIES) hash.update(`\0${file.slice(root.length)}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function build() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  // tsc would leave the output of deleted sources behind, and it would be published.
  rmSync(DIST, { recursive: true, force: true });
  node("scripts/build-kernel.js");
  node(tsc, "--project", "src/redis");
  node(tsc, "--project", "src/words/command");
  // npm sets this on install, but a linked checkout would lose it with each build.
  chmodSync(COMMAND, 0o755);
  // The first pass has checked the same sources.
  node(tsc, "--project", "tsconfig.cjs.json", "--noCheck");
  node("scripts/flatten.js");
  writeFileSync(join(DIST, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
}

const inputs = hashInputs();
const isFresh = OUTPUTS.every((file) => existsSync(file)) && readFileSync(STAMP, "utf8") === inputs;
if (!isFresh || !process.argv.includes("--if-stale")) {
  console.error("Building sortwood...");
  build();
  writeFileSync(STAMP, inputs);
}
