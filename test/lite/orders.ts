// The keys and orders that the model draws: with exact codes, and with hints that are right, partly right, stale or absent.
import { type Draw, pick } from "../model/draw.js";

export interface Order {
  readonly name: string;
  /** Equal ids give equal keys. */
  key(id: number): unknown;
  /** What the model sorts by. The collection gets it too, unless the order `isNatural`. */
  compare(a: never, b: never): number;
  readonly isNatural?: boolean;
  /** Whether every hint stays as it was made, because none is ever wrong. */
  readonly isFresh?: boolean;
  /** Changes keys in place, and keeps their order. */
  move?(keys: Set<unknown>, draw: Draw): void;
  /** A key that is only sought. */
  probe?(id: number, draw: Draw): unknown;
}

type Row = Record<string, number>;

const byValue = (a: unknown, b: unknown) =>
  (a as string) < (b as string) ? -1 : Number((a as string) > (b as string));
const scramble = (id: number) => Math.imul(id ^ (id >>> 3), 0x2c1b3c6d) >>> 0;
const EDGES = [-Infinity, Infinity, -Number.MAX_VALUE, Number.MIN_VALUE, -0];
const numberOf = (id: number) => (id % 97 === 0 ? EDGES[(id / 97) % EDGES.length] : (id - 500) / 4);

function spelt(id: number, letters: readonly string[]) {
  let text = "";
  for (; id > 0; id = Math.floor((id - 1) / letters.length)) text += letters[(id - 1) % letters.length];
  return text;
}

const UNITS = ["a", "b", "\0", "~", "\x7f", "é", "я", "\ud800", "\uffff"];
const STEMS = ["", "https://example.com/a/", "https://example.com/b/", "\uffff\uffff", "дом/"];
const textOf = (id: number) => STEMS[id % STEMS.length] + spelt(Math.floor(id / STEMS.length), UNITS);
const wordOf = (id: number) => spelt(id, ["a", "A", "ä", "z", "ch", "h", "-", "1", "Я", "ß"]);

const byGroup = (a: Row, b: Row) => a.group - b.group || byValue(b.time ?? Infinity, a.time ?? Infinity);

/** Each is made anew for a round, since some have state. */
export const ORDERS: (() => Order)[] = [
  () => ({ name: "numbers", key: numberOf, compare: byValue, isNatural: true }),
  () => ({ name: "strings", key: textOf, compare: byValue, isNatural: true }),
  () => ({ name: "descending", key: numberOf, compare: (a, b) => byValue(b, a) }),
  () => ({
    name: "a field",
    key: (id) => Object.freeze({ at: id }),
    compare: (a: Row, b: Row) => a.at - b.at,
    isFresh: true,
  }),
  () => ({
    name: "two fields, sought with sentinels",
    key: (id) => ({ time: id, group: id % 7 }),
    compare: byGroup,
    probe: (id, draw) => ({ group: id % 8, time: pick(draw, [undefined, null, Infinity, -Infinity]) }),
  }),
  () => ({
    name: "tuples",
    key: (id) => [textOf(id % 11), new Date(id), BigInt(id)],
    compare: (a: [string, Date], b: [string, Date]) => byValue(a[0], b[0]) || +a[1] - +b[1],
  }),
  () => ({ name: "bytes", key: (id) => Buffer.from(textOf(id), "utf16le"), compare: Buffer.compare }),
  ...["en", "sv", "cs"].map((locale) => () => ({
    name: `words in ${locale}`,
    key: wordOf,
    compare: new Intl.Collator(locale).compare,
  })),
  () => ({
    name: "a field that mostly agrees",
    key: (id) =>
      Object.defineProperty({ decoy: scramble(id) % 50 === 0 ? scramble(id) % 5000 : id }, "at", {
        value: id,
      }),
    compare: (a: Row, b: Row) => a.at - b.at,
  }),
  () => ({
    name: "mixed kinds and nulls",
    key: (id) => (id === 0 ? null : { value: [id, String(id), null, BigInt(id)][id % 4], id }),
    compare: (a: Row | null, b: Row | null) =>
      !a || !b
        ? Number(!b) - Number(!a)
        : (a.id % 4) - (b.id % 4) || byValue(a.value, b.value) || a.id - b.id,
  }),
  () => ({
    name: "nothing that shows",
    key: (id) => ({ id }),
    compare: (a: Row, b: Row) => scramble(a.id) - scramble(b.id),
  }),
  () => {
    let [scale, shift] = [1, 0];
    const place = (key: Row) => Object.assign(key, { x: key.id * scale + shift });
    return {
      name: "keys that move",
      key: (id) => place(Object.defineProperty({}, "id", { value: id })),
      compare: (a: Row, b: Row) => a.id - b.id,
      move(keys, draw) {
        [scale, shift] = [pick(draw, [1, -1, 3, 0]), draw(2000)];
        for (const key of keys) place(key as Row);
      },
    };
  },
];
