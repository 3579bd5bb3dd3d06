import btree from "sorted-btree";
import bulkLoad from "sorted-btree/extended/bulkLoad.js";
import diffAgainst from "sorted-btree/extended/diffAgainst.js";
import intersect from "sorted-btree/extended/intersect.js";
import union from "sorted-btree/extended/union.js";

const BTree = btree.default;

function toArray(typed) {
  const keys = new Array(typed.length);
  for (let i = 0; i < typed.length; i++) keys[i] = typed[i];
  return keys;
}

function shared(compare, nodeSize) {
  return {
    create: () => new BTree(undefined, compare, nodeSize),
    size: (tree) => tree.size,
    delete: (tree, key) => tree.delete(key),
    clone: (tree) => tree.clone(),
  };
}

export function sets(kind, { compare = kind.comparators[0], nodeSize }) {
  const pair = [];
  // Returning undefined would drop the key.
  const keep = () => true;
  // `bulkLoad` checks the order and copies the keys into its leaves, so the caller keeps the array.
  const loadSorted = (keys) => bulkLoad.bulkLoad(keys, new Array(keys.length), nodeSize, compare);
  return {
    ...shared(compare, nodeSize),
    // While every value is undefined, its leaves store none.
    add: (tree, key) => tree.set(key, undefined),
    // Its own `has` goes through a range scan, and is slower. `get` ignores its default above the last key.
    has: (tree, key) => tree.get(key, null) === undefined && compare(key, tree.maxKey()) <= 0,
    floor: (tree, key) => tree.getPairOrNextLower(key, pair)?.[0],
    lower: (tree, key) => tree.nextLowerKey(key),
    higher: (tree, key) => tree.nextHigherKey(key),
    first: (tree) => tree.minKey(),
    last: (tree) => tree.maxKey(),
    pollFirst(tree) {
      const key = tree.minKey();
      tree.delete(key);
      return key;
    },
    iterable: (tree) => tree.keys(),
    forEach: (tree, visit) => tree.forEachPair(visit),
    toArray: (tree) => tree.keysArray(),
    range(tree, from, to, out, at) {
      tree.forRange(from, to, false, (key) => void (out[at++] = key));
      return at;
    },
    readFrom(tree, key, reverse, out, at, end) {
      for (const [item] of reverse ? tree.entriesReversed(key, pair) : tree.entries(key, pair)) {
        out[at++] = item;
        if (at === end) break;
      }
      return at;
    },
    loadSorted,
    sortAndLoad: (keys) => loadSorted(keys.toSorted(compare)),
    // A typed array sorts several times as fast as an array of the same numbers.
    loadTyped: (keys) => loadSorted(toArray(keys.toSorted())),
    load(keys) {
      const tree = new BTree(undefined, compare, nodeSize);
      for (let i = 0; i < keys.length; i++) tree.set(keys[i], undefined);
      return tree;
    },
    union: (a, b) => union.default(a, b, keep),
    intersection: (a, b) => intersect.default(a, b, keep),
  };
}

export function maps(kind, { compare = kind.comparators[0], nodeSize }) {
  const pair = [];
  const stop = { break: true };
  return {
    ...shared(compare, nodeSize),
    set: (tree, key, value) => tree.set(key, value),
    get: (tree, key) => tree.get(key),
    floorEntry: (tree, key) => tree.getPairOrNextLower(key, pair)?.[1],
    firstKey: (tree) => tree.minKey(),
    total(tree, from, to) {
      let sum = 0;
      tree.forRange(from, to, false, (_, value) => void (sum += value));
      return sum;
    },
    countChanges(before, after) {
      let count = 0;
      const one = () => void count++;
      diffAgainst.default(before, after, one, one, () => void (count += 1000));
      return count;
    },
    sumOfFirst(tree, count) {
      let sum = 0;
      tree.forEachPair((_, value) => {
        sum += value;
        return --count === 0 ? stop : undefined;
      });
      return sum;
    },
  };
}
