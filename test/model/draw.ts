/** Gives a whole number from 0 up to `bound`. Every choice that the model makes comes from one of these. */
export type Draw = (bound: number) => number;

/** Hashes a counter, so that neighbouring seeds give unrelated numbers. */
export function seededDraw(seed: number): Draw {
  let counter = scramble(seed);
  return (bound) => Math.floor(((scramble((counter = (counter + 0x9e3779b9) | 0)) >>> 0) / 2 ** 32) * bound);
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** Reads the given numbers in a loop, so that shrinking them simplifies the choices. */
export function listedDraw(numbers: readonly number[]): Draw {
  let next = 0;
  return (bound) => numbers[next++ % numbers.length] % bound;
}

export function pick<T>(draw: Draw, choices: readonly T[]): T {
  return choices[draw(choices.length)];
}

export function flip(draw: Draw): boolean {
  return draw(2) === 1;
}

/** True once in `times`, and never for a draw that has shrunk to 0. */
export function rarely(draw: Draw, times: number): boolean {
  return draw(times) === times - 1;
}
