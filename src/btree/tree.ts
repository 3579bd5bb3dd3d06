// A counted B+ tree, which clones share until they write. Its algorithms are free functions in the files beside this
// one, so that a bundle keeps only those that it calls.
//
//               branch   codes   [ 17     42     ∞   ]     a child's greatest key, and its code
//                        keys    [ k17    k42    -   ]     the last row has no key
//                        sizes   [ 3      4      2   ]
//                        values  [ •      •      •   ]
//                                         │
//               leaf     codes   [ -∞     20     25     31     42     ∞  ]
//                        keys    [ -      k20    k25    k31    k42    -  ]
//                        values  [ -      a      b      c      d      -  ]
//                                         start                       end
//
// These hold between any two calls, and whenever the user's code runs:
//
//   - All leaves are at one depth, and their keys ascend strictly. A branch holds only keys that are in the tree.
//   - Rows fill the slots from `start` up to `end`. A branch starts at 0, and a leaf has room on both sides.
//   - A node has from MIN_ROWS rows to one less than CAPACITY. The root and the last leaf may have fewer.
//   - Free slots hold no key or value. Their codes are -∞ before the rows and ∞ after, so a search needs no bounds.
//   - In natural order each code is exact. Under a comparator a code is a hint: it may be anything, at any time.
//   - A tree writes rows only in nodes that carry its `owner` number, and copies any other first. A clone gives both
//     trees new numbers, so that neither owns what they share. Hints are the exception, since they suit both.
//
// The state is plain data, and no node is held twice, so a deep copy or a proxy of a tree is a tree too.
import type { Coder } from "../hints/coder.js";
import type { Comparator } from "../order/types.js";
import { newNode, type Node } from "./node.js";

export interface Tree {
  root: Node;
  size: number;
  /** Changes whenever a key comes, goes or is replaced, and when a node is copied. */
  version: number;
  owner: number;
  /** Without it, the keys are all numbers or all strings. */
  readonly compare: Comparator<unknown> | undefined;
  readonly hasValues: boolean;
  /** Whether the last key went in at the end, so that the next one is worth trying there. */
  isAppending: boolean;
  /** The coder that was learnt last. */
  recentCoder: Coder | undefined;
  /** How many chances to learn are to be let pass, after an attempt that failed. */
  patience: number;
}

/** The root of every empty tree. Nobody owns it. */
const EMPTY = /* @__PURE__ */ newNode(0, true, undefined, false, false, -1);

let lastOwner = 0;

export function newTree(compare: Tree["compare"], hasValues: boolean): Tree {
  return {
    root: EMPTY,
    size: 0,
    version: 0,
    owner: 0,
    compare,
    hasValues,
    isAppending: false,
    recentCoder: undefined,
    patience: 0,
  };
}

export function clearTree(tree: Tree): void {
  tree.root = EMPTY;
  tree.size = 0;
  tree.version++;
}

/** Makes `copy`, which must be new and of the same sort, share the rows of `tree`. */
export function shareRows(tree: Tree, copy: Tree): void {
  tree.owner = ++lastOwner;
  copy.owner = ++lastOwner;
  copy.root = tree.root;
  copy.size = tree.size;
}
