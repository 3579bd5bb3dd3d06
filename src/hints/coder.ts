// A coder gives each key a double, its code, which tends to follow the keys' order. Searching codes needs neither the
// comparator nor the keys' memory.
//
// A comparator cannot be looked into, but the keys that it has sorted can. Say that a node holds these, in this order:
//
//     { id: 7, team: "blue", points: 90 }
//     { id: 2, team: "blue", points: 40 }
//     { id: 9, team: "red",  points: 70 }
//     { id: 4, team: "red",  points: 10 }
//
// Each field in which the first and the last differ is a candidate column, facing the way that those two do. `id`
// falls and then rises, and so does `points`, so both are out. `team` never falls, but it tells only one row from the
// one before, so a second column is sought where it ties. From the first row to the second `points` falls, and it
// falls again among the reds. The coder is thus "team, then points descending": the team gives a code's whole part,
// and the points its fraction.
//
//     blue 90 → 0.00    blue 40 → 0.19    red 70 → 1024.10    red 10 → 1024.25
//
// `id` would have done as well here, though the comparator may never look at it. So under a comparator a code is only
// a hint, which a search must check. Only a string in natural order has an exact code: a smaller one proves a smaller key.
import { codeBytes, codeText, coded } from "./sequences.js";

/** It is plain data, so that any copy of a tree works, and it holds no key. */
export interface Coder {
  /** The field or the index that has the column, or `undefined` for the key itself. */
  readonly field: string | number | undefined;
  /** What `typeof` gives for the column. Any other value is a sentinel, or missing, and has the code NaN. */
  readonly kind: string;
  /** What the strings or bytes start with, and the first string after all those. */
  readonly prefix: string;
  readonly pastPrefix: string;
  /** Whether strings go as in a dictionary, and not by code unit. */
  readonly folds: boolean;
  /** 1 if the column ascends, and -1 if it descends. */
  direction: number;
  /** The column that orders the keys that tie on this one. */
  second: Coder | undefined;
  /** These turn the first of two columns into whole steps, and bring most of the second between 0 and 1. */
  origin: number;
  scale: number;
}

/** Reads a field without running a getter. */
export function ownValue(key: unknown, field: Coder["field"]): unknown {
  return field === undefined ? key : Object.getOwnPropertyDescriptor(key ?? 0, field)?.value;
}

/**
 * Leaves the key's code in `coded[0]`, and in `coded[1]` the greatest code that it might tie with. That is more only if
 * its second column is missing or infinite. Learning `isCareful` to read only data. A search reads the field as a comparator would.
 */
export function encode(coder: Coder, key: unknown, isCareful: boolean): void {
  try {
    const code = (coded[0] = coded[1] = columnCode(coder, key, isCareful));
    const { second } = coder;
    if (second === undefined) return;
    const whole = Math.round((code - coder.origin) * coder.scale);
    const spread = (columnCode(second, key, isCareful) - second.origin) * second.scale;
    const fraction = (0.5 * spread) / (1 + Math.abs(spread));
    coded[0] = whole + (fraction === fraction ? fraction : -0.5);
    coded[1] = whole + (fraction === fraction ? fraction : 0.5);
  } catch {
    // The comparator might never have read this field, so its error is nobody's business.
    coded[0] = NaN;
  }
}

function columnCode(coder: Coder, key: unknown, isCareful: boolean): number {
  const { field, kind } = coder;
  const value =
    field === undefined
      ? key
      : isCareful === true
        ? ownValue(key, field)
        : (key as Record<string, unknown>)[field];
  if (typeof value === "number" && kind === "number") return value * coder.direction;
  if (typeof value === "string" && kind === "string")
    codeText(value, coder.prefix, coder.pastPrefix, coder.folds);
  else codeOther(coder, value);
  return coded[0] * coder.direction;
}

function codeOther({ kind, prefix }: Coder, value: unknown): void {
  if (value instanceof Uint8Array) codeBytes(value, prefix.length);
  else coded[0] = typeof value === kind && (kind !== "object" || value instanceof Date) ? Number(value) : NaN;
}
