import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { library } from "../../vitest.config.js";

const built = (path: string) => fileURLToPath(new URL(`../../dist/esm/${path}`, import.meta.url));

/** The build rewrites the scripts and the names, so that is what runs, unless coverage is wanted. */
const BUILD = [
  { find: /^sortwood$/, replacement: built("index.js") },
  { find: /^sortwood\/redis$/, replacement: built("redis/index.js") },
];

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  resolve: { alias: process.argv.includes("--coverage") ? library : BUILD },
  test: {
    include: ["test/redis/**/*.test.ts"],
    globalSetup: "test/redis/support/servers.js",
    // The files share the servers, and some fill, flush or kill them.
    fileParallelism: false,
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: { include: ["src/redis/**/*.ts"], reporter: ["text"], skipFull: true },
  },
});
