import { expect, test } from "vitest";
import { median, slidingMedians } from "./median.js";

test("the median is the middle value, or the mean of the middle two", () => {
  expect(median([9, 11, 11, 11, 12])).toBe(11);
  expect(median([10, 10, 12, 12])).toBe(11);
  expect(median([100, 9, 20])).toBe(20);
  expect(median([7])).toBe(7);
});

test("a sliding window drops one occurrence of a repeated value", () => {
  expect(slidingMedians([5, 5, 1, 9, 2, 2], 3)).toEqual([5, 5, 2, 2]);
  expect(slidingMedians([1, 3, 8], 2)).toEqual([2, 5.5]);
  expect(slidingMedians([3, 1], 1)).toEqual([3, 1]);
});

test("an empty list or NaN is an error", () => {
  expect(() => median([])).toThrow("no median");
  expect(() => slidingMedians([], 1)).toThrow("no median");
  expect(() => median([1, NaN])).toThrow(TypeError);
});

test.each([0, 1.5, 3])("a width of %d does not fit two values", (width) => {
  expect(() => slidingMedians([1, 2], width)).toThrow(RangeError);
});
