import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { WordTable } from "../../src/words/word-table.js";

afterEach(() => void vi.restoreAllMocks());

function contents(table: WordTable): [string, number][] {
  const entries: [string, number][] = [];
  table.forEach((word, count) => entries.push([word, count]));
  return entries;
}

describe.each([false, true])("WordTable, with every hash the same: %s", (isColliding) => {
  it("agrees with a Map", () => {
    if (isColliding)
      vi.spyOn(WordTable.prototype as unknown as { hash(): number }, "hash").mockReturnValue(-1);
    const word = fc.string({
      unit: fc.constantFrom("a", "b", "\uffff", "\ud800"),
      minLength: 1,
      maxLength: 7,
    });
    const steps = fc.array(fc.tuple(word, fc.constantFrom(0, 0, 1, 2 ** 40)), {
      maxLength: 400,
      size: "max",
    });
    const property = fc.property(steps, (list) => {
      const table = new WordTable();
      const model = new Map<string, number>();
      for (const [word, count] of list) {
        const before = model.get(word) ?? 0;
        expect(table.get(word)).toBe(before);
        if (count > 0) {
          table.add(word, count);
          model.set(word, before + count);
        } else {
          expect(table.incrementIfPresent(`ab${word}a`, 2, 2 + word.length)).toBe(before > 0);
          if (before > 0) model.set(word, before + 1);
        }
      }
      expect([table.size, contents(table)]).toEqual([model.size, [...model]]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

it("gives back a word too long for one call's arguments", () => {
  const table = new WordTable();
  const word = "abc".repeat(300_000);
  table.add(word, 2);
  expect(contents(table)).toEqual([[word, 2]]);
});
