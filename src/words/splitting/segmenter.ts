let segmenter: Intl.Segmenter | undefined;

/** The locale is fixed, so that the words do not depend on the machine's settings. */
export function wordSegmenter(): Intl.Segmenter {
  return (segmenter ??= new Intl.Segmenter("en", { granularity: "word" }));
}
