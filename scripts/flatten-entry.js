// Joins the modules of a further entry point into one file for each build, with short internal names.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { rollup } from "rollup";
import { withConstantBindings } from "./constant-bindings.js";
import { withNumbersInlined } from "./inline-numbers.js";
import { internalNames } from "./internal-names.js";
import { root } from "./run.js";

const ESM = join(root, "dist/esm");
const MAIN = join(ESM, "index.js");

function bundleOf(input, plugins) {
  return rollup({
    input,
    plugins,
    // The error classes come from the main entry, so that `instanceof` works on them.
    external: [MAIN, /^node:/],
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      // An import circle is one of these.
      throw new Error(warning.message);
    },
  });
}

/** `folder` is under dist/esm, and has an index.js. */
export async function flattenEntry(folder, plugins = []) {
  const entry = join(ESM, folder, "index.js");
  const { output } = await (await bundleOf(entry, plugins)).generate({ format: "esm" });
  const [{ code }] = output;

  const mangleProps = new RegExp(`^(${internalNames(join(root, "src", folder, "index.ts")).join("|")})$`);
  writeFileSync(entry, withConstantBindings(transformSync(withNumbersInlined(code), { mangleProps }).code));
  const cjs = await (
    await bundleOf(entry)
  ).generate({
    format: "cjs",
    esModule: true,
    generatedCode: { preset: "es2015", symbols: false },
  });
  writeFileSync(join(root, "dist/cjs", folder, "index.js"), cjs.output[0].code);
}
