// Each typed set grows well past the size at which it moves to the kernel, and is compared with a sorted array.
const DRAWS = 20_000;

/** `key` spreads 32 bits over the whole type. */
export const TYPES = {
  Int8TreeSet: { key: (bits) => bits >> 24, ends: [-128, 127], refused: 128 },
  Int32TreeSet: { key: (bits) => bits, ends: [-(2 ** 31), 2 ** 31 - 1], refused: 1.5 },
  Uint32TreeSet: { key: (bits) => bits >>> 0, ends: [0, 2 ** 32 - 1], refused: -1 },
  Float64TreeSet: { key: (bits) => bits / 7, ends: [-Infinity, Infinity], refused: NaN, error: "TypeError" },
  BigInt64TreeSet: {
    key: (bits) => BigInt(bits) * 0xfffffffbn,
    ends: [-(2n ** 63n), 2n ** 63n - 1n],
    refused: 2n ** 63n,
  },
};

/** Gives the engine that each class ran on when full. */
export function checkTypedSets(sortwood, check, checkThrows) {
  const engines = {};
  for (const [name, { key, ends, refused, error = "RangeError" }] of Object.entries(TYPES)) {
    const keys = Array.from({ length: DRAWS }, (_, i) => key(Math.imul(i, 0x9e3779b1)));
    const set = new sortwood[name]();
    const model = new Set();
    for (const target of [set, model]) {
      for (const element of keys) target.add(element);
      for (let i = 0; i < DRAWS; i += 150)
        for (const element of keys.slice(i, i + 50)) target.delete(element);
      for (const end of ends) target.add(end);
    }
    const sorted = [...model].sort((a, b) => (a < b ? -1 : 1));
    engines[name] = set.engine;

    const checkNone = (what, elements, isWrong) =>
      check(`${name}: ${what}`, elements.filter(isWrong).slice(0, 5), []);
    const checkContents = (what, actual, expected) => {
      check(`${name}: size of ${what}`, actual.length, expected.length);
      checkNone(`misplaced in ${what}`, expected, (element, i) => actual[i] !== element);
    };
    checkContents("a loop", [...set], sorted);
    checkContents("a typed array", set.descendingSet().toTypedArray(), sorted.toReversed());
    checkContents("a bulk load", new sortwood[name](model).toArray(), sorted);
    checkNone("wrong has", keys, (element) => set.has(element) !== model.has(element));
    checkNone("wrong positions", sorted, (element, i) => set.rank(element) !== i || set.at(i) !== element);
    checkNone("wrong lower", sorted, (element, i) => set.lower(element) !== sorted[i - 1]);
    checkNone("wrong higher", sorted, (element, i) => set.higher(element) !== sorted[i + 1]);
    checkThrows(`${name}: a value that it cannot hold`, () => set.add(refused), error);

    const snapshot = set.clone();
    set.subSet(ends[0], false, ends[1], false).clear();
    check(`${name}: drained`, [[...set], set.engine], [ends, "js"]);
    checkContents("a clone's difference", snapshot.difference(set).toArray(), sorted.slice(1, -1));
  }
  return engines;
}
