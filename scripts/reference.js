// Writes the pages of docs/reference from the doc comments. With --check, only says whether they are current.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { format } from "prettier";
import { Application } from "typedoc";
import { differences, writePages } from "./reference-files.js";
import { PAGES } from "./reference-layout.js";
import { renderReference } from "./reference-markdown.js";
import { placeExports } from "./reference-sections.js";
import { root } from "./run.js";

const FOLDER = "docs/reference";

function fail(message) {
  console.error(message);
  process.exit(1);
}

function failOnAny(problems) {
  if (problems.length > 0) fail(problems.join("\n"));
}

/** What each entry point exports. typedoc's other modules only supply base classes and unexported types. */
function entryPointsOf(project) {
  const { name, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path]) => {
      const specifier = posix.join(name, path);
      const module =
        project.children.find((child) => child.name === (path === "." ? "index" : path.slice(2))) ??
        fail(`Add the source of ${specifier} to typedoc.json.`);
      return {
        specifier,
        exports: module.children.map((item) => item.tryGetTargetReflectionDeep?.() ?? item),
      };
    });
}

const args = process.argv.slice(2);
if (args.some((arg) => arg !== "--check")) fail("Usage: npm run reference [-- --check]");

const typedoc = await Application.bootstrapWithPlugins({
  options: join(root, "typedoc.json"),
  tsconfig: join(root, "src/redis/tsconfig.json"),
});
const project = (await typedoc.convert()) ?? fail("typedoc could not read the sources.");
const entryPoints = entryPointsOf(project);
const placed = placeExports(PAGES, entryPoints);
failOnAny(placed.problems);

const { texts, problems } = renderReference(placed.pages, entryPoints, project);
const folder = join(root, FOLDER);
// Samples stay as they were written. Prettier would give each pair in a list a line of its own.
const style = { parser: "markdown", embeddedLanguageFormatting: "off" };
for (const [file, markdown] of texts) texts.set(file, await format(markdown, style));

if (args.length === 0) writePages(folder, texts);
else {
  for (const { file, fault } of differences(folder, texts))
    problems.push(`${FOLDER}/${file} is ${fault}. Run npm run reference, and commit the result.`);
}
failOnAny(problems);
