// Soft hyphens, direction marks, joiners and the like: characters that are drawn as nothing.

/** Bounded, since matching millions in one run would overflow the stack. */
const INVISIBLE_RUN = /\p{Default_Ignorable_Code_Point}{1,64}/gu;

/** Unicode's word rules ignore every invisible character but these: the zero-width space, and unassigned ones. */
const WORD_BREAKS = /(?:\u200b|\p{Default_Ignorable_Code_Point}(?<=\p{Cn})){1,64}/gu;

const JOINER = /[\u200c\u200d]/;

/** After which characters an invisible one means something, and the part of a run that does. */
const MEANINGFUL: [after: RegExp, part: RegExp][] = [
  // Joiners change how these scripts are spelt.
  [/[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Tibetan}]$/u, JOINER],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]$/u, JOINER],
  // The blocks from Devanagari to Sinhala.
  [/[\u0900-\u0dff]$/, JOINER],
  [/\p{sc=Mongolian}$/u, /[\u180b-\u180f\u200c\u200d]/],
  // Keycaps, then the styles, sequences and regional flags of other emoji.
  [/[#*\d]$/, /\ufe0f/],
  [/\P{ASCII}(?<=\p{Emoji})$/u, /\u200d|\ufe0e|\ufe0f|[\u{e0020}-\u{e007f}]/gu],
];

/**
 * Turns the invisible characters that end a word into spaces, and drops those that mean nothing. Only what comes
 * before a character decides, so the result is the same for a text that arrives in chunks.
 */
export function withoutInvisibles(text: string): string {
  // V8 knows without a scan that a one-byte string has nothing past Latin-1.
  if (!text.includes("\xad") && !/[\u0100-\uffff]/.test(text)) return text;
  const spaced = text.replace(WORD_BREAKS, " ");
  return spaced.replace(INVISIBLE_RUN, (run, index: number) => {
    const before = spaced.slice(Math.max(0, index - 2), index);
    const part = MEANINGFUL.find(([after]) => after.test(before))?.[1];
    return (part && run.match(part)?.join("")) ?? "";
  });
}
