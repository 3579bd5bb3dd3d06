import type { Family } from "./elements.js";

/** An element with its place in the order, so that the model compares plain numbers and nothing else. */
export interface Row {
  /** The same for equal elements, and NaN for one that the order cannot place. */
  readonly rank: number;
  readonly element: unknown;
  readonly value: unknown;
  /** The class of error that storing this element must throw. */
  readonly refusal: ErrorConstructor | undefined;
}

/** Everything that one run may use as a key. */
export interface Universe {
  /** In order. A key's rank is the index of the first that equals it. */
  readonly keys: readonly Row[];
  /** Probes that lie between the keys, and elements of a foreign kind. */
  readonly misfits: readonly Row[];
  /** The rank of each key's and each probe's element, for a callback to judge it by. */
  readonly ranks: ReadonlyMap<unknown, number>;
}

export function rowOf(rank: number, element: unknown, value?: unknown, refusal?: ErrorConstructor): Row {
  return { rank, element, value, refusal };
}

export function withValue({ rank, element, refusal }: Row, value: unknown): Row {
  return rowOf(rank, element, value, refusal);
}

const universes = new Map<string, Universe>();

/** About `span` keys for a subject. */
export function universeOf(subject: Family & { readonly name: string }, span: number): Universe {
  const name = `${subject.name} ${span}`;
  const universe = universes.get(name) ?? buildUniverse(subject, span);
  universes.set(name, universe);
  return universe;
}

function buildUniverse({ elements, compare, probes = [], foreign = [] }: Family, span: number): Universe {
  const sorted = elements(span).sort(compare);
  const keys: Row[] = [];
  sorted.forEach((element, i) => {
    keys.push(rowOf(i > 0 && compare(sorted[i - 1], element) === 0 ? keys[i - 1].rank : i, element));
  });
  const between = [...probes].sort(compare).map((probe, i) => {
    const keysBefore = sorted.filter((element) => compare(element, probe) < 0).length;
    return rowOf(keysBefore - 1 + (i + 1) / (probes.length + 1), probe, undefined, RangeError);
  });
  const unplaced = [undefined, ...foreign].map((element) => rowOf(NaN, element, undefined, TypeError));
  const ranks = new Map([...keys, ...between].map(({ element, rank }) => [element, rank]));
  return { keys, misfits: [...between, ...unplaced], ranks };
}
