// How characters behave on a terminal.

/** These move the cursor, start escape sequences or reorder the line. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Marks, format characters, and the later parts of an emoji or of a Korean syllable. */
const ZERO_WIDTH =
  /\u200d\p{Extended_Pictographic}|(?!\xad)[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}\u1160-\u11ff]/gu;

/** East Asian Wide and Fullwidth, for which regular expressions have no property. */
const WIDE_SCRIPTS =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;
const WIDE_EMOJI = /(?!\p{Regional_Indicator})\p{Emoji_Presentation}/u;

/** Spells out control characters as JSON does, so that escaped JSON still means the same. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The number of columns that text takes once its controls are escaped. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of escapeControls(text).replace(ZERO_WIDTH, "")) {
    width += WIDE_SCRIPTS.test(character) || WIDE_EMOJI.test(character) ? 2 : 1;
  }
  return width;
}
