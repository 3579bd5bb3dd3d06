// npm run test:runtimes. One scenario runs against the packed package on each runtime.
import "./environment.js";
import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { root, run, temporaryFolder } from "../package/support.js";
import { runInChromium } from "./chromium.js";
import { installRuntime, RUNTIMES, WORKERD } from "./install.js";
import { runInWorkerd } from "./workerd.js";

const SIMD_CLASSES = ["Int32", "Uint32", "Float64", "BigInt64"].flatMap((type) => [
  `${type}TreeSet`,
  `${type}TreeMap`,
]);

const PAGES = [
  { title: "no policy", allowsWasm: true },
  { title: "a policy that allows WebAssembly", scripts: "'self' 'wasm-unsafe-eval'", allowsWasm: true },
  { title: "a policy that blocks WebAssembly", scripts: "'self'", allowsWasm: false },
];

const PRINTED = [
  "TreeSet(3) { 1, 2, 3 }",
  "TreeMap(2) { 1 => true, 2 => false }",
  "TreeMultiset(3) { 1, 1, 2 }",
  "BigInt64TreeSet(1) { 5n }",
  "TreeMap(1) { 1 => TreeSet(0) {} }",
  "RangeSet(1) { [ 1, 2 ] }",
  "RangeMap(1) { [ 1, 2 ] => true }",
  "IntervalTree(1) { [ 1, 2 ] => true }",
];

function projectWithScenario() {
  const project = temporaryFolder();
  run(root, "npm", "pack", "--pack-destination", project);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
  cpSync(join(root, "test/runtimes/scenario"), project, { recursive: true });
  return project;
}

function assertReport({ answers, engines }, engine) {
  assert.notEqual(answers.length, 0, "the scenario checked nothing");
  for (const { name, actual, expected } of answers) {
    assert.deepEqual({ [name]: actual }, { [name]: expected });
  }
  assert.deepEqual(engines, {
    Int8TreeSet: "js",
    ...Object.fromEntries(SIMD_CLASSES.map((name) => [name, engine])),
  });
}

const project = projectWithScenario();

for (const runtime of RUNTIMES) {
  describe(runtime.title, () => {
    let installed;
    before(() => {
      installed = installRuntime(runtime);
    });
    const output = (...args) => run(project, installed.command, ...runtime.args, ...args);

    for (const form of ["import", "require"]) {
      it(`gives the expected answers by ${form}`, (t) => {
        const report = JSON.parse(output("terminal.js", form));
        t.diagnostic(`${installed.version}: ${report.answers.length} answers`);
        assertReport(report, "simd");
      });
    }

    it("prints collections as it prints native ones", () => {
      const lines = output("print.js").trimEnd().split(/\r?\n/);
      assert.deepEqual(lines.slice(0, PRINTED.length), PRINTED);
      assert.deepEqual(lines.slice(-3), ["  99,", "  ... 900 more items", "}"]);
    });
  });
}

describe("workerd", () => {
  it("gives the expected answers with no WeakRef", (t) => {
    const { command, version } = installRuntime(WORKERD);
    const { weakRef, report } = runInWorkerd(project, command);
    t.diagnostic(`${version}: ${report.answers.length} answers`);
    assert.equal(weakRef, "undefined");
    // A Worker may not compile WebAssembly as it runs.
    assertReport(report, "js");
  });
});

describe("Chromium", () => {
  for (const { title, scripts, allowsWasm } of PAGES) {
    it(`gives the expected answers with ${title}`, async (t) => {
      const { version, refusal, report } = await runInChromium(project, scripts);
      t.diagnostic(`${version}: ${report.answers.length} answers`);
      if (allowsWasm) assert.equal(refusal, "");
      else assert.match(refusal, /^CompileError.*Content Security Policy/is);
      assertReport(report, allowsWasm ? "simd" : "js");
    });
  }
});
