// Puts a bulk write's input in order, without the local tree, which would more than double the size of a bundle.
import { encodeKey, requireAlike } from "./format/keys.js";

/** A key as it is stored, and what came with it. */
export type Incoming<V = unknown> = readonly [text: string, value?: V];

/** The elements of a set. Numbers sort several times as fast as their texts, which `inOrder` then finds sorted. */
export function incomingElements(elements: Iterable<unknown>): Incoming[] {
  const rows: Incoming[] = [];
  const numbers: number[] = [];
  for (const element of elements) {
    if (typeof element === "number") numbers.push(element);
    else rows.push([encodeKey(element)]);
  }
  for (const number of new Float64Array(numbers).sort()) rows.push([encodeKey(number)]);
  return inOrder(rows);
}

/**
 * The rows in the stored order, in which the server takes them fastest. Of equal keys, the last stays.
 * @throws `TypeError` for keys of different kinds. If any two are, then so are two neighbours.
 */
export function inOrder<V>(rows: Incoming<V>[]): Incoming<V>[] {
  rows.sort((a, b) => (a[0] < b[0] ? -1 : +(a[0] > b[0])));
  return rows.filter(([text], i) => {
    if (i + 1 === rows.length) return true;
    const next = rows[i + 1][0];
    if (text === next) return false;
    requireAlike(text, next);
    return true;
  });
}
