// A kernel's leaves are in its own memory. So it shows its rows to a cursor by copying some of them into a leaf of the
// tree's kind, which the cursor alone has, and which is filled again for the next rows.
import { COMPARED_KEYS, layoutOf, NUMBER_KEYS } from "./layout.js";
import type { LeafCursor } from "./leaf-cursor.js";
import { EMPTY, newNode } from "./node.js";

export interface ValueSource {
  /** Writes the values of the rows whose keys start at `at` to `target`, each as the last of `width` items. */
  copyValues(at: number, count: number, target: unknown[], width: number): void;
}

/** No tree has this owner number. */
const COPIES = 0;

/** Gives a cursor `count` rows from a position on. Their keys are in `keys`, from index `at`. */
export function showCopies(
  cursor: LeafCursor,
  position: number,
  count: number,
  keys: ArrayLike<number | bigint>,
  at: number,
  values: ValueSource | undefined,
): void {
  let { leaf } = cursor;
  const areNumbers = typeof keys[at] === "number";
  if (leaf.owner !== COPIES || leaf.capacity < count)
    leaf = newNode(
      layoutOf(areNumbers ? NUMBER_KEYS : COMPARED_KEYS, false, values !== undefined),
      COPIES,
      Math.max(count, 8),
    );
  const { numbers, items, layout } = leaf;
  // Separate loops keep bigints away from the site that reads numbers.
  if (areNumbers) for (let i = 0; i < count; i++) numbers[i] = keys[at + i] as number;
  else for (let i = 0; i < count; i++) items[i * layout.width] = keys[at + i];
  values?.copyValues(at, count, items, layout.width);
  leaf.end = count;
  cursor.leaf = leaf;
  cursor.parent = EMPTY;
  cursor.offset = position;
  cursor.writes = cursor.store.writes;
}
