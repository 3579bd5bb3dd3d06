// Opens or closes one row of a leaf, by shifting the rows on whichever side of it has fewer.
// Directions are worked out by arithmetic, since a branch would be a coin toss. `| 0` spares V8 a test for overflow.
import { pushItems, pushNumbers } from "../btree/push.js";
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
  const { width, elementOffset } = layout;
  const step = ((gap - slot) >> 31) | 1;
  if (layout.hasNumbers === true) pushNumbers(numbers, slot, gap, step, number);
  if (width === 0) return;
  const at = Math.imul(slot, width);
  const end = Math.imul(gap, width);
  const stride = Math.imul(step, width);
  pushItems(items, at, end, stride, elementOffset === 0 ? element : elementOffset < 0 ? value : key);
  if (width > 1) pushItems(items, at + 1, end + 1, stride, elementOffset === 1 ? element : value);
  if (width > 2) pushItems(items, at + 2, end + 2, stride, value);
}
