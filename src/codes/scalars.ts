import { kindOf } from "../order/natural.js";
import { ABOVE, BELOW, type Coder } from "./coder.js";

/** A double holds every whole number below this. */
const EXACT = 2 ** 53;

function finite(value: number): number {
  return value > ABOVE ? ABOVE : value < BELOW ? BELOW : value + 0;
}

/** For an array's items. Numbers that are whole keys need no coder. */
export const NUMBER_ITEMS: Coder = { code: (key) => (typeof key === "number" ? finite(key) : NaN) };

export const DATES: Coder = { code: (key) => (kindOf(key) === "date" ? (key as Date).getTime() : NaN) };

/** Rounds a bigint's distance from a base. */
export class BigIntCoder implements Coder {
  constructor(private readonly base: bigint | undefined) {}

  code(key: unknown): number {
    if (typeof key !== "bigint") return NaN;
    return finite(Number(this.base === undefined ? key : key - this.base));
  }

  fit(low: bigint, high: bigint): BigIntCoder {
    return Math.abs(this.code(low)) < EXACT && Math.abs(this.code(high)) < EXACT
      ? this
      : new BigIntCoder(low);
  }
}

export const BIGINTS = /* @__PURE__ */ new BigIntCoder(undefined);
