import { show } from "../messages.js";
import { foreignKey } from "../order/faults.js";
import type { KeyRules } from "../store/store.js";

export type Numeric = number | bigint;

/** As much of a typed array as is needed here. */
export interface NumericArray {
  [index: number]: Numeric;
  readonly length: number;
  reverse(): unknown;
  set(source: { readonly length: number }, at?: number): void;
  subarray(start: number, end?: number): NumericArray;
}

/** One of the types of key that a typed collection can hold. */
export class KeyType implements KeyRules {
  constructor(
    readonly array: { new (source: number | ArrayBuffer): NumericArray; readonly BYTES_PER_ELEMENT: number },
    readonly min: Numeric,
    readonly max: Numeric,
    /** Whether a value is exactly one of this type's. */
    readonly holds: (value: unknown) => boolean,
  ) {}

  requireHeld(value: unknown): void {
    if (this.holds(value)) return;
    this.requireProbe(value);
    throw new RangeError(
      `Cannot add ${show(value)}: this collection holds integers from ${this.min} to ${this.max}. Round it, or use a wider type.`,
    );
  }

  requireProbe(value: unknown): void {
    const isProbe = typeof this.min === "number" ? isNumber(value) : typeof value === "bigint";
    if (isProbe) return;
    const kind = typeof this.min;
    throw foreignKey(`Cannot use ${show(value)} in a collection of ${kind}s. Pass a valid ${kind}.`);
  }
}

const isNumber = (value: unknown): boolean => typeof value === "number" && value === value;
const isInt8 = (value: unknown): boolean => typeof value === "number" && (value << 24) >> 24 === value;
const isInt32 = (value: unknown): boolean => typeof value === "number" && (value | 0) === value;
const isUint32 = (value: unknown): boolean => typeof value === "number" && value >>> 0 === value;
const isInt64 = (value: unknown): boolean => typeof value === "bigint" && BigInt.asIntN(64, value) === value;

export const INT8 = /* @__PURE__ */ new KeyType(Int8Array, -0x80, 0x7f, isInt8);
export const INT32 = /* @__PURE__ */ new KeyType(Int32Array, -0x8000_0000, 0x7fff_ffff, isInt32);
export const UINT32 = /* @__PURE__ */ new KeyType(Uint32Array, 0, 0xffff_ffff, isUint32);
export const FLOAT64 = /* @__PURE__ */ new KeyType(Float64Array, -Infinity, Infinity, isNumber);
export const INT64 = /* @__PURE__ */ new KeyType(
  BigInt64Array,
  -0x8000_0000_0000_0000n,
  0x7fff_ffff_ffff_ffffn,
  isInt64,
);
