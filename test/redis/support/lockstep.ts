// Makes the same call on a local collection and on one in Redis.
import { inspect } from "node:util";
import { expect } from "vitest";
import { createRandom } from "../../../bench/random.js";
import { pollMany, rekey } from "./models.js";
import { collect } from "./setups.js";

export type Call = [member: string, ...args: unknown[]];

const MODELS = { pollMany, rekey };

export function drawing(seed: number) {
  const random: (limit: number) => number = createRandom(seed);
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const index = () =>
    random(5) > 0 ? random(17) - 8 : pick([1.5, -0.5, NaN, Infinity, -Infinity, 1e30, undefined]);
  return { random, pick, index, some: <T>(draw: () => T) => Array.from({ length: random(9) }, draw) };
}

export function invoke(target: object, [member, ...args]: Call) {
  if (!(member in target)) return Reflect.get(MODELS, member)(target, ...args);
  const found = Reflect.get(target, member);
  return typeof found === "function" ? found.apply(target, args) : found;
}

export async function outcome(work: () => unknown) {
  try {
    return { value: await work() };
  } catch (error) {
    return { error: (error as Error).constructor };
  }
}

export async function agree(local: object, remote: object, call: Call, context: unknown[]) {
  const isLoop = call[0] === "for...of";
  const expected = await outcome(() => {
    const value = isLoop ? [...(local as [])] : invoke(local, call);
    return value === local ? "itself" : value?.next ? [...value] : value;
  });
  // Outside `outcome`, because an error must be a rejection, never thrown.
  const pending = isLoop ? remote : invoke(remote, call);
  const actual = await outcome(async () => {
    const value = Symbol.asyncIterator in pending ? await collect(pending) : await pending;
    return value === remote ? "itself" : value;
  });
  expect(actual, inspect([...context, call], { depth: 6, breakLength: Infinity })).toStrictEqual(expected);
}
