import { roleAt, SEPARATOR } from "./roles.js";
import { wordSegmenter } from "./segmenter.js";
import type { WordSink } from "./splitter.js";

/** On Node.js 20 each segment costs a copy of the whole string, so the segmenter gets short windows. */
const WINDOW = 512;

/** How far before an arbitrary cut a dictionary's choice of words is taken as settled. */
const MARGIN = 64;

/** More text could still join this many segments: a word, an apostrophe and half a surrogate pair. */
const OPEN_SEGMENTS = 3;

/**
 * Segments from the boundary at `start` to the next separator, or through one window if that is far off.
 * @returns the boundary reached, which is `start` at the end of the text or if more of it is needed.
 */
export function scanComplex(text: string, start: number, isLast: boolean, emit: WordSink): number {
  if (start === text.length) return start;
  // The window grows only while one long word fills it.
  for (let size = WINDOW; ; size *= 2) {
    const limit = Math.min(start + size, text.length);
    let end = start + 1;
    while (end < limit && roleAt(text, end) !== SEPARATOR) end++;
    const isFull = end === start + size;
    if (!isFull && end === text.length && !isLast) return start;
    const settled = segmentWindow(text.slice(start, end), isFull, emit);
    if (settled > 0) return start + settled;
  }
}

/** Emits the words that no text after the window could change, and gives the length that they cover. */
function segmentWindow(window: string, isCutShort: boolean, emit: WordSink): number {
  const segments: Intl.SegmentData[] = [];
  let isOpen = isCutShort;
  for (const segment of wordSegmenter().segment(window)) {
    segments.push(segment);
    // What follows a long word is cheaper in a window of its own.
    if (segment.index > WINDOW && segments.length > OPEN_SEGMENTS) {
      isOpen = true;
      break;
    }
  }
  const limit = window.length - (isCutShort ? MARGIN : 0);
  let settled = 0;
  for (const { segment, isWordLike } of isOpen ? segments.slice(0, -OPEN_SEGMENTS) : segments) {
    if (settled + segment.length > limit) break;
    if (isWordLike) emit(window, settled, settled + segment.length);
    settled += segment.length;
  }
  return settled;
}
