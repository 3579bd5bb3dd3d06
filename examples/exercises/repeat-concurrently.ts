/** Repeats each string in an async task of its own. The tasks share one thread; the results keep their order. */
export async function repeatConcurrently(strings: readonly string[], times: number): Promise<string[]> {
  if (!Number.isInteger(times) || times < 0) {
    throw new RangeError(`Times must be an integer of 0 or more, not ${times}.`);
  }
  return Promise.all(strings.map((text) => Promise.resolve().then(() => text.repeat(times))));
}
