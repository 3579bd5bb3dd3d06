// How errors name the values that caused them.
import { runInNewContext } from "node:vm";
import { Ranking, TreeMap, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";

/** Behaves as Temporal's classes do: it has text, but no enumerable fields and no primitive value. */
class PlainDate {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  toString(): string {
    return this.#text;
  }
  valueOf(): never {
    throw new TypeError("Use compare() or equals() to compare dates.");
  }
}

class Point {
  x = 1;
  y = 2;
}

const [EARLY, MIDDLE, LATE] = ["2024-07-09", "2025-03-01", "2026-01-31"].map((text) => new PlainDate(text));
const byText = (a: PlainDate, b: PlainDate): number => String(a).localeCompare(String(b));

function fail(): never {
  throw new Error("This error is the key's own.");
}

function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).message;
  }
  return expect.fail("Nothing was thrown.");
}

/** How a value is named. The library does nothing else with a comparator's answer, so any value can be tried. */
function shown(value: unknown): string | undefined {
  const message = messageOf(() => new TreeSet<number>((_a, _b) => value as number).add(1).add(2));
  return /^The comparator returned (.*) for \d and \d\. /.exec(message)?.[1];
}

describe("an object with text of its own", () => {
  it("is named as a key", () => {
    expect(() => new TreeSet([EARLY])).toThrow(
      "Cannot order PlainDate(2024-07-09): it has no natural order.",
    );
    expect(() => new TreeMap().set(LATE, 1)).toThrow("Cannot order PlainDate(2026-01-31):");
  });

  it("is named as a bound", () => {
    const days = new TreeSet([EARLY, LATE], byText);
    expect(() => days.subSet(LATE, EARLY)).toThrow("from PlainDate(2026-01-31) to PlainDate(2024-07-09)");
    expect(() => new TreeSet<unknown>([1]).headSet(EARLY)).toThrow("PlainDate(2024-07-09)");
  });

  it("is named when it is outside a view", () => {
    const message = messageOf(() => new TreeSet([EARLY], byText).headSet(MIDDLE).add(LATE));
    expect(message).toContain("PlainDate(2026-01-31) is outside this view");
    expect(message).toContain("PlainDate(2025-03-01) (exclusive)");
  });

  it("is named when a comparator gives a bad answer", () => {
    expect(() => new TreeSet([EARLY, LATE], (_a, _b) => true as never)).toThrow(
      /returned true for PlainDate\([\d-]{10}\) and PlainDate\([\d-]{10}\)/,
    );
  });

  it("is named as a member of a ranking", () => {
    expect(() => new Ranking<unknown>().set(EARLY, 1)).toThrow("PlainDate(2024-07-09)");
  });
});

it.each<[string, unknown]>([
  ["URL(https://example.com/a)", new URL("https://example.com/a")],
  [`PlainDate(${"9".repeat(60)}…)`, new PlainDate("9".repeat(1000))],
  ["Point {x: 1, y: 2}", new Point()],
  ["Point {x: 3}", runInNewContext("new (class Point { x = 3 })()")],
  ["Promise {}", Promise.resolve(1)],
  ['{a: 1, b: "two"}', { a: 1, b: "two" }],
  ["{a: 2}", runInNewContext("({ a: 2 })")],
  ["{a: 3}", Object.assign(Object.create(null), { a: 3 })],
  ["{constructor: 4}", { constructor: 4 }],
  ["{toString: a function}", { toString: fail }],
  ["[1, PlainDate(2024-07-09), […], 4n, null, …]", [1, EARLY, [[]], 4n, null, 6]],
  ["Date(1970-01-01T00:00:00.000Z)", new Date(0)],
  ["Date(invalid)", new Date(NaN)],
  ["Uint8Array [1, 2]", Uint8Array.of(1, 2)],
  ["Buffer [97, 98, 99, 100, 101, …]", Buffer.from("abcdef")],
  ["an instance of Map", new Map([[1, 2]])],
  ["Symbol(id)", Symbol("id")],
  ["[Symbol(id)]", [Symbol("id")]],
])("shows %s", (expected, value) => {
  expect(shown(value)).toBe(expected);
});

describe("a value that resists being shown", () => {
  it.each([
    ["x", "an instance of Point"],
    ["toString", "an instance of Point"],
    [Symbol.toStringTag, "an instance of Point"],
    [Symbol.toPrimitive, "an instance of Point"],
    ["constructor", "an object"],
  ])("is still named when reading %s throws", (name, expected) => {
    expect(shown(Object.defineProperty(new Point(), name, { get: fail }))).toBe(expected);
  });

  it.each([[fail], [Symbol]])("is named by its class when toString gives no text", (toString) => {
    expect(shown(Object.assign(new Point(), { toString }))).toBe("an instance of Point");
  });

  it("can be a revoked proxy", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect([shown(proxy), shown([proxy, 1])]).toEqual(["an object", "[an object, 1]"]);
  });

  it("can hold itself", () => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    expect(shown(loop)).toBe("{self: {self: …}}");
  });

  it("can have a toString that causes another message about itself", () => {
    let calls = 0;
    class Selfish {
      toString(): string {
        calls++;
        return String(new TreeSet([this]));
      }
    }
    expect(shown(new Selfish())).toBe("an instance of Selfish");
    expect(calls).toBe(2);
    expect(shown([[1]])).toBe("[[1]]");
  });
});

describe("a large value", () => {
  it("is neither iterated nor turned into text", () => {
    let calls = 0;
    class List {
      toString = (): string => String(++calls);
      [Symbol.iterator] = (): number => ++calls;
    }
    expect([shown(new List()), calls]).toEqual(["an instance of List", 0]);
  });

  it.each([[new Array(1000).fill(0)], [Object.fromEntries(new Array(1000).fill(0).entries())]])(
    "has only its first items read",
    (large) => {
      const read: string[] = [];
      const watched = new Proxy(large, {
        get(target, name): unknown {
          if (/^\d+$/.test(String(name))) read.push(String(name));
          return Reflect.get(target, name);
        },
      });
      expect(shown(watched)).toMatch(/0, …[\]}]$/);
      expect(read).toEqual(["0", "1", "2", "3", "4"]);
    },
  );
});
