// Joins the collections' modules into one file for each build. V8 loads and checks an imported binding at every
// use, but folds a module's own constants into the code, which makes an edit a tenth faster.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rollup } from "rollup";
import { withConstantBindings } from "./constant-bindings.js";
import { finishedLua } from "./finished-lua.js";
import { flattenEntry } from "./flatten-entry.js";
import { withNumbersInlined } from "./inline-numbers.js";
import { withPureClasses } from "./pure-classes.js";
import { withShortNames } from "./short-names.js";
import { root } from "./run.js";

/** The files that stay beside the main one, because it or another entry point imports them. */
const KEPT = /^(index|errors|messages|tuning|simd.binaries|(lite|redis).index)\.js$|^words/;

const ENTRY = join(root, "dist/esm/index.js");

function bundleOfEntry() {
  return rollup({
    input: ENTRY,
    // A minifier picks names by how often each letter occurs in a file, even in text that it drops. With the kernels'
    // base 64 in a file apart, it picks ones that compress better.
    external: (id) => id.endsWith("simd/binaries.js"),
    onwarn(warning) {
      // An import circle is one of these.
      throw new Error(warning.message);
    },
  });
}

await flattenEntry("lite");
await flattenEntry("redis", [await finishedLua(join(root, "dist/esm/redis/lua"))]);

// Both builds are made from one text, so that they have the same short names.
const { output } = await (await bundleOfEntry()).generate({ format: "esm" });
writeFileSync(ENTRY, withConstantBindings(withShortNames(withNumbersInlined(output[0].code))));
const bundle = await bundleOfEntry();
for (const format of ["esm", "cjs"]) {
  const folder = join(root, "dist", format);
  await bundle.write({
    file: join(folder, "index.js"),
    format,
    esModule: true,
    generatedCode: { preset: "es2015", symbols: false },
  });
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!file.endsWith(".js")) continue;
    const path = join(folder, file);
    if (!KEPT.test(file)) rmSync(path);
    else if (format === "esm") writeFileSync(path, withPureClasses(readFileSync(path, "utf8")));
  }
}
