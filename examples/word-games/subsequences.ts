import { TreeSet } from "sortwood";

/** Every distinct non-empty subsequence, in order. A word of n letters has up to 2^n - 1. */
export function subsequences(word: string): string[] {
  const found = new TreeSet([""]);
  for (const letter of word) found.addAll(Array.from(found, (start) => start + letter));
  found.delete("");
  return found.toArray();
}
