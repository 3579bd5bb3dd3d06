// With `isMapMode`, its default, it keeps a hash table beside the tree and answers `has` and `get` from that.
import { TreeMap, TreeSet } from "data-structure-typed";

const HALF_OPEN = { highInclusive: false };

export function sets(kind, { compare = kind.comparators[0], isMapMode }) {
  const options = { comparator: compare, isMapMode };
  return {
    create: () => new TreeSet([], options),
    createRanked: () => new TreeSet([], { ...options, enableOrderStatistic: true }),
    size: (set) => set.size,
    add: (set, key) => set.add(key),
    has: (set, key) => set.has(key),
    delete: (set, key) => set.delete(key),
    floor: (set, key) => set.floor(key),
    lower: (set, key) => set.lower(key),
    higher: (set, key) => set.higher(key),
    rank: (set, key) => set.getRank(key),
    at: (set, index) => set.getByRank(index),
    pollFirst: (set) => set.pollFirst(),
    iterable: (set) => set,
    forEach: (set, visit) => set.forEach(visit),
    range(set, from, to, out, at) {
      for (const key of set.rangeSearch([from, to], HALF_OPEN)) out[at++] = key;
      return at;
    },
    load: (keys) => new TreeSet(keys, options),
    union: (a, b) => a.union(b),
    intersection: (a, b) => a.intersection(b),
  };
}

export function maps(kind, { compare = kind.comparators[0], isMapMode }) {
  const options = { comparator: compare, isMapMode };
  return {
    create: () => new TreeMap([], options),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    floorEntry: (map, key) => map.floor(key)?.[1],
    firstKey: (map) => map.first()[0],
    sumOfFirst(map, count) {
      let sum = 0;
      for (const value of map.values()) {
        sum += value;
        if (--count === 0) break;
      }
      return sum;
    },
  };
}
