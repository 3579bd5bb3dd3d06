import { inspect } from "node:util";
import { Ranking, TreeMap, TreeSet } from "sortwood";
import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { KEYS, NOT_KEYS } from "./support/keys.js";
import { agree, type Call, drawing, invoke, outcome } from "./support/lockstep.js";
import { freshName, onEachSetup, upTo } from "./support/setups.js";

const STEPS = 200;
const STRAYS = [...NOT_KEYS, 7, "x", 7n, true, new Date(7), Uint8Array.of(7), [7n]];
const NEIGHBOURS = ["lower", "floor", "ceiling", "higher"];
const VALUES = [0, 1.5, "", "\0é\ud800", null, true, [1, [2]], { a: { b: null } }];

/** Draws calls for a set or a map, with keys from `pool` and now and then a stray one. */
function calls(shape: "Set" | "Map", pool: unknown[], seed: number) {
  const { random, pick, index, some } = drawing(seed);
  // A stray key in an empty collection would shut out the pool.
  const key = (strays = true) => (strays && random(15) === 0 ? pick(STRAYS) : pick(pool));
  const flag = () => random(2) === 0;
  const value = () => pick(VALUES);

  const view = (): Call =>
    pick<() => Call>([
      () => [`descending${shape}`],
      () => [`descending${shape}`],
      () => [`head${shape}`, key(), pick([true, false, undefined])],
      () => [`tail${shape}`, key(), pick([true, false, undefined, 1])],
      () => [`sub${shape}`, key(), key()],
      () => [`sub${shape}`, key(), flag(), key(), flag()],
      () => ["range", { [pick(["gt", "gte"])]: key(), [pick(["lt", "lte", "lte", "gte"])]: key() }],
      () => ["range", { [pick(["gt", "gte", "lt", "lte", "from"])]: key() }],
      () => ["withPrefix", key()],
      () => ["prefixRange", { [pick(["gt", "gte"])]: key(), [pick(["lt", "lte", "lte", "gte"])]: key() }],
      () => ["prefixRange", { [pick(["gt", "gte", "lt", "lte", "from"])]: key() }],
    ])();

  const add = (strays: boolean): Call =>
    shape === "Set"
      ? pick<Call>([
          ["add", key(strays)],
          ["addAll", some(() => key(strays))],
        ])
      : pick<Call>([
          [pick(["set", "put", "getOrInsert"]), key(strays), value()],
          ["putAll", some(() => [key(strays), value()])],
          ["merge", key(strays), value(), (_: unknown, given: unknown) => [given]],
          ["compute", key(strays), (stored: unknown) => (stored ? undefined : typeof stored)],
        ]);

  const byKey = ["has", "delete", "indexOf", "rank", "rankAfter"].concat(
    shape === "Set" ? NEIGHBOURS : ["get", "remove", ...NEIGHBOURS.flatMap((n) => [`${n}Key`, `${n}Entry`])],
  );
  const plain = ["size", "isEmpty", "toArray", "for...of", "clear"].concat(
    shape === "Set"
      ? ["first", "last", "removeFirst", "removeLast", "pollFirst", "pollLast"]
      : ["firstKey", "lastKey", "firstEntry", "lastEntry", "pollFirstEntry", "pollLastEntry"],
    shape === "Map" ? ["keys", "values", "entries"] : [],
  );
  const other = (): Call =>
    pick<Call>([
      ...upTo(3).map((): Call => [pick(byKey), key()]),
      ...upTo(2).map((): Call => [pick(plain)]),
      [pick(["at", "removeAt", "slice", "slice"]), index(), index()],
      pick<Call>([
        ["pollMany", 1 + random(3)],
        ["rekey", key(), key(false)],
      ]),
    ]);

  return {
    views: () => upTo(pick([0, 0, 1, 1, 1, 2, 2, 3])).map(view),
    call: (isEmpty: boolean) => (random(3) === 0 ? add(!isEmpty) : other()),
  };
}

