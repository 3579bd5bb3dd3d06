import { expect, test } from "vitest";
import { BatchFetcher } from "./batch-fetcher.js";

test("starts every fetch before any ends, and keeps the order of the ids", async () => {
  const finishers: (() => void)[] = [];
  const fetcher = new BatchFetcher({
    fetch: (id: number) => new Promise<string>((resolve) => finishers.push(() => resolve(`record ${id}`))),
  });
  const results = fetcher.fetchAll([3, 1, 2]);
  expect(finishers).toHaveLength(3);
  for (const finish of finishers.reverse()) finish();
  expect(await results).toEqual(["record 3", "record 1", "record 2"]);
});

test("passes on a failure, and fetches nothing for no ids", async () => {
  const fetcher = new BatchFetcher({ fetch: (id: number) => Promise.reject(new Error(`No record ${id}`)) });
  await expect(fetcher.fetchAll([7])).rejects.toThrow("No record 7");
  expect(await fetcher.fetchAll([])).toEqual([]);
});
