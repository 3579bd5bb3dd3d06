import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { cut, scratch, type Setting, sortwood } from "./support.js";

const { folder, file } = scratch();

async function output(args: string[], stdin: Setting["stdin"] = ""): Promise<string> {
  const { status, stdout, stderr } = await sortwood(args, { stdin });
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

const json = async (args: string[], stdin?: string): Promise<unknown> =>
  JSON.parse(await output([...args, "--json"], stdin));

describe("count", () => {
  it("prints a table", async () => {
    expect(await output(["count"], "The end of the story")).toBe(
      "5 words, 4 distinct\n\nWord   Count\nthe        2\nend        1\nof         1\nstory      1\n",
    );
    expect(await output(["count", "--top=0"], "one")).toBe("1 word, 1 distinct\n");
  });

  it("takes its options", async () => {
    expect(await json(["count", "--top", "1", "--split", "whitespace", "--keep-case"], "a A, A,")).toEqual({
      total: 3,
      distinct: 2,
      top: [{ word: "A,", count: 2 }],
    });
  });

  it("reads files and standard input, each with its own encoding and its own last word", async () => {
    const files = [file("a.txt", "é"), "-", file("b.txt", Buffer.from("\ufeffé", "utf16le"))];
    expect(await json(["count", ...files], "é")).toMatchObject({ top: [{ word: "é", count: 3 }] });
  });

  it("lists more words than go in one write", async () => {
    const words = Array.from({ length: 2500 }, (_, i) => `w${i}`);
    expect((await output(["count", "--top", "9999"], words.join(" "))).match(/^w\d+/gm)).toEqual(
      words.sort(),
    );
  });
});

describe("letters", () => {
  it("prints a table", async () => {
    expect(await output(["letters"], "Abba\naaa")).toBe(
      "Letter  Longest  Most occurrences\na       Abba     aaa\nb       -        Abba\n",
    );
  });

  it("shows one letter, even if it is absent", async () => {
    expect(await json(["letters", "--letter", "A"], "Abba\naaa")).toEqual([
      { letter: "a", longest: "Abba", mostOccurrences: "aaa" },
    ]);
    expect(await json(["letters", "--letter=z"])).toEqual([
      { letter: "z", longest: null, mostOccurrences: null },
    ]);
    expect(await output(["letters", "--letter=z"])).toMatch(/\nz +- +-\n$/);
  });
});

it.each([
  ["ĳ", "ĳs", "ĳ", "ijs"],
  ["Ĳ", "ĳs", "ĳ", "ijs"],
  ["ǅ", "Ǆep", "ǆ", "DŽep"],
  ["ﬁ", "ﬁg", "ﬁ", "fig"],
  ["İ", "İz", "i", "İz"],
  ["ς", "Σε", "σ", "Σε"],
  ["\u212b", "\u212br", "å", "År"],
  ["\ufeb3", "\ufeb3\ufeae", "س", "سر"],
  ["\u0958", "\u0958", "\u0958", "\u0915\u093c"],
])("finds the words of --letter %s, which spelling changes", async (given, list, letter, word) => {
  expect(await json(["letters", "--letter", given], list)).toEqual([
    { letter, longest: word, mostOccurrences: word },
  ]);
});

describe("a zero-width space", () => {
  it.each(["unicode", "whitespace"])("parts the words that count splits by %s", async (split) => {
    expect(await json(["count", "--split", split], "one\u200btwo")).toMatchObject({ total: 2, distinct: 2 });
  });

  it("parts the words of a title", async () => {
    expect(await json(["names"], "Owls\u200bLive\nOwls\u200bUnplugged")).toEqual(["Owls"]);
  });

  it.each(["ice\u200bcream", "ice\u200bcream\n"])("makes letters note the two words of %j", async (stdin) => {
    expect((await sortwood(["letters"], { stdin })).stderr).toContain('such as "ice cream"');
  });
});

describe("letters, on lines of several words", () => {
  it.each(["ice cream", "ice,cream", "ice\tcream"])("says so once for %j", async (line) => {
    const { status, stdout, stderr } = await sortwood(["letters"], { stdin: `ink\n${line}\nhot dog` });
    const shown = line.replace("\t", " ");
    expect([status, stderr.split("\n").length]).toEqual([0, 2]);
    expect(stderr).toContain(`several words, such as "${shown}"`);
    expect(stdout).toContain(shown);
  });

  it("does not take a hyphen or stray spaces for a gap", async () => {
    expect(await output(["letters"], " ice-cream \u200e\nink,")).toContain("ice-cream");
  });
});

describe("names", () => {
  it("prints one a line", async () => {
    expect(await output(["names"], "Zoo 1\nArk Fest 1\nZoo 2\nArk Fest 2")).toBe("Ark Fest\nZoo\n");
  });
});

it.each([
  ["count", { total: 0, distinct: 0, top: [] }],
  ["letters", []],
  ["names", []],
])("%s takes empty input", async (command, expected) => {
  expect(await json([command])).toEqual(expected);
});

describe.each(["count", "count --split=whitespace", "letters", "names"])("%s", (command) => {
  const args = command.split(" ");
  const clean = command === "letters" ? "Fête\nÉté\nNoire\n" : "Fête Noire Lundi\nÉté\nFête Noire Mardi\n";

  it.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["NEL", clean.replaceAll("\n", "\x85")],
    ["a byte-order mark", `\ufeff${clean}`],
    ["decomposed accents", clean.normalize("NFD")],
    ["stray spaces", clean.replaceAll(" ", " \t").replaceAll("\n", " \n\n\u00a0")],
    ["megabytes of spaces", clean.replace("\n", `${" ".repeat(3e6)}\n`)],
    ["invisible characters", cut(Buffer.from(clean.replaceAll("t", "\u00adt\ufeff\u200e")), 1)],
    ["UTF-16", cut(Buffer.from(`\ufeff${clean}`, "utf16le"), 3)],
  ])("gives the clean result with %s", async (_, stdin) => {
    expect(await output(args, stdin)).toBe(await output(args, clean));
  });

  it("mentions a guessed encoding, but not a given one", async () => {
    const late = "ascii\n".repeat(20_000) + clean;
    const stdin = Buffer.from(late, "latin1");
    const stdout = await output(args, late);
    expect(await sortwood(args, { stdin })).toEqual({
      status: 0,
      stdout,
      stderr: "sortwood: standard input: Guessed windows-1252. Use --encoding if that is wrong.\n",
    });
    expect(await output([...args, "--encoding", "Latin-1"], stdin)).toBe(stdout);
  });

  it.each([
    ["a missing file", "absent.txt", /^absent.txt: There is no such file/],
    ["a folder", folder, /is a folder/],
    ["a path through a file", `${file("plain.txt", "")}/x`, /Not a directory|no such file/],
    ["binary data", file("binary", Buffer.from([0xe9, 0, 0, 0, 1, 2])), /binary data/],
    ["a word just over 1 MB", file("long.txt", `${"a".repeat(2 ** 20 + 1)}\nb`), /limit of 1 MB/],
    ["a word far over 1 MB", file("longer.txt", "a".repeat(5e6)), /limit of 1 MB/],
  ])("refuses %s in one line", async (_, path, reason) => {
    const { status, stdout, stderr } = await sortwood([...args, "-", path], { stdin: Buffer.from([0xe9]) });
    expect([status, stdout]).toEqual([1, ""]);
    expect(/^sortwood: (.{1,300})\n$/.exec(stderr)?.[1]).toMatch(reason);
  });
});

