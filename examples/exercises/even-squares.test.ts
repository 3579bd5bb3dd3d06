import { expect, test } from "vitest";
import { evenSquares } from "./even-squares.js";

test("squares the positive even numbers of every list", () => {
  expect(evenSquares([-5, 2, 3, 4, 5], [1, 3, 5, 6, 7], [-9, -8, 10])).toEqual([4, 16, 36, 100]);
});

test("keeps order and repeats, and drops zero and fractions", () => {
  expect(evenSquares([4, 0, 2.5], [], [2, 4])).toEqual([16, 4, 16]);
  expect(evenSquares()).toEqual([]);
});
