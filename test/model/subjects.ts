import {
  BigInt64TreeMap,
  BigInt64TreeSet,
  chain,
  type Comparator,
  comparing,
  Float64TreeMap,
  Float64TreeSet,
  Int32TreeMap,
  Int32TreeSet,
  Int8TreeSet,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
  TreeMap,
  TreeMultiset,
  TreeSet,
  tupleOrder,
  Uint32TreeMap,
  Uint32TreeSet,
} from "sortwood";
import type { Shape } from "./contents.js";
import {
  arrays,
  backwards,
  bigints,
  bytes,
  columns,
  dates,
  type Family,
  hugeBigints,
  integers,
  keyOfTagged,
  numbers,
  orMissing,
  strings,
  urls,
  tagged,
  type Tagged,
  tieBroken,
  tuples,
} from "./elements.js";

/** A class, an order and the keys to try them with. */
export interface Subject extends Family {
  readonly name: string;
  readonly shape: Shape;
  readonly create: (items: unknown[]) => object;
  /** Whether it runs on the kernel when it is large and WebAssembly is there. */
  readonly usesKernel?: boolean;
  /** The typed array that has the same values. */
  readonly typedArray?: { from(items: never): unknown };
  /** Whether its elements are strings, bytes or arrays in an order that keeps those with a prefix together. */
  readonly hasPrefixes: boolean;
  /** Whether its first views are key sets. */
  readonly startsWithKeySets?: boolean;
}

function subject(
  Class: new (items: never, order: never) => object,
  keys: string,
  family: Family,
  order?: Comparator<never>,
): Subject {
  return {
    ...family,
    hasPrefixes: !order && [strings, urls, arrays, bytes, tuples].includes(family),
    // The bundler puts an underscore before some class names.
    name: `${Class.name.replace(/^_/, "")} of ${keys}`,
    shape: Class.name.endsWith("TreeMap") ? "map" : Class === TreeMultiset ? "multiset" : "set",
    create: (items) => new Class(items as never, order as never),
  };
}

const TYPED_ARRAYS = {
  Int32: Int32Array,
  Uint32: Uint32Array,
  Float64: Float64Array,
  BigInt64: BigInt64Array,
};

function onKernel(plain: Subject): Subject {
  const type = plain.name.split("Tree")[0] as keyof typeof TYPED_ARRAYS;
  return { ...plain, usesKernel: true, typedArray: TYPED_ARRAYS[type] };
}

function withPrefixes(plain: Subject): Subject {
  return { ...plain, hasPrefixes: true };
}

const int32s = integers(-(2 ** 31), 2 ** 31 - 1);
const uint32s = integers(0, 2 ** 32 - 1);
const pairs = tagged(numbers);
const longRuns = tagged(numbers, (span) => Math.ceil(span / 40));
const byKey = comparing(keyOfTagged as (element: unknown) => number);
const byTag = comparing((element: unknown) => (element as Tagged).tag);
const optionalDates = orMissing(dates, "last", [null, undefined]);
const three = (): number => 3;
const many = (span: number): number => Math.ceil(span / 5);

