import { describe, expect, test } from "vitest";
import { stretch, StretchIterator } from "./stretch.js";

describe.each([
  ["the generator", stretch],
  ["the iterator class", (text: string, times: number) => new StretchIterator(text, times)],
])("%s", (_, stretched) => {
  test("repeats each character", () => {
    expect([...stretched("hello", 3)].join("")).toBe("hhheeellllllooo");
    expect([...stretched("🌲", 2)]).toEqual(["🌲", "🌲"]);
  });

  test("yields nothing for no text or no repeats", () => {
    expect([...stretched("", 3)]).toEqual([]);
    expect([...stretched("hello", 0)]).toEqual([]);
  });

  test("is lazy", () => {
    const [first, second] = stretched("ab", Number.MAX_SAFE_INTEGER);
    expect([first, second]).toEqual(["a", "a"]);
  });

  test("refuses a negative count", () => {
    expect(() => stretched("hello", -1).next()).toThrow(RangeError);
  });
});
