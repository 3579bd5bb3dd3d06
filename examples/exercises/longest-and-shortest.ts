/** Cuts each list, in place, to its first shortest and last longest word, in their order. */
export function keepLongestAndShortest(lists: readonly string[][]): void {
  for (const words of lists) {
    let shortest = 0;
    let longest = 0;
    for (const [i, word] of words.entries()) {
      if (word.length < words[shortest].length) shortest = i;
      // Ties go to the later word, so that words of one length still leave two.
      if (word.length >= words[longest].length) longest = i;
    }
    const kept = words.filter((_, i) => i === shortest || i === longest);
    words.splice(0, words.length, ...kept);
  }
}
