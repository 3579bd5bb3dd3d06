// Families of about `span` elements, each with an order written apart from the library's.

export interface Family {
  readonly elements: (span: number) => unknown[];
  readonly compare: (a: unknown, b: unknown) => number;
  /** Legal to search by, but a `RangeError` to store. */
  readonly probes?: readonly unknown[];
  /** A `TypeError` to search by or to store, even in an empty collection. */
  readonly foreign?: readonly unknown[];
}

function times<T>(count: number, make: (i: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i));
}

function byOperators(a: unknown, b: unknown): number {
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}

export function backwards(family: Family): Family {
  return { ...family, compare: (a, b) => family.compare(b, a) };
}

const FLOAT_EXTREMES = [Infinity, Number.MAX_VALUE, 2 ** 53, Number.MIN_VALUE, 0].flatMap((n) => [n, -n]);

export const numbers: Family = {
  elements: (span) => [...FLOAT_EXTREMES, ...times(span, (i) => (i - span / 2) / 4)],
  compare: byOperators,
  foreign: [NaN, null, {}],
};

/** Dense at both ends of the range and in its middle, where a signed and an unsigned reading part. */
export function integers(min: number, max: number): Family {
  const middle = (min + max + 1) / 2;
  return {
    elements: (span) => [
      -0,
      ...times(Math.min(span, max - min + 1) >> 2, (i) => [
        min + i,
        middle - 1 - i,
        middle + i,
        max - i,
      ]).flat(),
    ],
    compare: byOperators,
    probes: [
      -Infinity,
      min - 1,
      min + 0.5,
      middle - 0.5,
      middle + 1.5,
      max - 0.5,
      max + 0.5,
      max + 1,
      2 ** 40,
    ],
    foreign: [NaN, null, "1", 1n],
  };
}

const INT64_LIMIT = 2n ** 63n;

export const bigints: Family = {
  elements: (span) =>
    times(span >> 2, BigInt).flatMap((i) => [i - INT64_LIMIT, -1n - i, i << 31n, INT64_LIMIT - 1n - i]),
  compare: byOperators,
  probes: [-INT64_LIMIT - 1n, INT64_LIMIT, 2n ** 64n],
  foreign: [1, null, "1"],
};

const PREFIXES = ["", "a", "abcdef", "https://example.org/a/long/shared/path/", "é", "日本語", "\x7f", "😀"];
const LETTERS = ["\0", "a", "b", "~", "\x7f", "\x80", "\ud83d", "\uffff"];

/** A different word for each number, the empty word included. */
function spell(n: number): string {
  return n === 0 ? "" : spell(Math.floor((n - 1) / LETTERS.length)) + LETTERS[(n - 1) % LETTERS.length];
}

export const strings: Family = {
  elements: (span) =>
    times(span, (i) => PREFIXES[i % PREFIXES.length] + spell(Math.floor(i / PREFIXES.length))),
  compare: byOperators,
  foreign: [NaN, null, {}],
};

/** Nearly all share a long prefix, which a tree's codes then skip. A few lie on either side, or just at it. */
export const urls: Family = {
  ...strings,
  elements: (span) => {
    const home = "https://example.org/";
    const strays = ["", "http", home, `${home}\x7f`, `${home}é`, "https://example.org0", "mailto:"];
    const pages = times(span, (i) => home + (i % 2 ? "archive/2020/" : "b") + spell(i >> 1));
    return [...new Set([...strays, ...pages])].slice(0, span);
  },
};

export const arrays: Family = {
  elements: (span) => times(span, (i) => (i === 0 ? [] : [...i.toString(7)].map(Number))),
  // Single digits sort item by item just as their text does.
  compare: (a, b) => byOperators((a as number[]).join(""), (b as number[]).join("")),
  foreign: [NaN, null, {}],
};

