// Counts how often sortwood/lite calls a comparator. A count, unlike a time, is the same on every machine.
import { TreeSet } from "sortwood/lite";
import { furtherKinds, learnableKinds, opaqueKind } from "./comparators.js";
import { keysFrom } from "./keys.js";
import { createRandom, sample } from "./random.js";
import { count, table } from "./report/table.js";

const SIZE = 30_000;

function callsAnOperation(kind) {
  const [compare] = kind.comparators;
  let calls = 0;
  const set = new TreeSet((a, b) => (calls++, compare(a, b)));
  const keys = keysFrom(kind, 0, SIZE);
  const random = createRandom(1);
  for (const operation of ["add", "has", "delete"])
    for (const key of sample(keys, SIZE, random)) set[operation](key);
  return calls / (3 * SIZE);
}

export function callsTable() {
  return table(
    [`Add, has, delete: lite, ${count(SIZE)} keys`, "comparator calls an operation"],
    [...learnableKinds, opaqueKind, ...furtherKinds].map((kind) => [
      kind.name,
      callsAnOperation(kind).toFixed(2),
    ]),
  );
}
