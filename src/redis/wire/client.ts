// One way to run a script with binary replies, over the two families of client.
import { type Argument, host } from "../host.js";

/** A standalone, cluster or Sentinel client of `redis` or `ioredis`, from version 5 on, or of `iovalkey`. */
export type RedisClient = { evalSha(...args: never[]): unknown } | { evalsha(...args: never[]): unknown };

type Evaluate = (script: string, keys: string[], args: Argument[]) => Promise<unknown>;

export interface Driver {
  /** The client itself, or the one that it was derived from by `withAbortSignal` or the like. */
  readonly owner: object;
  /** What the client puts before every key. */
  readonly prefix: string | Uint8Array;
  readonly bySource: Evaluate;
  readonly byDigest: Evaluate;
}

type OfficialCommand = (
  script: string,
  options: { keys: string[]; arguments: Argument[] },
) => Promise<unknown>;

type Options = Record<string, unknown>;

interface OfficialClient {
  /** The one place where a client, a pool and a cluster all show their prefix. */
  readonly _keyPrefix?: string | Uint8Array;
  readonly _self?: object;
  readonly _commandOptions?: Options;
  /** Only a Sentinel client has these. */
  readonly commandOptions?: Options;
  withCommandOptions(options: Options): Record<"eval" | "evalSha", OfficialCommand>;
}

type IoCommand = (script: string, keyCount: string, keys: string[], args: Argument[]) => Promise<unknown>;

interface IoClient extends Record<"evalBuffer" | "evalshaBuffer", IoCommand> {
  readonly isPipeline?: boolean;
  readonly options: { keyPrefix?: string | Uint8Array; enableAutoPipelining?: boolean };
  createBuiltinCommand(name: string): { buffer: IoCommand };
}

/** The protocol's type byte for a bulk string. */
const BULK_STRING = 36;

export function driverFor(client: unknown): Driver {
  const { evalshaBuffer, isPipeline, withCommandOptions } = (client ?? {}) as Partial<
    IoClient & OfficialClient
  >;
  if (typeof evalshaBuffer === "function" && !isPipeline) return ioDriver(client as IoClient);
  if (typeof withCommandOptions === "function") return officialDriver(client as OfficialClient);
  // The argument is not shown, because a URL or an object of options may hold a password.
  throw new TypeError(
    client instanceof Promise
      ? "Cannot use a promise as a Redis client. Await it first."
      : "The first argument is not a Redis client that sortwood can use. Pass one from redis 5 or later, " +
          "ioredis 5 or later, or iovalkey, and not its multi() or pipeline().",
  );
}

/** It avoids `withTypeMapping`, which in redis 5 changes a Sentinel client for all its users. */
function officialDriver(client: OfficialClient): Driver {
  const options = { ...client.commandOptions };
  // In redis 5 some options are inherited, and a command heeds only those that are not.
  for (const name in client._commandOptions) options[name] = client._commandOptions[name];
  options.typeMapping = { [BULK_STRING]: host.Buffer };
  // A Sentinel client of redis 5 reads its options from this property, which `withCommandOptions` does not set.
  const binary = Object.defineProperty(client.withCommandOptions(options), "commandOptions", {
    value: options,
  });
  return {
    owner: client._self ?? client,
    prefix: client._keyPrefix ?? "",
    bySource: (source, keys, args) => binary.eval(source, { keys, arguments: args }),
    byDigest: (digest, keys, args) => binary.evalSha(digest, { keys, arguments: args }),
  };
}

function ioDriver(client: IoClient): Driver {
  const { keyPrefix = "", enableAutoPipelining } = client.options;
  const evaluate = (name: "eval" | "evalsha"): Evaluate => {
    // Calls stay out of automatic pipelines. The client does not send a half-answered pipeline again, and on a
    // cluster iovalkey picks one by a call's first argument, which is not a script's key.
    const command = enableAutoPipelining ? client.createBuiltinCommand(name).buffer : client[`${name}Buffer`];
    return (script, keys, args) => command.call(client, script, String(keys.length), keys, args);
  };
  return { owner: client, prefix: keyPrefix, bySource: evaluate("eval"), byDigest: evaluate("evalsha") };
}
