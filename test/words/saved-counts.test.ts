import { readFileSync } from "node:fs";
import { WordCounter, type WordCounts } from "sortwood/words";
import { expect, it } from "vitest";

// Release 0.1.0 wrote this file, with three sets of options. It stands for what users have saved: never regenerate it.
const [lowerCased, caseKept, byWhitespace]: WordCounts[] = JSON.parse(
  readFileSync(new URL("counts-0.1.0.json", import.meta.url), "utf8"),
);

function loaded(saved: WordCounts): WordCounter {
  const counter = new WordCounter(saved);
  counter.merge(saved);
  return counter;
}

it.each([
  ["the default options", lowerCased, { flour: 3, izmir: 3, seaweed: 2, left: 2, "isn't": 2 }],
  ["case kept", caseKept, { flour: 2, Flour: 1, izmir: 2, İzmir: 1, seaweed: 2, left: 2, "isn't": 2 }],
  ["an invisible word", byWhitespace, { flour: 3, izmir: 3, seaweed: 2, left: 2, "isn't": 2, "\u200f": 2 }],
])("loads every count that release 0.1.0 saved with %s", (_, saved, expected) => {
  const counter = loaded(saved);
  expect(Object.fromEntries(counter.top(Infinity).map(({ word, count }) => [word, count]))).toEqual(expected);
  expect(counter.total).toBe(saved.words.reduce((sum, { count }) => sum + count, 0));
  for (const { word, count } of saved.words) expect(counter.count(word)).toBeGreaterThanOrEqual(count);
  expect(loaded(counter.toJSON()).toJSON()).toEqual(counter.toJSON());
});

it("loads a word that passes the limit only once its ligatures are written out", () => {
  const word = "\ufefb".repeat(300_000);
  expect(loaded({ ...lowerCased, words: [{ word, count: 2 }] }).count(word)).toBe(2);
});

it("loads saved words that hold a zero-width space, and keeps their total", () => {
  const words = [
    { word: "one\u200btwo", count: 2 },
    { word: "one\u200b", count: 3 },
    { word: "\u200b", count: 4 },
  ];
  const counter = loaded({ ...byWhitespace, words });
  expect(words.map(({ word }) => counter.count(word))).toEqual([2, 3, 4]);
  expect([counter.total, counter.count("one"), counter.count("onetwo")]).toEqual([9, 3, 0]);
  expect(loaded(counter.toJSON()).toJSON()).toEqual(counter.toJSON());
});
