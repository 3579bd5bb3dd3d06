import { expect, test } from "vitest";
import { Dictionary } from "./dictionary.js";

const dictionary = new Dictionary(["house", "mouse", "horn", "cannon"]);

test("groups words by length", () => {
  expect([...dictionary.byLength()]).toEqual([
    [4, ["horn"]],
    [5, ["house", "mouse"]],
    [6, ["cannon"]],
  ]);
});

test.each([
  ["_ouse", ["house", "mouse"]],
  ["ho__", ["horn"]],
  ["horn", ["horn"]],
  ["h.rn", []],
  ["___", []],
  ["", []],
])("the pattern %j matches %j", (pattern, words) => {
  expect(dictionary.matching(pattern)).toEqual(words);
});

test("a pattern of blanks alone matches nothing", () => {
  expect(dictionary.matching("_____")).toEqual([]);
});

test("finds each word of three letters or more inside a word", () => {
  const words = new Dictionary(["an", "ban", "banana", "band", "nan", "ana", "baa"]);
  expect(words.wordsInside("banana")).toEqual(["ana", "ban", "banana", "nan"]);
  expect(words.wordsInside("an")).toEqual([]);
});
