import fc from "fast-check";
import { WordCounter, type WordCounterOptions } from "sortwood/words";
import { describe, expect, it } from "vitest";

function counted(text: string, options?: WordCounterOptions): WordCounter {
  const counter = new WordCounter(options);
  counter.processText(text);
  return counter;
}

const listed = (counter: WordCounter, n = Infinity): string[] =>
  counter.top(n).map(({ word, count }) => `${word} ${count}`);

describe("WordCounter", () => {
  it("counts across calls, and 0 for an unseen word", () => {
    const counter = counted("The cat, the");
    counter.processText("hat");
    expect([counter.total, counter.distinct, counter.count("THE"), counter.count("dog")]).toEqual([
      4, 3, 2, 0,
    ]);
  });

  it("gives one spelling to case, accents and apostrophes", () => {
    const counter = counted("Café cafe\u0301 CAFÉ\u202f! ‘Don’t’ don't \u202f\u202f");
    expect(listed(counter)).toEqual(["café 3", "don't 2"]);
    expect([counter.total, counter.count("cafe\u0301"), counter.count("don’t")]).toEqual([5, 3, 2]);
  });

  it("splits at white space and keeps case when asked", () => {
    const counter = counted("The the, the,\u00a0a-b", { split: "whitespace", keepCase: true });
    expect(listed(counter)).toEqual(["the, 2", "The 1", "a-b 1"]);
  });

  it("finds Chinese words", () => {
    expect(listed(counted("我们喜欢音乐。我们学习"), 1)).toEqual(["我们 2"]);
  });

  it("treats the names of Object's members as words", () => {
    const counter = counted("__proto__ constructor __proto__");
    expect(listed(counter)).toEqual(["__proto__ 2", "constructor 1"]);
    expect(counter.count("valueOf")).toBe(0);
  });

  it("lists the top as a full sort does", () => {
    const words = fc.array(fc.string({ unit: fc.constantFrom(..."aBé"), minLength: 1, maxLength: 3 }), {
      maxLength: 200,
      size: "max",
    });
    const property = fc.property(words, fc.nat(45), (list, n) => {
      const expected = [...new Set(list)]
        .sort()
        .map((word) => ({ word, count: list.filter((other) => other === word).length }))
        .sort((a, b) => b.count - a.count);
      expect(counted(list.join(" "), { keepCase: true }).top(n)).toEqual(expected.slice(0, n));
    });
    fc.assert(property, { seed: 1 });
  });

  it("hands out copies", () => {
    const counter = counted("a");
    counter.top()[0].count = 5;
    counter.toJSON().words[0].count = 5;
    expect(counter.count("a")).toBe(1);
  });

  it("joins a word across the chunks of a stream", async () => {
    const counter = new WordCounter();
    await counter.processStream(["do", "n’", "t cafe", "\u0301"]);
    expect(listed(counter)).toEqual(["café 1", "don't 1"]);
  });

  it.each(["a", "é", "ᚠ", "𝐚"])("takes a word of up to 1 MB of %s, and no more", (letter) => {
    const longest = letter.repeat(Math.floor(2 ** 20 / Buffer.byteLength(letter)));
    expect(counted(`x ${longest} y`).count(longest)).toBe(1);
    expect(() => counted(longest + letter)).toThrow(/over the limit of 1 MB/);
  });

  it("refuses an endless word", async () => {
    function* endless(): Generator<string> {
      for (;;) yield "a".repeat(2 ** 18);
    }
    await expect(new WordCounter().processStream(endless())).rejects.toThrow(RangeError);
  });

  it("refuses bad arguments", async () => {
    for (const options of [null, "unicode", { split: "toString" }, { keepCase: 1 }]) {
      expect(() => new WordCounter(options as never)).toThrow(TypeError);
    }
    const counter = new WordCounter();
    for (const n of [-1, 1.5, NaN, "3"]) expect(() => counter.top(n as never)).toThrow(RangeError);
    expect(() => counter.processText(Buffer.from("a") as never)).toThrow(/Pass a string/);
    expect(() => counter.count(1 as never)).toThrow(/Pass a string/);
    await expect(counter.processStream([Buffer.from("a")] as never)).rejects.toThrow(/Pass a string/);
  });
});

describe("merge", () => {
  it("takes a counter, its JSON, or itself", () => {
    const counter = counted("a b");
    counter.merge(counted("b c"));
    counter.merge(JSON.parse(JSON.stringify(counted("c __proto__"))));
    counter.merge(counter);
    expect([counter.total, ...listed(counter)]).toEqual([12, "b 4", "c 4", "__proto__ 2", "a 2"]);
  });

  it("refuses malformed counts and other options, changing nothing", () => {
    const counter = counted("a");
    const good = counter.toJSON();
    const badWords = [null, { word: 1, count: 1 }, { word: "b", count: 0 }, { word: "b", count: "1" }];
    const refused = [
      null,
      {},
      structuredClone(counter),
      counted("a", { keepCase: true }),
      counted("a", { split: "whitespace" }),
      ...badWords.map((word) => ({ ...good, words: [...good.words, word] })),
    ];
    for (const other of refused) expect(() => counter.merge(other as never)).toThrow(/^Cannot/);
    expect(counter.toJSON()).toEqual(good);
  });
});
