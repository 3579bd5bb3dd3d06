import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function pagesUnder(folder: string): string[] {
  const paths = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return paths.filter((path) => path.endsWith(".md")).map((path) => join(folder, path));
}

/** The README, the changelog and every page of the docs, the generated ones included, by their paths from the root. */
export const MANUAL = ["README.md", "CHANGELOG.md", ...pagesUnder("docs")];

export const readPage = (page: string): string => readFileSync(join(ROOT, page), "utf8");