describe("the command line", () => {
  it.each([
    ["", "Start with a command (count, letters, names)."],
    ["sort", 'not "sort"'],
    ["count --tip", 'no option "--tip"'],
    ["names --top 3", 'no option "--top"'],
    ["count --top", "--top needs a value"],
    ["count --top -1", "whole number"],
    ["count --top=", "whole number"],
    ["count --split lines", "unicode or whitespace"],
    ["count --json=yes", "--json takes no value"],
    ["count --encoding morse", 'not "morse"'],
    ["letters --letter ab", "one letter"],
  ])("refuses '%s' in one line", async (line, reason) => {
    const { status, stdout, stderr } = await sortwood(line.split(" ").filter(Boolean));
    expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
    expect(stderr).toContain(reason);
  });

  it("takes what follows -- as files", async () => {
    expect((await sortwood(["count", "--", "--json"])).stderr).toContain("--json: There is no such file");
  });

  it("has help", async () => {
    for (const flag of ["--help", "-h", "help"])
      expect(await output([flag])).toMatch(/count.*\n.*letters.*\n.*names/);
    expect(await output(["count", "--help"])).toMatch(/^Usage: sortwood count[^]*--top N[^]*--encoding NAME/);
    expect(await output(["letters", "-h"])).toContain("--letter C");
  });

  it("has the package's version", async () => {
    const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
    for (const args of [["--version"], ["-v"], ["names", "--version"]]) {
      expect(await output(args)).toBe(`${version}\n`);
    }
  });
});
