// Moves rows within and between nodes. No array access here meets two kinds of array, which would make V8 box the codes.
import { capacityOf, type Node, rowCount } from "./node.js";
import { pushItems, pushNumbers } from "./push.js";

export function writeRow(node: Node, slot: number, code: number, key?: unknown, value?: unknown): void {
  if (node.codes !== null) node.codes[slot] = code;
  if (node.keys !== null) node.keys[slot] = key;
  if (node.values !== null) node.values[slot] = value;
}

/** The two runs may overlap. A code is copied only between nodes with one coder, and is otherwise left to be made. */
export function copyRows(source: Node, from: number, target: Node, to: number, count: number): void {
  const { codes, keys, values, sizes } = target;
  if (source.coder !== target.coder) codes?.fill(NaN, to, to + count);
  else if (codes !== null) copyCodes(source.codes as number[], from, codes, to, count);
  if (keys !== null) copyItems(source.keys as unknown[], from, keys, to, count);
  if (values !== null) copyItems(source.values as unknown[], from, values, to, count);
  if (sizes !== null) copyItems(source.sizes as number[], from, sizes, to, count);
}

function copyCodes(source: number[], from: number, target: number[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else while (count-- > 0) target[to + count] = source[from + count];
}

function copyItems(source: unknown[], from: number, target: unknown[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else while (count-- > 0) target[to + count] = source[from + count];
}

/** Gives the node the rows from `start` up to `end`, and clears the slots that this frees. */
export function setSpan(node: Node, start: number, end: number): void {
  for (let slot = node.start; slot < start; slot++) writeRow(node, slot, -Infinity);
  for (let slot = end; slot < node.end; slot++) writeRow(node, slot, Infinity);
  node.start = start;
  node.end = end;
}

export function slideTo(node: Node, start: number): void {
  const count = rowCount(node);
  if (start !== node.start) copyRows(node, node.start, node, start, count);
  setSpan(node, start, start + count);
}

/** Inserts a row before `slot`, in a leaf that has room. The shorter side makes way, if it can. */
export function openRow(leaf: Node, slot: number, code: number, key: unknown, value: unknown): void {
  const { start, end } = leaf;
  const goesDown = (+(slot - start < end - slot) & +(start > 0)) | +(end === capacityOf(leaf));
  leaf.start = start - goesDown;
  leaf.end = end + 1 - goesDown;
  pushRow(leaf, slot - goesDown, choose(goesDown, start - 1, end), code, key, value);
}

/** Removes a leaf's row, by pushing an empty one in from the nearer end. */
export function closeRow(leaf: Node, slot: number): void {
  const { start, end } = leaf;
  const goesUp = +(slot - start < end - 1 - slot);
  leaf.start = start + goesUp;
  leaf.end = end - 1 + goesUp;
  pushRow(leaf, choose(goesUp, start, end - 1), slot, paddingFor(goesUp), undefined, undefined);
}

/** `bit ? a : b` by arithmetic. Which side is shorter is a coin toss, which the processor cannot predict. */
function choose(bit: number, a: number, b: number): number {
  return b - ((0 - bit) & (b - a));
}

/** The code of a free slot: -Infinity before the rows, and Infinity after them. */
function paddingFor(isBefore: number): number {
  return (0.5 - isBefore) * Infinity;
}

/** Writes a row at `from`, and moves each one that it displaces a slot towards `gap`, whose own row is dropped. */
function pushRow(leaf: Node, from: number, gap: number, code: number, key: unknown, value: unknown): void {
  const step = ((gap - from) >> 31) | 1;
  if (leaf.codes !== null) pushNumbers(leaf.codes, from, gap, step, code);
  if (leaf.keys !== null) pushItems(leaf.keys, from, gap, step, key);
  if (leaf.values !== null) pushItems(leaf.values, from, gap, step, value);
}
