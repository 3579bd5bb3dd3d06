// How a tree finds its keys. The first key that it is given decides.
/** The keys are numbers, and are searched as they are. */
export const NUMBER_KEYS = 0;
/** Each key has a code, and only keys whose codes tie are compared. */
export const STRING_KEYS = 1;
export const CODED_KEYS = 2;
/** Only a comparator or `compareTo` can tell the order. */
export const COMPARED_KEYS = 3;

export type KeyKind = typeof NUMBER_KEYS | typeof STRING_KEYS | typeof CODED_KEYS | typeof COMPARED_KEYS;

/**
 * What a row holds. A row's key is normally its sort key. Under a `chain` it is the lead, which is the key of the first
 * comparator, and the element itself is the sort key. Each part is left out when another has the same thing:
 *
 *     in `numbers`:  the key if it is a number, or else its code
 *     in `items`:    the key unless it is a number | the element unless it is the key | a map's value
 */
export class Layout {
  readonly hasNumbers: boolean;
  readonly hasKeys: boolean;
  /** How many `items` a row takes. */
  readonly width: number;
  /** The places of the element and of the sort key among a row's items, or -1 for the row's number. */
  readonly elementOffset: number;
  readonly sortKeyOffset: number;

  constructor(
    readonly kind: KeyKind,
    readonly hasElements: boolean,
    readonly hasValues: boolean,
    hasLead: boolean,
  ) {
    this.hasNumbers = kind !== COMPARED_KEYS;
    this.hasKeys = kind !== NUMBER_KEYS;
    this.elementOffset = +this.hasKeys + +hasElements - 1;
    this.sortKeyOffset = hasLead ? this.elementOffset : +this.hasKeys - 1;
    this.width = this.elementOffset + 1 + +hasValues;
  }
}

const layouts: Layout[] = [];

export function layoutOf(kind: KeyKind, hasElements: boolean, hasValues: boolean, hasLead = false): Layout {
  const index = kind * 8 + +hasElements * 4 + +hasValues * 2 + +hasLead;
  return (layouts[index] ??= new Layout(kind, hasElements, hasValues, hasLead));
}
