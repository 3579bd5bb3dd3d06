// One program can load the ESM build and, through a dependency, the CommonJS one.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "sortwood";
import { ascending } from "../support.js";

const cjs = createRequire(import.meta.url)("sortwood");
assert.notEqual(cjs.TreeSet, esm.TreeSet);

for (const [one, two] of [
  [esm, cjs],
  [cjs, esm],
]) {
  const theirs = new two.Int32TreeSet(ascending(5000), one.reverseOrder);
  const ours = new one.Int32TreeSet(theirs);
  assert.deepEqual([ours.engine, ours.first(), ours.equals(theirs)], ["simd", 4999, true]);
  assert.deepEqual(ours.difference(theirs.headSet(1)).toArray(), [1, 0]);
  assert.equal(new one.TreeSet(["a"], two.caseInsensitiveOrder).has(1), false);
}
