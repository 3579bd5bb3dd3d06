// Unicode word boundaries (UAX #29). Intl.Segmenter is slow, so it gets only the stretches that need it.
import { scanComplex } from "./complex.js";
import {
  COMPLEX,
  CONNECTOR,
  IN_WORD,
  joins,
  LETTER,
  PUNCTUATION,
  roleAt,
  SEPARATOR,
  skipLetters,
} from "./roles.js";
import type { WordSink } from "./splitter.js";

export function scanUnicode(text: string, isLast: boolean, emit: WordSink): number {
  let start = 0;
  for (;;) {
    const stop = scanPlain(text, start, isLast, emit);
    start = scanComplex(text, stop, isLast, emit);
    if (start === stop) return stop;
  }
}

/** Goes from one boundary to the last that is certain before a complex character or the end of the chunk. */
function scanPlain(text: string, start: number, isLast: boolean, emit: WordSink): number {
  // What has not arrived yet could be anything.
  const beyond = isLast ? SEPARATOR : COMPLEX;
  const roleOf = (index: number): number => (index < text.length ? roleAt(text, index) : beyond);
  let role = roleOf(start);
  while (start < text.length && role !== COMPLEX) {
    let end = role === LETTER ? skipLetters(text, start + 1) : start + 1;
    let next = roleOf(end);
    if (role & IN_WORD) {
      for (let last = role; next & (IN_WORD | PUNCTUATION); next = roleOf(++end)) {
        if (next & PUNCTUATION) {
          const after = roleOf(end + 1);
          if (after === COMPLEX) return start;
          if (!joins(last, next, after)) break;
        }
        last = next;
      }
    }
    if (next === COMPLEX) return start;
    // A lone "_" is not a word.
    if (role & IN_WORD && (role !== CONNECTOR || end > start + 1)) emit(text, start, end);
    start = end;
    role = next;
  }
  return start;
}
