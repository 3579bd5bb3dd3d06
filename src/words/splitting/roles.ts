// What each UTF-16 code unit does at a word boundary. Unicode versions and runtimes differ on a few, such as
// ":" and "@", so the roles are learnt from this runtime's own segmenter rather than listed.
import { wordSegmenter } from "./segmenter.js";

export const LETTER = 1;
export const DIGIT = 2;
/** Joins whatever word characters it touches, as "_" does. */
export const CONNECTOR = 4;
export const IN_WORD = LETTER | DIGIT | CONNECTOR;

/** Stands outside words, unless flagged to join its neighbours as in "don't" and "3.14". */
export const PUNCTUATION = 8;
const JOINS_SHIFT = 4;
const JOINS_LETTERS = LETTER << JOINS_SHIFT;
const JOINS_DIGITS = DIGIT << JOINS_SHIFT;

/** Never inside a word of any script, so text may be cut just before it. */
export const SEPARATOR = 64;

/** Needs the full rules or a dictionary: marks, emoji, Chinese, Thai and so on. */
export const COMPLEX = 128;

const PLAIN_LETTER = /(?=\p{L})[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u;
const PLAIN_SIGN = /(?![\p{Extended_Pictographic}\p{Script_Extensions=Katakana}])[\p{P}\p{Z}\p{Sc}\p{Sm}]/u;
const ASCII_OR_CJK_STOP = /[\p{ASCII}、。「」『』《》]/u;
const HEBREW_LETTER = "\u05d0";

const roles = /* @__PURE__ */ new Uint8Array(2 ** 16);

export function roleAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  return roles[unit] || (roles[unit] = learnRole(String.fromCharCode(unit)));
}

/** Passes over letters that have been met before. Most of the time goes here, so the loop has no call. */
export function skipLetters(text: string, index: number): number {
  while (index < text.length && roles[text.charCodeAt(index)] === LETTER) index++;
  return index;
}

/** Whether punctuation with the role `middle` makes one word of its neighbours. */
export function joins(before: number, middle: number, after: number): boolean {
  return ((middle >> JOINS_SHIFT) & before & after & (LETTER | DIGIT)) !== 0;
}

function isUnbroken(text: string): boolean {
  return wordSegmenter().segment(text).containing(0)?.segment === text;
}

function learnRole(character: string): number {
  const isPlain = [PLAIN_LETTER, PLAIN_SIGN, ASCII_OR_CJK_STOP].some((kind) => kind.test(character));
  if (!isPlain) return COMPLEX;
  if (isUnbroken(`a${character}`)) {
    if (isUnbroken(`a'${character}`)) return LETTER;
    return isUnbroken(`1,${character}`) ? DIGIT : CONNECTOR;
  }
  const isJoining = (side: string): boolean => isUnbroken(side + character + side);
  const joining = (isJoining("a") ? JOINS_LETTERS : 0) | (isJoining("1") ? JOINS_DIGITS : 0);
  // Hebrew abbreviations hold a double quote.
  return joining !== 0 || isJoining(HEBREW_LETTER) ? PUNCTUATION | joining : SEPARATOR;
}
