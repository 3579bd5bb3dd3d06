// Each typed map grows well past the size at which it moves to the kernel, and is compared with a native map.
import { TYPES } from "./typed-sets.js";

const DRAWS = 5000;

/** Gives the engine that each class ran on when full. */
export function checkTypedMaps(sortwood, check, checkThrows) {
  const engines = {};
  for (const type of ["Int32", "Uint32", "Float64", "BigInt64"]) {
    const name = `${type}TreeMap`;
    const { key, ends, refused, error = "RangeError" } = TYPES[`${type}TreeSet`];
    const keys = Array.from({ length: DRAWS }, (_, i) => key(Math.imul(i, 0x9e3779b1)));
    const map = new sortwood[name]();
    const model = new Map();
    for (const target of [map, model]) {
      keys.forEach((each, i) => target.set(each, i));
      for (let i = 0; i < DRAWS; i += 3) target.delete(keys[i]);
      for (let i = 0; i < DRAWS; i += 5) target.set(keys[i], `again ${i}`);
      for (const end of ends) target.set(end, "end");
    }
    const sorted = [...model].sort(([a], [b]) => (a < b ? -1 : 1));
    engines[name] = map.engine;

    const checkList = (what, actual, expected) => {
      const wrong = expected.filter((item, i) => String(actual[i]) !== String(item));
      check(`${name}: ${what}`, [actual.length, wrong.slice(0, 5)], [expected.length, []]);
    };
    checkList("a loop", [...map], sorted);
    checkList("a bulk load", new sortwood[name]([...model]).toArray(), sorted);
    checkList(
      "getEach",
      map.getEach(keys),
      keys.map((each) => model.get(each)),
    );
    checkList(
      "lowerEntry",
      sorted.map(([each]) => map.lowerEntry(each)),
      [undefined, ...sorted.slice(0, -1)],
    );
    checkThrows(`${name}: a key that it cannot hold`, () => map.set(refused, 0), error);

    const snapshot = map.clone();
    map.subMap(ends[0], false, ends[1], false).clear();
    check(`${name}: drained`, [[...map], map.engine], [ends.map((end) => [end, "end"]), "js"]);
    checkList("a clone", snapshot.toArray(), sorted);
  }
  return engines;
}
