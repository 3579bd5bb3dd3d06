// From the installed package, on this Node.js: the parts of the runtimes' scenario that need no newer built-ins.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { checkCollections } from "../runtimes/scenario/collections.js";
import { checkCompoundKeys } from "../runtimes/scenario/compound-keys.js";
import { checkLite } from "../runtimes/scenario/lite.js";
import { checkRanges } from "../runtimes/scenario/ranges.js";
import { root, run, temporaryFolder } from "./support.js";

const LOADERS = [
  [
    "import",
    "load.mjs",
    'import * as sortwood from "sortwood"; import * as lite from "sortwood/lite"; export default { ...sortwood, lite };',
  ],
  ["require", "load.cjs", 'module.exports = { ...require("sortwood"), lite: require("sortwood/lite") };'],
];
const PARTS = {
  collections: checkCollections,
  "compound keys": checkCompoundKeys,
  ranges: checkRanges,
  "lite classes": ({ lite }, ...checks) => checkLite(lite, ...checks),
};

const check = (name, actual, expected) => assert.deepEqual({ [name]: actual }, { [name]: expected });
const checkThrows = (name, action, error) => assert.throws(action, { name: error }, name);

describe("sortwood, installed", () => {
  const project = temporaryFolder();

  before(() => {
    const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", project).trim();
    writeFileSync(join(project, "package.json"), '{ "private": true }');
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`);
    for (const [, file, loader] of LOADERS) writeFileSync(join(project, file), loader);
  });

  for (const [form, file] of LOADERS) {
    for (const [name, checkPart] of Object.entries(PARTS)) {
      it(`has working ${name} by ${form}`, async () => {
        const { default: sortwood } = await import(pathToFileURL(join(project, file)).href);
        checkPart(sortwood, check, checkThrows);
      });
    }
  }
});
