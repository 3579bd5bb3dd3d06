import { TreeSet } from "../index.js";
import { show, wrongArgument } from "../messages.js";
import { requireShort, requireString } from "./checks.js";
import { lowerCase, plainSpelling } from "./spelling.js";
import { Splitter } from "./splitting/splitter.js";
import { scanUnicode } from "./splitting/unicode.js";
import { scanWhitespace } from "./splitting/whitespace.js";
import { WordTable } from "./word-table.js";

/** What a {@link WordCounter} takes for a word. */
export interface WordCounterOptions {
  /** Where words end: at Unicode word boundaries (the default), or only at white space. */
  split?: "unicode" | "whitespace";
  /** Whether "The" and "the" are different words. By default words are lower-cased. */
  keepCase?: boolean;
}

/** A word and how often it occurs. */
export interface WordCount {
  /** The word as it is counted: in NFC, with `fi` for `ﬁ`, `'` for `’` and no invisible marks, and in lower case unless case is kept. */
  word: string;
  /** How often it occurs. */
  count: number;
}

/** A counter's options and counts as plain data, which survives `postMessage` and JSON. */
export interface WordCounts extends Required<WordCounterOptions> {
  /** Every distinct word, in no promised order. */
  words: WordCount[];
}

interface Contents extends Readonly<Required<WordCounterOptions>> {
  /** A hash table, since order matters only to `top`. */
  readonly table: WordTable;
  total: number;
}

const SCANS = { unicode: scanUnicode, whitespace: scanWhitespace };
const VISIBLE_ASCII = /^[!-~]*$/;
const APOSTROPHE = /’|(?<=[\p{L}\p{M}])[‘ʼ＇](?=\p{L})/gu;

/** Counts the words of texts. Its memory follows the number of distinct words. */
export class WordCounter {
  // The one name that a subclass must leave alone. Many copiers and equality checks would pass over a symbol.
  private readonly _contents: Contents;

  /** An empty counter. O(1). */
  constructor(options: WordCounterOptions = {}) {
    if (typeof options !== "object" || options === null) throw wrongArgument("options", "an object", options);
    const { split = "unicode", keepCase = false } = options;
    if (!Object.hasOwn(SCANS, split)) throw wrongArgument("split", '"unicode" or "whitespace"', split);
    if (typeof keepCase !== "boolean") throw wrongArgument("keepCase", "true or false", keepCase);
    this._contents = { split, keepCase, table: new WordTable(), total: 0 };
  }

  /** The number of words counted, with repeats. O(1). */
  get total(): number {
    return this._contents.total;
  }

  /** The number of different words. O(1). */
  get distinct(): number {
    return this._contents.table.size;
  }

  /**
   * Counts the words of a whole text: no word runs on into the next call. O(length).
   * @throws `RangeError` at a word over 1 MB. The words before it stay counted.
   */
  processText(text: string): void {
    requireString(text, "text");
    splitterInto(this._contents).push(text, true);
  }

  /**
   * Counts the words of one text that arrives in chunks, which may be cut anywhere. O(length).
   * @throws `RangeError` as {@link WordCounter.processText} does.
   */
  async processStream(chunks: AsyncIterable<string> | Iterable<string>): Promise<void> {
    const splitter = splitterInto(this._contents);
    for await (const chunk of chunks) {
      requireString(chunk, "a chunk of text");
      splitter.push(chunk, false);
    }
    splitter.push("", true);
  }

  /** How often a word occurs, or 0. It is respelled as the counted words are, so "The" finds "the". O(1). */
  count(word: string): number {
    requireString(word, "a word");
    return this._contents.table.get(respell(word, this._contents.keepCase));
  }

  /**
   * The `n` commonest words, commonest first, with ties in code-unit order. O(distinct · log n).
   * @throws `RangeError` unless `n` is a whole number from 0, or `Infinity` for all the words.
   */
  top(n = 10): WordCount[] {
    if (!(Number.isInteger(n) || n === Infinity) || n < 0) {
      throw new RangeError(`Cannot list the top ${show(n)} words. Pass a whole number from 0, or Infinity.`);
    }
    const leaders = new TreeSet(commonestFirst);
    let lastDropped: WordCount | undefined;
    this._contents.table.forEach((word, count) => {
      const candidate = { word, count };
      if (lastDropped && commonestFirst(candidate, lastDropped) > 0) return;
      leaders.add(candidate);
      if (leaders.size > n) lastDropped = leaders.pollLast();
    });
    return leaders.toArray();
  }

  /** A copy of the counts, to send from a worker thread to {@link WordCounter.merge}. O(distinct). */
  toJSON(): WordCounts {
    const { split, keepCase, table } = this._contents;
    const words: WordCount[] = [];
    table.forEach((word, count) => words.push({ word, count }));
    return { split, keepCase, words };
  }

  /**
   * Adds the counts of another counter, or of its `toJSON()`. O(the other's distinct words).
   * @throws `TypeError`, changing nothing, if they are malformed or were made with other options.
   */
  merge(other: WordCounter | WordCounts): void {
    // Not instanceof: the ESM and CommonJS builds have a class each.
    const counts: unknown = (other as Partial<WordCounter> | undefined)?.toJSON?.() ?? other;
    if (!isWordCounts(counts)) throw wrongArgument("counts", "a WordCounter or its toJSON()", other);
    const { split, keepCase } = this._contents;
    if (counts.split !== split || counts.keepCase !== keepCase) {
      throw new TypeError("Cannot merge counts made with other options. Use the same split and keepCase.");
    }
    for (const { word, count } of counts.words) add(this._contents, respell(word, keepCase), count);
  }
}

function splitterInto(contents: Contents): Splitter {
  return new Splitter(SCANS[contents.split], (text, start, end) => {
    // Most words are written just as they are counted, and need no respelling.
    if (contents.table.incrementIfPresent(text, start, end)) contents.total++;
    else addWritten(contents, text.slice(start, end));
  });
}

function addWritten(contents: Contents, written: string): void {
  const word = respell(written, contents.keepCase);
  requireShort("word", word);
  add(contents, word, 1);
}

function add(contents: Contents, word: string, count: number): void {
  if (word === "") return;
  contents.table.add(word, count);
  contents.total += count;
}

function respell(word: string, keepCase: boolean): string {
  if (VISIBLE_ASCII.test(word)) return keepCase ? word : word.toLowerCase();
  // Unicode leaves a narrow no-break space attached to its word.
  const plain = plainSpelling(word).trim().replace(APOSTROPHE, "'");
  // No text yields a word that is all invisible, but saved counts may hold one, and must keep their total.
  if (plain === "") return word.trim();
  return keepCase ? plain : lowerCase(plain);
}

function commonestFirst(a: WordCount, b: WordCount): number {
  return b.count - a.count || (a.word < b.word ? -1 : a.word > b.word ? 1 : 0);
}

function isWordCounts(value: unknown): value is WordCounts {
  const words = (value as { words?: unknown } | undefined)?.words;
  return Array.isArray(words) && words.every(isWordCount);
}

function isWordCount(value: Partial<WordCount> | undefined): boolean {
  return typeof value?.word === "string" && Number.isSafeInteger(value.count) && Number(value.count) > 0;
}
