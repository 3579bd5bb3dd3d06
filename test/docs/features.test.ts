// Checks each cell of the README's table of features by running the library in question.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as containers from "sorted-containers";
import * as sortwood from "sortwood";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const btree = require("sorted-btree/extended") as typeof import("sorted-btree/extended");
const sdsl = require("js-sdsl") as typeof import("js-sdsl");

const KEYS = Array.from({ length: 1000 }, (_, i) => i);
const subtract = (a: number, b: number) => a - b;

const ours = (compare = subtract) => new sortwood.TreeSet(KEYS, compare);
const aBtree = (compare = subtract) =>
  new btree.BTreeEx(
    KEYS.map((key): [number, number] => [key, key]),
    compare,
  );
const anSdsl = () => new sdsl.OrderedSet(KEYS, subtract, true);
const aList = (comparator = subtract) => new containers.SortedSet(KEYS, { comparator });

/** Whether a library has an export or a member whose name suggests a feature. */
function offers(library: object, sample: object, pattern: RegExp): boolean {
  const names = Object.keys(library);
  for (let link: object | null = sample; link; link = Object.getPrototypeOf(link) as object | null)
    names.push(...Object.getOwnPropertyNames(link));
  return names.some((name) => pattern.test(name));
}

const peersOffer = (pattern: RegExp) => [
  offers(btree, aBtree(), pattern),
  offers(sdsl, anSdsl(), pattern),
  offers(containers, aList(), pattern),
];

/** Whether a loop that deletes each key as it comes meets every key. */
function meetsAll(keys: Iterable<number>, remove: (key: number) => unknown): boolean {
  const met: number[] = [];
  try {
    for (const key of keys)
      if (met.push(key) <= KEYS.length) remove(key);
      else break;
  } catch {
    return false;
  }
  return String(met) === String(KEYS);
}

/** Whether the objects that can be reached from a copy are nearly all the original's own. */
function sharesMemory(original: object, copy: object): boolean {
  const reach = (from: unknown, seen: Set<unknown>): Set<unknown> => {
    if (typeof from === "object" && from !== null && !seen.has(from)) {
      seen.add(from);
      for (const part of Object.values(from)) reach(part, seen);
    }
    return seen;
  };
  const old = reach(original, new Set());
  return [...reach(copy, new Set())].filter((part) => Array.isArray(part) && !old.has(part)).length === 0;
}

/** For each row, whether sortwood, sorted-btree, js-sdsl and sorted-containers have the feature. */
const FEATURES: Record<string, () => boolean[]> = {
  "The rank of a key": () => [
    ours().rank(7) === 7,
    offers(btree, aBtree(), /rank|index|bisect|pos/i),
    anSdsl().find(7).index === 7,
    aList().bisectLeft(7) === 7,
  ],
  "Live, writable range views"() {
    const set = ours();
    set.headSet(10).delete(7);
    return [!set.has(7), ...peersOffer(/view|^(sub|head|tail)(Set|Map)/i)];
  },
  "O(1) snapshots, with a diff"() {
    const [set, tree, list] = [ours(), aBtree(), aList()];
    const [later, laterTree] = [set.clone(), tree.clone()];
    const isShared = sharesMemory(tree, laterTree);
    later.delete(7);
    laterTree.delete(7);
    const gone: number[] = [];
    tree.diffAgainst(laterTree, (key) => void gone.push(key));
    return [
      [...sortwood.diff(set, later)].length === 1,
      isShared && String(gone) === "7",
      offers(sdsl, anSdsl(), /clone|copy|diff/i),
      sharesMemory(list, list.clone()),
    ];
  },
  "Totals of a range in O(log n)": () => [
    sortwood.aggregator(Number, (a, b) => a + b, 0).over(ours().headSet(4)) === 6,
    ...peersOffer(/aggregat|total|sum|augment|measure/i),
  ],
  "Deleting inside a `for...of`"() {
    const [set, tree, other, list] = [ours(), aBtree(), anSdsl(), aList()];
    return [
      meetsAll(set, (key) => set.delete(key)),
      meetsAll(tree.keys(), (key) => tree.delete(key)),
      meetsAll(other, (key) => other.eraseElementByKey(key)),
      meetsAll(list, (key) => list.delete(key)),
    ];
  },
  "A sorted list with repeats": () => [
    new sortwood.TreeMultiset([1, 1]).size === 2,
    ...peersOffer(/multi|bag/i).slice(0, 2),
    new containers.SortedArray([1, 1]).length === 2,
  ],
  "Intersection and difference": () => [
    ours().intersection([7]).size + ours().difference([7]).size === KEYS.length,
    aBtree().intersect(aBtree(), (key) => key).size + aBtree().subtract(aBtree()).size === KEYS.length,
    offers(sdsl, anSdsl(), /intersect|differen|subtract/i),
    aList().intersection([7]).size + aList().difference([7]).size === KEYS.length,
  ],
  "Intervals and sets of ranges": () => [
    new sortwood.IntervalTree([[1, 3, "a"]]).containing(2).length === 1 &&
      new sortwood.RangeSet([[1, 3]]).has(2),
    ...peersOffer(/interval|overlap|RangeSet/i),
  ],
};

test("the README's table of features is true", () => {
  const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  const [table] = /^\| Feature .*\n(\|.*\n)+/m.exec(readme) ?? [""];
  const [header, , ...rows] = table
    .trim()
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(header).toEqual(["Feature", "sortwood", "`sorted-btree`", "`js-sdsl`", "`sorted-containers`"]);
  expect(rows).toEqual(
    Object.entries(FEATURES).map(([name, probe]) => [name, ...probe().map((has) => (has ? "yes" : "no"))]),
  );
});
