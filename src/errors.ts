/** Thrown on asking an empty collection for an end, or a cursor for a step past its end. */
export class NoSuchElementError extends Error {
  override name = "NoSuchElementError";
}

/** Thrown when a collection gains or loses elements under a cursor, or under one of its own operations. */
export class ConcurrentModificationError extends Error {
  override name = "ConcurrentModificationError";
}

/** Thrown by a cursor's `remove()` when it has no current element. */
export class IllegalStateError extends Error {
  override name = "IllegalStateError";
}
