import type { Driver } from "./driver.js";
import { type IoClient, ioDriver } from "./io-driver.js";
import { type OfficialClient, officialDriver } from "./official-driver.js";

/** A standalone, cluster or Sentinel client of `redis` or `ioredis`, from version 5 on, or of `iovalkey`. */
export type RedisClient = { evalSha(...args: never[]): unknown } | { evalsha(...args: never[]): unknown };

/** @internal */
export function driverFor(client: unknown): Driver {
  const { evalshaBuffer, isPipeline, withCommandOptions } = (client ?? {}) as Record<string, unknown>;
  if (typeof evalshaBuffer === "function" && !isPipeline) return ioDriver(client as IoClient);
  if (typeof withCommandOptions === "function") return officialDriver(client as OfficialClient);
  // The argument is not shown, because a URL or an object of options may hold a password.
  throw new TypeError(
    client instanceof Promise
      ? "Cannot use a promise as a Redis client. Await it first."
      : "The first argument is not a Redis client. Pass one from redis 5 or later, ioredis 5 or later, or " +
          "iovalkey, and not its multi() or pipeline().",
  );
}
