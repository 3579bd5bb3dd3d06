// `has`, `rank` and `get` for many probes at once.
import { wrongArgument } from "../messages.js";
import { VALUES } from "../store/parts.js";
import { rank, type View } from "../view/view.js";
import type { Numeric, NumericArray } from "./key-types.js";
import { kernelOf } from "./load.js";

/** Takes the kernel's answers for `count` probes from `first` on. They are in `words`, from the two indexes given. */
type TakeAnswers = (first: number, count: number, words: Int32Array, places: number, handles: number) => void;

export function hasEach(view: View, keys: unknown): Uint8Array {
  const probes = requireProbes(keys);
  const answers = new Uint8Array(probes.length);
  const { store, start, end } = view;
  const answerOne = (i: number): unknown => (answers[i] = +store.has(view.keyToFind(probes[i])));
  searchEach(view, probes, false, answerOne, (first, count, words, places) => {
    for (let i = 0; i < count; i++)
      answers[first + i] = +(words[places + i] >= start) & +(words[places + i] < end);
  });
  return answers;
}

export function rankEach(view: View, keys: unknown): Uint32Array {
  const probes = requireProbes(keys);
  const answers = new Uint32Array(probes.length);
  const { store, start, end, descending } = view;
  const answerOne = (i: number): unknown => (answers[i] = rank(view, store.keyOf(probes[i]), false));
  searchEach(view, probes, true, answerOne, (first, count, words, places) => {
    for (let i = 0; i < count; i++) {
      const place = words[places + i];
      const position = Math.max(start, Math.min(place < 0 ? ~place : place + +descending, end));
      answers[first + i] = descending ? end - position : position - start;
    }
  });
  return answers;
}

export function getEach(view: View, keys: unknown): unknown[] {
  const probes = requireProbes(keys);
  const answers: unknown[] = [];
  const { store, start, end } = view;
  const values = kernelOf(view)?.values;
  const answerOne = (i: number): unknown => (answers[i] = store.get(view.keyToFind(probes[i]), VALUES));
  searchEach(view, probes, false, answerOne, (_, count, words, places, handles) => {
    for (let i = 0; i < count; i++)
      answers.push(
        words[places + i] >= start && words[places + i] < end ? values?.get(words[handles + i]) : undefined,
      );
  });
  return answers;
}

/** The probes, in a form that runs no user code when it is read. */
function requireProbes(keys: unknown): ArrayLike<unknown> {
  if (Array.isArray(keys)) return [...(keys as unknown[])];
  if (ArrayBuffer.isView(keys) && "length" in keys) return keys as unknown as ArrayLike<unknown>;
  throw wrongArgument("a list of probes", "an array or a typed array", keys);
}

/** Hands the probes to the kernel a window at a time. `answerOne` then takes those that the kernel cannot. */
function searchEach(
  view: View,
  probes: ArrayLike<unknown>,
  wantsRanks: boolean,
  answerOne: (index: number) => unknown,
  take: TakeAnswers,
): void {
  const engine = kernelOf(view);
  if (engine === undefined) {
    for (let i = 0; i < probes.length; i++) answerOne(i);
    return;
  }
  const withPositions = wantsRanks || view.size < engine.size;
  const { kernel, keys, words, window, type } = engine;
  const { holds, min } = type;
  // Copying is a sixth faster than vetting each probe. An array of doubles can have NaN.
  const areHeld = probes instanceof type.array && !(probes instanceof Float64Array);
  const strays: number[] = [];
  const at = kernel.read(0, 0);
  for (let first = 0; first < probes.length; first += window) {
    const count = Math.min(window, probes.length - first);
    if (areHeld) keys.set((probes as NumericArray).subarray(first, first + count), at);
    for (let i = 0; i < count && !areHeld; i++) {
      const isHeld = holds(probes[first + i]);
      keys[at + i] = isHeld ? (probes[first + i] as Numeric) : min;
      if (!isHeld) strays.push(first + i);
    }
    kernel.searchEach(count, +withPositions);
    take(first, count, words, engine.wordIndex(at, 1), engine.wordIndex(at, 2));
  }
  strays.forEach(answerOne);
}
