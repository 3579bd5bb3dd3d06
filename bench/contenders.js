// The contenders. `load(kind)` runs in the contender's own process and gives its adapter. Each
// adapter function is the only target of its call site there, so V8 inlines it.

function sortwood(name, kinds) {
  return {
    name,
    role: "ours",
    kinds,
    async load() {
      const { [name]: Collection } = await import("../dist/esm/index.js");
      return {
        create: () => new Collection(),
        size: (set) => set.size,
        add: (set, key) => set.add(key),
        has: (set, key) => set.has(key),
        delete: (set, key) => set.delete(key),
        engine: (set) => set.engine,
      };
    },
  };
}

const sortedBtree = {
  name: "sorted-btree",
  role: "peer",
  nodeSizes: [16, 32, 64, 128, 256],
  async load(kind, { compare = kind.comparators[0], nodeSize = 64 }) {
    const BTree = (await import("sorted-btree")).default.default;
    return {
      create: () => new BTree(undefined, compare, nodeSize),
      size: (tree) => tree.size,
      // While every value is undefined, its leaves store none.
      add: (tree, key) => tree.set(key, undefined),
      // Its own `has` goes through a range scan, and is slower than this.
      has: (tree, key) => tree.get(key, null) === undefined,
      delete: (tree, key) => tree.delete(key),
    };
  },
};

const jsSdsl = {
  name: "js-sdsl",
  role: "peer",
  async load(kind, { compare = kind.comparators[0] }) {
    const { OrderedSet } = (await import("js-sdsl")).default;
    return {
      // Subtree counts stay off, as by default: they slow it down, though ours are always kept.
      create: () => new OrderedSet([], compare, false),
      size: (set) => set.size(),
      add: (set, key) => set.insert(key),
      has: (set, key) => !set.find(key).equals(set.end()),
      delete: (set, key) => set.eraseElementByKey(key),
    };
  },
};

/** A contender without `kinds` takes every kind of key. */
export const contenders = [
  sortwood("TreeSet"),
  sortwood("Int32TreeSet", ["integers"]),
  sortwood("Float64TreeSet", ["doubles"]),
  sortedBtree,
  jsSdsl,
];
