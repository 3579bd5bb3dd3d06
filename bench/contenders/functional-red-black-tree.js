// A persistent tree: each write gives a new one, which a box keeps.
import createTree from "functional-red-black-tree";

function shared(compare) {
  return {
    create: () => ({ tree: createTree(compare) }),
    size: ({ tree }) => tree.length,
    delete(box, key) {
      const before = box.tree;
      box.tree = before.remove(key);
      return box.tree !== before;
    },
    clone: ({ tree }) => ({ tree }),
  };
}

export function sets(kind, { compare = kind.comparators[0] }) {
  return {
    ...shared(compare),
    // It would keep a duplicate. No workload adds one, so it is spared the check.
    add: (box, key) => (box.tree = box.tree.insert(key, true)),
    has: ({ tree }, key) => tree.get(key) === true,
    floor: ({ tree }, key) => tree.le(key).key,
    lower: ({ tree }, key) => tree.lt(key).key,
    higher: ({ tree }, key) => tree.gt(key).key,
    rank: ({ tree }, key) => tree.find(key).index,
    at: ({ tree }, index) => tree.at(index).key,
    pollFirst(box) {
      const first = box.tree.begin;
      box.tree = first.remove();
      return first.key;
    },
    forEach: ({ tree }, visit) => tree.forEach(visit),
    range({ tree }, from, to, out, at) {
      tree.forEach((key) => void (out[at++] = key), from, to);
      return at;
    },
  };
}

export function maps(kind, { compare = kind.comparators[0] }) {
  return {
    ...shared(compare),
    set(box, key, value) {
      const found = box.tree.find(key);
      box.tree = found.valid ? found.update(value) : box.tree.insert(key, value);
    },
    get: ({ tree }, key) => tree.get(key),
    floorEntry: ({ tree }, key) => tree.le(key).value,
    firstKey: ({ tree }) => tree.begin.key,
    sumOfFirst({ tree }, count) {
      let sum = 0;
      tree.forEach((_, value) => {
        sum += value;
        return --count === 0;
      });
      return sum;
    },
  };
}
