import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs a command in the project's root, and ends this process if it fails. */
function run(command, args, shell = false) {
  // Output goes to stderr, since stdout belongs to the caller: `npm pack --json`, the tour, the benchmark.
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function node(...args) {
  run(process.execPath, args);
}

export function npm(...args) {
  // On Windows npm is a batch file, which only a shell can start.
  run("npm", args, process.platform === "win32");
}
