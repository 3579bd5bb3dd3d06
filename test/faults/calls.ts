// Every member that writes, and a wide choice of those that read, for whichever form has them.
import { entryOf, type Form, isMap, itemsOf, type Target } from "./forms.js";

export function call(target: object, member: string, ...args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, member), target, args);
}

export type Write = (target: Target, turn?: 0 | 1) => unknown;

/** Each changes a collection that is as its form starts it. The two turns write to different keys. */
export function writesOf({ make, key, numbers, reach, access }: Form): [string, Write][] {
  const sample = reach(make(numbers));
  const argumentsOf = (turn: number): Record<string, unknown[]> => {
    const [present, absent] = [key(2 + 2 * turn), key(3 + 2 * turn)];
    const adding = { add: [absent], replace: [absent], addAll: [[absent]] };
    return {
      ...(access.endsWith("keySet") ? {} : adding),
      set: [absent, 1],
      put: [present, turn],
      putAll: [[entryOf(absent)]],
      merge: [present, turn, () => turn],
      compute: [present, () => turn],
      replaceAll: [() => turn],
      increment: [present],
      delete: [present],
      deleteExact: [present],
      remove: [present],
      removeAt: [1],
      removeAll: [[present]],
      retainAll: [numbers.map(key).filter((each) => each !== present)],
      removeIf: [(...row: unknown[]) => row[isMap(sample) ? 1 : 0] === present],
      removeFirst: [],
      removeLast: [],
      pollFirst: [],
      pollLast: [],
      pollFirstEntry: [],
      pollLastEntry: [],
      pollByScore: [{ limit: 1 }],
      clear: [],
    };
  };
  const turns = [argumentsOf(0), argumentsOf(1)];
  return Object.keys(turns[0])
    .filter((member) => member in sample)
    .map((member) => [member, (target, turn = 0) => call(target, member, ...turns[turn][member])]);
}

/** The answers to many reads, as plain data. Views, cursors and copies are made and read too. */
export function readAll(target: Target, { key }: Form): Record<string, unknown> {
  const probe = [key(4)];
  const operand = isMap(target) ? new Map([entryOf(key(4))]) : new Set(probe);
  const reads: Record<string, unknown[]> = {
    has: probe,
    get: probe,
    indexOf: probe,
    rank: probe,
    floor: probe,
    higherEntry: probe,
    count: probe,
    at: [1],
    slice: [1, 3],
    firstEntry: [],
    last: [],
    entries: [],
    iterator: [],
    descendingIterator: [],
    headSet: probe,
    tailMap: probe,
    range: [{ gt: key(4) }],
    reversed: [],
    keySet: [],
    asSet: [],
    clone: [],
    union: [operand],
    intersection: [operand],
    difference: [operand],
    byScore: [{ min: 40 }],
    toTypedArray: [],
    toJSON: [],
  };
  const answers: Record<string, unknown> = { size: target.size, items: itemsOf(target) };
  for (const [member, args] of Object.entries(reads)) {
    if (!(member in target)) continue;
    const answer = call(target, member, ...args);
    answers[member] = typeof answer === "object" ? itemsOf(answer as Iterable<unknown>) : answer;
  }
  return answers;
}
