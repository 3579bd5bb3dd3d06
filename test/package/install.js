// The package as users get it: packed or from git, then imported, required, type-checked and bundled.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { itBundles } from "./bundles.js";
import { root, run, temporaryFolder } from "./support.js";

const NAMES =
  "{ aggregator, diff, Int32TreeSet, IntervalTree, RangeMap, RangeSet, Ranking, reverseOrder, TreeSet, tupleOrder }";
const PROGRAM = `
const words = new TreeSet(["pear", "apple", "fig"]);
const numbers = new Int32TreeSet();
for (let i = 0; i < 100000; i++) numbers.add(2 * i);
const letters = aggregator((word) => word.length, (a, b) => a + b, 0).over(words.range({ gte: "b" }));
const additions = [letters, [...diff(words, words.withPrefix("p"))].length, new Ranking([["a", 2], ["b", 1]])];
const ranges = [
  new RangeSet([[1, 3], [3, 5]]).rangeAt(4),
  new RangeMap([[0, 9, "a"]]).set(2, 4, "b").entryAt(4),
  new IntervalTree([[1, 5, "a"], [4, 8, "b"]]).containing(5),
  new TreeSet([[1, "a"], [2, "b"]], tupleOrder(reverseOrder)).prefixRange({ lte: [2] }),
];
console.log(JSON.stringify([words, words.floor("grape"), numbers.higher(10), numbers.engine, additions, ranges]));
`;
const EXPECTED = [
  ["apple", "fig", "pear"],
  "fig",
  12,
  "simd",
  [
    7,
    2,
    [
      ["b", 1],
      ["a", 2],
    ],
  ],
  [[1, 5], [4, 9, "a"], [[4, 8, "b"]], [[2, "b"]]],
];

const tool = (name) => join(root, "node_modules/.bin", name);

function installInNewProject(source) {
  const project = temporaryFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return project;
}

/** Commits the working tree to a new repository, so that uncommitted changes are tested too. */
function snapshotRepository() {
  const repository = temporaryFolder();
  const filter = (path) => ![".git", "node_modules", "dist"].includes(relative(root, path));
  cpSync(root, repository, { recursive: true, filter });
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
  const git = (...args) => run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  git("init");
  git("add", ".");
  git("commit", "--message", "Snapshot");
  return repository;
}

function itLoads(getProject) {
  const forms = [
    ["import", "main.mjs", `import ${NAMES} from "sortwood";`],
    ["require", "main.cjs", `const ${NAMES} = require("sortwood");`],
  ];
  for (const [form, file, header] of forms) {
    it(`works by ${form}`, () => {
      writeFileSync(join(getProject(), file), header + PROGRAM);
      assert.deepEqual(JSON.parse(run(getProject(), process.execPath, file)), EXPECTED);
    });
  }
}

describe("installed from npm pack", () => {
  let tarball;
  let project;
  before(() => {
    const folder = temporaryFolder();
    run(root, "npm", "pack", "--pack-destination", folder);
    tarball = join(folder, readdirSync(folder)[0]);
    project = installInNewProject(tarball);
  });

  itLoads(() => project);

  it("brings no other package", () => {
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    assert.deepEqual(Object.keys(packages), ["", "node_modules/sortwood"]);
  });

  it("has the examples, but not the exercises", () => {
    const inClone = readdirSync(join(root, "examples"));
    const shipped = readdirSync(join(project, "node_modules/sortwood/examples"));
    assert.deepEqual(inClone.filter((name) => !shipped.includes(name)).sort(), [
      "exercises",
      "tsconfig.json",
    ]);
  });

  it("has every file that its manual links to", () => {
    const installed = join(project, "node_modules/sortwood");
    const pages = readdirSync(installed, { recursive: true }).filter((path) => path.endsWith(".md"));
    const links = pages.flatMap((page) =>
      [...readFileSync(join(installed, page), "utf8").matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, target]) =>
        join(dirname(page), target),
      ),
    );
    assert.ok(links.includes("docs/guide.md"), "the check cannot see the links");
    assert.deepEqual(
      links.filter((link) => !existsSync(join(installed, link))),
      [],
    );
  });

  function compileConsumer(tsc, lib) {
    const files = ["consumer.mts", "consumer.cts"];
    for (const file of files) cpSync(join(root, "test/package/consumer.ts"), join(project, file));
    const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2020", "--lib", lib];
    run(project, tsc, ...options, ...files);
  }

  it("has types that compile with lib ESNext", () => compileConsumer(tool("tsc"), "esnext"));

  it("has types that compile on TypeScript 5.0 with lib ES2020", () => {
    compileConsumer(join(installInNewProject("typescript@5.0"), "node_modules/.bin/tsc"), "es2020");
  });

  it("passes publint", () => void run(project, tool("publint"), "run", tarball, "--strict"));

  it("passes arethetypeswrong", () => void run(project, tool("attw"), tarball));

  itBundles(() => project);
});

describe("installed from a git URL", () => {
  let project;
  before(() => {
    project = installInNewProject(`git+${pathToFileURL(snapshotRepository())}`);
  });

  itLoads(() => project);
});
