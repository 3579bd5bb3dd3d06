import { RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { startRelay } from "./support/relay.js";
import { freshName, keysLike, onEachSetup, open, scriptCalls, upTo } from "./support/setups.js";

const NAMES = [
  "",
  "a",
  "{a}",
  "x{a}y",
  "{",
  "}",
  "}a",
  "{}",
  "a{b",
  "a}b{c",
  "{{a}}",
  "{}{a}",
  "é 😀\n",
  "a:sortwood",
];

onEachSetup((setup) => {
  it.each(["", "app:", "{app}:", "app{", "app}"])(
    "works under any name, with the prefix %j",
    async (keyPrefix) => {
      const client = await open(setup.library, setup.ports, { keyPrefix });
      for (const name of NAMES) {
        const map = new RedisTreeMap(client, name);
        await Promise.all([map.set(1, name), map.set(2, name)]);
        // A client with no prefix finds the same data under the whole name.
        expect(await new RedisTreeMap(setup.client, keyPrefix + name).pollFirstEntry()).toEqual([1, name]);
        await map.clear();

        const ranking = new RedisRanking(client, name);
        await ranking.increment("m", 2);
        expect(await setup.raw.zscore(keyPrefix + name, "m")).toBe("2");
        await ranking.clear();
      }
    },
  );

  // The other clients take only a string.
  it.runIf(setup.library === "redis")("works under a prefix of bytes", async () => {
    const client = await open(setup.library, setup.ports, { keyPrefix: Buffer.of(0xff, 0) });
    const map = new RedisTreeMap(client, freshName());
    await map.set(1, 2);
    expect(await map.pollFirstEntry()).toEqual([1, 2]);
  });

  it("keeps all its keys under the client's prefix", async () => {
    const name = freshName();
    const client = await open(setup.library, setup.ports, { keyPrefix: "app:" });
    await new RedisTreeMap(client, name).set(1, 1);
    expect((await keysLike(setup, `*${name}*`)).map((key) => key.slice(0, 4))).toEqual([
      "app:",
      "app:",
      "app:",
    ]);
  });

  it("sends names, keys and values only as arguments", async () => {
    const relay = await startRelay(setup.ports);
    const client = await open(setup.library, setup.ports, { detours: relay.detours });
    const text = `marker'"]] \\ .. error("run") --\r\n%s`;
    const map = new RedisTreeMap<string, string>(client, freshName() + text).withPrefix("marker");
    await map.putAll([[text, text]]);
    await map.merge(text, text, (a, b) => a + b);
    expect(await map.floorEntry(text)).toEqual([text, text + text]);
    expect(await new RedisRanking(client, freshName() + text).increment(text)).toBe(1);

    const wire = Buffer.concat(relay.sent).toString("latin1");
    const sources = [...wire.matchAll(/\r\neval\r\n\$(\d+)\r\n/gi)].map(({ 0: head, 1: length, index }) =>
      wire.slice(index + head.length, index + head.length + +length),
    );
    expect(sources.length).toBeGreaterThanOrEqual(5);
    for (const source of sources) expect(source).toMatch(/^(?![^]*marker)[^]*return \w+$/);
  });

  it("takes one round trip for a read or a write, from the first, and none for a view", async () => {
    const set = new RedisTreeSet<number>(await open(setup.library, setup.ports), freshName());
    const work = async () => {
      const view = set.descendingSet().range({ lt: -1 }).headSet(0, true);
      for (const i of upTo(2)) await Promise.all([view.add(i), view.floor(i), view.size(), view.pollFirst()]);
    };
    expect(await scriptCalls(setup, work)).toBe(8);
  });

  it("works with the client's other settings", async () => {
    const settings =
      setup.library === "redis"
        ? [{ RESP: 2 }, { RESP: 3, commandOptions: { typeMapping: { 58: String } } }]
        : [{ enableAutoPipelining: true, keyPrefix: "app:" }, { stringNumbers: true }];
    for (const options of settings) {
      const client = await open(setup.library, setup.ports, options);
      const maps = upTo(12).map(() => new RedisTreeMap(client, freshName()));
      await Promise.all(maps.map((map) => map.set("é", [1])));
      for (const answers of await Promise.all(maps.map((map) => Promise.all([map.size(), map.toArray()]))))
        expect(answers).toEqual([1, [["é", [1]]]]);
    }
  });
});
