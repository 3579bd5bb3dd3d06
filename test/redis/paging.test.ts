import { IllegalStateError, Ranking } from "sortwood";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { collect, freshName, onEachSetup, scriptCalls, upTo } from "./support/setups.js";

onEachSetup((setup) => {
  it("slices, iterates and clears across pages, in both directions", async () => {
    const map = new RedisTreeMap<number, number>(setup.client, freshName());
    const entries = upTo(3300).map((i) => [i, i % 7]);
    await map.putAll(entries as [number, number][]);
    const inner = map.range({ gt: 9, lt: 3200 });
    const kept = entries.slice(10, 3200);
    for (const [view, items] of [
      [inner, kept],
      [inner.descendingMap(), kept.toReversed()],
    ] as const) {
      expect(await collect(view)).toEqual(items);
      for (const range of [[], [5, 2005], [-2500, -3], [999, 1001]])
        expect(await view.slice(...range)).toEqual(items.slice(...range));
    }
    await inner.clear();
    expect(await map.toArray()).toEqual([...entries.slice(0, 10), ...entries.slice(3200)]);
  });

  it("keeps a view live, and its bounds safe from changes to the key", async () => {
    const name = freshName();
    const bound = new Date(5);
    const view = new RedisTreeSet<Date>(setup.client, name).headSet(bound);
    bound.setTime(0);
    await new RedisTreeSet(setup.raw, name).addAll([new Date(4), new Date(5)]);
    await view.add(new Date(3));
    expect(await view.toArray()).toEqual([new Date(3), new Date(4)]);
  });

  it("goes on after the last key, whatever changes meanwhile", async () => {
    const set = new RedisTreeSet<number>(setup.client, freshName());
    await set.addAll(upTo(1500));
    const seen: number[] = [];
    for await (const key of set) {
      seen.push(key);
      if (key === 998) await set.headSet(1001).clear();
      if (key === 999) await set.addAll([5, 999.5]);
      if (key === 1499) await set.add(2000);
    }
    expect(seen).toEqual([...upTo(1000), 999.5, ...upTo(1500).slice(1001), 2000]);
  });

  for (const descending of [false, true]) {
    it(`goes on among a ranking's ties when the last member has gone or moved, descending: ${descending}`, async () => {
      const ranking = new RedisRanking(setup.client, freshName(), { descending });
      // UTF-8 puts these three in this order, unlike UTF-16 and most locales.
      const members = ["Z", "\uffff", "😀"].flatMap((letter) =>
        upTo(1100).map((i) => `${"\0".repeat(300)}${letter}${1000 + i}`),
      );
      await ranking.setAll(members.map((member) => [member, 0.1]));
      const inOrder = descending ? members.toReversed() : members;
      expect((await ranking.toArray()).map(([member]) => member)).toEqual(inOrder);
      // A call that is made with a read takes effect between its first two pages.
      for (const change of [
        (last: string) => ranking.delete(last),
        (last: string) => ranking.set(last, descending ? 1 : -1),
      ]) {
        const [entries] = await Promise.all([ranking.slice(), change(inOrder[999])]);
        expect(entries.map(([member]) => member)).toEqual(inOrder);
        await ranking.set(inOrder[999], 0.1);
      }
    });
  }

  it.each([false, true])(
    "reads and polls a ranking by score across pages, descending: %s",
    async (descending) => {
      const ranking = new RedisRanking(setup.client, freshName(), { descending });
      const entries = upTo(2600).map((i): [string, number] => [`m${i}`, Math.floor(i / 7)]);
      await ranking.setAll(entries);
      const local = new Ranking(entries, { descending });
      const range = { min: 10, max: 340 };
      expect(await ranking.around("m1300", 1100, 1200)).toEqual(local.around("m1300", 1100, 1200));
      expect(await ranking.byScore(range)).toEqual(local.byScore(range));
      for (const limit of [0, 1001, Infinity]) {
        await expect(ranking.byScore({ limit })).rejects.toThrow(RangeError);
        await expect(ranking.pollByScore({ limit })).rejects.toThrow(RangeError);
      }
      expect(await ranking.pollByScore(range)).toEqual(local.pollByScore(range));
      expect(await ranking.toArray()).toEqual(local.toArray());
    },
  );

  it("hands over what pollByScore had removed when a later batch fails", async () => {
    const name = freshName();
    const ranking = new RedisRanking(setup.client, name);
    const entries = upTo(1000).map((i): [string, number] => [`m${i}`, i - 1000]);
    await ranking.setAll(entries);
    // Once these members are all that is left, the key is a set, and the second batch is refused.
    await setup.raw.zadd(name, 0, "\0sortwood 1 set", 0, "\x06a");
    await expect(ranking.pollByScore()).rejects.toMatchObject({
      entries,
      cause: expect.any(IllegalStateError),
    });
  });

  it("shares a ranking with other programs as a plain sorted set", async () => {
    const name = freshName();
    const ranking = new RedisRanking(setup.client, name);
    await setup.raw.zadd(name, "-inf", "low", "-0", "zero");
    await ranking.set("mine", 0.1 + 0.2);
    expect(Number(await setup.raw.zscore(name, "mine"))).toBe(0.1 + 0.2);
    expect(await setup.raw.zcard(name)).toBe(3);
    expect(await ranking.slice(0, 2)).toEqual(Object.entries({ low: -Infinity, zero: 0 }));
  });

  it("makes batches and pages of large items shorter", async () => {
    const large = upTo(24).map((i) => `${10 + i}`.padEnd(60_000));
    const byKey = new RedisTreeMap<string, string>(setup.client, freshName());
    const byValue = new RedisTreeMap<string, string>(setup.client, freshName());
    for (const [map, entries] of [
      [byKey, large.map((text) => [text, ""] as const)],
      [byValue, large.map((text) => [text.trim(), text] as const)],
    ] as const) {
      await map.set("last", "");
      const view = map.headMap("last");
      const steps = [() => view.putAll(entries), () => view.toArray(), () => view.clear()];
      for (const step of steps) expect(await scriptCalls(setup, step)).toBe(3);
      expect(await map.size()).toBe(1);
    }
  });
});
