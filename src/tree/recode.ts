// Keys such as URLs and paths start alike, so their codes would tie. A node of them codes what follows that start.
import { fitCoder } from "../codes/choose.js";
import { type Coder, FLAT } from "../codes/coder.js";
import { keyAt, type Node } from "./node.js";

/** Gives every row its code under `coder`, or under `FLAT` if some row has none. */
export function recode(node: Node, coder: Coder): void {
  node.coder = coder;
  for (let slot = node.start; slot < node.end; slot++) {
    const code = coder.code(keyAt(node, slot));
    if (code !== code) return recode(node, FLAT);
    node.numbers[slot] = code;
  }
}

/** Writes the code of a row whose key is in place. `code` is that key's under `coder`. */
export function setCode(node: Node, slot: number, code: number, coder: object | undefined): void {
  if (node.coder !== coder) code = (node.coder as Coder).code(keyAt(node, slot));
  if (code === code) node.numbers[slot] = code;
  else recode(node, FLAT);
}

/** Fits a node with a better coder if most of its codes tie. It runs only when nodes split, merge or are built. */
export function refitCoder(node: Node): void {
  const { coder, numbers: codes, start, end } = node;
  if (coder === undefined) return;
  let ties = 0;
  for (let slot = start + 1; slot < end; slot++) ties += +(codes[slot] === codes[slot - 1]);
  if (ties * 2 < end - start) return;
  const fitted = fitCoder(keyAt(node, start), keyAt(node, end - 1), coder);
  if (fitted !== coder) recode(node, fitted);
}

/** Codes the new leaves that have no coder yet. They share one wherever it tells their keys apart. */
export function codeLeaves(leaves: Node[]): void {
  const last = leaves[leaves.length - 1];
  const shared = fitCoder(keyAt(leaves[0], 0), keyAt(last, last.end - 1), FLAT);
  for (const leaf of leaves) {
    if (leaf.coder !== FLAT) continue;
    recode(leaf, shared);
    refitCoder(leaf);
  }
}
