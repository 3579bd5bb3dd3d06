import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

const file = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const library = [
  { find: /^sortwood$/, replacement: file("src/index.ts") },
  { find: /^sortwood\/lite$/, replacement: file("src/lite/index.ts") },
  { find: /^sortwood\/words$/, replacement: file("src/words/index.ts") },
  { find: /^sortwood\/redis$/, replacement: file("src/redis/index.ts") },
];
const tinyTuning = { find: /^.*\/tuning\.js$/, replacement: file("test/support/tiny-tuning.ts") };

/** The suites whose answers must not depend on the node size or the engine. */
const SHARED = ["test/contract/**/*.test.ts", "test/lockstep/**/*.test.ts", "test/faults/**/*.test.ts"];

/** The build rewrites the code, so it is tested too, by the contract suites that use nothing but the public API. */
const PUBLIC_ONLY = readdirSync(file("test/contract"), { recursive: true, encoding: "utf8" })
  .map((name) => `test/contract/${name.replaceAll("\\", "/")}`)
  .filter(
    (path) =>
      path.endsWith(".test.ts") && !/invariants\.js|\/(src|model)\//.test(readFileSync(file(path), "utf8")),
  );

export default defineConfig({
  test: {
    // No test is about speed, and a busy machine must not fail one.
    testTimeout: 120_000,
    // `npm run test:redis` covers src/redis, which needs a server.
    exclude: [...defaultExclude, "test/redis/**"],
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["src/redis/**"],
      reporter: ["text"],
      skipFull: true,
      thresholds: { branches: 95 },
    },
    projects: [
      {
        extends: true,
        resolve: { alias: library },
        test: { name: "real", include: ["test/**/*.test.ts", "examples/**/*.test.ts"] },
      },
      {
        extends: true,
        resolve: { alias: [...library, tinyTuning] },
        test: { name: "tiny", include: SHARED },
      },
      {
        extends: true,
        resolve: { alias: library },
        test: { name: "no-wasm", include: SHARED, setupFiles: ["test/support/no-wasm.ts"] },
      },
      {
        extends: true,
        resolve: {
          alias: [
            { find: /^sortwood$/, replacement: file("dist/esm/index.js") },
            { find: /^sortwood\/lite$/, replacement: file("dist/esm/lite/index.js") },
          ],
        },
        test: { name: "built", include: PUBLIC_ONLY },
      },
    ],
  },
});
