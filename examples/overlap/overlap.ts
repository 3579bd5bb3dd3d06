import { comparing, TreeMultiset, TreeSet } from "sortwood";

export interface HobbyOverlap {
  readonly shared: string[];
  readonly percentOfFirst: number;
  readonly percentOfSecond: number;
}

/** The shared hobbies in order, and their rounded share of each person's: 0 for a person with none. */
export function hobbyOverlap(first: Iterable<string>, second: Iterable<string>): HobbyOverlap {
  const firstSet = new TreeSet(first);
  const secondSet = new TreeSet(second);
  const shared = firstSet.intersection(secondSet).toArray();
  const percentOf = (size: number): number => (size === 0 ? 0 : Math.round((100 * shared.length) / size));
  return { shared, percentOfFirst: percentOf(firstSet.size), percentOfSecond: percentOf(secondSet.size) };
}

/** The characters in both strings, once each, in order of code point. */
export function commonCodePoints(first: string, second: string): string[] {
  // Natural order goes by UTF-16 code unit, which misplaces characters above U+FFFF.
  const byCodePoint = comparing((character: string) => character.codePointAt(0));
  return new TreeSet(first, byCodePoint).intersection(second).toArray();
}

export interface IdAudit {
  readonly missing: number[];
  readonly repeated: number[];
}

/** Checks that each id from `from` to `to`, both included, occurs once. Other ids are ignored. */
export function auditIds(ids: Iterable<number>, from: number, to: number): IdAudit {
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || from > to) {
    throw new RangeError(`A range is two integers, the lower first, not ${from} to ${to}.`);
  }
  const seen = new TreeMultiset(ids);
  const range = Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  return {
    missing: range.filter((id) => !seen.has(id)),
    repeated: range.filter((id) => seen.count(id) > 1),
  };
}
