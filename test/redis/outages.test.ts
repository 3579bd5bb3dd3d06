// A write whose reply is lost, followed by an outage.
import { setTimeout as sleep } from "node:timers/promises";
import { RedisRanking, RedisTreeSet } from "sortwood/redis";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { isOfficial, SINGLE_SERVER } from "./support/clients.js";
import { startRelay } from "./support/relay.js";
import { freshName, open, standalone, steadyClock, until } from "./support/setups.js";

const MINUTE = 60_000;

/** With these an io client gives up on a command within a few milliseconds, and not after 11 or 74 seconds. */
const HASTY = { retryStrategy: () => 2, maxRetriesPerRequest: 2 };

const outcomeOf = (call: Promise<unknown>) => call.catch((error: Error) => error);

describe.each(SINGLE_SERVER)("%s", (library) => {
  async function prepare(options = {}) {
    const relay = await startRelay(standalone());
    const settings = { detours: relay.detours, ...(!isOfficial(library) && HASTY), ...options };
    const [client, raw, name] = [
      await open(library, standalone(), settings),
      await open("ioredis", standalone()),
      freshName(),
    ];
    const board = new RedisRanking(client, name);
    await board.set("a", 0);

    /** Adds 10, and returns when the server has done so and the outage has begun. */
    async function incrementIntoOutage(ranking = board) {
      Object.assign(relay, { toLose: 1, meanwhile: async () => (relay.isDown = true) });
      const outcome = outcomeOf(ranking.increment("a", 10));
      await until(() => relay.isDown);
      return { outcome };
    }
    /** Ends the outage, and gives the score once the client has sent all that it still had. */
    async function scoreAfterwards() {
      relay.isDown = false;
      await until(() => client.ping().catch(() => false));
      await sleep(50);
      return raw.zscore(name, "a");
    }
    const dropReceipts = async () => raw.del(await raw.keys(`${name}:sortwood:receipt:*`));
    return { relay, client, raw, name, board, incrementIntoOutage, scoreAfterwards, dropReceipts };
  }

  it("gives the first answer, however often the client has given up meanwhile", async () => {
    const clock = steadyClock();
    const { incrementIntoOutage, scoreAfterwards } = await prepare();
    const { outcome } = await incrementIntoOutage();
    // This is past the timeout that redis 6 has by default, and the patience that a call has with a busy server.
    clock.ahead = 13 * MINUTE;
    await sleep(600);
    expect([await scoreAfterwards(), await outcome]).toEqual(["10", 10]);
  });

  it("gives up when its receipt could have expired", async () => {
    const clock = steadyClock();
    const { incrementIntoOutage, scoreAfterwards } = await prepare();
    const { outcome } = await incrementIntoOutage();
    clock.ahead = 15 * MINUTE;
    expect(await outcome).toMatchObject({
      message: expect.stringMatching(/may have taken effect.* expired/),
    });
    expect(await scoreAfterwards()).toBe("10");
  });

  it("is refused by the server after its receipt has expired, although the client's clock has stood still", async () => {
    const clock = steadyClock();
    const { incrementIntoOutage, scoreAfterwards, dropReceipts } = await prepare();
    clock.ahead = -16 * MINUTE;
    const { outcome } = await incrementIntoOutage();
    await dropReceipts();
    expect(await scoreAfterwards()).toBe("10");
    expect(await outcome).toMatchObject({
      message: expect.stringMatching(/may have taken effect.* expired/),
    });
  });

  it.each([-24 * 60 * MINUTE, 24 * 60 * MINUTE])(
    "works with a clock that is wrong by %i ms",
    async (skew) => {
      const now = Date.now;
      const spy = vi.spyOn(Date, "now").mockImplementation(() => now() + skew);
      onTestFinished(() => spy.mockRestore());
      const { incrementIntoOutage, scoreAfterwards } = await prepare();
      const { outcome } = await incrementIntoOutage();
      expect([await scoreAfterwards(), await outcome]).toEqual(["10", 10]);
    },
  );

  it("gives up when the client is closed", async () => {
    const { client, incrementIntoOutage } = await prepare(
      isOfficial(library) ? {} : { retryStrategy: () => MINUTE },
    );
    const { outcome } = await incrementIntoOutage();
    await sleep(50);
    await (isOfficial(library) ? client.destroy() : client.disconnect());
    expect(await outcome).toMatchObject({ message: expect.stringMatching(/may have taken effect.* closed/) });
  });

  it("gives up at the user's timeout", async () => {
    const { client, name, incrementIntoOutage, scoreAfterwards } = await prepare();
    if (!isOfficial(library)) client.options.commandTimeout = 300;
    const impatient = isOfficial(library) ? client.withCommandOptions({ timeout: 300 }) : client;
    const { outcome } = await incrementIntoOutage(new RedisRanking(impatient, name));
    expect(await outcome).toMatchObject({
      message: expect.stringMatching(/may have taken effect.* timed out/),
    });
    expect(await scoreAfterwards()).toBe("10");
  });

  it.runIf(isOfficial(library))("gives up at the user's signal", async () => {
    const { client, name, incrementIntoOutage, scoreAfterwards } = await prepare();
    const controller = new AbortController();
    const { outcome } = await incrementIntoOutage(
      new RedisRanking(client.withAbortSignal(controller.signal), name),
    );
    controller.abort();
    expect(await outcome).toMatchObject({
      message: expect.stringMatching(/may have taken effect.* aborted/),
    });
    expect(await scoreAfterwards()).toBe("10");
  });

  it.skipIf(library.endsWith("+pool"))(
    "lets the client fail a call that it never sent, also behind one in doubt",
    async () => {
      const { client, name, incrementIntoOutage, scoreAfterwards } = await prepare();
      const { outcome } = await incrementIntoOutage();
      await until(() => !client.isReady && client.status !== "ready");
      const impatient = isOfficial(library) ? client.withCommandOptions({ timeout: 20 }) : client;
      const error = await outcomeOf(new RedisRanking(impatient, name).increment("a", 1));
      expect(String(error)).not.toContain("may have taken effect");
      if (!isOfficial(library)) expect(error).toMatchObject({ name: "MaxRetriesPerRequestError" });
      expect([error instanceof Error, await scoreAfterwards(), await outcome]).toEqual([true, "10", 10]);
    },
  );

  it("lets a closed client fail a new call in its own words", async () => {
    const client = await open(library, standalone());
    await (isOfficial(library) ? client.destroy() : client.disconnect());
    await until(() => isOfficial(library) || client.status === "end");
    await expect(new RedisTreeSet(client, freshName()).add(1)).rejects.toThrow(
      /^(The client|Connection) is closed/,
    );
  });
});
