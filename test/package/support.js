import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

// Settings that npm or a git hook hands down would point the commands below back at this project.
const INHERITED = /^(npm_(package_|config_local_prefix)|git_(dir|index_file|work_tree)$|init_cwd$)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** Runs a command and gives its status and output. */
export function attempt(cwd, command, ...args) {
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  assert.ifError(result.error);
  return result;
}

/** Runs a command that must succeed, and gives its standard output. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = attempt(cwd, command, ...args);
  assert.equal(status, 0, `${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A folder that lasts until this process ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sortwood-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
