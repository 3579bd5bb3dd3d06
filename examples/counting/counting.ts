import { caseInsensitiveOrder, comparing, TreeMultiset } from "sortwood";

/** The five commonest phrases, ties in string order. */
export function commonestPhrases(phrases: Iterable<string>): string[] {
  return byFrequency(phrases).slice(0, 5);
}

/** The commonest value, the least of any that tie; `undefined` for no values. */
export function mode(values: Iterable<number>): number | undefined {
  return byFrequency(values).at(0);
}

/** The items seen twice or more, in order. */
export function repeatedItems<T extends string | number>(items: Iterable<T>): T[] {
  return [...new TreeMultiset(items).counts()].filter(([, count]) => count >= 2).map(([item]) => item);
}

/** Each word, as first spelled, with its count in any case. */
export function countIgnoringCase(words: Iterable<string>): [word: string, count: number][] {
  return [...new TreeMultiset(words, caseInsensitiveOrder).counts()];
}

/** Follows each letter with its count in the word: `aba` gives `a2/b1/a2`. */
export function lettersWithCounts(word: string): string {
  const letters = new TreeMultiset(word);
  return Array.from(word, (letter) => `${letter}${letters.count(letter)}`).join("/");
}

function byFrequency<T>(items: Iterable<T>): T[] {
  const counts = [...new TreeMultiset(items).counts()];
  // The counts arrive in item order, and a stable sort keeps that among ties.
  return counts.sort(comparing(([, count]) => -count)).map(([item]) => item);
}
