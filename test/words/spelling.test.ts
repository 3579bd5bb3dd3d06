import fc from "fast-check";
import { LetterStatistics, sharedNames, WordCounter, type WordCounterOptions } from "sortwood/words";
import { describe, expect, it } from "vitest";

function counts(text: string, options?: WordCounterOptions): Record<string, number> {
  const counter = new WordCounter(options);
  counter.processText(text);
  return Object.fromEntries(counter.top(Infinity).map(({ word, count }) => [word, count]));
}

const INVISIBLES = [
  ..."\u00ad\u034f\u061c\u200c\u200d\u200e\u200f\u202a\u202c\u202e\u2060\u2066\ufe0f\ufeff\u{e0041}",
];

describe.each(["unicode", "whitespace"] as const)("split by %s", (split) => {
  it("counts a text with invisible characters anywhere as it does the clean one", () => {
    const clean = "Sea-weed isn't cafe\u0301 мир שלום 我们喜欢音乐";
    const insertions = fc.array(fc.tuple(fc.nat(clean.length), fc.constantFrom(...INVISIBLES)));
    const property = fc.property(insertions, (marks) => {
      const text = marks.reduce((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), clean);
      expect(counts(text, { split })).toEqual(counts(clean, { split }));
    });
    fc.assert(property, { seed: 1 });
  });

  it("parts two words at just the invisible characters where Unicode does", () => {
    const segmenter = new Intl.Segmenter("en", { granularity: "word" });
    const parting: string[] = [];
    for (let point = 0; point <= 0x10ffff; point++) {
      const mark = String.fromCodePoint(point);
      if (!/\p{Default_Ignorable_Code_Point}/u.test(mark)) continue;
      const isOneWord = [...segmenter.segment(`one${mark}two`)].length === 1;
      expect(counts(`one${mark}two`, { split })).toEqual(isOneWord ? { onetwo: 1 } : { one: 1, two: 1 });
      if (!isOneWord) parting.push(mark);
    }
    expect(parting).toContain("\u200b");
  });

  it.each([
    ["other invisible characters", "one\u00ad\u200b\u200e\u200bTwo\u200b", { one: 1, two: 1 }],
    ["digits", "1\u200b2", { 1: 1, 2: 1 }],
    ["Persian", "می\u200c\u200bروم", { می: 1, روم: 1 }],
    ["Chinese", "音\u200b乐", { 音: 1, 乐: 1 }],
    ["Thai", "ตา\u200bกลม", { ตา: 1, กลม: 1 }],
  ])("ends a word at a zero-width space among %s, wherever the text is cut", async (_, text, expected) => {
    for (let cut = 0; cut <= text.length; cut++) {
      const counter = new WordCounter({ split });
      await counter.processStream([text.slice(0, cut), text.slice(cut)]);
      expect(Object.fromEntries(counter.top().map(({ word, count }) => [word, count]))).toEqual(expected);
    }
  });

  it.each([
    ["Latin ligatures", "ba\ufb04e baffle \ufb06u\ufb00 stuff", { baffle: 2, stuff: 2 }],
    ["digraphs", "\u0132s ijs \u01c8ubav ljubav", { ijs: 2, ljubav: 2 }],
    ["Arabic presentation forms", "\ufeb3\ufefc\ufee1 سلام", { سلام: 2 }],
    ["a dotted capital", "İZMİR I\u0307zmir izmir", { izmir: 3 }],
    ["apostrophes", "it‘s itʼs it’s it's", { "it's": 4 }],
    ["a joiner that ends a word", "خانه\u200c خانه", { خانه: 2 }],
    ["a repeated joiner", "می\u200f\u200c\u200cروم می\u200cروم", { "می\u200cروم": 2 }],
  ])("gives one spelling to %s", (_, text, expected) => {
    expect(counts(text, { split })).toEqual(expected);
  });

  it.each([
    ["Persian", "می\u200cروم", "میروم"],
    ["Hindi", "क्\u200dष", "क्ष"],
    ["Mongolian", "ᠠ\u180bᠨ", "ᠠᠨ"],
    ["Turkish", "sık", "sik"],
    ["French", "cœur", "coeur"],
  ])("keeps two spellings apart in %s", (_, one, other) => {
    expect(counts(`${one} ${other}`, { split })).toEqual({ [one]: 1, [other]: 1 });
  });
});

it("ends a Thai word at a space of zero width", () => {
  expect(counts("ตา\u200bกลม ตาก\u200bลม")).toEqual({ ตา: 1, กลม: 1, ตาก: 1, ลม: 1 });
});

it.each(["👩🏽‍🔬", "❤️‍🔥", "1️⃣", "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}", "\ufdfa"])(
  "keeps %s whole",
  (sign) => expect(counts(`${sign}\u200e`, { split: "whitespace" })).toEqual({ [sign]: 1 }),
);

it("keeps the dot of a capital when it keeps case", () => {
  expect(counts("İz\u00admir \ufb01g", { keepCase: true })).toEqual({ İzmir: 1, fig: 1 });
});

it("passes over millions of invisible characters", () => {
  expect(counts(`a${"\u200e".repeat(2e7)}b`)).toEqual({ ab: 1 });
  expect(counts(`a${"\u200b".repeat(2e7)}b`)).toEqual({ a: 1, b: 1 });
});

it("gives letters and names the same spellings", () => {
  expect(new LetterStatistics(["\u200ef\u00ado\u00adx", "\ufb02ag", "İİ"]).toJSON()).toEqual(
    new LetterStatistics(["fox", "flag", "İİ"]).toJSON(),
  );
  expect(new LetterStatistics(["f\u00ado\u00adx", "\ufb02ag"]).longestWordStartingWith("f")).toBe("flag");
  expect(sharedNames(["\u200eRa\ufb04e Ni\u00adght 1", "Raffle \u200b Night 2"])).toEqual(["Raffle Night"]);
});

it("takes a zero-width space for a space in letters and names", () => {
  expect(new LetterStatistics(["\u200bice\u200bcream\u200b"]).longestWordStartingWith("i")).toBe("ice cream");
  expect(sharedNames(["Riverfest\u200bFriday", "Riverfest\u200bSunday"])).toEqual(["Riverfest"]);
  expect(sharedNames(["Oslo\u200bJazz 1", "Oslo Jazz 2"])).toEqual(["Oslo Jazz"]);
});
