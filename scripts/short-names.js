// A minifier may not rename properties, because it cannot know which of them are public. The build can, so it gives
// short names to the members that only the library's own code uses. That makes a user's bundle about 1 kB smaller.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { root } from "./run.js";

/** The members that are declared in these folders are internal, unless their names are in use elsewhere too. */
const INTERNAL = ["algebra", "codes", "interop", "ranges", "ranking", "simd", "store", "tree", "view"];

/** Any name that is declared in these folders of src may be public, so all are kept. */
const OUTER = [".", "input", "order", "public"];

/** These files inside the internal folders declare what users, runtimes, other libraries and kernels call by name. */
const SHARED = ["view/cursor-type.ts", "interop/inspect.ts", "interop/signals.ts", "simd/kernel.ts"];

/** Copies of collections have these names, and may have been stored. */
const STORED = ["_contents", "items", "order", "compare", "from", "to", "value"];

/** TypeScript's declarations of the standard library, less the parts that the collections do not use. */
const BUILT_INS = /^lib\.es(?!.*(intl|sharedmemory|temporal|disposable)).*\.d\.ts$/;

const read = (path) => readFileSync(path, "utf8");

function membersIn(files) {
  const names = new Set();
  const visit = (node) => {
    const isMember =
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent);
    if (isMember && node.name && ts.isIdentifier(node.name)) names.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  for (const file of files)
    ts.forEachChild(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true), visit);
  return names;
}

function filesIn(folder, pattern) {
  return readdirSync(folder).flatMap((name) => (pattern.test(name) ? [join(folder, name)] : []));
}

function internalNames() {
  const typeScript = dirname(createRequire(import.meta.url).resolve("typescript"));
  const builtIns = membersIn(filesIn(typeScript, BUILT_INS));
  const shared = membersIn([
    ...SHARED.map((file) => join(root, "src", file)),
    ...OUTER.flatMap((folder) => filesIn(join(root, "src", folder), /\.ts$/)),
  ]);
  const own = membersIn(INTERNAL.flatMap((folder) => filesIn(join(root, "src", folder), /\.ts$/)));
  return [...own].filter((name) => !builtIns.has(name) && !shared.has(name) && !STORED.includes(name));
}

export function withShortNames(code) {
  const names = internalNames();
  const shortened = transformSync(code, {
    mangleProps: new RegExp(`^(${names.join("|")})$`),
    mangleCache: {},
  });
  // Two copies of the library can use each other's views only if they have the same names.
  const hash = createHash("sha256").update(JSON.stringify(shortened.mangleCache)).digest("hex").slice(0, 8);
  return shortened.code.replace('"sortwood.view"', `"sortwood.view.${hash}"`);
}
