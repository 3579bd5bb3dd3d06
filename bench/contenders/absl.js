// Abseil's btree_set and btree_map, which time themselves in a C++ program.
import { execFileSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { timedElsewhere } from "./elsewhere.js";

const SOURCE = fileURLToPath(new URL("btree-timer.cc", import.meta.url));
const PROGRAM = fileURLToPath(new URL("../../build/btree-timer", import.meta.url));

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt(PROGRAM) <= changedAt(SOURCE)) {
  mkdirSync(dirname(PROGRAM), { recursive: true });
  execFileSync("c++", ["-std=c++17", "-O3", "-DNDEBUG", SOURCE, "-o", PROGRAM], { stdio: "inherit" });
}

export const sets = (kind) =>
  timedElsewhere(PROGRAM, ["sets", kind.name], ["add", "has", "has-miss", "delete"]);

export const maps = (kind) => timedElsewhere(PROGRAM, ["maps", kind.name], ["set", "get", "delete"]);
