import { inspect } from "node:util";

/** Calls a method by name, since one table of operations serves every class. */
export function call(receiver: object, method: string, args: readonly unknown[] = []): unknown {
  return (receiver as Record<string, (...args: unknown[]) => unknown>)[method](...args);
}

/**
 * Calls the library and the model. If the model throws, the library must throw that very class of error, and
 * the result is undefined; otherwise it is the library's answer and the model's.
 */
export function attempt<Expected>(
  receiver: object,
  method: string,
  args: readonly unknown[],
  predict: () => Expected,
): [unknown, Expected] | undefined {
  let expected: Expected;
  try {
    expected = predict();
  } catch (refusal) {
    if (typeof refusal !== "function") throw refusal;
    requireThrow(receiver, method, args, refusal);
    return undefined;
  }
  try {
    return [call(receiver, method, args), expected];
  } catch (cause) {
    throw new Error(`${showCall(method, args)} must not throw, but threw ${String(cause)}`, { cause });
  }
}

function requireThrow(
  receiver: object,
  method: string,
  args: readonly unknown[],
  errorClass: { name: string },
): void {
  let outcome: string;
  try {
    outcome = `gave ${show(call(receiver, method, args))}`;
  } catch (error) {
    if (error instanceof Error && error.constructor === errorClass) return;
    outcome = `threw ${String(error)}`;
  }
  throw new Error(`${showCall(method, args)} must throw ${errorClass.name}, but ${outcome}`);
}

/** `attempt`, where the two answers must be the same too. */
export function agree(
  receiver: object,
  method: string,
  args: readonly unknown[],
  predict: () => unknown,
): void {
  const answers = attempt(receiver, method, args, predict);
  if (answers && !same(answers[0], answers[1])) throw mismatch(showCall(method, args), ...answers);
}

export function requireSame(what: string, actual: unknown, expected: unknown): void {
  if (!same(actual, expected)) throw mismatch(what, actual, expected);
}

/** Objects go by identity, which tells equal elements apart; arrays go by their items. */
function same(actual: unknown, expected: unknown): boolean {
  if (Object.is(actual, expected)) return true;
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length !== expected.length) return false;
  for (let i = 0; i < expected.length; i++) if (!same(actual[i], expected[i])) return false;
  return true;
}

function mismatch(what: string, actual: unknown, expected: unknown): Error {
  const summary = `${what} gave ${show(actual)}, but the model has ${show(expected)}`;
  if (!Array.isArray(actual) || !Array.isArray(expected)) return new Error(summary);
  let i = 0;
  while (i < expected.length && same(actual[i], expected[i])) i++;
  return new Error(`${summary}. At index ${i}, ${show(actual[i])} should be ${show(expected[i])}`);
}

function showCall(method: string, args: readonly unknown[]): string {
  return `${method}(${args.map(show).join(", ")})`;
}

function show(value: unknown): string {
  return inspect(value, { maxArrayLength: 8, breakLength: Infinity, compact: true });
}