/** The two views at the end of a path, or nothing if both refuse it alike. */
async function follow(local: object, remote: object, path: Call[], context: unknown[]) {
  for (const step of path) {
    const expected = await outcome(() => (local = invoke(local, step)));
    // Only the server can know that a bound is of another kind than the stored keys.
    const actual = await outcome(() => {
      remote = invoke(remote, step);
      return expected.error && invoke(remote, ["size"]);
    });
    expect(actual.error, inspect([...context, step], { depth: 6 })).toBe(expected.error);
    if (expected.error) return undefined;
  }
  return [local, remote];
}

/** A local view need not notice an array bound that clashes with only some stored keys. One in Redis always does. */
async function hasClashingBound(local: { rank(key: unknown): number }, path: Call[]) {
  const bounds = path.flatMap(([member, ...args]) =>
    /range$/i.test(member) ? Object.values(args[0] as object) : args,
  );
  return "error" in (await outcome(() => bounds.filter(Array.isArray).map((bound) => local.rank(bound))));
}

let seed = 0;

onEachSetup((setup) => {
  for (const [kind, pool] of Object.entries(KEYS)) {
    for (const shape of ["Set", "Map"] as const) {
      const own = ++seed;
      it(`agrees with a Tree${shape} of ${kind}, seed ${own}`, async () => {
        const local = shape === "Set" ? new TreeSet() : new TreeMap();
        const remote = new (shape === "Set" ? RedisTreeSet : RedisTreeMap)(setup.client, freshName());
        const draw = calls(shape, pool, own);
        for (let step = 0; step < STEPS; step++) {
          const path = draw.views();
          // Nor does it compare a prefix with the bounds around it.
          const hidesClash =
            kind === "clashing arrays" && path.length > 1 && path.some(([member]) => /prefix/i.test(member));
          if (hidesClash || (await hasClashingBound(local, path))) continue;
          const context = [local.toArray(), path];
          const views = await follow(local, remote, path, context);
          if (views) await agree(views[0], views[1], draw.call(local.isEmpty()), context);
        }
        await agree(local, remote, ["toArray"], []);
      });
    }
  }

  for (const descending of [false, true]) {
    const own = ++seed;
    it(`agrees with a Ranking, descending: ${descending}, seed ${own}`, async () => {
      const local = new Ranking(null, { descending });
      const remote = new RedisRanking(setup.client, freshName(), { descending });
      const { pick, index, some } = drawing(own);
      const member = () => pick(["", "\0", "a", "a\0b", "B", "b", "é", "中", "😀", "1", "-"]);
      const validScore = () => pick(KEYS.numbers);
      const score = () => pick([validScore(), validScore(), 1, 1, Infinity, -Infinity, NaN, "1"]);
      const count = () => pick([0, 1, 1, 2, 5, 1e30, Infinity, -1, 0.5, "1"]);
      const scoreRange = () => ({
        min: pick([score(), undefined]),
        [pick(["max", "max", "max", "most"])]: pick([score(), undefined]),
        limit: pick([1, 2, 1000, undefined, undefined, -1, 1.5, "1"]),
      });
      for (let step = 0; step < STEPS * 2; step++) {
        const call = pick<Call>([
          ["set", member(), score()],
          ["set", pick([member(), null, {}]), score()],
          ["increment", member(), pick([score(), undefined])],
          [pick(["has", "get", "delete", "indexOf"]), pick([member(), member(), 1, null, "\ud800"])],
          [pick(["rank", "rankAfter"]), score()],
          [pick(["at", "slice"]), index(), index()],
          ["around", pick([member(), member(), 1]), count(), pick([count(), undefined])],
          [pick(["byScore", "byScore", "pollByScore"]), scoreRange()],
          [pick(["size", "isEmpty", "toArray", "for...of", "firstEntry", "lastEntry"])],
          [pick(["pollFirstEntry", "pollLastEntry", "toArray", "for...of", "clear"])],
        ]);
        await agree(local, remote, call, [local.toArray()]);
        if (step % 25 > 0) continue;
        const entries = some(() => [member(), validScore()] as [string, number]);
        for (const entry of entries) local.set(...entry);
        await remote.setAll(entries);
      }
    });
  }
});
