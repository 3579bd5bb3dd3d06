// One spelling for words that a reader would call the same.
import { withoutInvisibles } from "./invisibles.js";

/** A word's edge already parts the letters that a non-joiner would. */
const NEEDLESS_BREAK = /\u200c(?![\p{L}\p{M}])/gu;

/** Dutch and Croatian digraphs, and the presentation forms that typeset text has in place of letters. */
const LIGATURE = /[\u0132\u0133\u01c4-\u01cc\u01f1-\u01f3\ufb00-\ufdfb\ufe70-\ufefc]/g;

/** The text in NFC, with ligatures written out and no invisible character that leaves its spelling alone. */
export function plainSpelling(text: string): string {
  return withoutInvisibles(text).replace(NEEDLESS_BREAK, "").replace(LIGATURE, writeOut).normalize();
}

function writeOut(ligature: string): string {
  const letters = ligature.normalize("NFKC");
  // A few Arabic signs stand for a whole phrase.
  return letters.includes(" ") ? ligature : letters;
}

/** Lower case in NFC. `toLowerCase` alone gives "İ" a second dot. */
export function lowerCase(text: string): string {
  return text
    .toLowerCase()
    .replace(/i\u0307+/g, "i")
    .normalize();
}
