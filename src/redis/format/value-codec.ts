// Apart from the code that uses it, whose types name `Buffer`, so that the public types need none of Node.js.

/** How a map stores values that JSON cannot hold. */
export interface ValueCodec<V> {
  /** The value as bytes, or as text that is stored in UTF-8. */
  encode(value: V): string | Uint8Array;
  /** The value that `encode` turned into these bytes. */
  decode(bytes: Uint8Array): V;
}
