// What a mutation check sees in a collection, and what the collection keeps for such readers.
import assert from "node:assert";
import { configureStore } from "@reduxjs/toolkit";
import { comparing, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";
import { survivors } from "../contract/set/garbage.js";
import { range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { readAll, writesOf } from "./calls.js";
import { COPIERS } from "./copiers.js";
import { BRIEF_FORMS, insert, titled } from "./forms.js";

const MUTATION = /A state mutation was detected/;

/** Gives a function that throws if Redux Toolkit finds that the value has changed since the last call. */
function mutationCheck(value: unknown): () => void {
  const store = configureStore({
    reducer: (state = { value }) => state,
    middleware: (defaults) => defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
  });
  return () => void store.dispatch({ type: "nothing" });
}

describe.each(titled(BRIEF_FORMS))("Redux Toolkit's check of a %s", (_, form) => {
  const { make, key, numbers, reach } = form;

  it("sees no mutation until there is a write", () => {
    const whole = make(numbers);
    const target = reach(whole);
    const check = mutationCheck({ whole, target });
    expect(check, "untouched").not.toThrow();
    readAll(target, form);
    COPIERS.lodash(target).clear();
    insert(whole.clone(), key(3));
    expect(check, "after reads").not.toThrow();
    const checkTarget = mutationCheck(target);
    insert(whole, key(3));
    expect(checkTarget).toThrow(MUTATION);
  });

  it("sees each kind of write", () => {
    for (const [member, write] of writesOf(form)) {
      const target = reach(make(numbers));
      const check = mutationCheck(target);
      expect(check, member).not.toThrow();
      write(target);
      expect(check, member).toThrow(MUTATION);
    }
  });

  it.each(["lodash", "klona"])("sees no mutation in the first use of a copy by %s", (copier) => {
    const copy = COPIERS[copier](reach(make(numbers)));
    const check = mutationCheck(copy);
    expect(check, "untouched").not.toThrow();
    readAll(copy, form);
    expect(check, "after reads").not.toThrow();
    copy.delete(key(4));
    expect(check).toThrow(MUTATION);
  });
});

describe("a removed object is collected", () => {
  interface Item {
    id: number;
  }
  const byId = comparing((item: Item) => item.id);
  const items = () => range(0, 200).map((id): Item => ({ id }));
  const makeMap = () => new TreeMap(items().map((item) => [item.id, item]));

  /** Holds a collection and its views. `doomed` is the object that every removal takes out. */
  interface Holder {
    readonly readable: object[];
    doomed(): object;
    readonly removals: (() => unknown)[];
  }

  function ofMap(map: TreeMap<number, Item>): Holder {
    const view = map.tailMap(50);
    return {
      readable: [map, view, map.descendingMap()],
      doomed: () => map.get(199) as Item,
      removals: [
        () => map.delete(199),
        () => map.set(199, { id: 0 }),
        () => map.replaceAll(() => ({ id: 0 })),
        () => view.pollLastEntry(),
        () => view.clear(),
        () => map.clear(),
      ],
    };
  }

  function ofElements(all: TreeSet<Item> | TreeMultiset<Item>): Holder {
    const view = all.tailSet({ id: 50 });
    const isSet = all instanceof TreeSet;
    return {
      readable: [all, view, ...(isSet ? [all.asSet()] : [])],
      doomed: () => all.last(),
      removals: [
        () => all.delete({ id: 199 }),
        () => view.removeIf(({ id }) => id > 100),
        () => all.clear(),
        ...(isSet ? [() => all.replace({ id: 199 })] : []),
      ],
    };
  }

  const HOLDERS: Record<string, () => Holder> = {
    "a map": () => ofMap(makeMap()),
    "a deep copy of a map": () => ofMap(COPIERS.lodash(makeMap())),
    "a set": () => ofElements(new TreeSet(items(), byId)),
    "a multiset": () => ofElements(new TreeMultiset(items(), byId)),
  };

  const READERS: Record<string, (collection: object) => unknown> = {
    "deep equality": (collection) => assert.deepStrictEqual(collection, COPIERS.lodash(collection)),
    klona: COPIERS.klona,
    "klona/full": COPIERS["klona/full"],
  };

  describe.each(Object.entries(READERS))("after %s has read", (_, read) => {
    it.each(Object.entries(HOLDERS))("%s and its views", async (_, hold) => {
      const rounds = hold().removals.map((_, i) => {
        const holder = hold();
        const copies = holder.readable.map((each) => read(each));
        const reference = new WeakRef(holder.doomed());
        return { holder, copies, reference, remove: holder.removals[i] };
      });
      const references = rounds.map(({ reference }) => reference);
      expect(await survivors(references)).toBe(rounds.length);
      for (const { remove } of rounds) remove();
      expect(await survivors(references)).toBe(0);
      // This use keeps the collections alive until now.
      for (const { holder } of rounds) checkInvariants(holder.readable[0]);
    });
  });
});
