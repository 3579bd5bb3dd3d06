// Adds or drops one row of a leaf, by shifting the rows on whichever side of it has fewer.
// Directions are worked out by arithmetic, since a branch would be a coin toss. `| 0` spares V8 a test for overflow.
import type { Node } from "./node.js";
import { writeRow } from "./rows.js";

/** Puts a row just before the one at `slot`. The leaf must have room. */
export function addRow(
  leaf: Node,
  slot: number,
  code: number,
  key: unknown,
  element: unknown,
  value: unknown,
): void {
  const free = widen(leaf, slot);
  writeRow(leaf, free, code, key, element, value);
  moveRow(leaf, free, slot - +(free < slot));
}

/** Blanks the row at `slot`, so that what it held can be collected, and moves it out of the leaf's span. */
export function dropRow(leaf: Node, slot: number): void {
  const freed = narrow(leaf, slot);
  writeRow(leaf, slot, paddingAt(leaf, freed), undefined, undefined, undefined);
  moveRow(leaf, slot, freed);
}

/** Takes in a free slot, on the side nearer to `slot` if that has any, and returns it. */
export function widen(leaf: Node, slot: number): number {
  const { start, end } = leaf;
  const down = (+(slot - start < end - slot) & +(start > 0)) | +(end === leaf.capacity);
  leaf.start = start - down;
  leaf.end = end + 1 - down;
  return end - down * (end - start + 1);
}

/** Gives up the outermost slot on the side nearer to `slot`, and returns it. */
export function narrow(leaf: Node, slot: number): number {
  const { start, end } = leaf;
  const up = +(slot - start < end - 1 - slot);
  leaf.start = start + up;
  leaf.end = end - 1 + up;
  return end - 1 - up * (end - 1 - start);
}

/** The code of a free slot. */
export function paddingAt(leaf: Node, slot: number): number {
  return (slot - leaf.start + 0.5) * Infinity;
}

/** Moves the row at `from` to `to`, and shifts those between. It takes half the time of `copyRows`. */
function moveRow({ layout, codes, items }: Node, from: number, to: number): void {
  const { coded, width } = layout;
  if (coded && width === 1) return pushPair(codes, items, to, from, codes[from], items[from]);
  const step = ((from - to) >> 31) | 1;
  if (coded) pushCode(codes, to, from, step);
  for (let i = 0; i < width; i++) pushItem(items, to * width + i, from * width + i, step * width);
}

// Each loop below writes at `slot`, and carries what it displaces onward until it has written at `gap`.
// They are separate so that each site sees one type of array, which keeps numbers unboxed.

function pushCode(codes: number[], slot: number, gap: number, step: number): void {
  for (let held = codes[gap]; ; slot = (slot + step) | 0) {
    const next = codes[slot];
    codes[slot] = held;
    if (slot === gap) return;
    held = next;
  }
}

function pushItem(items: unknown[], slot: number, gap: number, step: number): void {
  for (let held = items[gap]; ; slot = (slot + step) | 0) {
    const next = items[slot];
    items[slot] = held;
    if (slot === gap) return;
    held = next;
  }
}

/** For rows of a code and one item. Unrolled, because V8 checks both arrays again on each turn of a loop. */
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
