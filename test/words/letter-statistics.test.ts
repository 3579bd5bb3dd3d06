import { LetterStatistics } from "sortwood/words";
import { describe, expect, it } from "vitest";

describe("LetterStatistics", () => {
  it("ignores case, shows the word as written, and lets the first win a tie", () => {
    const statistics = new LetterStatistics(["bob", "Banana", "bazaar", "ABBA"]);
    expect(statistics.longestWordStartingWith("b")).toBe("Banana");
    expect(statistics.wordWithMostOccurrencesOf("a")).toBe("Banana");
    expect(statistics.wordWithMostOccurrencesOf("b")).toBe("bob");
    expect(statistics.longestWordStartingWith("n")).toBeUndefined();
    expect(statistics.wordWithMostOccurrencesOf("q")).toBeUndefined();
  });

  it("lists only letters, in order", () => {
    expect(new LetterStatistics([" e\u0301b ", "", "'a1"]).toJSON()).toEqual([
      { letter: "a", longest: null, mostOccurrences: "'a1" },
      { letter: "b", longest: null, mostOccurrences: "éb" },
      { letter: "é", longest: "éb", mostOccurrences: "éb" },
    ]);
  });

  it("knows other alphabets", () => {
    const statistics = new LetterStatistics(["σε", "ΣΟΦΟΣ", "中文", "ice", "İyi", "a𐐀", "abc"]);
    expect(statistics.wordWithMostOccurrencesOf("σ")).toBe("ΣΟΦΟΣ");
    expect(statistics.longestWordStartingWith("中")).toBe("中文");
    expect(statistics.longestWordStartingWith("i")).toBe("ice");
    expect(statistics.longestWordStartingWith("a")).toBe("abc");
    expect(statistics.wordWithMostOccurrencesOf("𐐨")).toBe("a𐐀");
  });

  it("finds the words of a ligature, and lists only the letters that spell it", () => {
    const statistics = new LetterStatistics(["\u200eĲs", "ĳzer", "vrĳblĳvend", "inktvis"]);
    expect(statistics.longestWordStartingWith("ĳ")).toBe("ijzer");
    expect(statistics.wordWithMostOccurrencesOf("ĳ")).toBe("vrijblijvend");
    expect(statistics.longestWordStartingWith("i")).toBe("inktvis");
    expect(statistics.longestWordStartingWith("ﬁ")).toBeUndefined();
    expect(statistics.toJSON().map(({ letter }) => letter)).toEqual([..."bdeijklnrstvz"]);
  });

  it("finds the word of every visible letter that normalising or lower-casing changes", () => {
    const missed: string[] = [];
    let tried = 0;
    for (let point = 0; point <= 0x10ffff; point++) {
      const letter = String.fromCodePoint(point);
      if (!/(?!\p{Default_Ignorable_Code_Point})\p{L}/u.test(letter)) continue;
      if (letter.normalize("NFKD").toUpperCase().toLowerCase() === letter) continue;
      const statistics = new LetterStatistics([`${letter}1`]);
      const asked = letter.toLowerCase();
      const words = [statistics.longestWordStartingWith(asked), statistics.wordWithMostOccurrencesOf(asked)];
      if (!words.every((word) => word?.endsWith("1"))) missed.push(letter);
      tried++;
    }
    expect(missed).toEqual([]);
    expect(tried).toBeGreaterThan(5000);
  });

  it.each(["", "\u3164", "B", "ab", "1", " ", "a\n", 1, null, undefined])(
    "refuses %j as a letter",
    (letter) => {
      const statistics = new LetterStatistics();
      expect(() => statistics.longestWordStartingWith(letter as never)).toThrow(RangeError);
      expect(() => statistics.wordWithMostOccurrencesOf(letter as never)).toThrow(RangeError);
    },
  );

  it.each([["word"], [null], [{}], [[1]]])("refuses %j as a list", (list) => {
    expect(() => new LetterStatistics(list as never)).toThrow(/^Cannot use/);
  });
});
