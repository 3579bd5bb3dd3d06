// Codes for strings and bytes: their first few units after a shared prefix, as the digits of one number.

/** Where codes are left. A double that a function returns is boxed, unless V8 inlines the call. */
export const coded = /* @__PURE__ */ new Float64Array(2);

/** The marks of ASCII in the order that most locales give them, which is before digits and letters. */
const MARKS = "\t\n _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

/** Latin, Greek and Cyrillic letters are folded. */
const FOLDED_UNITS = 0x500;

/** ASCII takes seven bits a unit. This value of those says that sixteen more follow. */
const WIDE = 127;

let foldings: Uint16Array | undefined;

/** A unit's place in a dictionary, where case and accents make no difference. */
function foldingOf(_: number, unit: number): number {
  const letter = String.fromCharCode(unit).normalize("NFD")[0].toLowerCase();
  return MARKS.indexOf(letter) + 1 || letter.charCodeAt(0);
}

/** Unless it `folds`, a smaller code means a smaller string. */
export function codeText(text: string, prefix: string, pastPrefix: string, folds: boolean): void {
  let i = prefix.length;
  let code = 0;
  if (i > 0 && folds === false && (text < prefix || text >= pastPrefix))
    code = text < prefix ? -Infinity : Infinity;
  const table = folds === true ? (foldings ??= new Uint16Array(FOLDED_UNITS).map(foldingOf)) : undefined;
  for (let weight = 2 ** 45; i < text.length && weight >= 1; i++, weight *= 2 ** -7) {
    let unit = text.charCodeAt(i);
    if (table !== undefined && unit < FOLDED_UNITS) unit = table[unit];
    if (unit < WIDE) code += unit * weight;
    else code += Math.floor((WIDE * 2 ** 16 + unit) * (weight *= 2 ** -16));
  }
  coded[0] = code;
}

export function codeBytes(bytes: Uint8Array, skipped: number): void {
  let code = 0;
  for (let i = skipped; i < skipped + 6; i++) code = code * 256 + (i < bytes.length ? bytes[i] : 0);
  coded[0] = code;
}
