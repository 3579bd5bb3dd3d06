// Compiles the kernel for sets and for maps of each key type, and embeds the binaries in src/simd/binaries.ts.
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const KEY_TYPES = { INT32: "i32", UINT32: "u32", FLOAT64: "f64", INT64: "i64" };
const OPTIONS = ["--enable", "simd", "--runtime", "stub", "-O3", "--noAssert", "--initialMemory", "1"];

async function compile(keyType, hasHandles) {
  let binary;
  const { error, stderr } = await asc.main(
    [
      "kernel/index.ts",
      ...(hasHandles ? [] : ["kernel/sets.ts"]),
      "--baseDir",
      ROOT,
      "--outFile",
      "kernel.wasm",
      ...OPTIONS,
    ],
    {
      // kernel/key.ts exists only here: it is all that differs between the builds.
      readFile: (name, baseDir) =>
        name === "kernel/key.ts"
          ? `export type Key = ${keyType}; export const HAS_HANDLES = ${hasHandles};`
          : readFile(path.resolve(baseDir, name), "utf8").catch(() => null),
      writeFile: (_name, contents) => {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`The ${keyType} kernel does not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString("base64");
}

let source = "// Written by scripts/build-kernel.js from the sources in kernel/. Do not edit.\n";
for (const [name, keyType] of Object.entries(KEY_TYPES)) {
  source += `export const ${name}_SET_KERNEL: string = "${await compile(keyType, false)}";\n`;
  source += `export const ${name}_MAP_KERNEL: string = "${await compile(keyType, true)}";\n`;
}
await writeFile(path.join(ROOT, "src/simd/binaries.ts"), source);
