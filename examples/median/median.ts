import { TreeMultiset } from "sortwood";

export function median(values: Iterable<number>): number {
  return middleOf(new TreeMultiset(values));
}

/** The median of each run of `width` consecutive values, in O(log width) a step. */
export function slidingMedians(values: readonly number[], width: number): number[] {
  if (values.length === 0) throw new RangeError("An empty list has no median.");
  if (!Number.isInteger(width) || width < 1 || width > values.length) {
    throw new RangeError(`The width must be an integer from 1 to ${values.length}, not ${width}.`);
  }
  const window = new TreeMultiset(values.slice(0, width));
  const medians = [middleOf(window)];
  for (let i = width; i < values.length; i++) {
    window.delete(values[i - width]);
    window.add(values[i]);
    medians.push(middleOf(window));
  }
  return medians;
}

function middleOf(sorted: TreeMultiset<number>): number {
  // For an odd size these are the same element.
  const lower = sorted.at(Math.floor((sorted.size - 1) / 2));
  const upper = sorted.at(Math.floor(sorted.size / 2));
  if (lower === undefined || upper === undefined) throw new RangeError("An empty list has no median.");
  return (lower + upper) / 2;
}
