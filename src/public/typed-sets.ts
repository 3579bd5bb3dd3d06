import { NEW_STORE } from "../input/load.js";
import { viewOf } from "../interop/state.js";
import type { Ordering } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { hasEach, rankEach } from "../simd/batches.js";
import {
  FLOAT64_SET_KERNEL,
  INT32_SET_KERNEL,
  INT64_SET_KERNEL,
  UINT32_SET_KERNEL,
} from "../simd/binaries.js";
import { FLOAT64, INT32, INT64, INT8, type KeyType, UINT32 } from "../simd/key-types.js";
import { copyKeys } from "../simd/load.js";
import { typedStore } from "../simd/typed-store.js";
import type { Store } from "../store/store.js";
import { Tree } from "../tree/tree.js";
import type { View } from "../view/view.js";
import { WRAP } from "./sorted-collection.js";
import { SortedSet } from "./sorted-set.js";

/** A typed array over an `ArrayBuffer`. TypeScript before 5.7 cannot say `Int32Array<ArrayBuffer>`, but knows what `slice` gives. */
export type Fresh<T extends { slice(): unknown }> = ReturnType<T["slice"]> & { readonly buffer: ArrayBuffer };

/**
 * A typed set holds one type of number. Adding a value that the type cannot hold throws `RangeError`, but a
 * probe or a bound may be any number except `NaN`, or in a `BigInt64TreeSet`, any bigint. Views and copies
 * are of the same class. The rare call that changes its `engine` or compacts its memory takes O(n).
 * @example
 * ```ts
 * const ids = new Int32TreeSet([3, 1, 2]);
 * ids.floor(1.5); // → 1
 * ids.add(1.5); // throws RangeError
 * new BigInt64TreeSet([1n]).floor(2n ** 80n); // → 1n
 * ```
 */
export abstract class TypedSet<T extends number | bigint, TypedArray, Self> extends SortedSet<T, Self> {
  /** An empty set in the given order. O(1). */
  constructor(compare: Comparator<T> | undefined);
  /**
   * A set of the elements. With no `compare` it takes the order of a sorted collection given, or else natural
   * order. O(n) for sorted input, and else O(n log n).
   */
  constructor(elements?: Iterable<T> | null, compare?: Comparator<T>);
  /** @internal */
  constructor(view: View);
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- the overloads need it
  constructor(first?: unknown, second?: unknown) {
    super(first, second);
  }

  /**
   * What the set runs on now. Large sets in natural order or its reverse use the WebAssembly SIMD kernel where
   * they can; the answers are the same either way. O(1).
   */
  get engine(): "simd" | "js" {
    return viewOf(this).store.isOnKernel ? "simd" : "js";
  }

  /**
   * `has` for each of m probes, as 1 or 0. On the SIMD kernel the searches overlap, so it is faster than a
   * loop. O(m log n).
   * @throws `TypeError` if `keys` is neither an array nor a typed array.
   * @example
   * ```ts
   * Array.from(new Int32TreeSet([10, 20]).hasEach([20, 15, 10])); // → [1, 0, 1]
   * ```
   */
  hasEach(keys: ArrayLike<T>): Uint8Array {
    return hasEach(viewOf(this), keys);
  }

  /**
   * `rank` for each of m probes. On the SIMD kernel the searches overlap, so it is faster than a loop.
   * O(m log n).
   * @throws `TypeError` if `keys` is neither an array nor a typed array, or for a probe that `rank` refuses.
   * @example
   * ```ts
   * const limits = new Float64TreeSet([0.5, 1.5]);
   * Array.from(limits.rankEach(Float64Array.of(2, 0, 1))); // → [2, 0, 1]
   * ```
   */
  rankEach(keys: ArrayLike<T>): Uint32Array {
    return rankEach(viewOf(this), keys);
  }

  /** The elements in a new typed array. O(n). */
  toTypedArray(): TypedArray {
    const { start, end, store, descending } = viewOf(this);
    const array = new (store.keyRules as KeyType).array(end - start);
    copyKeys({ store, start, end }, array, 0);
    if (descending) array.reverse();
    return array as TypedArray;
  }
}

/** A sorted set of integers from -128 to 127. It is too small to gain from a kernel, and always runs on JavaScript. */
export class Int8TreeSet extends TypedSet<number, Fresh<Int8Array>, Int8TreeSet> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return new Tree(ordering, "set", INT8);
  }

  /** @internal */
  [WRAP](view: View): Int8TreeSet {
    return new Int8TreeSet(view);
  }
}

/** A sorted set of signed 32-bit integers. */
export class Int32TreeSet extends TypedSet<number, Fresh<Int32Array>, Int32TreeSet> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "set", INT32, INT32_SET_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): Int32TreeSet {
    return new Int32TreeSet(view);
  }
}

/** A sorted set of unsigned 32-bit integers. */
export class Uint32TreeSet extends TypedSet<number, Fresh<Uint32Array>, Uint32TreeSet> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "set", UINT32, UINT32_SET_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): Uint32TreeSet {
    return new Uint32TreeSet(view);
  }
}

/** A sorted set of any numbers but `NaN`. */
export class Float64TreeSet extends TypedSet<number, Fresh<Float64Array>, Float64TreeSet> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "set", FLOAT64, FLOAT64_SET_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): Float64TreeSet {
    return new Float64TreeSet(view);
  }
}

/** A sorted set of signed 64-bit bigints. */
export class BigInt64TreeSet extends TypedSet<bigint, Fresh<BigInt64Array>, BigInt64TreeSet> {
  /** @internal */
  [NEW_STORE](ordering: Ordering): Store {
    return typedStore(ordering, "set", INT64, INT64_SET_KERNEL);
  }

  /** @internal */
  [WRAP](view: View): BigInt64TreeSet {
    return new BigInt64TreeSet(view);
  }
}
