import { show } from "../messages.js";
import { requireList, requireShort, requireString } from "./checks.js";
import { withoutInvisibles } from "./invisibles.js";
import { foldCase, isCompound, isLetter, letterIn } from "./letters.js";
import { detach, tidy } from "./strings.js";

/** The two words that stand out for a letter. */
export interface LetterRecord {
  /** The letter, in lower case. */
  letter: string;
  /** The longest word that starts with it, or `null` if none does. */
  longest: string | null;
  /** The word that holds it most often. */
  mostOccurrences: string;
}

interface Best {
  word: string;
  score: number;
}

type BestByLetter = Partial<Record<string, Best>>;

/** Plain objects, which every way of making a deep copy understands. */
interface Contents {
  readonly longest: BestByLetter;
  /** Every letter that occurs is here. */
  readonly richest: BestByLetter;
}

/**
 * For each letter of a word list, the longest word that starts with it and the word that holds it most often.
 * Case is ignored, and the first word added wins a tie. It keeps two words a letter, not the list.
 */
export class LetterStatistics {
  // The one name that a subclass must leave alone. Many copiers and equality checks would pass over a symbol.
  private readonly _contents: Contents = { longest: {}, richest: {} };

  /** Starts with the given words. O(their length). */
  constructor(words: Iterable<string> = []) {
    requireList(words, "a word list");
    for (const word of words) this.add(word);
  }

  /**
   * Takes one more word into account. O(length).
   * @throws `RangeError` for a word over 1 MB.
   */
  add(word: string): void {
    requireString(word, "a word");
    const written = tidy(word);
    requireShort("word", written);
    enter(this._contents, written, [...foldCase(written)], isLetter);
    // Spelling writes out a letter such as "ĳ", so the words that have it are found from the text as given.
    if (written !== word)
      enter(this._contents, written, [...withoutInvisibles(word).trim().toLowerCase()], isCompound);
  }

  /**
   * The word with the most code points that starts with `letter`, or `undefined`. O(1).
   * @throws `RangeError` for anything but one lower-case letter. A letter that has no case counts as one.
   */
  longestWordStartingWith(letter: string): string | undefined {
    return this._contents.longest[keyOf(letter)]?.word;
  }

  /**
   * The word that holds `letter` most often, or `undefined`. O(1).
   * @throws `RangeError` for anything but one lower-case letter. A letter that has no case counts as one.
   */
  wordWithMostOccurrencesOf(letter: string): string | undefined {
    return this._contents.richest[keyOf(letter)]?.word;
  }

  /** A record for each letter that occurs, in code-unit order. O(letters · log letters). */
  toJSON(): LetterRecord[] {
    const { longest, richest } = this._contents;
    return Object.keys(richest)
      .filter((letter) => !isCompound(letter))
      .sort()
      .map((letter) => ({
        letter,
        longest: longest[letter]?.word ?? null,
        mostOccurrences: (richest[letter] as Best).word,
      }));
  }
}

/** Lets a word compete for each wanted letter among its characters. */
function enter(
  { longest, richest }: Contents,
  word: string,
  characters: string[],
  isWanted: (character: string) => boolean,
): void {
  const occurrences = new Map<string, number>();
  for (const character of characters) {
    if (isWanted(character)) occurrences.set(character, (occurrences.get(character) ?? 0) + 1);
  }
  for (const [letter, count] of occurrences) challenge(richest, letter, word, count);
  if (occurrences.has(characters[0])) challenge(longest, characters[0], word, [...word].length);
}

function challenge(holders: BestByLetter, letter: string, word: string, score: number): void {
  if (score > (holders[letter]?.score ?? 0)) holders[letter] = { word: detach(word), score };
}

function keyOf(letter: unknown): string {
  const key = typeof letter === "string" && letter === letter.toLowerCase() ? letterIn(letter) : undefined;
  if (key !== undefined) return key;
  throw new RangeError(`Cannot use ${show(letter)} as a letter. Pass one lower-case letter.`);
}
