import fc from "fast-check";
import { sharedNames } from "sortwood/words";
import { describe, expect, it } from "vitest";

describe("sharedNames", () => {
  it("finds the same names in any order, whatever else starts with The", () => {
    const titles = [
      "Riverfest 2 Day Pass",
      "Riverfest Friday Only with Ann",
      "Riverfest Friday Only with Bo",
      "The Harbour Jazz Weekend Saturday",
      "The Harbour Jazz Weekend Sunday",
      "The Owls",
      "The Larks on Tour",
      "Solo Night",
    ];
    const property = fc.property(fc.shuffledSubarray(titles, { minLength: titles.length }), (shuffled) => {
      expect(sharedNames(shuffled)).toEqual(["Riverfest", "The Harbour Jazz Weekend"]);
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    ["matches whole words", ["Fest One", "Festival One"], []],
    ["takes a whole title as a name", ["Big Top", "Big Top Late"], ["Big Top"]],
    ["counts a repeated title", ["Big Top", "Big Top"], ["Big Top"]],
    ["looks past a colon or comma", ["Fest: One", "Fest Two", "Fest, Three"], ["Fest"]],
    ["keeps punctuation inside a name", ["Up, Up: Away 1", "Up, Up: Away 2"], ["Up, Up: Away"]],
    [
      "drops a dangling link",
      ["Owls at the Dome", "Owls at the Park", "Gala - A", "Gala - B"],
      ["Gala", "Owls"],
    ],
    ["keeps a capitalised last word", ["Plan A Live", "Plan A Unplugged"], ["Plan A"]],
    ["makes no name of minor words", ["In the Round", "In the Dark", "The", "The", "", ""], []],
    ["ignores spacing and how accents are stored", [" Fe\u0302te  Noire 1", "Fête\tNoire 2"], ["Fête Noire"]],
  ])("%s", (_, titles, names) => {
    expect(sharedNames(titles)).toEqual(names);
  });

  it("refuses one string, a title that is not one, and a title over 1 MB", () => {
    expect(() => sharedNames("a\nb")).toThrow(TypeError);
    expect(() => sharedNames([1] as never)).toThrow(/Pass a string/);
    expect(() => sharedNames(["ab ".repeat(400_000)])).toThrow(RangeError);
  });
});
