import { Int32TreeSet, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import type { KernelEngine } from "../../src/simd/kernel-engine.js";
import type { TypedStore } from "../../src/simd/typed-store.js";
import { childAt, type Node, setChildAt } from "../../src/tree/node.js";
import { refreshRow, setSpan } from "../../src/tree/rows.js";
import type { Tree } from "../../src/tree/tree.js";
import { HEAP } from "../support/invariants-kernel.js";
import { checkInvariants, storeOf } from "../support/invariants.js";

const evens = Array.from({ length: 9000 }, (_, i) => 2 * i);
const child = (branch: Node, index: number): Node => childAt(branch, branch.start + index);

describe("the checker names the fault in a damaged tree", () => {
  interface Parts {
    tree: Tree;
    branch: Node;
    leaf: Node;
  }
  const shorten = ({ leaf }: Parts, rows: number): void => setSpan(leaf, leaf.end - rows, leaf.end);

  test.each<[string, (parts: Parts) => unknown]>([
    ["size is wrong", ({ tree }) => tree.size++],
    ["count is wrong", ({ branch }) => (branch.sizes as number[])[branch.start]++],
    ["not its key's", ({ leaf }) => leaf.numbers[leaf.start]++],
    ["short of rows", (parts) => shorten(parts, 1)],
    ["different depths", ({ tree, leaf }) => setChildAt(tree.root, tree.root.start + 1, leaf)],
    ["padding is wrong", ({ leaf }) => leaf.start++],
    [
      "out of order",
      ({ branch, leaf }) => {
        setChildAt(branch, branch.start, leaf);
        refreshRow(branch, branch.start);
      },
    ],
    [
      "not its child's greatest",
      ({ branch }) => {
        branch.items[0] += "\0";
      },
    ],
    [
      "holds on to an item",
      (parts) => {
        shorten(parts, 40);
        parts.leaf.items[0] = "left behind";
      },
    ],
  ])("%s", (fault, damage) => {
    const set = new TreeSet(evens.map((n) => String(n).padStart(7, "0")));
    expect(checkInvariants(set)).toEqual({ engine: "js", levels: 3 });
    const tree = storeOf(set) as Tree;
    const branch = child(tree.root, 0);
    damage({ tree, branch, leaf: child(branch, 1) });
    expect(() => checkInvariants(set)).toThrow(fault);
  });
});

describe("the checker names the fault in a damaged kernel", () => {
  // A bulk load lays its keys end to end from the start of the heap, 32 to a leaf.
  const firstKey = HEAP / 4;
  const root = (words: Int32Array): number => words[0] / 4;

  test.each<[string, (words: Int32Array, store: TypedStore) => unknown]>([
    ["size is wrong", (_, store) => store.size++],
    ["out of order", (words) => (words[firstKey + 5] = 0)],
    ["above its bound", (words) => words[firstKey + 31]++],
    ["not above the bound before it", (words) => (words[root(words)] += 2)],
    ["padding is wrong", (words) => (words[root(words) + 31] = 0)],
    ["two parents", (words) => (words[root(words) + 33] = words[root(words) + 32])],
    ["count is wrong", (words) => words[root(words) + 64]++],
    ["short of children", (words) => (words[root(words) + 33] = 0)],
  ])("%s", (fault, damage) => {
    const set = new Int32TreeSet(evens);
    expect(checkInvariants(set)).toEqual({ engine: "simd", levels: 3 });
    const store = storeOf(set) as TypedStore;
    damage(new Int32Array((store.engine as KernelEngine).kernel.memory.buffer), store);
    expect(() => checkInvariants(set)).toThrow(fault);
  });
});
