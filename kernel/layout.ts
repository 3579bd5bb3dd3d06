// The kernel's memory, where all its state lives.
// `Key` is the key type of this build, and `HAS_HANDLES` says whether it is for maps; see scripts/build-kernel.js.
import { HAS_HANDLES, Key } from "./key";

export const KEY_BYTES: usize = sizeof<Key>();
export const WORD: usize = 4;
export const VECTOR: usize = 16;

/** Rows in a full node. */
export const CAPACITY: usize = 32;
export const MIN_ROWS: usize = CAPACITY / 4;

// A leaf is a column of keys, and its parent knows how many. Free slots hold PADDING, which no key is above.
// A map's leaf has a second column, of handles. A handle is the index at which JavaScript keeps the key's value.
export const KEYS_BYTES: usize = CAPACITY * KEY_BYTES;
export const HANDLES: usize = KEYS_BYTES;
export const LEAF_BYTES: usize = KEYS_BYTES + (HAS_HANDLES ? CAPACITY * WORD : 0);
export const PADDING: Key = isFloat<Key>()
  ? <Key>Infinity
  : <Key>(u64.MAX_VALUE >> (64 - 8 * KEY_BYTES + usize(isSigned<Key>())));

// A branch has three columns: an upper bound for each child (PADDING for the last), the children's
// addresses (0 in free slots), and how many keys lie under each. The root is always a branch.
export const CHILDREN: usize = KEYS_BYTES;
export const SIZES: usize = CHILDREN + CAPACITY * WORD;
export const BRANCH_BYTES: usize = SIZES + CAPACITY * WORD;

/** More levels of branches than 4 GiB can hold. */
export const MAX_HEIGHT: usize = 12;

export const WINDOW_BYTES: usize = 1024;
/** What the functions that give a handle answer when there is no such key. In a set, every handle is 0. */
export const NONE: i32 = -1;

// Fixed addresses. src/simd/kernel.ts has some of the same numbers.
export const ROOT: usize = 0;
export const HEIGHT: usize = 4;
/** The first byte that no node has used. Four windows of scratch bytes follow it. */
export const TOP: usize = 8;
export const FREE_BRANCHES: usize = 12;
/** For each level, a list of dropped subtrees of that height. Level 0 lists free leaves. */
export const DROPPED: usize = 16;
/** The last leaf, if a key has been added at its end and no node has changed since; or else 0. */
export const TAIL: usize = 104;
/** For each level, the address of the size that the last descent went through. */
export const PATH: usize = 128;
/** The same for the way to TAIL. */
export const TAIL_PATH: usize = 256;
/** For answers that a function cannot return, and keys that wait to be appended. It ends at HEAP. */
export const BUFFER: usize = 512;
export const HEAP: usize = 1024;
