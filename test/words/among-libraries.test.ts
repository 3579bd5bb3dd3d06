import lodash from "lodash";
import { LetterStatistics, WordCounter } from "sortwood/words";
import { describe, expect, it } from "vitest";
import { computed, reactive } from "vue";

/** Copies as klona does: it calls each constructor with no arguments, then assigns the fields that have names. */
function copyByConstructor<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  const Class = value.constructor as new (source?: unknown) => object;
  if (ArrayBuffer.isView(value)) return new Class(value) as T;
  const fields = Object.entries(value).map(([name, field]) => [name, copyByConstructor(field)]);
  return Object.assign(new Class(), Object.fromEntries(fields)) as T;
}

type Copier = <T extends object>(value: T) => T;

const DEEP: [string, Copier][] = [
  ["a constructor and copied fields", copyByConstructor],
  ["cloneDeep", lodash.cloneDeep],
];
const SHALLOW: [string, Copier][] = [
  ["a constructor and assign", (value) => Object.assign(Reflect.construct(value.constructor, []), value)],
  ["Object.create and assign", (value) => Object.assign(Object.create(Object.getPrototypeOf(value)), value)],
  ["a proxy", (value) => new Proxy(value, {})],
];

function counterOf(text: string): WordCounter {
  const counter = new WordCounter({ split: "whitespace", keepCase: true });
  counter.processText(text);
  return counter;
}

describe.each([...DEEP, ...SHALLOW])("a copy by %s", (_, copy) => {
  it("has a counter's options and counts, and keeps them as it grows", () => {
    const more = `b! ${lodash.range(500).join(" ")} b! 7`;
    const counter = copy(counterOf("a B b! b!"));
    expect(counter.toJSON()).toEqual(counterOf("a B b! b!").toJSON());
    counter.processText(more);
    expect([counter.total, counter.distinct, counter.count("b!")]).toEqual([507, 503, 4]);
    expect(counter.toJSON()).toEqual(counterOf(`a B b! b! ${more}`).toJSON());
  });

  it("has every letter's words", () => {
    const statistics = copy(new LetterStatistics(["ba", "ab"]));
    statistics.add("bbb");
    expect(statistics.toJSON()).toEqual([
      { letter: "a", longest: "ab", mostOccurrences: "ba" },
      { letter: "b", longest: "bbb", mostOccurrences: "bbb" },
    ]);
  });
});

it.each(DEEP)("makes an equal but independent copy by %s", (_, copy) => {
  const [counter, statistics] = [counterOf("a"), new LetterStatistics(["a"])];
  const [otherCounter, otherStatistics] = [copy(counter), copy(statistics)];
  expect([lodash.isEqual(counter, otherCounter), lodash.isEqual(statistics, otherStatistics)]).toEqual([
    true,
    true,
  ]);
  otherCounter.processText("a b");
  otherStatistics.add("aa");
  expect([lodash.isEqual(counter, otherCounter), lodash.isEqual(statistics, otherStatistics)]).toEqual([
    false,
    false,
  ]);
  expect([counter.total, counter.count("a"), statistics.longestWordStartingWith("a")]).toEqual([1, 1, "a"]);
});

it("updates what Vue computes from it", () => {
  const { counter, statistics } = reactive({ counter: counterOf("a"), statistics: new LetterStatistics() });
  const total = computed(() => counter.total);
  const longest = computed(() => statistics.longestWordStartingWith("b"));
  expect([total.value, longest.value]).toEqual([1, undefined]);
  counter.processText("a b");
  statistics.add("bee");
  expect([total.value, longest.value]).toEqual([3, "bee"]);
});

describe("a subclass", () => {
  it.each([
    [new WordCounter(), "count distinct merge processStream processText toJSON top total"],
    [new LetterStatistics(), "add longestWordStartingWith toJSON wordWithMostOccurrencesOf"],
  ])("meets no name but the public ones and _contents", (object, members) => {
    const names = [object, Object.getPrototypeOf(object)].flatMap(Object.getOwnPropertyNames);
    expect(names.sort()).toEqual(["_contents", "constructor", ...members.split(" ")].sort());
  });

  it("can have members with everyday names", () => {
    class Report extends WordCounter {
      table = "results";
      sum = -1;
      add(text: string): void {
        this.processText(text);
      }
    }
    const report = new Report();
    report.add("a b a");
    expect([report.total, report.count("a"), report.table, report.sum]).toEqual([3, 2, "results", -1]);
  });
});
