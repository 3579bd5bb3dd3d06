// Word boundaries and case come from each runtime's own Unicode data.
export async function checkWords({ LetterStatistics, sharedNames, WordCounter }, check, checkThrows) {
  const counts = (counter) => counter.top(Infinity).map(({ word, count }) => `${word} ${count}`);
  const text = "The café isn’t open; the CAFE\u0301 isn't. 你好世界 😀 3.14";
  const expected = ["café 2", "isn't 2", "the 2", "3.14 1", "open 1", "世界 1", "你好 1"];

  const whole = new WordCounter();
  whole.processText(text);
  check("word counts", counts(whole), expected);

  const streamed = new WordCounter();
  await streamed.processStream(text.split(""));
  check("a text cut at every code unit", counts(streamed), expected);
  streamed.merge(JSON.parse(JSON.stringify(whole)));
  check("merged counters", [streamed.total, streamed.distinct, streamed.count("THE")], [20, 7, 4]);

  const verbatim = new WordCounter({ split: "whitespace", keepCase: true });
  verbatim.processText("a, A\ta,");
  check("splitting at white space", counts(verbatim), ["a, 2", "A 1"]);

  const letters = new LetterStatistics(["Banana", "bookshelf", "Éclair"]);
  check(
    "the longest word",
    ["b", "é"].map((letter) => letters.longestWordStartingWith(letter)),
    ["bookshelf", "Éclair"],
  );
  check("the most occurrences", letters.wordWithMostOccurrencesOf("a"), "Banana");
  checkThrows("a capital letter", () => letters.longestWordStartingWith("B"), "RangeError");

  check("shared names", sharedNames(["Jazz Night at Nine", "Jazz Night at Ten", "Opera"]), ["Jazz Night"]);
}
