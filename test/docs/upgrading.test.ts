// The facts that the changelog lists for someone who upgrades.
import { TreeMap, TreeSet } from "sortwood";
import { expect, it } from "vitest";
import { markRaw, reactive, toRaw } from "vue";

it("tags a map and asSet() as plain objects", () => {
  const tags = [new TreeMap(), new TreeSet().asSet()].map((collection) => collection[Symbol.toStringTag]);
  expect(tags).toEqual(["Object", "Object"]);
});

it("refuses structuredClone", () => {
  expect(() => structuredClone(new TreeSet([1]))).toThrow(
    expect.objectContaining({ name: "DataCloneError" }),
  );
});

it("refuses a subclass with a field named _contents", () => {
  class Shelf extends TreeSet<number> {
    _contents = [];
  }
  expect(() => new Shelf().add(1)).toThrow(TypeError);
});

it("reaches a subclass's private field under Vue only through toRaw or markRaw", () => {
  class Prices extends TreeMap<string, number> {
    #currency = "EUR";
    direct() {
      return this.#currency;
    }
    throughRaw() {
      return toRaw(this).#currency;
    }
  }
  expect(() => reactive(new Prices()).direct()).toThrow(TypeError);
  expect(reactive(new Prices()).throughRaw()).toBe("EUR");
  expect(reactive({ prices: markRaw(new Prices()) }).prices.direct()).toBe("EUR");
});

it("lets a subclass's member hide one of the same name", () => {
  class Readings extends TreeSet<number> {
    // @ts-expect-error: the inherited member gives a view.
    range() {
      return this.last() - this.first();
    }
  }
  const readings = new Readings([3, 10]);
  expect([readings.range(), readings.headSet(5).toArray()]).toEqual([7, [3]]);
});
