import { lowerCase, plainSpelling } from "./spelling.js";

/** Lower case in NFC. Greek has two lower-case forms of one letter. */
export function foldCase(text: string): string {
  return lowerCase(text).replaceAll("ς", "σ");
}

export function isLetter(text: string): boolean {
  return /^\p{L}$/u.test(text);
}

/** Whether this is one letter that is spelt with several characters, as "ĳ" is with "i" and "j". */
export function isCompound(text: string): boolean {
  return isLetter(text) && [...plainSpelling(text)].length > 1;
}

/** The form under which a letter's words are kept, or `undefined` for anything but one visible letter. */
export function letterIn(text: string): string | undefined {
  if (isCompound(text)) return text.toLowerCase();
  const letter = foldCase(plainSpelling(text));
  return isLetter(letter) ? letter : undefined;
}
