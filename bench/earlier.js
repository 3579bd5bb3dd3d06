// Builds an earlier commit of the library, so that it can run as a contender beside this checkout.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/run.js";

function git(...args) {
  return execFileSync("git", args, { cwd: root, maxBuffer: 2 ** 28, stdio: ["ignore", "pipe", "ignore"] });
}

function hashOf(commit) {
  try {
    return String(git("rev-parse", "--verify", "--short", "--end-of-options", `${commit}^{commit}`)).trim();
  } catch {
    throw new Error(`--against takes a commit of this repository, not "${commit}".`);
  }
}

/** The commit's short hash, and the URL and exports of its ESM build, which is kept under build/ for later runs. */
export async function buildEarlier(commit) {
  const hash = hashOf(commit);
  const folder = join(root, "build/commits", hash);
  // The build writes this file last.
  if (!existsSync(join(folder, "dist/inputs.sha256"))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-C", folder], { input: git("archive", hash) });
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
    execFileSync(process.execPath, ["scripts/build.js"], { cwd: folder, stdio: "inherit" });
  }
  const library = pathToFileURL(join(folder, "dist/esm/index.js")).href;
  return { hash, library, exported: await import(library) };
}

/** The same race, with a twin from the earlier build beside each of our entrants whose class it has. */
export function withEarlier(race, ours, { hash, library, exported }) {
  const hasTwin = ({ label }) =>
    ours.some(({ name, className = "TreeSet", needs = className }) => name === label && needs in exported);
  const twinOf = ({ label, settings }) => ({ label: `${label}@${hash}`, settings: { ...settings, library } });
  const entrants = race.entrants.flatMap((entrant) =>
    hasTwin(entrant) ? [entrant, twinOf(entrant)] : [entrant],
  );
  return { ...race, entrants };
}
