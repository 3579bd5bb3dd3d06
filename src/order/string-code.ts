/** A plain code stays below this, so that every sum is exact in a double. */
const CODE_RANGE = 2 ** 52;
const ASCII_RANGE = 128;
const UNIT_RANGE = 65536;
/** The ASCII digit that announces a whole 16-bit code unit. */
const ESCAPE = ASCII_RANGE - 1;
const MAX_PREFIX_LENGTH = 256;

/** How many ASCII characters a code holds. */
export const CODED_CHARACTERS = 7;

/** Every string from `text` up to `limit` starts with `text`. Two comparisons are quicker than `startsWith`. */
export interface Prefix {
  readonly text: string;
  readonly limit: string;
}

export function sharedPrefix(a: string, b: string): Prefix {
  const shared: string[] = [];
  for (let i = 0; i < Math.min(a.length, MAX_PREFIX_LENGTH) && a[i] === b[i]; i++) shared.push(a[i]);
  // Joining gives flat strings, which V8 compares without a call to its runtime.
  return { text: shared.join(""), limit: [...shared, "\x7f"].join("") };
}

/**
 * Packs the start of a string into a whole number that keeps the order: a smaller code means a smaller string,
 * and equal codes decide nothing. A string with the prefix is coded by what follows it, and others fall on
 * either side of those.
 */
export function stringCode(text: string, prefix: Prefix | undefined): number {
  let code = 0;
  let i = 0;
  if (prefix !== undefined) {
    if (text < prefix.text) code = -CODE_RANGE;
    else if (text < prefix.limit) i = prefix.text.length;
    else code = CODE_RANGE;
  }
  for (let weight = CODE_RANGE; i < text.length && weight >= ASCII_RANGE; i++) {
    const unit = text.charCodeAt(i);
    if (unit < ESCAPE) {
      weight *= 1 / ASCII_RANGE;
      code += unit * weight;
    } else {
      weight *= 1 / (ASCII_RANGE * UNIT_RANGE);
      code += Math.floor((ESCAPE * UNIT_RANGE + unit) * weight);
    }
  }
  return code;
}
