// Finds a coder for keys that are known to ascend. coder.ts has a worked example.
import { type Coder, encode, ownValue } from "./coder.js";
import { coded } from "./sequences.js";

const MAX_FIELDS = 32;
const MAX_PREFIX = 256;

/** The closest two values of a first column are this many steps apart, which leaves room for values not yet seen. */
const STEPS_PER_GAP = 1024;

/** No score recovers from this. */
const HOPELESS = -99;

function newCoder(field: Coder["field"], kind: string, prefix: string, folds: boolean): Coder {
  const pastPrefix = prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
  return { field, kind, prefix, pastPrefix, folds, direction: 1, second: undefined, origin: 0.5, scale: 0.5 };
}

export function codeOf(coder: Coder, key: unknown): number {
  encode(coder, key, true);
  return coded[0];
}

/**
 * What two neighbours' codes add to a coder's score: a point if they tell the two apart. A column that falls even once
 * is no hint, but for a dictionary's, which is only roughly any locale's.
 */
export function pointsFor(coder: Coder, before: number, code: number): number {
  return code < before ? (coder.folds || coder.second?.folds ? -8 : HOPELESS) : Number(code > before);
}

/** The coder with the best score on `keys`, if that beats `score`. `recent` is tried first, and need only be good. */
export function learn(
  keys: unknown[],
  score: number,
  recent: Coder | undefined,
  isExact: boolean,
): Coder | undefined {
  let best: Coder | undefined;

  /** Gives the codes, or as many as it took to see that they are no use. */
  const consider = (coder: Coder): number[] => {
    const codes = [codeOf(coder, keys[0])];
    let points = 0;
    for (let i = 1; i < keys.length && points > -12; i++)
      points += pointsFor(coder, codes[i - 1], (codes[i] = codeOf(coder, keys[i])));
    if (points > score) [best, score] = [coder, points];
    return points > 0 ? codes : [];
  };

  if (recent) consider(recent);
  if (score * 2 >= keys.length) return best;
  for (const first of columnsOf(keys[0], keys.at(-1), isExact, MAX_PREFIX)) {
    const codes = consider(first);
    const gaps = codes.map((code, i) => codes[i + 1] - code);
    const tie = gaps.indexOf(0);
    if (tie < 0 || first.field === undefined || score > keys.length * 0.75) continue;
    for (const second of columnsOf(keys[tie], keys[tie + 1], false, 0)) {
      const seconds = keys.map((key) => codeOf(second, key)).filter(Number.isFinite);
      second.origin = seconds[0];
      second.scale = 1 / (Math.max(...seconds) - Math.min(...seconds));
      consider({
        ...first,
        second,
        origin: codes[tie],
        scale: STEPS_PER_GAP / Math.min(...gaps.filter((gap) => gap > 0)),
      });
    }
  }
  return best;
}

/** A coder for each column in which two ascending keys differ, facing the way that they do. */
function columnsOf(low: unknown, high: unknown, isExact: boolean, maxPrefix: number): Coder[] {
  const isWhole = typeof low !== "object" || low instanceof Date || low instanceof Uint8Array;
  const fields = isWhole
    ? [undefined]
    : Array.isArray(low)
      ? [0, 1, 2, 3]
      : Object.keys(low ?? high ?? 0).slice(0, MAX_FIELDS);
  return fields.flatMap((field) => {
    const [a, b] = [ownValue(low, field), ownValue(high, field)];
    const kind = typeof (a ?? b);
    return (a === b ? [] : kind === "string" && !isExact ? [false, true] : [false]).map((folds) => {
      const coder = newCoder(field, kind, sharedStart(a, b, folds, maxPrefix), folds);
      if (codeOf(coder, low) > codeOf(coder, high)) coder.direction = -1;
      return coder;
    });
  });
}

/** It is built anew, since a slice would keep its string alive. Of bytes, only the number that they share matters. */
function sharedStart(a: unknown, b: unknown, folds: boolean, limit: number): string {
  const unitAt = (value: unknown, i: number): number =>
    typeof value === "string"
      ? (folds ? value.charAt(i).toLowerCase() : value.charAt(i)).charCodeAt(0)
      : value instanceof Uint8Array
        ? value[i]
        : NaN;
  const units: number[] = [];
  // The last unit of all has no successor, with which `pastPrefix` could end.
  for (let i = 0; i < limit && unitAt(a, i) === unitAt(b, i) && unitAt(a, i) < 0xffff; i++)
    units.push(unitAt(a, i));
  // A short start leaves room enough in a code, and a coder that skips nothing suits other nodes too.
  return units.length < 4 && units[0] < 127 ? "" : String.fromCharCode(...units);
}
