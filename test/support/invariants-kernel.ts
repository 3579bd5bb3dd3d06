import assert from "node:assert";
import type { KernelEngine } from "../../src/simd/kernel-engine.js";
import type { Numeric } from "../../src/simd/key-types.js";
import type { ValueTable } from "../../src/simd/values.js";

// From kernel/layout.ts, which is AssemblyScript and so cannot be imported.
const CAPACITY = 32;
const MIN_ROWS = 8;
const WORD = 4;
const ROOT = 0;
const HEIGHT = 4;
const TOP = 8;
export const HEAP = 1024;

/** Throws unless the tree in the kernel's memory is well formed, and returns how many levels it has. */
export function checkKernel(engine: KernelEngine): number {
  const { type, kernel, values } = engine;
  const { buffer } = kernel.memory;
  const words = new Uint32Array(buffer);
  const keys = new type.array(buffer);
  const keyBytes = buffer.byteLength / keys.length;
  const padding = type.max;
  const height = words[HEIGHT / WORD];
  const seen = new Set<number>();
  const handles = new Set<number>();
  let passed = 0;
  let previous = type.min;
  /** The last bound passed, which every key from here on must exceed. */
  let floor: Numeric | undefined;

  /** Claims a node's address, and gives the index of its first key. */
  function claim(node: number): number {
    assert(node >= HEAP && node < words[TOP / WORD], "a node lies outside the heap");
    assert(!seen.has(node), "a node has two parents");
    seen.add(node);
    return node / keyBytes;
  }

  function checkLeaf(leaf: number, size: number): void {
    const first = claim(leaf);
    assert(size <= CAPACITY, "a leaf is overfull");
    assert(size >= (size === engine.size ? 1 : MIN_ROWS), "a leaf is short of keys");
    assert(floor === undefined || keys[first] > floor, "a key is not above the bound before it");
    for (let slot = 0; slot < size; slot++) {
      const key = keys[first + slot];
      assert(passed++ === 0 ? key >= previous : key > previous, "keys are out of order");
      assert(!Object.is(key, -0), "a key is -0");
      previous = key;
      if (values) handles.add(words[(leaf + CAPACITY * keyBytes) / WORD + slot]);
    }
    for (let slot = size; slot < CAPACITY; slot++) assert(keys[first + slot] === padding, "padding is wrong");
  }

  function checkBranch(branch: number, level: number): void {
    const bounds = claim(branch);
    const children = (branch + CAPACITY * keyBytes) / WORD;
    const sizes = children + CAPACITY;
    let count = 0;
    while (count < CAPACITY && words[children + count] !== 0) count++;
    assert(count >= (level < height ? MIN_ROWS : Math.min(height, 2)), "a branch is short of children");
    for (let slot = 0; slot < count; slot++) {
      const first = passed;
      if (level === 1) checkLeaf(words[children + slot], words[sizes + slot]);
      else checkBranch(words[children + slot], level - 1);
      assert(words[sizes + slot] === passed - first, "a subtree's count is wrong");
      if (slot === count - 1) break;
      floor = keys[bounds + slot];
      assert(previous <= floor, "a key is above its bound");
    }
    for (let slot = count - 1; slot < CAPACITY; slot++) {
      assert(keys[bounds + slot] === padding, "padding is wrong");
      if (slot >= count) assert(!words[children + slot] && !words[sizes + slot], "a free slot is in use");
    }
  }

  assert(height >= 1, "the root is not a branch");
  checkBranch(words[ROOT / WORD], height);
  assert(passed === engine.size, "the engine's size is wrong");
  if (values) checkHandles(values, handles, passed);
  return height + 1;
}

/** Every handle that has been given out belongs to one key, or else is free. */
function checkHandles(values: ValueTable, handles: Set<number>, size: number): void {
  assert(handles.size === size, "two keys have one handle");
  const firstFresh = Reflect.get(values, "firstFresh") as number;
  for (let free = values.nextHandle; free !== firstFresh; free = values.get(free) as number) {
    assert(Number.isInteger(free) && !handles.has(free), "a free handle is in use");
    handles.add(free);
  }
  assert(handles.size === firstFresh, "a handle is lost");
}
