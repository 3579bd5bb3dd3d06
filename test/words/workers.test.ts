import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import { WordCounter, type WordCounts } from "sortwood/words";
import { expect, it } from "vitest";
import { scratch } from "./support.js";

const WORKERS = 4;
const WORDS_EACH = 30_000;

const { folder } = scratch();

it("loses no count from counters filled in worker threads", async () => {
  // A worker cannot load TypeScript.
  const script = join(folder, "worker.mjs");
  const source = fileURLToPath(new URL("counting-worker.ts", import.meta.url));
  buildSync({ entryPoints: [source], outfile: script, bundle: true, platform: "node", format: "esm" });
  const texts = Array.from({ length: WORKERS }, (_, worker) =>
    Array.from({ length: WORDS_EACH }, (_, i) => (i % 3 ? `W${i % (1000 + worker)}` : "__proto__")).join(" "),
  );

  const merged = new WordCounter();
  await Promise.all(
    texts.map(async (text) => {
      const [counts] = (await once(new Worker(script, { workerData: text }), "message")) as [WordCounts];
      merged.merge(counts);
    }),
  );

  const alone = new WordCounter();
  for (const text of texts) alone.processText(text);
  expect(merged.total).toBe(WORKERS * WORDS_EACH);
  expect(merged.count("__proto__")).toBe((WORKERS * WORDS_EACH) / 3);
  expect(merged.top(Infinity)).toEqual(alone.top(Infinity));
});
