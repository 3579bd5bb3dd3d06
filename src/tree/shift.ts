// Opens or closes one row of a leaf, by shifting the rows on whichever side of it has fewer.
// Directions are worked out by arithmetic, since a branch would be a coin toss. `| 0` spares V8 a test for overflow.
import type { Node } from "./node.js";
import { blankRows } from "./rows.js";

/** Frees a slot just before the row at `slot`, and returns it. The leaf must have room. */
export function openRow(leaf: Node, slot: number): number {
  const { start, end } = leaf;
  const down = (+(slot - start < end - slot) & +(start > 0)) | +(end === leaf.capacity);
  leaf.start = start - down;
  leaf.end = end + 1 - down;
  moveGap(leaf, end - down * (end - start + 1), slot - down);
  return slot - down;
}

/** The reverse of `openRow`. */
export function closeRow(leaf: Node, slot: number): void {
  const { start, end } = leaf;
  const up = +(slot - start < end - 1 - slot);
  const freed = end - 1 - up * (end - 1 - start);
  leaf.start = start + up;
  leaf.end = end - 1 + up;
  moveGap(leaf, slot, freed);
  blankRows(leaf, freed, freed + 1, (0.5 - up) * Infinity);
}

/** Moves the free slot from `from` to `to`, by shifting the rows between. It takes half the time of `copyRows`. */
function moveGap({ layout, codes, items }: Node, from: number, to: number): void {
  const { coded, width } = layout;
  if (coded && width === 1) return pushPair(codes, items, to, from, 0, undefined);
  const step = ((to - from) >> 31) | 1;
  if (coded) for (let i = from; i !== to;) codes[i] = codes[(i = (i + step) | 0)];
  if (width === 0) return;
  const lead = (step >> 1) & (width - 1);
  const stride = step * width;
  for (let i = from * width + lead, end = to * width + lead; i !== end; i = (i + step) | 0) {
    items[i] = items[(i + stride) | 0];
  }
}

/**
 * For rows of a code and one item: writes a row at `slot`, and carries what it displaces onward as far as `gap`.
 * Unrolled, because V8 checks both arrays again on each turn of a loop.
 */
export function pushPair(
  codes: number[],
  items: unknown[],
  slot: number,
  gap: number,
  code: number,
  item: unknown,
): void {
  for (const step = ((gap - slot) >> 31) | 1; ; slot = (slot + step) | 0) {
    let nextCode = codes[slot];
    let nextItem = items[slot];
    codes[slot] = code;
    items[slot] = item;
    if (slot === gap) return;

    code = codes[(slot = (slot + step) | 0)];
    item = items[slot];
    codes[slot] = nextCode;
    items[slot] = nextItem;
    if (slot === gap) return;

    nextCode = codes[(slot = (slot + step) | 0)];
    nextItem = items[slot];
    codes[slot] = code;
    items[slot] = item;
    if (slot === gap) return;

    code = codes[(slot = (slot + step) | 0)];
    item = items[slot];
    codes[slot] = nextCode;
    items[slot] = nextItem;
    if (slot === gap) return;
  }
}
