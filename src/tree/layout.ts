import type { Prefix } from "../order/string-code.js";

/** Which search a tree uses: natural numbers, natural strings, or calls to a comparison function. */
export type KeyKind = "number" | "string" | "compared";

/**
 * What a row holds. Numbers and string codes go in a node's `codes`; the rest takes `width` consecutive
 * `items`: the sort key unless it is a number, the element unless it is the sort key, and a map's value.
 * The two arrays never meet at one access site, because V8 would then box every number.
 */
export class Layout {
  /** Whether `codes` is in use. */
  readonly coded: boolean;
  /** Whether the sort key is a row's first item, rather than its code. */
  readonly keyed: boolean;
  readonly width: number;
  /** The element's place among a row's items; -1 when the code is the element. */
  readonly elementOffset: number;

  constructor(
    readonly kind: KeyKind,
    readonly extracts: boolean,
    readonly hasValues: boolean,
    /** What the codes of strings skip. Only a leaf's layout has it, and it holds for the branches too. */
    readonly prefix?: Prefix,
  ) {
    this.coded = kind !== "compared";
    this.keyed = kind !== "number";
    this.elementOffset = Number(this.keyed) + Number(extracts) - 1;
    this.width = this.elementOffset + 1 + Number(hasValues);
  }
}

const layouts: Record<KeyKind, Layout[]> = { number: [], string: [], compared: [] };

export function layoutOf(kind: KeyKind, extracts: boolean, hasValues: boolean): Layout {
  const family = kind === "number" ? layouts.number : kind === "string" ? layouts.string : layouts.compared;
  return (family[(extracts ? 2 : 0) + (hasValues ? 1 : 0)] ??= new Layout(kind, extracts, hasValues));
}
