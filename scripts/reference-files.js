// Keeps a folder equal to a set of generated pages, which is a map from file names to texts.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Hidden files are left alone, since editors and file managers make their own. */
function extraFiles(folder, pages) {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.filter((file) => !file.startsWith(".") && !pages.has(file));
}

/** A `{ file, fault }` for each way in which the folder differs from the pages. */
export function differences(folder, pages) {
  const outdated = [...pages].flatMap(([file, text]) => {
    const path = join(folder, file);
    if (!existsSync(path)) return [{ file, fault: "missing" }];
    return readFileSync(path, "utf8") === text ? [] : [{ file, fault: "stale" }];
  });
  return [...outdated, ...extraFiles(folder, pages).map((file) => ({ file, fault: "extra" }))];
}

export function writePages(folder, pages) {
  mkdirSync(folder, { recursive: true });
  for (const file of extraFiles(folder, pages)) rmSync(join(folder, file), { recursive: true });
  for (const [file, text] of pages) writeFileSync(join(folder, file), text);
}
