// moveFirst, rekey and pollMany. lockstep.test.ts also mixes the last two with all other calls.
import { inspect } from "node:util";
import { IllegalStateError, TreeMap, TreeSet } from "sortwood";
import { RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { IO_LIBRARIES } from "./support/clients.js";
import { KEYS } from "./support/keys.js";
import { drawing, outcome } from "./support/lockstep.js";
import { moveFirst } from "./support/models.js";
import { startRelay } from "./support/relay.js";
import { freshName, onEachDeployment, onEachSetup, open, scriptCalls, upTo } from "./support/setups.js";

type Key = unknown[];

const KEY_BYTES = 64 * 1024;
const STEPS = 30;

let seed = 0;

onEachSetup((setup) => {
  async function mapOf(keys: unknown[], value = (i: number): unknown => i) {
    const map = new RedisTreeMap<unknown, unknown>(setup.client, freshName());
    await map.putAll(keys.map((key, i) => [key, value(i)]));
    return map;
  }

  async function expectRefusal(keys: unknown[], prefix: unknown, Class: unknown, complaint: RegExp) {
    const map = await mapOf(keys);
    const before = await map.toArray();
    const error = await map.moveFirst(prefix as Key, 1000).catch((error) => error);
    expect(error).toBeInstanceOf(Class);
    expect(error.message).toMatch(complaint);
    expect(await map.toArray()).toEqual(before);
  }

  for (const [kind, items] of Object.entries(KEYS)) {
    // Inside an array, a local collection keeps -0, and Redis gives back 0.
    const pool = items.filter((item) => !Object.is(item, -0));
    const own = ++seed;
    it(`moves keys that start with ${kind} as the model does, seed ${own}`, async () => {
      const { random, pick } = drawing(own);
      const isMap = random(2) === 0;
      const local = isMap ? new TreeMap<Key, unknown>() : new TreeSet<Key>();
      const remote = isMap
        ? new RedisTreeMap<Key, unknown>(setup.client, freshName())
        : new RedisTreeSet<Key>(setup.client, freshName());
      const key = () =>
        [pick(pool), pick(pool), pick([0, 1, 2, 3, 4, "a"])].slice(0, pick([1, 3, 3, 3, 3, 3, 3]));
      for (let step = 0; step < STEPS; step++) {
        const added = key();
        const add = (to: typeof local | typeof remote) => ("set" in to ? to.set(added, step) : to.add(added));
        if (!("error" in (await outcome(() => add(local))))) await add(remote);

        const bounds = local.isEmpty() ? {} : { [pick(["gte", "lte"])]: pick([...local.keys()]).slice(0, 1) };
        const turn = random(2) ? "range" : isMap ? "descendingMap" : "descendingSet";
        const [near, far] = [local, remote]
          .map((each) => each.prefixRange(bounds))
          .map((view) => Reflect.get(view, turn).call(view));
        const [prefix, limit] = [key().slice(0, pick([0, 1, 1, 1, 2, 2, 3])), 1 + random(4)];
        const context = inspect([local.toArray(), bounds, turn, prefix, limit], { depth: 9 });
        const expected = await outcome(() => moveFirst(local, near, prefix, limit));
        expect(await outcome(() => far.moveFirst(prefix, limit)), context).toStrictEqual(expected);
        expect(await remote.toArray(), context).toStrictEqual(local.toArray());
      }
    });
  }

  it("replaces a string of every code unit, and keeps one", async () => {
    for (const start of upTo(8).map((i) => i * 0x2000)) {
      const halves = [0, 0x1000].map((half) =>
        String.fromCharCode(...upTo(0x1000).map((i) => start + half + i)),
      );
      const map = await mapOf([halves, halves.toReversed()]);
      const expected = [
        [["", halves[1]], 0],
        [["", halves[0]], 1],
      ];
      expect(await map.moveFirst([""], 2)).toEqual(expected);
      expect(await map.moveFirst([halves[1]])).toEqual([[[halves[1], halves[0]], 1]]);
    }
  });

  it("leases, extends and acknowledges, in one round trip each", async () => {
    const jobs = await mapOf([
      [10, "a"],
      [20, "b"],
      [21, "c"],
    ]);
    const due = jobs.prefixRange({ lte: [20] });
    const calls = await scriptCalls(setup, async () => {
      expect(await due.moveFirst([50], 9)).toEqual([
        [[50, "a"], 0],
        [[50, "b"], 1],
      ]);
      expect(await due.moveFirst([50])).toEqual([]);
      expect(await jobs.rekey([50, "a"], [80, "a"])).toBe(true);
      expect(await jobs.rekey([50, "a"], [90, "a"])).toBe(false);
      expect(await jobs.delete([50, "b"])).toBe(true);
      expect(await jobs.pollMany(1000)).toEqual([
        [[21, "c"], 2],
        [[80, "a"], 0],
      ]);
    });
    expect(calls).toBe(6);
  });

  it("stops before a key that is taken: by a stored item, by one just moved, or by the item itself", async () => {
    for (const second of [
      [
        [2, "b"],
        [9, "b"],
      ],
      [[2, "a"]],
      [[9, "b"]],
    ]) {
      const map = await mapOf([[1, "a"], ...second, [10, "z"]]);
      expect(await map.moveFirst([9], 5)).toEqual([[[9, "a"], 0]]);
      await expectRefusal(
        (await map.toArray()).map(([key]) => key),
        [9],
        IllegalStateError,
        /Cannot move \[\d, "[ab]"\].* new key is taken/,
      );
    }
    expect(await (await mapOf([1])).rekey(1, 1)).toBe(false);
  });

  it("changes nothing if any key of the batch cannot take the prefix", async () => {
    await expectRefusal(["a"], ["b"], TypeError, /different kinds/);
    await expectRefusal(["a"], "b", TypeError, /"b" as a prefix/);
    await expectRefusal([[1, 1]], [null], TypeError, /null in a key/);
    await expectRefusal([[1, "a"]], ["b"], TypeError, /different kinds/);
    await expectRefusal([[1, "a"]], [2, 2], TypeError, /Cannot move \[1, "a"\]/);
    await expectRefusal([[1, 1, "a"], [2]], [9, 9], TypeError, /Cannot move \[2\].* shorter/);
    await expectRefusal(
      [
        [1, "a"],
        [9, 5],
      ],
      [9],
      TypeError,
      /Cannot compare \[9, "a"\]/,
    );
    const long = "k".repeat(KEY_BYTES - 5);
    await expectRefusal(
      [
        ["a", "a"],
        ["b", long],
      ],
      ["cc"],
      RangeError,
      /takes over 65536 bytes/,
    );
    expect(await (await mapOf([["b", long]])).moveFirst(["c"])).toEqual([[["c", long], 0]]);
  });

  it.each([
    [
      [1, "a"],
      [2, 17],
      [3, "b"],
    ],
    [
      [1, "a", 1],
      [2, "b"],
      [3, "a", "x"],
    ],
    [
      [1, "a"],
      [2, "b", 1],
      [3, "b", "x"],
    ],
  ])("moves one at a time the keys that would clash under one prefix: %j, %j, %j", async (...keys) => {
    const map = await mapOf(keys);
    const moved = [];
    for (let end = 10; moved.length < keys.length; end++) {
      const batch = await map.prefixRange({ lt: [10] }).moveFirst([end], 10);
      if (end === 10) expect(batch).toEqual([[[10, ...keys[0].slice(1)], 0]]);
      moved.push(...batch);
    }
    expect(moved.map(([key, value]) => [key.slice(1), value])).toEqual(
      keys.map((key, i) => [key.slice(1), i]),
    );
    expect(await map.size()).toBe(keys.length);
  });

  it("names the prefix of a bound that is of another kind than the stored keys", async () => {
    const map = await mapOf([1]);
    for (const [prefix, shown] of [
      [[], "[]"],
      [[true], "[true]"],
      ["", '""'],
    ] as const)
      await expect(map.prefixRange({ gt: prefix }).size()).rejects.toThrow(`Cannot compare ${shown} with`);
  });

  it("takes a limit from 1 to 1,000, and gives fewer items where they are large or slow to check", async () => {
    const map = await mapOf(upTo(2100).map((i) => [i, i]));
    for (const limit of [0, -1, 1.5, 1001, NaN, Infinity]) {
      await expect(map.pollMany(limit)).rejects.toThrow(RangeError);
      await expect(map.moveFirst([0], limit)).rejects.toThrow(/from 1 to 1000/);
    }
    await expect(map.pollMany(undefined as never)).rejects.toThrow(TypeError);
    expect(await map.moveFirst([5000], 1000)).toEqual(upTo(1000).map((i) => [[5000, i], i]));
    expect(await map.moveFirst([5000], 1000)).toEqual(upTo(250).map((i) => [[5000, 1000 + i], 1000 + i]));
    expect(await map.descendingMap().pollMany(1000)).toEqual(
      upTo(1000).map((i) => [[5000, 1249 - i], 1249 - i]),
    );

    const large = await mapOf(
      upTo(7).map((i) => [i, i]),
      () => "v".repeat(200_000),
    );
    expect([
      (await large.moveFirst([9], 7)).length,
      (await large.pollMany(7)).length,
      await large.size(),
    ]).toEqual([3, 3, 4]);
  });

  it("keeps values of any bytes", async () => {
    const values = { encode: (value: Uint8Array) => value, decode: (bytes: Uint8Array) => bytes };
    const map = new RedisTreeMap<number[], Uint8Array>(setup.client, freshName(), { values });
    const stored = [new Uint8Array(0), Uint8Array.from(upTo(256)), Uint8Array.of(49, 58)];
    await map.putAll(stored.map((value, i) => [[0, i], value]));
    expect(await map.moveFirst([1], 3)).toEqual(stored.map((value, i) => [[1, i], value]));
    for (const i of upTo(3)) await map.rekey([1, i], [2, i]);
    expect(await map.pollMany(3)).toEqual(stored.map((value, i) => [[2, i], value]));
  });
});

onEachDeployment(({ ports }) => {
  it.each(IO_LIBRARIES)("takes effect once when %s sends a call again", async (library) => {
    const relay = await startRelay(ports);
    const set = new RedisTreeSet<number[]>(
      await open(library, ports, { detours: relay.detours }),
      freshName(),
    );
    await set.addAll(upTo(5).map((i) => [i, i]));
    const calls = [
      [
        () => set.moveFirst([9], 2),
        [
          [9, 0],
          [9, 1],
        ],
      ],
      [() => set.rekey([9, 0], [8, 0]), true],
      [
        () => set.pollMany(2),
        [
          [2, 2],
          [3, 3],
        ],
      ],
    ] as const;
    for (const [call, answer] of calls) {
      relay.toLose = 1;
      expect([await call(), relay.toLose]).toEqual([answer, 0]);
    }
    expect(await set.toArray()).toEqual([
      [4, 4],
      [8, 0],
      [9, 1],
    ]);
  });
});
