import { expect, test } from "vitest";
import { auditIds, commonCodePoints, hobbyOverlap } from "./overlap.js";

test("4 shared hobbies of 8 and of 7 are 50% and 57%", () => {
  const first = ["yoga", "chess", "golf", "baking", "rowing", "darts", "piano", "judo"];
  const second = ["piano", "skiing", "chess", "poetry", "yoga", "baking", "tennis"];
  expect(hobbyOverlap(first, second)).toEqual({
    shared: ["baking", "chess", "piano", "yoga"],
    percentOfFirst: 50,
    percentOfSecond: 57,
  });
});

test("a hobby named twice counts once, and having none is 0%", () => {
  expect(hobbyOverlap(["golf", "golf"], ["golf"]).percentOfFirst).toBe(100);
  expect(hobbyOverlap([], ["golf"])).toEqual({ shared: [], percentOfFirst: 0, percentOfSecond: 0 });
});

test("common code points are whole characters, in order", () => {
  expect(commonCodePoints("hello", "world")).toEqual(["l", "o"]);
  expect(commonCodePoints("🌲", "🌳")).toEqual([]);
  expect(commonCodePoints("🌲\uFF21", "\uFF21🌲")).toEqual(["\uFF21", "🌲"]);
});

test("finds ids missing from or repeated in a range", () => {
  expect(auditIds([4, 2, 9, 2, 9, 2], 1, 5)).toEqual({ missing: [1, 3, 5], repeated: [2] });
  expect(auditIds([3], 3, 3)).toEqual({ missing: [], repeated: [] });
  expect(() => auditIds([], 5, 1)).toThrow(RangeError);
});
