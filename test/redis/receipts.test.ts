// What receipts cost the server.
import { RedisTreeMap, RedisTreeSet } from "sortwood/redis";
import { expect, it } from "vitest";
import { isOfficial } from "./support/clients.js";
import { startRelay } from "./support/relay.js";
import { freshName, keysLike, onEachSetup, open, upTo } from "./support/setups.js";

const TICKET_BYTES = 16;
const LARGE = "x".repeat(100_000);

onEachSetup((setup) => {
  const receiptsOf = (name: string) => keysLike(setup, `${name}*:receipt:*`);
  const sizesOf = async (name: string) =>
    Promise.all((await receiptsOf(name)).map((receipt) => setup.raw.strlen(receipt)));

  it("lets go of large answers once they have arrived, and keeps the tickets and their expiry", async () => {
    const name = freshName();
    const map = new RedisTreeMap<number, string>(setup.client, name);
    await map.putAll(upTo(20).map((i) => [i, LARGE]));
    const polled = await Promise.all(upTo(20).map(() => map.pollFirstEntry()));
    expect(polled.filter((entry) => entry?.[1] === LARGE)).toHaveLength(20);
    await expect
      .poll(() => sizesOf(name), { interval: 5, timeout: 30_000 })
      .toEqual(Array(20).fill(TICKET_BYTES));
    for (const receipt of await receiptsOf(name)) expect(await setup.raw.ttl(receipt)).toBeGreaterThan(600);
  });

  it("keeps a large answer until it has arrived", async () => {
    const relay = await startRelay(setup.ports);
    const client = await open(setup.library, setup.ports, { detours: relay.detours });
    const map = new RedisTreeMap<number, string>(client, freshName());
    await map.putAll(upTo(3).map((i) => [i, LARGE + i]));
    await map.pollFirstEntry();
    // The script that drops the first answer is sent again too, and must leave the second answer alone.
    relay.toLose = 1;
    expect([await map.pollFirstEntry(), relay.toLose, await map.size()]).toEqual([[1, LARGE + 1], 0, 1]);
  });

  it("keeps one receipt for a collection with one write at a time, however busy the client is", async () => {
    const stem = freshName();
    const sets = upTo(40).map((i) => new RedisTreeSet(setup.client, `${stem}:${i}`));
    for (const round of upTo(5))
      await Promise.all([...sets.slice(round), ...sets.slice(0, round)].map((set) => set.pollFirst()));
    expect(await receiptsOf(stem)).toHaveLength(40);
  });

  it.runIf(isOfficial(setup.library))("counts clients derived from one as that one", async () => {
    const relay = await startRelay(setup.ports);
    const client = await open(setup.library, setup.ports, { detours: relay.detours });
    const name = freshName();
    for (const i of upTo(20)) {
      const { signal } = new AbortController();
      const derived = client.withAbortSignal?.(signal) ?? client.withCommandOptions({ abortSignal: signal });
      await new RedisTreeSet(derived, name).add(i);
    }
    const wholeScripts = Buffer.concat(relay.sent)
      .toString("latin1")
      .match(/\r\neval\r\n/gi);
    expect([(await receiptsOf(name)).length, wholeScripts?.length]).toEqual([1, 1]);
  });
});
