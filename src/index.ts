export type { RangeOptions } from "./arguments.js";
export type { SetLike } from "./input/operand.js";
export { type Aggregator, aggregator } from "./public/aggregator.js";
export { type Change, diff } from "./public/diff.js";
export { IntervalTree } from "./public/interval-tree.js";
export { RangeMap } from "./public/range-map.js";
export { RangeSet } from "./public/range-set.js";
export { Ranking } from "./public/ranking.js";
export type { ReadonlyTreeMap, ReadonlyTreeMultiset, ReadonlyTreeSet } from "./public/readonly.js";
export type { NavigableSet } from "./public/sorted-set.js";
export { type NavigableMap, TreeMap } from "./public/tree-map.js";
export { TreeMultiset } from "./public/tree-multiset.js";
export { TreeSet } from "./public/tree-set.js";
export { BigInt64TreeMap, Float64TreeMap, Int32TreeMap, Uint32TreeMap } from "./public/typed-maps.js";
export {
  BigInt64TreeSet,
  Float64TreeSet,
  Int32TreeSet,
  Int8TreeSet,
  Uint32TreeSet,
} from "./public/typed-sets.js";
export type { Cursor } from "./view/cursor-type.js";
export { ConcurrentModificationError, IllegalStateError, NoSuchElementError } from "./errors.js";
export { caseInsensitiveOrder } from "./order/case-insensitive.js";
export {
  chain,
  comparing,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
} from "./order/comparators.js";
export type { Prefix } from "./order/prefix.js";
export { tupleOrder } from "./order/tuple.js";
export type { Comparable, Comparator } from "./order/types.js";
