// Every relative link in the README, the docs and the examples leads to a file, and to a heading if it names one.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { MANUAL, pagesUnder, readPage, ROOT } from "./pages.js";

const FENCED = /^[ \t>]*(`{3,}|~{3,})[^]*?^[ \t>]*\1[`~]* *$/gm;
const INLINE_CODE = /(`+).+?\1/g;
/** The target of an inline link or image, of a link's definition, or of an HTML tag. */
const TARGET = /(?:\]\(|^\[[^\]]+\]: +|\b(?:href|src|srcset)=")([^\s)"]+)/gm;
const HAS_SCHEME = /^[a-z][a-z+.-]*:/i;

function relativeLinksIn(markdown: string): string[] {
  const prose = markdown.replace(FENCED, "").replace(INLINE_CODE, "");
  return [...prose.matchAll(TARGET)].map(([, target]) => target).filter((target) => !HAS_SCHEME.test(target));
}

/** The anchors that GitHub gives to headings. It numbers those that repeat. */
function anchorsIn(markdown: string): string[] {
  const repeats = new Map<string, number>();
  return [...markdown.replace(FENCED, "").matchAll(/^#{1,6} +(.+)/gm)].map(([, title]) => {
    const words = title.replace(/\]\([^)]*\)/g, "").replace(/[^\p{L}\p{N}_ -]/gu, "");
    const anchor = words.toLowerCase().replaceAll(" ", "-");
    const count = repeats.get(anchor) ?? 0;
    repeats.set(anchor, count + 1);
    return count === 0 ? anchor : `${anchor}-${count}`;
  });
}

function brokenLinks(page: string, markdown: string): string[] {
  return relativeLinksIn(markdown).filter((link) => {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = join(dirname(page), path);
    if (!existsSync(join(ROOT, target))) return true;
    if (anchor === undefined) return false;
    if (path === "") return !anchorsIn(markdown).includes(anchor);
    return target.endsWith(".md") && !anchorsIn(readPage(target)).includes(anchor);
  });
}

it.each([...MANUAL, ...pagesUnder("examples")])("%s has no broken link", (page) => {
  expect(brokenLinks(page, readPage(page))).toEqual([]);
});

describe("the check of links", () => {
  const brokenIn = (...lines: string[]) => brokenLinks("docs/page.md", lines.join("\n"));

  it.each([
    ["[a](nowhere.md)", "nowhere.md"],
    ["[`a`](LICENSE)", "LICENSE"],
    ["![a](nowhere.svg)", "nowhere.svg"],
    ['<img src="nowhere.svg">', "nowhere.svg"],
    ["[a]: nowhere.md", "nowhere.md"],
    ["[a](#nowhere)", "#nowhere"],
    ["[a](../README.md#nowhere)", "../README.md#nowhere"],
    ["```sh\n# comment\n```\n[a](#comment)", "#comment"],
  ])("finds the broken link in %j", (markdown, link) => expect(brokenIn(markdown)).toEqual([link]));

  it("accepts files, folders and headings", () => {
    const headings = ["# `TreeSet`: ends", "## Again", "## Again"];
    const links =
      "[a](../LICENSE) [b](reference) [c](reference/README.md#reference) [d](#treeset-ends) [e](#again-1)";
    expect(brokenIn(...headings, links)).toEqual([]);
  });

  it("leaves code and other sites alone", () => {
    expect(brokenIn("`a[0](b)`", "```js", "a[0](b);", "```", "[a](https://example.com/b)")).toEqual([]);
  });
});
