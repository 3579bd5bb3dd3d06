type Sum<T> = (...values: T[]) => number;

function flatteningLists(next: Sum<unknown>): Sum<unknown> {
  return (...values) => next(...values.flat(Infinity));
}

function parsingIntegerStrings(next: Sum<unknown>): Sum<unknown> {
  // Number() alone would also take "", "0x10" and "1e3".
  const parse = (value: unknown): unknown =>
    typeof value === "string" && /^[+-]?\d+$/.test(value) ? Number(value) : value;
  return (...values) => next(...values.map(parse));
}

function droppingNonIntegers(next: Sum<number>): Sum<unknown> {
  return (...values) => next(...values.filter((value): value is number => Number.isInteger(value)));
}

function sum(...numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Adds up the integers and integer strings among its arguments, at any depth of list. */
export const integerSum: Sum<unknown> = flatteningLists(parsingIntegerStrings(droppingNonIntegers(sum)));
