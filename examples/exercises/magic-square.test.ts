import { expect, test } from "vitest";
import { isMagicSquare } from "./magic-square.js";

const grid = (text: string) => text.split(" / ").map((row) => row.split(" ").map(Number));

test("accepts magic squares", () => {
  expect(isMagicSquare(grid("2 7 6 / 9 5 1 / 4 3 8"))).toBe(true);
  expect(isMagicSquare([[5]])).toBe(true);
});

test.each([
  ["rows", "1 1 / 2 2"],
  ["columns", "1 2 / 1 2"],
  ["falling diagonal", "1 2 3 / 3 1 2 / 2 3 1"],
  ["rising diagonal", "1 2 3 / 2 3 1 / 3 1 2"],
])("notices a wrong sum in the %s", (_, text) => {
  expect(isMagicSquare(grid(text))).toBe(false);
});

test("a grid that is not square is an error", () => {
  expect(() => isMagicSquare([])).toThrow(RangeError);
  expect(() => isMagicSquare(grid("1 1 / 1"))).toThrow(RangeError);
});
