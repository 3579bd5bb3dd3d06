// Many clones of one typed collection, each then written to, must not take much more memory than its plain twin's do.
// The arguments are the two classes.
import assert from "node:assert/strict";
import * as sortwood from "sortwood";
import { checkScattered, mib, scattered, settledMemory } from "../support.js";

const SIZE = 300_000;
const CLONES = 2500;
const MAX_RATIO = 3;

const [typedName, plainName] = process.argv.slice(2);
const isMap = plainName === "TreeMap";
const insert = (collection, i) => (isMap ? collection.set(scattered(i), i) : collection.add(scattered(i)));

/** Everything that has been measured stays alive, so that freeing it cannot flatter the next measurement. */
const kept = [];

async function measure(name, engine) {
  const before = await settledMemory();
  const original = new sortwood[name]();
  for (let i = 0; i < SIZE; i++) insert(original, i);
  assert.equal(original.engine, engine);
  const started = performance.now();
  const clones = Array.from({ length: CLONES }, () => original.clone());
  clones.forEach((clone, i) => insert(clone, SIZE + i));
  const elapsed = performance.now() - started;
  kept.push(original, clones);
  const bytes = (await settledMemory()) - before;
  console.log(`${name}: ${mib(bytes)}, ${elapsed.toFixed(0)} ms`);

  clones.forEach((clone, i) => {
    const found = [clone.has(scattered(SIZE + i)), clone.has(scattered(SIZE + i + 1))];
    assert.deepEqual([clone.size, ...found], [SIZE + 1, true, false]);
    if (isMap) assert.deepEqual([clone.get(scattered(i)), clone.get(scattered(SIZE + i))], [i, SIZE + i]);
  });
  checkScattered(original, 0, SIZE);
  checkScattered(clones[0], 0, SIZE + 1);
  return bytes;
}

const typed = await measure(typedName, "simd");
const plain = await measure(plainName, undefined);
assert(typed <= MAX_RATIO * plain, `${typedName} took ${mib(typed)}, and ${plainName} ${mib(plain)}`);
