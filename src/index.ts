export type { SetLike } from "./bulk/operand.js";
export type { NavigableSet } from "./classes/sorted-set.js";
export { type NavigableMap, TreeMap } from "./classes/tree-map.js";
export { TreeMultiset } from "./classes/tree-multiset.js";
export { TreeSet } from "./classes/tree-set.js";
export {
  BigInt64TreeSet,
  Float64TreeSet,
  Int32TreeSet,
  Int8TreeSet,
  Uint32TreeSet,
} from "./classes/typed-sets.js";
export type { Cursor } from "./collections/cursor.js";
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
export type { Comparable, Comparator } from "./order/types.js";
