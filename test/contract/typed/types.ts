import {
  BigInt64TreeMap,
  BigInt64TreeSet,
  Float64TreeMap,
  Float64TreeSet,
  Int32TreeMap,
  Int32TreeSet,
  Int8TreeSet,
  Uint32TreeMap,
  Uint32TreeSet,
} from "sortwood";
import { describe, expect } from "vitest";
import { LARGE_ENGINE, range } from "../support.js";

/** Enough keys for the SIMD engine, with room to spare. */
export const LARGE = 5000;

/** A typed set. The tests of `BigInt64TreeSet` pass its bigints off as numbers, so that one suite fits all. */
export interface NumberType {
  readonly Class: typeof Int32TreeSet;
  readonly TypedArray: Int32ArrayConstructor;
  /** The element for a small whole number. */
  readonly k: (n: number) => number;
  readonly min: number;
  readonly max: number;
  /** Of the right kind, but not values of the type. */
  readonly unfit: number[];
}

function numberType(Class: unknown, TypedArray: unknown, min: unknown, max: unknown, unfit: unknown[]) {
  return { Class, TypedArray, k: typeof min === "bigint" ? BigInt : Number, min, max, unfit } as NumberType;
}

const NOT_INTEGERS = [1.5, -0.5, Number.MIN_VALUE, Infinity, -Infinity];

/** The types with enough values to grow large. */
export const WIDE_TYPES = [
  numberType(Int32TreeSet, Int32Array, -(2 ** 31), 2 ** 31 - 1, [
    2 ** 31,
    -(2 ** 31) - 1,
    2 ** 32 + 1,
    ...NOT_INTEGERS,
  ]),
  numberType(Uint32TreeSet, Uint32Array, 0, 2 ** 32 - 1, [-1, 2 ** 32, 2 ** 32 + 1, ...NOT_INTEGERS]),
  numberType(Float64TreeSet, Float64Array, -Infinity, Infinity, []),
  numberType(BigInt64TreeSet, BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n, [
    2n ** 63n,
    -(2n ** 63n) - 1n,
    2n ** 64n + 1n,
  ]),
];

const INT8 = numberType(Int8TreeSet, Int8Array, -128, 127, [128, -129, 257, ...NOT_INTEGERS]);

/** Runs a suite on each type, small and large. `make` gives a set of 1 to `size`. */
export function forEachType(suite: (type: NumberType, make: () => Int32TreeSet, size: number) => void): void {
  const run = (type: NumberType, size: number, engine: string): void => {
    const make = (): Int32TreeSet => {
      const set = new type.Class(range(1, size + 1).map(type.k));
      expect(set.engine).toBe(engine);
      return set;
    };
    describe(`${type.Class.name} of ${size} keys`, () => suite(type, make, size));
  };
  for (const type of [INT8, ...WIDE_TYPES]) run(type, 3, "js");
  for (const type of WIDE_TYPES) run(type, LARGE, LARGE_ENGINE);
}

export interface MapType extends Omit<NumberType, "Class"> {
  readonly Class: typeof Int32TreeMap;
  /** The entries for some whole numbers. Each one's value is its number. */
  readonly es: (ns: number[]) => [number, unknown][];
}

export const MAP_TYPES = [Int32TreeMap, Uint32TreeMap, Float64TreeMap, BigInt64TreeMap].map(
  (Class, i): MapType => ({
    ...WIDE_TYPES[i],
    Class: Class as typeof Int32TreeMap,
    es: (ns) => ns.map((n) => [WIDE_TYPES[i].k(n), n]),
  }),
);

/** Enough entries for the SIMD engine, and for a second page of values. */
export const LARGE_MAP = 1500;

/** Runs a suite on each type of map, small and large. `make` gives a map of 1 to `size`. */
export function forEachMapType(
  suite: (type: MapType, make: () => Int32TreeMap<unknown>, size: number) => void,
): void {
  for (const type of MAP_TYPES) {
    for (const size of [3, LARGE_MAP]) {
      const make = (): Int32TreeMap<unknown> => {
        const map = new type.Class(type.es(range(1, size + 1)));
        expect(map.engine).toBe(size === LARGE_MAP ? LARGE_ENGINE : "js");
        return map;
      };
      describe(`${type.Class.name} of ${size} keys`, () => suite(type, make, size));
    }
  }
}
