// The guards of `npm run reference`. CI runs the command itself, with --check.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { differences, writePages } from "../../scripts/reference-files.js";
import { placeExports } from "../../scripts/reference-sections.js";

it("finds a stale, a missing and an extra page, and mends them by writing", () => {
  const folder = mkdtempSync(join(tmpdir(), "sortwood-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pages = new Map(Object.entries({ "a.md": "A", "b.md": "B", "c.md": "C" }));
  for (const file of ["a.md", "b.md", "d.md"]) writeFileSync(join(folder, file), "A");

  expect(differences(folder, pages)).toEqual([
    { file: "b.md", fault: "stale" },
    { file: "c.md", fault: "missing" },
    { file: "d.md", fault: "extra" },
  ]);
  writePages(folder, pages);
  expect(differences(folder, pages)).toEqual([]);
});

describe("placing the exports A and B", () => {
  const main = { specifier: "main", exports: [{ name: "A" }, { name: "B" }] };
  const problemsWith = (names, entryPoints = [main]) =>
    placeExports([{ file: "a.md", specifier: "main", sections: [{ names }] }], entryPoints).problems;

  it("accepts one section for each", () => expect(problemsWith(["A", "B"])).toEqual([]));

  it.each([
    [["A"], "B of main is on no page"],
    [["A", "B", "A"], "A of main has more than one section"],
    [["A", "B", "C"], "C of main has a section, but is not exported"],
  ])("refuses sections for %j", (names, complaint) => {
    expect(problemsWith(names)).toEqual([expect.stringContaining(complaint)]);
  });

  it("refuses an entry point that has no page", () => {
    const other = { specifier: "other", exports: [{ name: "A" }] };
    expect(problemsWith(["A", "B"], [main, other])).toEqual([
      expect.stringContaining("A of other is on no page"),
    ]);
  });
});
