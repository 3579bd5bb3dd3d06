// What every benchmark that publishes its figures needs.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";

export const machine = `Node.js ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model ?? process.arch}`;

export const inProject = (path) => new URL(`../../${path}`, import.meta.url);

/** Writes figures between their markers in a page of the docs. */
export async function rewrite(page, figuresByMarker) {
  const { format, resolveConfig } = await import("prettier");
  let text = readFileSync(inProject(page), "utf8");
  for (const [name, figures] of Object.entries(figuresByMarker)) {
    const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
    if (!marked.test(text)) throw new Error(`${page} has lost its "${name}" marker.`);
    text = text.replace(marked, `$1\n\n${figures}\n\n$2`);
  }
  writeFileSync(
    inProject(page),
    await format(text, { ...(await resolveConfig(inProject(page))), parser: "markdown" }),
  );
}
