// The kinds of key that the collections of ranges are tried with.
import {
  caseInsensitiveOrder,
  chain,
  type Comparator,
  comparing,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
  tupleOrder,
} from "sortwood";
import {
  backwards,
  bytes,
  columns,
  comparables,
  dates,
  type Family,
  hugeBigints,
  keyOfTagged,
  mixedCase,
  numbers,
  orMissing,
  strings,
  tagged,
  type Tagged,
  tieBroken,
  tuples,
  urls,
} from "../elements.js";

export interface RangeKeys extends Family {
  readonly name: string;
  readonly order: Comparator<unknown> | undefined;
}

function keys(name: string, family: Family, order?: Comparator<never>): RangeKeys {
  return { ...family, name, order: order as Comparator<unknown> | undefined };
}

const pairs = tagged(numbers);
const byKey = comparing(keyOfTagged);
const byTag = comparing((element: Tagged) => element.tag);

export const RANGE_KEYS: readonly RangeKeys[] = [
  keys("numbers", numbers),
  keys("strings", strings),
  keys("URLs", urls),
  keys("dates", dates),
  keys("huge bigints", hugeBigints),
  keys("bytes", bytes),
  keys("tuples", tuples),
  keys("comparable objects", comparables),
  keys("numbers in reverse", backwards(numbers), reverseOrder),
  keys("numbers by subtraction", { ...numbers, foreign: [] }, (a: number, b: number) => a - b),
  keys("strings in any case", mixedCase, caseInsensitiveOrder),
  keys("objects by a plain comparator", pairs, pairs.compare),
  keys("objects by a number key", pairs, byKey),
  keys("objects by a string key in reverse", backwards(tagged(strings)), reversed(byKey)),
  keys(
    "objects by a chain",
    tieBroken(dates, () => 3),
    chain<Tagged>(byKey, byTag),
  ),
  keys("numbers and null", orMissing(numbers, "first", [null]), nullsFirst()),
  keys(
    "objects by an optional key",
    tagged(orMissing(strings, "last", [null, undefined])),
    comparing(keyOfTagged, nullsLast()),
  ),
  keys(
    "columns, the first ascending",
    columns(strings, backwards(numbers)),
    tupleOrder(naturalOrder, reverseOrder),
  ),
  keys("columns, the first descending", columns(backwards(numbers), dates), tupleOrder(reverseOrder)),
];
