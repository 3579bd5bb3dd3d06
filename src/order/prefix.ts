import { wrongArgument } from "../messages.js";
import { kindOf } from "./natural.js";

// Unlike a conditional type, a look-up also resolves for a type parameter that extends `string`.

/**
 * What keys of type `K` can start with: a string, some bytes, or the first items of an array.
 * @example
 * ```ts
 * const north: Prefix<[region: string, year: number]> = ["north"];
 * new TreeSet<[string, number]>([["north", 2024]]).prefixRange({ lte: north }).size; // → 1
 * ```
 */
export type Prefix<K> = { text: string; other: OtherPrefix<K, true> }[K extends string ? "text" : "other"];

/** Like `Prefix`, but a tuple's items may come in any order. */
export type LoosePrefix<K> = { text: string; other: OtherPrefix<K, false> }[K extends string
  ? "text"
  : "other"];

// The last case is `unknown`. Testing `unknown extends K` would stop programs without `strict` from widening keys.
type OtherPrefix<K, IsExact> = K extends Uint8Array
  ? Uint8Array
  : K extends readonly (infer Item)[]
    ? IsExact extends true
      ? FirstItems<K>
      : readonly Item[]
    : K extends object | number | bigint | boolean | null | undefined
      ? never
      : string | Uint8Array | readonly unknown[];

type FirstItems<K extends readonly unknown[]> = K extends readonly [infer First, ...infer Rest]
  ? readonly [] | readonly [First, ...FirstItems<Rest>]
  : Readonly<K>;

export function requirePrefix(prefix: unknown): void {
  const kind = kindOf(prefix);
  if (typeof prefix !== "string" && kind !== "array" && kind !== "bytes") {
    throw wrongArgument("a prefix", "a string, a Uint8Array or an array", prefix);
  }
}

/** The least key that comes after all those with a prefix, if there is one. */
export function successor(prefix: string | Uint8Array): string | Uint8Array | undefined {
  const isText = typeof prefix === "string";
  for (let last = prefix.length - 1; last >= 0; last--) {
    const next = (isText ? prefix.charCodeAt(last) : prefix[last]) + 1;
    if (isText && next <= 0xffff) return prefix.slice(0, last) + String.fromCharCode(next);
    if (!isText && next <= 0xff) return prefix.slice(0, last + 1).fill(next, last);
  }
  return undefined;
}
