import { childAt, type Node } from "../../src/tree/node.js";
import type { Tree } from "../../src/tree/tree.js";
import { storeOf } from "../support/invariants.js";

export function treeOf(collection: object): Tree {
  return storeOf(collection) as Tree;
}

function nodesUnder(node: Node): Node[] {
  if (node.sizes === null) return [node];
  return [node, ...Array.from({ length: node.end }, (_, slot) => nodesUnder(childAt(node, slot))).flat()];
}

export function nodesOf(collection: object): Node[] {
  return nodesUnder(treeOf(collection).root);
}

export function leavesOf(collection: object): Node[] {
  return nodesOf(collection).filter(({ sizes }) => sizes === null);
}

/** The nodes that `collection` does not share with `original`. */
export function newNodes(collection: object, original: object): Node[] {
  const old = new Set(nodesOf(original));
  return nodesOf(collection).filter((node) => !old.has(node));
}

/** The share of keys that their leaf can tell from the one before by code alone. */
export function toldApart(set: { size: number }): number {
  const distinct = leavesOf(set).map(({ numbers, start, end }) => new Set(numbers.slice(start, end)).size);
  return distinct.reduce((sum, count) => sum + count) / set.size;
}
