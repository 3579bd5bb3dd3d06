import { TreeMap } from "../index.js";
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

/**
 * For each letter of a word list, the longest word that starts with it and the word that holds it most often.
 * Case is ignored, and the first word added wins a tie. It keeps two words a letter, not the list.
 */
export class LetterStatistics {
  private readonly longest = new Map<string, Best>();
  // Every letter that occurs is here, so this one gives the order.
  private readonly richest = new TreeMap<string, Best>();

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
    this.enter(written, [...foldCase(written)], isLetter);
    // Spelling writes out a letter such as "ĳ", so the words that have it are found from the text as given.
    if (written !== word) this.enter(written, [...withoutInvisibles(word).trim().toLowerCase()], isCompound);
  }

  /**
   * The word with the most code points that starts with `letter`, or `undefined`. O(1).
   * @throws `RangeError` for anything but one lower-case letter. A letter that has no case counts as one.
   */
  longestWordStartingWith(letter: string): string | undefined {
    return this.longest.get(keyOf(letter))?.word;
  }

  /**
   * The word that holds `letter` most often, or `undefined`. O(log letters).
   * @throws `RangeError` for anything but one lower-case letter. A letter that has no case counts as one.
   */
  wordWithMostOccurrencesOf(letter: string): string | undefined {
    return this.richest.get(keyOf(letter))?.word;
  }

  /** A record for each letter that occurs, in code-unit order. O(letters). */
  toJSON(): LetterRecord[] {
    return Array.from(this.richest, ([letter, { word }]) => ({
      letter,
      longest: this.longest.get(letter)?.word ?? null,
      mostOccurrences: word,
    })).filter(({ letter }) => !isCompound(letter));
  }

  private enter(word: string, characters: string[], isWanted: (character: string) => boolean): void {
    const occurrences = new Map<string, number>();
    for (const character of characters) {
      if (isWanted(character)) occurrences.set(character, (occurrences.get(character) ?? 0) + 1);
    }
    for (const [letter, count] of occurrences) challenge(this.richest, letter, word, count);
    if (occurrences.has(characters[0])) challenge(this.longest, characters[0], word, [...word].length);
  }
}

function challenge(holders: Map<string, Best>, letter: string, word: string, score: number): void {
  if (score > (holders.get(letter)?.score ?? 0)) holders.set(letter, { word: detach(word), score });
}

function keyOf(letter: unknown): string {
  const key = typeof letter === "string" && letter === letter.toLowerCase() ? letterIn(letter) : undefined;
  if (key !== undefined) return key;
  throw new RangeError(`Cannot use ${show(letter)} as a letter. Pass one lower-case letter.`);
}
