// Opens or closes one row of a leaf, by shifting the rows on whichever side of it has fewer.
// Directions are worked out by arithmetic, since a branch would be a coin toss. `| 0` spares V8 a test for overflow.
import { COMPARED_KEYS, NUMBER_KEYS } from "./layout.js";
import type { Node } from "./node.js";

/**
 * Writes a row at `slot`, and carries what it displaces onward as far as `gap`, where the last row is dropped.
 * With `gap` free that adds a row, and with a blank row to write it removes one.
 */
export function pushRow(
  { layout, numbers, items }: Node,
  slot: number,
  gap: number,
  number: number,
  key: unknown,
  element: unknown,
  value: unknown,
): void {
  const { kind, width, elementOffset } = layout;
  const step = ((gap - slot) >> 31) | 1;
  if (kind !== COMPARED_KEYS) {
    if (width === 1)
      return pushPair(numbers, items, slot, gap, number, elementOffset === 0 ? element : value);
    pushNumbers(numbers, slot, gap, step, number);
  }
  if (width === 0) return;
  const at = Math.imul(slot, width);
  const end = Math.imul(gap, width);
  const stride = Math.imul(step, width);
  // One pass for each column.
  for (let column = 0; column < width; column++) {
    const item = column === elementOffset ? element : column === 0 && kind !== NUMBER_KEYS ? key : value;
    pushItems(items, (at + column) | 0, (end + column) | 0, stride, item);
  }
}

// There are two copies of this loop, so that each sees one type of array and numbers stay unboxed.

function pushNumbers(numbers: number[], at: number, end: number, step: number, number: number): void {
  for (; ; at = (at + step) | 0) {
    const next = numbers[at];
    numbers[at] = number;
    if (at === end) return;
    number = next;
  }
}

function pushItems(items: unknown[], at: number, end: number, step: number, item: unknown): void {
  for (; ; at = (at + step) | 0) {
    const next = items[at];
    items[at] = item;
    if (at === end) return;
    item = next;
  }
}

/**
 * Both loops in one, two rows a turn, for rows of a number and one item. A second loop would mispredict its end again,
 * so this makes adding a string about a sixth faster.
 */
function pushPair(
  numbers: number[],
  items: unknown[],
  at: number,
  end: number,
  number: number,
  item: unknown,
): void {
  for (const step = ((end - at) >> 31) | 1; ; at = (at + step) | 0) {
    const nextNumber = numbers[at];
    const nextItem = items[at];
    numbers[at] = number;
    items[at] = item;
    if (at === end) return;
    number = numbers[(at = (at + step) | 0)];
    item = items[at];
    numbers[at] = nextNumber;
    items[at] = nextItem;
    if (at === end) return;
  }
}
