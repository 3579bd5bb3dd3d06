// `_contents` is the one name that the library reserves. Any other is the user's to take.
import { inspect } from "node:util";
import { TreeMap, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";
import { boom } from "../contract/support.js";
import { call, readAll, writesOf } from "./calls.js";
import { COPIERS } from "./copiers.js";
import { BRIEF_FORMS, isMap, itemsOf, KINDS, titled, type Whole } from "./forms.js";

const NAMES = ["_newStore", "_wrap", "_view", "_type", "_print"];

/** The names that start with an underscore in what an object inherits from the library. */
function underscored(object: object): string[] {
  const parent = Object.getPrototypeOf(object);
  if (parent === Object.prototype) return [];
  return [
    ...Object.getOwnPropertyNames(parent).filter((name) => name.startsWith("_")),
    ...underscored(parent),
  ];
}

describe.each(titled(BRIEF_FORMS))("%s", (_, form) => {
  const { make, numbers, reach, access, name } = form;

  it("works in a subclass that has members with names like an internal one's", () => {
    class Mine extends (make([]).constructor as new (...args: unknown[]) => object) {}
    for (const member of NAMES) Object.defineProperty(Mine.prototype, member, { value: boom });
    const options = name === "Ranking" ? { descending: access === "descending" } : undefined;
    const makeMine = () => new Mine(make(numbers).toArray(), options) as Whole;

    const expected = readAll(reach(make(numbers)), form);
    expect(readAll(reach(makeMine()), form)).toEqual(expected);
    expect(readAll(reach(COPIERS.lodash(makeMine())), form)).toEqual(expected);
    expect(itemsOf(new Mine(makeMine(), options) as Whole)).toEqual(itemsOf(make(numbers)));
    const print = (whole: Whole) => inspect(whole, { breakLength: Infinity }).replace(/^\w+/, "");
    expect(print(makeMine())).toBe(print(make(numbers)));
    for (const [member, write] of writesOf(form)) {
      const [mine, plain] = [makeMine(), make(numbers)];
      for (const whole of [mine, plain]) write(reach(whole));
      expect(itemsOf(mine), member).toEqual(itemsOf(plain));
    }
  });

  it("inherits no name that starts with an underscore", () => {
    expect(underscored(reach(make(numbers)))).toEqual([]);
  });

  it.runIf(!access.endsWith("asSet"))("has no own property but _contents, before and after use", () => {
    const target = reach(make(numbers));
    expect(Reflect.ownKeys(target)).toEqual(["_contents"]);
    for (const each of [target, COPIERS.lodash(target)]) {
      readAll(each, form);
      each.clear();
      expect(Reflect.ownKeys(each)).toEqual(["_contents"]);
    }
  });
});

it("cursors and iterators inherit no name that starts with an underscore", () => {
  expect([new TreeSet([1]).iterator(), new TreeMap([[1, 1]]).keys()].flatMap(underscored)).toEqual([]);
});

it.each(KINDS)("a $name never calls an argument's own _view", ({ make }) => {
  const items = make([2, 3]).toArray();
  const argument = { _view: boom, [Symbol.iterator]: () => items.values() };
  const Class = make([]).constructor as new (items: unknown) => Whole;
  expect(new Class(argument).toArray()).toEqual(items);
  const members = isMap(make([]))
    ? ["putAll"]
    : ["addAll", "removeAll", "retainAll", "containsAll", "equals", "union", "difference", "isSubsetOf"];
  for (const member of members.filter((each) => each in Class.prototype)) {
    const [actual, expected] = [argument, items].map((operand) => {
      const whole = make([1, 2]);
      return [String(call(whole, member, operand)), String(whole)];
    });
    expect(actual, member).toEqual(expected);
  }
});