export const SUBJECTS: readonly Subject[] = [
  subject(TreeSet, "numbers", numbers),
  subject(TreeSet, "strings", strings),
  subject(TreeSet, "URLs", urls),
  subject(TreeSet, "arrays", arrays),
  subject(TreeSet, "numbers in reverse", backwards(numbers), reverseOrder),
  subject(TreeSet, "objects by a number key", pairs, byKey),
  subject(TreeSet, "objects by a string key in reverse", backwards(tagged(strings)), reversed(byKey)),
  subject(TreeSet, "objects by a plain comparator", pairs, pairs.compare),
  subject(Int8TreeSet, "integers", integers(-128, 127)),
  onKernel(subject(Int32TreeSet, "integers", int32s)),
  onKernel(subject(Int32TreeSet, "integers in reverse", backwards(int32s), reverseOrder)),
  subject(Int32TreeSet, "integers by a plain comparator", int32s, int32s.compare),
  onKernel(subject(Uint32TreeSet, "integers", uint32s)),
  onKernel(subject(Float64TreeSet, "numbers", numbers)),
  onKernel(subject(BigInt64TreeSet, "bigints", bigints)),
  subject(TreeMap, "numbers", numbers),
  subject(TreeMap, "objects by a string key", tagged(strings), byKey),
  subject(TreeMap, "objects by a plain comparator", pairs, pairs.compare),
  { ...subject(TreeMap, "strings, through keySet()", strings), startsWithKeySets: true },
  subject(TreeMap, "URLs", urls),
  subject(TreeMultiset, "strings", strings),
  subject(TreeMultiset, "long runs by a key", longRuns, byKey),
  subject(TreeMultiset, "long runs in reverse", backwards(longRuns), reversed(byKey)),
  subject(TreeMultiset, "long runs by a plain comparator", longRuns, longRuns.compare),
  subject(TreeSet, "dates", dates),
  subject(TreeSet, "huge bigints in reverse", backwards(hugeBigints), reverseOrder),
  subject(TreeSet, "tuples", tuples),
  subject(TreeMap, "bytes", bytes),
  subject(TreeMap, "objects by a tuple key", tagged(tuples), byKey),
  subject(TreeMultiset, "objects by a date key", tagged(dates, three), byKey),
  subject(
    TreeSet,
    "a chain that a descending number leads",
    tieBroken(backwards(numbers), three),
    chain(reversed(byKey), byTag),
  ),
  subject(TreeMap, "a chain that a few numbers lead", tieBroken(numbers, many), chain(byKey, byTag)),
  subject(
    TreeMap,
    "a reversed chain that URLs lead",
    backwards(tieBroken(urls, three)),
    reversed(chain(byKey, byTag)),
  ),
  subject(
    TreeSet,
    "a nested chain that bytes lead",
    tieBroken(backwards(bytes), three),
    chain(chain(reversed(byKey)), byTag),
  ),
  subject(TreeMultiset, "a chain with ties", tagged(backwards(strings), three), chain(reversed(byKey))),
  onKernel(subject(Int32TreeMap, "integers", int32s)),
  onKernel(subject(Uint32TreeMap, "integers in reverse", backwards(uint32s), reverseOrder)),
  onKernel(subject(Float64TreeMap, "numbers", numbers)),
  onKernel(subject(BigInt64TreeMap, "bigints", bigints)),
  subject(Int32TreeMap, "integers by a plain comparator", int32s, int32s.compare),
  ...[
    subject(
      TreeSet,
      "columns, the first ascending",
      columns(numbers, backwards(strings)),
      tupleOrder(naturalOrder, reverseOrder),
    ),
    subject(
      TreeMap,
      "columns, the first descending",
      columns(backwards(strings), optionalDates),
      tupleOrder(reverseOrder, nullsLast()),
    ),
    subject(
      TreeMultiset,
      "columns in reverse, the first by a key",
      backwards(columns(tagged(dates), hugeBigints)),
      reversed(tupleOrder(byKey, naturalOrder)),
    ),
    subject(
      TreeSet,
      "columns, the first optional",
      columns(optionalDates, numbers),
      tupleOrder(nullsLast(), numbers.compare),
    ),
    subject(
      TreeMap,
      "columns in reverse, the first by a plain comparator",
      backwards(columns(pairs, strings)),
      reversed(tupleOrder(pairs.compare)),
    ),
  ].map(withPrefixes),
  subject(
    TreeSet,
    "a chain that descending columns lead",
    columns(backwards(numbers), bytes),
    chain(tupleOrder(reverseOrder), naturalOrder),
  ),
  subject(
    TreeMap,
    "objects by an optional key",
    tagged(orMissing(numbers, "first", [null, undefined])),
    comparing(keyOfTagged, nullsFirst()),
  ),
];
