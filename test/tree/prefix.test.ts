// A wrong prefix gives wrong answers, which the lockstep runs see. A missing one is only slow, so it is checked here.
import { TreeMap, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { leavesOf, treeOf } from "./support.js";

const HOME = "https://example.org/";
/** 37 and 1,000 have no common factor, so this is every page once, in no order. */
const pages = range(0, 1000).map((n) => HOME + String((n * 37) % 1000).padStart(3, "0"));
const prefixOf = (set: TreeSet<string>) => treeOf(set).layout.prefix?.text;

describe("a tree of strings", () => {
  test.each([
    ["added in no order", pages],
    ["loaded in order", pages.toSorted()],
  ])("codes what follows the prefix of keys %s", (_, keys) => {
    const set = new TreeSet(keys);
    checkInvariants(set);
    expect(prefixOf(set)).toBe(HOME);
    const codes = leavesOf(set).flatMap(({ codes, start, end }) => codes.slice(start, end));
    expect(new Set(codes).size).toBe(keys.length);
  });

  test("takes a prefix only once it would fill a code", () => {
    const under = (prefix: string) => new TreeSet(pages.map((page) => page.replace(HOME, prefix)));
    expect(prefixOf(under("sixsix"))).toBeUndefined();
    expect(prefixOf(under("7seven7"))).toBe("7seven7");
  });

  test("still holds keys outside its prefix", () => {
    const strays = ["", "http", HOME, `${HOME}\x7f`, `${HOME}é`, "https://example.org0", "\uffff"];
    const set = new TreeSet(pages);
    for (const stray of strays) set.add(stray);
    checkInvariants(set);
    expect(set.toArray()).toEqual([...pages, ...strays].sort());
    expect(strays.filter((stray) => !set.has(stray))).toEqual([]);
  });

  test("merges with one of another prefix, or of none", () => {
    const deeper = range(0, 1000).map((n) => `${HOME}5/archive/${n}`);
    const sides = [pages, deeper, deeper.slice(0, 3), ["a", ...pages.slice(0, 300), "z"]];
    for (const mine of sides) {
      for (const theirs of sides) {
        const map = new TreeMap(mine.map((key) => [key, `mine ${key}`]));
        const shared = map.keySet().intersection(new TreeSet(theirs));
        expect(shared.toArray()).toEqual(mine.filter((key) => theirs.includes(key)).sort());
        map.putAll(new TreeMap(theirs.map((key) => [key, `theirs ${key}`])));
        checkInvariants(map);
        const keys = [...new Set([...mine, ...theirs])].sort();
        expect(map.toArray()).toEqual(
          keys.map((key) => [key, `${theirs.includes(key) ? "theirs" : "mine"} ${key}`]),
        );
      }
    }
  });

  test("keeps its prefix through a merge, and drops it once it has been emptied", () => {
    const set = new TreeSet(pages);
    const { layout } = treeOf(set);
    set.addAll(pages.map((page) => `${page}/more`));
    expect(treeOf(set).layout).toBe(layout);
    while (set.pollFirst() !== undefined);
    set.add("a");
    checkInvariants(set);
    expect(prefixOf(set)).toBeUndefined();
  });
});
