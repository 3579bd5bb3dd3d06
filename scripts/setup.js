// Installs and builds whatever is missing or stale, so that one command works on a fresh clone.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { node, npm, root } from "./run.js";

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

function isInstalled() {
  // npm writes this record last, so an interrupted install has none.
  if (!existsSync(join(root, "node_modules/.package-lock.json"))) return false;
  const locked = readJson("package-lock.json").packages;
  return Object.keys(readJson("package.json").devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === locked[folder]?.version;
  });
}

if (!isInstalled()) {
  console.error("Installing the development tools...");
  // NODE_ENV=production would otherwise leave all of them out.
  npm("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
node("scripts/build.js", "--if-stale");
