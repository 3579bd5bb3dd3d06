/** Codes stay below this, so that every sum is exact in a double. */
const CODE_RANGE = 2 ** 52;
const ASCII_RANGE = 128;
const UNIT_RANGE = 65536;
/** The ASCII digit that announces a whole 16-bit code unit. */
const ESCAPE = ASCII_RANGE - 1;

/**
 * Packs the start of a string (seven ASCII characters, or two others) into a number that keeps the order:
 * a smaller code means a smaller string, and equal codes decide nothing.
 */
export function stringCode(text: string): number {
  let code = 0;
  let weight = CODE_RANGE;
  for (let i = 0; i < text.length && weight >= ASCII_RANGE; i++) {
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
