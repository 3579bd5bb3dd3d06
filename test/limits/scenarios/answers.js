// Grows, copies and shrinks typed sets and maps. The argument is the engines that a growing one must pass through.
import assert from "node:assert/strict";
import { Float64TreeMap, Float64TreeSet, Int32TreeMap, Int32TreeSet } from "sortwood";
import { checkScattered, scattered } from "../support.js";

const SIZE = 100_000;
const KEPT = 5000;

for (const Class of [Int32TreeSet, Float64TreeSet]) {
  const set = new Class();
  const engines = [set.engine];
  for (let i = 0; i < SIZE; i++) {
    assert(set.add(scattered(i)));
    if (set.engine !== engines.at(-1)) engines.push(set.engine);
  }
  assert.match(engines.join(), new RegExp(`^(${process.argv[2]})$`));
  const copies = [set.clone(), new Class(set.toTypedArray().reverse()), set.headSet(0).union(set.tailSet(0))];
  for (let i = KEPT; i < SIZE; i++) assert(set.delete(scattered(i)));
  checkScattered(set, 0, KEPT);
  for (const copy of copies) checkScattered(copy, 0, SIZE);
  console.log(`${Class.name}: ${engines.join(", then ")}`);
}

for (const Class of [Int32TreeMap, Float64TreeMap]) {
  const map = new Class();
  const engines = [map.engine];
  for (let i = 0; i < SIZE; i++) {
    assert.equal(map.put(scattered(i), i), undefined);
    if (map.engine !== engines.at(-1)) engines.push(map.engine);
  }
  assert.match(engines.join(), new RegExp(`^(${process.argv[2]})$`));
  const joined = new Class(map.headMap(0).toArray());
  joined.putAll(map.tailMap(0));
  const copies = [map.clone(), new Class(map.toArray().reverse()), joined];
  for (let i = KEPT; i < SIZE; i++) assert.equal(map.remove(scattered(i)), i);
  checkScattered(map, 0, KEPT);
  for (const copy of copies) checkScattered(copy, 0, SIZE);
  console.log(`${Class.name}: ${engines.join(", then ")}`);
}
