// An import brings only what it uses, under each bundler.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";
import { rollup } from "rollup";

/** Ceilings, so that growth is a decision. */
const MAX_BYTES = { TreeSet: 22_400, naturalOrder: 2_500, NoSuchElementError: 300 };

const MAX_LITE_BYTES = 6_500;

const REDIS_CLASSES = "RedisTreeSet, RedisTreeMap, RedisRanking";
const MAX_REDIS_BYTES = 17_000;
const FOR_REDIS = ["node:crypto"];

const SETS_AND_MAPS = ["TreeSet", "TreeMap", "Int32TreeSet"];

const KERNEL_CLASSES = ["Int32", "Uint32", "Float64", "BigInt64"].flatMap((type) => [
  `${type}TreeSet`,
  `${type}TreeMap`,
]);

/** An entry point, one of its exports, a mark of that export's code, and the exports that must not bring it. */
const LEFT_OUT = [
  // "AGFzbQ" is how every WebAssembly binary starts in base64.
  ["sortwood", "Int32TreeSet", /WebAssembly|AGFzbQ/, ["TreeSet"]],
  ["sortwood", "diff", /Cannot diff/, SETS_AND_MAPS],
  ["sortwood", "aggregator", /a measure/, SETS_AND_MAPS],
  ["sortwood", "Ranking", /Cannot rank/, SETS_AND_MAPS],
  ["sortwood", "RangeSet", /"RangeSet"/, [...SETS_AND_MAPS, "RangeMap", "IntervalTree"]],
  ["sortwood", "RangeMap", /"RangeMap"/, [...SETS_AND_MAPS, "RangeSet", "IntervalTree"]],
  ["sortwood", "IntervalTree", /empty interval/, [...SETS_AND_MAPS, "RangeSet", "RangeMap"]],
  ["sortwood", "tupleOrder", /with tupleOrder/, SETS_AND_MAPS],
  ["sortwood/words", "WordCounter", /Segmenter/, ["LetterStatistics", "sharedNames"]],
  ["sortwood/words", "sharedNames", /featuring/, ["LetterStatistics", "WordCounter"]],
  ["sortwood/words", "WordCounter", /pollLast/, ["LetterStatistics"]],
  ["sortwood/redis", "RedisTreeMap", /other writers changed it first/, ["RedisTreeSet", "RedisRanking"]],
  ["sortwood/redis", "RedisRanking", /ZINCRBY/, ["RedisTreeSet", "RedisTreeMap"]],
];

async function byEsbuild(input) {
  const options = { bundle: true, minify: true, format: "esm", platform: "browser", write: false };
  const { outputFiles } = await build({ entryPoints: [input], external: FOR_REDIS, ...options });
  return outputFiles[0].text;
}

async function byRollup(input, project) {
  const installed = join(project, "node_modules/sortwood");
  const { exports, sideEffects } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  // Rollup needs a plugin to find a package, and to honour its `sideEffects` field.
  const resolveId = (id) =>
    id.startsWith("sortwood") ? join(installed, exports[id.replace("sortwood", ".")].import.default) : null;
  const bundle = await rollup({
    input,
    external: FOR_REDIS,
    plugins: [{ name: "sortwood", resolveId }],
    treeshake: { moduleSideEffects: sideEffects },
  });
  const { output } = await bundle.generate({ format: "esm" });
  // With no `format`, esbuild would keep the top-level names. It is told not to drop what Rollup has kept.
  return (await transform(output[0].code, { minify: true, format: "esm", treeShaking: false })).code;
}

export function itBundles(getProject) {
  for (const [bundler, bundleFile] of Object.entries({ esbuild: byEsbuild, Rollup: byRollup })) {
    const bundle = (name, entry) => {
      const input = join(getProject(), "bundled.mjs");
      writeFileSync(input, `import { ${name} } from "${entry}"; console.log(${name});`);
      return bundleFile(input, getProject());
    };

    describe(`bundled by ${bundler}`, () => {
      for (const [entry, name, mark, others] of LEFT_OUT) {
        it(`leaves ${mark} of ${name} out of ${others.join(", ")}`, async () => {
          assert.ok(mark.test(await bundle(name, entry)), "the check cannot see the mark");
          for (const other of others) assert.ok(!mark.test(await bundle(other, entry)), `${other} brings it`);
        });
      }

      it("has one kernel for a typed class, and none for Int8TreeSet or TreeMap", async () => {
        const kernelsOf = async (name) => (await bundle(name, "sortwood")).match(/AGFzbQ[\w+/]*/g) ?? [];
        const seen = new Set();
        for (const name of KERNEL_CLASSES) {
          const kernels = await kernelsOf(name);
          assert.equal(kernels.length, 1, `${name} brings ${kernels.length} kernels`);
          seen.add(kernels[0]);
        }
        assert.equal(seen.size, KERNEL_CLASSES.length, "two classes bring the same kernel");
        for (const name of ["Int8TreeSet", "TreeMap"])
          assert.equal((await kernelsOf(name)).length, 0, `${name} brings a kernel`);
      });

      it(`has no local tree, and at most ${MAX_REDIS_BYTES} bytes, for all of sortwood/redis`, async (t) => {
        const code = await bundle(REDIS_CLASSES, "sortwood/redis");
        const mark = /Use several collections/;
        assert.ok(mark.test(await bundle("TreeSet", "sortwood")), "the check cannot see the mark");
        assert.ok(!mark.test(code), "it brings the local tree");
        const bytes = gzipSync(code, { level: 9 }).length;
        t.diagnostic(`import { ${REDIS_CLASSES} }: ${bytes} bytes, minified and gzipped`);
        assert.ok(bytes <= MAX_REDIS_BYTES, `the bundle has ${bytes} bytes`);
      });

      it(`has at most ${MAX_LITE_BYTES} bytes for either class of sortwood/lite`, async (t) => {
        for (const name of ["TreeMap", "TreeSet"]) {
          const bytes = gzipSync(await bundle(name, "sortwood/lite"), { level: 9 }).length;
          t.diagnostic(`import { ${name} } from "sortwood/lite": ${bytes} bytes, minified and gzipped`);
          assert.ok(bytes <= MAX_LITE_BYTES, `the bundle has ${bytes} bytes`);
        }
      });

      for (const [name, limit] of Object.entries(MAX_BYTES)) {
        it(`has at most ${limit} bytes for ${name}`, async (t) => {
          const bytes = gzipSync(await bundle(name, "sortwood"), { level: 9 }).length;
          t.diagnostic(`import { ${name} }: ${bytes} bytes, minified and gzipped`);
          assert.ok(bytes <= limit, `the bundle has ${bytes} bytes`);
        });
      }
    });
  }
}
