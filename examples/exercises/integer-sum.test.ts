import { expect, test } from "vitest";
import { integerSum } from "./integer-sum.js";

test("adds integers and integer strings, inside lists too", () => {
  expect(integerSum("1", "2", -0.9, 4, [5, "hi", "3"])).toBe(15);
  expect(integerSum([[["-2"]], 7])).toBe(5);
});

test("ignores everything else", () => {
  expect(integerSum("1.5", "0x10", "1e3", "3 cats", true, null, NaN, Infinity)).toBe(0);
  expect(integerSum()).toBe(0);
});
