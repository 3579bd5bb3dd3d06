import { expect, test } from "vitest";
import { keepLongestAndShortest } from "./longest-and-shortest.js";

test("each list keeps the two words in their order, in place", () => {
  const first = ["best", "course", "yes"];
  const second = ["a", "longest", "word"];
  keepLongestAndShortest([first, second]);
  expect(first).toEqual(["course", "yes"]);
  expect(second).toEqual(["a", "longest"]);
});

test("one word or none stays, and words of one length leave two", () => {
  const lists = [["only"], [], ["oak", "ash", "elm"]];
  keepLongestAndShortest(lists);
  expect(lists).toEqual([["only"], [], ["oak", "elm"]]);
});
