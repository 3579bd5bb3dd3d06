// Joins the collections' modules into one file for each build. V8 loads and checks an imported binding at every
// use, but folds a module's own into the code, which makes an edit a tenth faster.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rollup } from "rollup";
import { withPureClasses } from "./pure-classes.js";
import { root } from "./run.js";

/** What the other entry points import, beside the main one. */
const KEPT = /^(index|arguments|errors|messages|tuning|order.(natural|faults|prefix))\.js$|^words|^redis/;

const bundle = await rollup({
  input: join(root, "dist/esm/index.js"),
  onwarn(warning) {
    // An import circle is one of these.
    throw new Error(warning.message);
  },
});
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
