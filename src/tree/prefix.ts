// Keys such as URLs, paths and timestamps start alike, so their codes would all tie. A tree of them codes what
// follows the prefix that they share.
import { CODED_CHARACTERS, sharedPrefix } from "../order/string-code.js";
import { Layout } from "./layout.js";
import { keyAt, newNode, type Node } from "./node.js";
import { convertRows } from "./rows.js";
import type { Tree } from "./tree.js";

/** Gives a tree's leaves back, recoded if their keys share a new prefix that is long enough to matter. */
export function withSharedPrefix(tree: Tree, leaves: Node[]): Node[] {
  const { kind, extracts, hasValues, prefix } = tree.layout;
  if (kind !== "string") return leaves;
  const last = leaves[leaves.length - 1];
  const shared = sharedPrefix(
    keyAt(leaves[0], leaves[0].start) as string,
    keyAt(last, last.end - 1) as string,
  );
  if (shared.text.length < CODED_CHARACTERS || shared.text === prefix?.text) return leaves;
  tree.layout = new Layout(kind, extracts, hasValues, shared);
  return leaves.map((leaf) => {
    const recoded = newNode(tree.layout, tree.owner, leaf.capacity);
    convertRows(leaf, leaf.start, recoded, leaf.end - leaf.start);
    return recoded;
  });
}
