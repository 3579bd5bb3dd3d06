import { expect, test } from "vitest";
import { subsequences } from "./subsequences.js";

test("lists each non-empty subsequence once, in order", () => {
  expect(subsequences("cat")).toEqual(["a", "at", "c", "ca", "cat", "ct", "t"]);
  expect(subsequences("too")).toEqual(["o", "oo", "t", "to", "too"]);
  expect(subsequences("")).toEqual([]);
});
