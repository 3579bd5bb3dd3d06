// The command and sortwood/words, from the installed package and in processes of their own.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { before, describe, it } from "node:test";
import { buildSync } from "esbuild";
import { attempt, root, run, temporaryFolder } from "./support.js";

describe("sortwood/words and the command, installed", () => {
  const project = temporaryFolder();
  const command = join(project, "node_modules/.bin/sortwood");

  function file(name, contents) {
    writeFileSync(join(project, name), contents);
    return name;
  }

  before(() => {
    run(root, "npm", "pack", "--pack-destination", project);
    const [tarball] = readdirSync(project);
    file("package.json", '{ "private": true }');
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`);
  });

  it("merges a counter from require into one from import", () => {
    const program = `
      import { createRequire } from "node:module";
      import * as imported from "sortwood/words";
      const required = createRequire(import.meta.url)("sortwood/words");
      const [a, b] = [new imported.WordCounter(), new required.WordCounter()];
      a.processText("one two");
      b.processText("Two");
      a.merge(b);
      console.log(JSON.stringify([Object.keys(imported), Object.keys(required).sort(), a.count("two")]));`;
    const names = ["LetterStatistics", "WordCounter", "sharedNames"];
    assert.deepEqual(JSON.parse(run(project, process.execPath, file("both.mjs", program))), [
      names,
      names,
      2,
    ]);
  });

  it("has types that need no Node.js types", () => {
    const program = `import { WordCounter, type WordCount } from "sortwood/words";
      export const top: WordCount[] = new WordCounter({ split: "whitespace" }).top(3);`;
    const options = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2020"];
    run(
      project,
      join(root, "node_modules/.bin/tsc"),
      ...options,
      file("a.mts", program),
      file("a.cts", program),
    );
  });

  it("bundles for a browser, and stays out of the collections", () => {
    const bundle = (name) =>
      buildSync({
        stdin: { contents: `export * from "${name}";`, resolveDir: project },
        bundle: true,
        format: "esm",
        platform: "browser",
        write: false,
      }).outputFiles[0].text;
    assert.match(bundle("sortwood/words"), /Segmenter/);
    assert.doesNotMatch(bundle("sortwood"), /Segmenter/);
  });

  it("knows its version", () => {
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    assert.equal(run(project, command, "--version"), `${version}\n`);
  });

  it("reads a pipe", () => {
    const output = run(project, "sh", "-c", 'echo "b a B" | "$0" count --json --top 1 - -', command);
    assert.deepEqual(JSON.parse(output), { total: 3, distinct: 2, top: [{ word: "b", count: 2 }] });
  });

  it("refuses a folder on standard input", () => {
    const { status, stderr } = attempt(project, "sh", "-c", '"$0" count < .', command);
    assert.deepEqual([status, stderr], [1, "sortwood: standard input: It is a folder, not a file.\n"]);
  });

  it("is quiet when its reader goes away", async () => {
    const words = file("many.txt", Array.from({ length: 100_000 }, (_, i) => `w${i}`).join(" "));
    const child = spawn(command, ["count", "--top", "100000", words], { cwd: project });
    child.stdout.once("data", () => child.stdout.destroy());
    const [[status], stderr] = await Promise.all([once(child, "close"), text(child.stderr)]);
    assert.deepEqual([status, stderr], [0, ""]);
  });

  // Each stretch has a new long word, which must not keep the text around it alive.
  for (const [subcommand, gap] of [
    ["count", " "],
    ["names", "\n"],
  ]) {
    it(`${subcommand} reads 60 MB in a heap of 24 MB`, () => {
      const filler = `${"x".repeat(99)}${gap}`.repeat(600);
      const stretches = Array.from({ length: 1000 }, (_, i) => `incomprehensible${i}${gap}${filler}`);
      const big = file("big.txt", stretches.join(""));
      assert.match(
        run(project, process.execPath, "--max-old-space-size=24", command, subcommand, big),
        /x{99}/,
      );
    });
  }
});
