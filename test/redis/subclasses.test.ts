import lodash from "lodash";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { freshName, onEachSetup } from "./support/setups.js";

function namesIn(object: object): string[] {
  if (object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...namesIn(Object.getPrototypeOf(object))];
}

onEachSetup((setup) => {
  it("has no internal name but _contents", () => {
    for (const Class of [RedisTreeSet, RedisTreeMap, RedisRanking]) {
      const collection = new Class(setup.client, freshName());
      expect(Object.keys(collection)).toEqual(["_contents"]);
      expect(namesIn(collection).filter((name) => name.startsWith("_"))).toEqual(["_contents"]);
    }
  });

  it("lets a subclass have members with names of its own", async () => {
    class Schedule extends RedisTreeMap<number, string> {
      _range = "weekdays";
      _items = [];
      _run(): never {
        throw new Error("This method is the subclass's own.");
      }
      _wrap(): never {
        return this._run();
      }
    }
    const schedule = new Schedule(setup.client, freshName());
    await schedule.set(1, "one");
    await schedule.set(2, "two");
    expect([await schedule.tailMap(2).toArray(), schedule._range]).toEqual([[[2, "two"]], "weekdays"]);
  });

  it.each<[string, <T extends object>(value: T) => T]>([
    ["a proxy", (value) => new Proxy(value, {})],
    ["a shallow copy", lodash.clone],
    ["a copy of the named fields", (value) => lodash.create(Object.getPrototypeOf(value), value)],
  ])("works through %s", async (_, copy) => {
    const set = copy(new RedisTreeSet<number>(setup.client, freshName()));
    const map = copy(new RedisTreeMap<string, number>(setup.client, freshName()));
    const ranking = copy(new RedisRanking(setup.client, freshName()));
    await Promise.all([set.addAll([1, 2]), map.set("a", 1), ranking.set("a", 1)]);
    expect(await map.merge("a", 2, (a, b) => a + b)).toBe(3);
    expect(
      await Promise.all([set.headSet(2), map.headMap("b"), ranking].map((each) => each.toArray())),
    ).toEqual([[1], [["a", 3]], [["a", 1]]]);
  });
});
