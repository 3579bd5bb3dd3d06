// Installs runtimes from npm under build/. As devDependencies, `node` would replace the real one in scripts.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../package/support.js";

export const RUNTIMES = [
  { title: "Node.js 22", name: "node", major: 22, args: [] },
  { title: "Node.js 24", name: "node", major: 24, args: [] },
  { title: "Bun", name: "bun", major: 1, args: ["--no-install"] },
  { title: "Deno", name: "deno", major: 2, args: ["run", "--no-remote", "--allow-read=."] },
];

/** Cloudflare's runtime runs no scripts from a terminal, and prints a date in place of its version. */
export const WORKERD = { name: "workerd", major: 1, printsVersion: false };

/** Gives the runtime's command and version. Delete build/runtimes to move to the newest releases. */
export function installRuntime({ name, major, printsVersion = true }) {
  const folder = join(root, "build/runtimes", `${name}-${major}`);
  // npm writes this record last, so an interrupted install has none.
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    // Each of these packages puts its binary in place from an install script.
    const manifest = { private: true, allowScripts: { [name]: true } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    run(folder, "npm", "install", "--ignore-scripts=false", "--no-audit", "--no-fund", `${name}@${major}`);
  }
  const command = join(folder, "node_modules/.bin", name);
  assert.ok(existsSync(command), `${name}@${major} has no binary. Delete ${folder} and try again.`);
  const [version] = printsVersion
    ? run(folder, command, "--version").match(/\d+\.\d+\.\d+/)
    : [JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"), "utf8")).version];
  assert.equal(parseInt(version), major, `${command} is version ${version}`);
  return { command, version };
}
