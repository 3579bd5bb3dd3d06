/** The most UTF-8 bytes in a word or a title. Without it, text with no breaks would pile up in memory. */
export const MAX_BYTES = 2 ** 20;

/** The most groups of titles, which is as many entries as V8 allows in a Map. */
export const MAX_GROUPS = 2 ** 24;
