import { expect, test } from "vitest";
import { commonestPhrases, countIgnoringCase, lettersWithCounts, mode, repeatedItems } from "./counting.js";

test("the five commonest phrases, ties in string order", () => {
  const phrases = ["well", "thank you", "oh no", "yes", "thank you", "hello", "yes", "bye", "yes"];
  expect(commonestPhrases(phrases)).toEqual(["yes", "thank you", "bye", "hello", "oh no"]);
  expect(commonestPhrases(["b", "a"])).toEqual(["a", "b"]);
});

test("the mode is the least of the commonest values", () => {
  expect(mode([1, 7, 7])).toBe(7);
  expect(mode([10, 9, 10, 9, 1])).toBe(9);
  expect(mode([])).toBeUndefined();
});

test("a repeated item is listed once", () => {
  expect(repeatedItems([10, 2, 10, 3, 2, 10])).toEqual([2, 10]);
  expect(repeatedItems(["a", "b"])).toEqual([]);
});

test("counts that ignore case keep the first spelling", () => {
  expect(countIgnoringCase(["Oak", "ash", "OAK", "oak"])).toEqual([
    ["ash", 1],
    ["Oak", 3],
  ]);
});

test("each letter is followed by its count", () => {
  expect(lettersWithCounts("eclectic")).toBe("e2/c3/l1/e2/c3/t1/i1/c3");
  expect(lettersWithCounts("")).toBe("");
});
