import { ConcurrentModificationError } from "./errors.js";
import { MAX_SIZE } from "./tuning.js";

const SHOWN_CHARACTERS = 60;
const SHOWN_ITEMS = 5;
const SHOWN_DEPTH = 2;

/** Node.js, Deno and Bun call a method of this name to format an object for `console.log`. */
export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** How many objects are being described. It is no parameter, because a user's `toString` may lead back to `show`. */
let depth = 0;

/** A short description of any value, for an error message. It never throws. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === SHOWN_DEPTH) return "…";
  let label = "an object";
  depth++;
  try {
    if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
    if (Array.isArray(value)) return `[${list(value, show)}]`;
    const name: unknown = value.constructor?.name;
    const kind = typeof name === "string" && name !== "Object" ? shorten(name) : "";
    if (kind) label = `an instance of ${kind}`;
    // A collection's own text would list all its items.
    if (Symbol.iterator in value) {
      return ArrayBuffer.isView(value) ? `${kind} [${list(value as Uint8Array, show)}]` : label;
    }
    const text = kind && String(value);
    if (text && !text.startsWith("[object ")) return `${kind}(${shorten(text)})`;
    const fields = list(Object.keys(value), (field) => `${field}: ${show(value[field as keyof object])}`);
    return `${kind && `${kind} `}{${fields}}`;
  } catch {
    // An error from the value's own code must not replace the one being reported.
    return label;
  } finally {
    depth--;
  }
}

function shorten(text: string): string {
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
}

function list<T>(items: ArrayLike<T>, describe: (item: T) => string): string {
  // A typed array's own `map` would turn the descriptions back into numbers.
  const shown = ([] as T[]).slice.call(items, 0, SHOWN_ITEMS);
  return shown.map(describe).join(", ") + (items.length > SHOWN_ITEMS ? ", …" : "");
}

export function wrongArgument(role: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Cannot use ${show(value)} as ${role}. Pass ${expected}.`);
}

export function requireFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw wrongArgument(role, "a function", value);
}

export function requireOptions(options: unknown, names: string[]): void {
  const isObject = Object.prototype.toString.call(options) === "[object Object]";
  if (isObject && Object.keys(options as object).every((name) => names.includes(name))) return;
  throw wrongArgument("options", `an object with no more than ${names.join(", ")}`, options);
}

export function changedUnder(reader: string, remedy: string): ConcurrentModificationError {
  return new ConcurrentModificationError(
    `The collection gained or lost elements under this ${reader}. ${remedy}.`,
  );
}

export function changedByCallback(): ConcurrentModificationError {
  return new ConcurrentModificationError(
    "A comparator, callback or iterable changed the collection that was calling it. Make the change after the call.",
  );
}

export function requireRoom(size: number, limit = MAX_SIZE): void {
  if (size > limit)
    throw new RangeError(`Cannot hold ${size} keys: the limit is ${limit}. Use several collections.`);
}
