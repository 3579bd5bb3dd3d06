import { expect, test } from "vitest";
import { repeatConcurrently } from "./repeat-concurrently.js";

test("repeats each string and keeps the order", async () => {
  expect(await repeatConcurrently(["bird", "a"], 3)).toEqual(["birdbirdbird", "aaa"]);
  expect(await repeatConcurrently(["bird"], 0)).toEqual([""]);
  expect(await repeatConcurrently([], 3)).toEqual([]);
});

test.each([-1, 1.5])("rejects %d times", async (times) => {
  await expect(repeatConcurrently(["bird"], times)).rejects.toThrow(RangeError);
});
