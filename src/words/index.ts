export { type LetterRecord, LetterStatistics } from "./letter-statistics.js";
export { sharedNames } from "./names.js";
export { type WordCount, WordCounter, type WordCounterOptions, type WordCounts } from "./word-counter.js";
