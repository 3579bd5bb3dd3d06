// `--against` names the build of an earlier commit here.
const sortwood = await import(process.env.SORTWOOD_BUILD ?? "../../dist/esm/index.js");

export function sets(kind, { className = "TreeSet", order: makeOrder = kind.order }) {
  const Collection = sortwood[className];
  const order = makeOrder?.(sortwood);
  const load = (keys) => new Collection(keys, order);
  return {
    create: () => new Collection(order),
    size: (set) => set.size,
    add: (set, key) => set.add(key),
    has: (set, key) => set.has(key),
    delete: (set, key) => set.delete(key),
    floor: (set, key) => set.floor(key),
    lower: (set, key) => set.lower(key),
    higher: (set, key) => set.higher(key),
    rank: (set, key) => set.rank(key),
    at: (set, index) => set.at(index),
    pollFirst: (set) => set.pollFirst(),
    iterable: (set) => set,
    forEach: (set, visit) => set.forEach(visit),
    toArray: (set) => set.toArray(),
    range(set, from, to, out, at) {
      for (const key of set.subSet(from, to)) out[at++] = key;
      return at;
    },
    load,
    sortAndLoad: load,
    union: (a, b) => a.union(b),
    intersection: (a, b) => a.intersection(b),
    clone: (set) => set.clone(),
    loadTyped: load,
    countHits(set, keys) {
      const answers = set.hasEach(keys);
      let found = 0;
      for (let i = 0; i < answers.length; i++) found += answers[i];
      return found;
    },
    /** A set large enough for the kernel takes the instance that the last one retired. */
    takeSpare: () => load(Array.from({ length: 2000 }, (_, i) => i)),
  };
}

export function maps(kind, { className = "TreeMap" }) {
  const Collection = sortwood[className];
  const order = kind.order?.(sortwood);
  const volume = sortwood.aggregator(
    (quantity) => quantity,
    (a, b) => a + b,
    0,
  );
  return {
    create: () => new Collection(order),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    floorEntry: (map, key) => map.floorEntry(key)?.[1],
    firstKey: (map) => map.firstKey(),
    sumOfFirst(map, count) {
      let sum = 0;
      for (const value of map.values()) {
        sum += value;
        if (--count === 0) break;
      }
      return sum;
    },
    clone: (map) => map.clone(),
    total: (map, from, to) => volume.over(map.subMap(from, to)),
    countChanges(before, after) {
      let count = 0;
      for (const change of sortwood.diff(before, after)) count += change.type === "changed" ? 1000 : 1;
      return count;
    },
  };
}

export function rankings() {
  return {
    create: () => new sortwood.Ranking(null, { descending: true }),
    size: (board) => board.size,
    set: (board, member, score) => board.set(member, score),
    increment: (board, member, by) => board.increment(member, by),
    indexOf: (board, member) => board.indexOf(member),
    top: (board, count) => board.slice(0, count),
  };
}

export function intervals() {
  return {
    create: () => new sortwood.IntervalTree(null, { closed: true }),
    size: (tree) => tree.size,
    add: (tree, from, to, value) => tree.add(from, to, value),
    delete: (tree, from, to, value) => tree.delete(from, to, value),
    overlapping: (tree, from, to) => tree.overlapping(from, to),
  };
}

export function rangeSets() {
  return {
    create: () => new sortwood.RangeSet(),
    load: (ranges) => new sortwood.RangeSet(ranges),
    size: (set) => set.size,
    add: (set, from, to) => set.add(from, to),
    delete: (set, from, to) => set.delete(from, to),
    has: (set, key) => set.has(key),
  };
}