function bySequence(a: unknown, b: unknown): number {
  if (typeof a !== "object" || a instanceof Date) return byOperators(a, b);
  const [left, right] = [a, b] as unknown[][];
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const order = bySequence(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

const UNORDERED = [NaN, null, {}];
const LAST_TIME = 8.64e15;

export const dates: Family = {
  elements: (span) =>
    times(span, (i) => new Date([i - LAST_TIME, i - span / 2, 1.7e12 + i, LAST_TIME + 3 - i][i % 4])),
  compare: byOperators,
  foreign: [...UNORDERED, new Date(NaN)],
};

const BIGINT_CLUSTERS = [0n, 2n ** 53n, -(2n ** 63n), 2n ** 64n, 10n ** 400n, -(10n ** 400n)];

/** In clusters, within which a double cannot tell them apart. */
export const hugeBigints: Family = {
  elements: (span) =>
    times(span, (i) => BIGINT_CLUSTERS[i % BIGINT_CLUSTERS.length] + BigInt(i - (span >> 1))),
  compare: byOperators,
  foreign: UNORDERED,
};

const HEADERS = [[], [0, 0, 0, 0, 0, 0, 0], [7, 255, 0, 9, 9, 9, 9, 9], [255, 255, 255, 255, 255, 255, 255]];

export const bytes: Family = {
  elements: (span) =>
    times(span, (i) =>
      Uint8Array.from([
        ...HEADERS[i % 4],
        ...[...spell(i >> 2)].map((letter) => [0, 1, 2, 127, 128, 200, 254, 255][LETTERS.indexOf(letter)]),
      ]),
    ),
  compare: bySequence,
  foreign: UNORDERED,
};

/** The first item has few values, and decides what kind the next is. */
export const tuples: Family = {
  elements: (span) =>
    times(span, (i) => {
      const n = Math.floor(i / 6);
      const extreme = FLOAT_EXTREMES[n] ?? n;
      const forms = [
        ["", extreme],
        ["a long name, the first", spell(n)],
        ["a long name, the second", new Date(5), BigInt(n) + 2n ** 70n],
        ["b", [true, [n >> 2], n]],
        ["c", Uint8Array.of(1), n % 2 === 0, n],
        ["d", new Date(n)],
      ];
      return n === 0 ? forms[i].slice(0, i) : forms[i % 6];
    }),
  compare: bySequence,
  foreign: UNORDERED,
};

export interface Tagged {
  readonly key: unknown;
  readonly tag: number;
}

export function keyOfTagged(element: unknown): unknown {
  return (element as Tagged).key;
}

/** Objects that can be told apart although they are equal, in runs of `copies(span)`. */
export function tagged(family: Family, copies: (span: number) => number = () => 2): Family {
  return {
    elements: (span) =>
      family
        .elements(Math.ceil(span / copies(span)))
        .flatMap((key) => times(copies(span), (tag): Tagged => ({ key, tag }))),
    compare: (a, b) => family.compare(keyOfTagged(a), keyOfTagged(b)),
  };
}

/** `tagged`, with the tags breaking ties. */
export function tieBroken(family: Family, copies: (span: number) => number): Family {
  const { elements, compare } = tagged(family, copies);
  return { elements, compare: (a, b) => compare(a, b) || (a as Tagged).tag - (b as Tagged).tag };
}

export class Version {
  constructor(readonly number: number) {}

  compareTo(other: Version): number {
    return byOperators(this.number, other.number);
  }
}

/** Each has an equal twin. */
export const comparables: Family = {
  elements: (span) => times(span, (i) => new Version(i >> 1)),
  compare: (a, b) => (a as Version).number - (b as Version).number,
  foreign: UNORDERED,
};

/** Each word in both cases. */
export const mixedCase: Family = {
  elements: (span) => times(span, (i) => (i % 2 ? "K" : "k") + (i >> 1).toString(26)),
  compare: (a, b) => byOperators((a as string).toLowerCase(), (b as string).toLowerCase()),
  foreign: [...UNORDERED, 1],
};

/** A family with some stand-ins for a missing key, which are equal and come at one end. */
export function orMissing(family: Family, end: "first" | "last", missing: unknown[]): Family {
  const sign = end === "first" ? -1 : 1;
  const isMissing = (key: unknown): boolean => missing.includes(key);
  return {
    elements: (span) => [...missing, ...family.elements(span)],
    compare: (a, b) =>
      isMissing(a) || isMissing(b) ? sign * (+isMissing(a) - +isMissing(b)) : family.compare(a, b),
    foreign: family.foreign?.filter((key) => !isMissing(key)),
  };
}

/** Keys for a `tupleOrder` of two columns: mostly pairs, but also `[]`, single items and triples. */
export function columns(first: Family, second: Family): Family {
  const families = [first, second, numbers];
  return {
    elements(span) {
      const seconds = second.elements(4).slice(0, 6);
      const all = first
        .elements(Math.ceil(span / 4))
        .flatMap((item, i) => [
          i % 2 === 0 ? [item] : [item, seconds[i % seconds.length], i],
          ...times(3, (j) => [item, seconds[(i + j) % seconds.length]]),
        ]);
      return [[], ...all];
    },
    compare(a, b) {
      const [left, right] = [a, b] as unknown[][];
      for (let i = 0; i < Math.min(left.length, right.length); i++) {
        const order = families[i].compare(left[i], right[i]);
        if (order !== 0) return order;
      }
      return left.length - right.length;
    },
    foreign: [...UNORDERED, "a"],
  };
}
