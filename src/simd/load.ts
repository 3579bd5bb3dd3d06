// Moves many rows into and out of a kernel.
import { isEntry } from "../input/operand.js";
import { sortNumbers } from "../input/sort.js";
import { ELEMENTS, VALUES } from "../store/parts.js";
import type { Span } from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import type { KernelEngine } from "./kernel-engine.js";
import type { Numeric, NumericArray } from "./key-types.js";

/** The engine behind a span, if that is a kernel. */
export function kernelOf({ store }: Span): KernelEngine | undefined {
  return (store as { kernel?: KernelEngine }).kernel;
}

/** Copies the keys of a span into a typed array of their type, from index `offset` on. */
export function copyKeys(span: Span, target: NumericArray, offset: number): void {
  const { store, start, end } = span;
  const source = kernelOf(span);
  if (source === undefined) return new LeafCursor(store).copyTo(target, offset, start, end, ELEMENTS);
  source.forEachWindow(start, end, (at, count, done) =>
    target.set(source.keys.subarray(at, at + count), offset + done),
  );
}

/** Fills a new engine with the rows of a span that is not empty. */
export function loadSpan(engine: KernelEngine, span: Span): KernelEngine {
  const { store, start, end } = span;
  copyKeys(span, engine.keys, engine.start);
  const cursor = new LeafCursor(store);
  for (let position = start; position < end && engine.values; position++)
    engine.values.add(cursor.seek(position).item(VALUES));
  return engine.build(end - start);
}

/** Fills a new engine with a set's elements or a map's entries. False if the type does not hold all their keys. */
export function tryLoadArray(engine: KernelEngine, items: ArrayLike<unknown>): boolean {
  const size = engine.values
    ? writeEntries(engine, items)
    : writeKeys(engine, items) && engine.kernel.sort(engine.room);
  if (size) engine.build(size);
  return !!size;
}

function writeKeys({ keys, start, room, type }: KernelEngine, items: ArrayLike<unknown>): boolean {
  const { holds } = type;
  if (items instanceof type.array) keys.set(items, start);
  else {
    for (let i = 0; i < room; i++) {
      const item = items[i];
      if (!holds(item)) return false;
      keys[start + i] = item as Numeric;
    }
  }
  return true;
}

/** Sorts in JavaScript, so that the values lie in the order of their keys. Returns how many distinct keys there are. */
function writeEntries(
  { keys, start, room, type, values }: KernelEngine,
  entries: ArrayLike<unknown>,
): number {
  const numbers = new Float64Array(room);
  const given: unknown[] = [];
  for (let i = 0; i < room; i++) {
    const entry = entries[i];
    const key = isEntry(entry) ? entry[0] : undefined;
    if (typeof key !== "number" || !type.holds(key)) return 0;
    numbers[i] = key + 0;
    given.push((entry as unknown[])[1]);
  }
  const origins = sortNumbers(numbers);
  let size = 0;
  for (let i = 0; i < room; i++) {
    // Of equal keys, the last one's value stays.
    if (i + 1 < room && numbers[i + 1] === numbers[i]) continue;
    keys[start + size++] = numbers[i];
    values?.add(given[origins[i]]);
  }
  return size;
}
