import { NEW_STORE } from "../input/load.js";
import { viewOf } from "../interop/state.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { getEach, hasEach, rankEach } from "../simd/batches.js";
import {
  FLOAT64_MAP_KERNEL,
  INT32_MAP_KERNEL,
  INT64_MAP_KERNEL,
  UINT32_MAP_KERNEL,
} from "../simd/binaries.js";
import { FLOAT64, INT32, INT64, UINT32 } from "../simd/key-types.js";
import { typedStore } from "../simd/typed-store.js";
import type { Store } from "../store/store.js";
import type { View } from "../view/view.js";
import { WRAP } from "./sorted-collection.js";
import { SortedMap } from "./sorted-map.js";

/**
 * A typed map has one type of number for its keys, and anything for its values. Setting a key that the type cannot hold
 * throws `RangeError`, but a probe or a bound may be any number except `NaN`, or in a `BigInt64TreeMap`, any bigint.
 * Views and copies are of the same class. The rare call that changes its `engine` or compacts its memory takes O(n), and
 * on the SIMD kernel, clearing a view takes O(k), to let go of the values.
 * @example
 * ```ts
 * const bids = new Int32TreeMap<string>().set(101, "Ada").set(99, "Bo");
 * bids.floorEntry(100.5); // → [99, "Bo"]
 * bids.set(100.5, "Cy"); // throws RangeError
 * ```
 */
export abstract class TypedMap<K extends number | bigint, V, Self> extends SortedMap<K, V, Self> {
  /** An empty map in the given order, in O(1); or with entries, the same as below. */
  constructor(compareOrEntries: Comparator<K> | Iterable<readonly [K, V]> | undefined);
  /**
   * A map of the entries; of equal keys, the last value stays. With no `compare` it takes the order of a sorted map
   * given, or else natural order. O(n) for sorted input, and else O(n log n).
   */
  constructor(entries?: Iterable<readonly [K, V]> | null, compare?: Comparator<K>);
  /** @internal */
  constructor(view: View);
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the overloads need it
  constructor(first?: unknown, second?: unknown) {
    super(first, second);
  }

  /**
   * What the map runs on now. Large maps in natural order or its reverse use the WebAssembly SIMD kernel where they
   * can; the answers are the same either way. O(1).
   */
  get engine(): "simd" | "js" {
    return viewOf(this).store.isOnKernel ? "simd" : "js";
  }

  /**
   * `get` for each of m probes. On the SIMD kernel the searches overlap, so it is faster than a loop. O(m log n).
   * @throws `TypeError` if `keys` is neither an array nor a typed array.
   * @example
   * ```ts
   * new Int32TreeMap([[1, "one"]]).getEach([2, 1]); // → [undefined, "one"]
   * ```
   */
  getEach(keys: ArrayLike<K>): (V | undefined)[] {
    return getEach(viewOf(this), keys) as (V | undefined)[];
  }

  /**
   * `has` for each of m probes, as 1 or 0. Costs as `getEach`.
   * @throws `TypeError` if `keys` is neither an array nor a typed array.
   * @example
   * ```ts
   * Array.from(new Int32TreeMap([[1, "one"]]).hasEach([2, 1])); // → [0, 1]
   * ```
   */
  hasEach(keys: ArrayLike<K>): Uint8Array {
    return hasEach(viewOf(this), keys);
  }

  /**
   * `rank` for each of m probes. Costs as `getEach`.
   * @throws `TypeError` if `keys` is neither an array nor a typed array, or for a probe that `rank` refuses.
   * @example
   * ```ts
   * Array.from(new Int32TreeMap([[1, "one"]]).rankEach([2, 1])); // → [1, 0]
   * ```
   */
  rankEach(keys: ArrayLike<K>): Uint32Array {
    return rankEach(viewOf(this), keys);
  }
}

/** A sorted map whose keys are signed 32-bit integers. */
export class Int32TreeMap<V> extends TypedMap<number, V, Int32TreeMap<V>> implements Map<number, V> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "map", INT32, INT32_MAP_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): Int32TreeMap<V> {
    return new Int32TreeMap<V>(view);
  }
}

/** A sorted map whose keys are unsigned 32-bit integers. */
export class Uint32TreeMap<V> extends TypedMap<number, V, Uint32TreeMap<V>> implements Map<number, V> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "map", UINT32, UINT32_MAP_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): Uint32TreeMap<V> {
    return new Uint32TreeMap<V>(view);
  }
}

/** A sorted map whose keys are any numbers but `NaN`. */
export class Float64TreeMap<V> extends TypedMap<number, V, Float64TreeMap<V>> implements Map<number, V> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "map", FLOAT64, FLOAT64_MAP_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): Float64TreeMap<V> {
    return new Float64TreeMap<V>(view);
  }
}

/** A sorted map whose keys are signed 64-bit bigints. */
export class BigInt64TreeMap<V> extends TypedMap<bigint, V, BigInt64TreeMap<V>> implements Map<bigint, V> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "map", INT64, INT64_MAP_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): BigInt64TreeMap<V> {
    return new BigInt64TreeMap<V>(view);
  }
}
