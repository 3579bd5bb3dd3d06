// The tour, given the files that people really have.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { readWords } from "../../examples/tour/read-words.js";
import { attempt, root, temporaryFolder } from "./support.js";

const TOUR = join(root, "examples/tour/main.js");
const WORDS = ["stop", "café", "pots", "sort"];
const folder = temporaryFolder();

function file(contents) {
  const path = join(folder, "words.txt");
  writeFileSync(path, contents);
  return path;
}

const tour = (path) => attempt(folder, process.execPath, TOUR, path);

describe("the tour", () => {
  const clean = WORDS.join("\n");
  const variants = {
    "a byte order mark": `\ufeff${clean}`,
    CRLF: WORDS.join("\r\n"),
    CR: WORDS.join("\r"),
    "blank lines and stray spaces": `\n ${WORDS.join(" \t\n\n  \n\u00a0")} \n`,
    "UTF-16LE": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "UTF-16BE": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
    "unmarked UTF-16LE": Buffer.from(clean, "utf16le"),
    "unmarked UTF-16BE": Buffer.from(clean, "utf16le").swap16(),
    "Latin-1": Buffer.from(clean, "latin1"),
  };
  for (const [name, contents] of Object.entries(variants)) {
    it(`reads a list with ${name}`, () => assert.deepEqual(readWords(file(contents)), WORDS));
  }

  it("runs on a list of one word", () => {
    const { status, stdout, stderr } = tour(file("a"));
    assert.equal(status, 0, stderr);
    assert.match(stdout, /words\.size +1\n/);
  });

  it("runs on the real word list, with the typed set and map on the kernel", () => {
    const { status, stdout, stderr } = attempt(folder, process.execPath, TOUR);
    assert.equal(status, 0, stderr);
    assert.match(stdout, /words\.size +274,\d{3}\n/);
    assert.match(stdout, /numbers\.engine +"simd"\n/);
    assert.match(stdout, /turns\.engine +"simd"\n/);
    assert.match(stdout, /turns\.getEach\(.*\) +\[0, undefined, 999,999\]\n/);
  });

  const refusals = [
    ["a missing file", () => "absent.txt", /no such file/],
    ["a folder", () => folder, /is a folder/],
    ["an empty file", () => file(""), /no words/],
    ["a blank file", () => file(" \r\n\n"), /no words/],
    ["a binary file", () => file(Buffer.from([1, 2, 0, 0, 3, 4])), /not text/],
  ];
  for (const [name, getPath, reason] of refusals) {
    it(`refuses ${name} in one line`, () => {
      const { status, stdout, stderr } = tour(getPath());
      assert.deepEqual([status, stdout, stderr.trimEnd().split("\n").length], [1, "", 1]);
      assert.match(stderr, reason);
    });
  }
});
