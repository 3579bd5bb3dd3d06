import type { WordSink } from "./splitter.js";

/** A word is a run of anything but white space. U+0085 is a line end that `\s` leaves out. */
export function scanWhitespace(text: string, isLast: boolean, emit: WordSink): number {
  const words = text.split(/[\s\x85]+/);
  const unfinished = isLast ? "" : (words.pop() as string);
  for (const word of words) if (word !== "") emit(word, 0, word.length);
  return text.length - unfinished.length;
}
