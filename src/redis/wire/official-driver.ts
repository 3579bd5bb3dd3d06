// The driver for the `redis` package. It does not say whether it has sent a command, so that is read from its errors.
import type { Argument, Driver, Trace } from "./driver.js";
import { isReply, messageOf } from "./failures.js";

interface Options {
  timeout?: number;
  abortSignal?: AbortSignal;
  [name: string]: unknown;
}

type Evaluate<Result> = (script: string, options: { keys: string[]; arguments: Argument[] }) => Result;

interface Pipeline {
  eval: Evaluate<Pipeline>;
  wait(replicas: number, milliseconds: number): Pipeline;
  execAsPipeline(): Promise<unknown[]>;
}

/** One server's connection, inside a Sentinel client. */
interface Connection {
  sendCommand(args: Argument[], options: Options): Promise<unknown>;
}

/** @foreign */
export interface OfficialClient extends Record<"eval" | "evalSha", Evaluate<Promise<unknown>>> {
  readonly isOpen: boolean;
  readonly isReady?: boolean;
  /** Only a plain client has this. It counts the connections made. */
  readonly socketEpoch?: number;
  readonly options?: { readonly commandOptions?: Options };
  /** The one place where a client, a pool and a cluster all show their prefix. */
  readonly _keyPrefix?: string | Uint8Array;
  readonly _self?: object;
  readonly _commandOptions?: Options;
  /** Only a Sentinel client has these. */
  readonly commandOptions?: Options;
  /** Only a client of several databases has this. */
  readonly _mgr?: { readonly active: OfficialClient };
  withCommandOptions(options: Options): OfficialClient;
  multi(): Pipeline;
  info(): Promise<unknown>;
  /** A Sentinel client runs `task` on the master, and again on each new one for as long as that fails. */
  _execute(isReadonly: false, task: (master: Connection) => Promise<unknown>): Promise<unknown>;
}

/** The protocol's type byte for a bulk string. */
const BULK_STRING = 36;

/** The timeout that redis 6 gives itself. */
const DEFAULT_TIMEOUT = 5000;

/** How the client says that it has not sent a command. Its `TimeoutError` has no message at all. */
const UNSENT =
  /^($|The (client is|command was|queue is)|Timeout waiting|Command (timeout|abandoned)|All databases)/;

export function officialDriver(client: OfficialClient): Driver {
  const options: Options = { ...client.commandOptions };
  // In redis 5 some options are inherited, and a command heeds only those that are not.
  for (const name in client._commandOptions) options[name] = client._commandOptions[name];
  // `withTypeMapping` would change a Sentinel client of redis 5 for all its users.
  options.typeMapping = { [BULK_STRING]: Buffer };
  const binary = client.withCommandOptions(options);
  const prefix = (client._mgr?.active ?? client)._keyPrefix ?? "";
  const isSentinel = "commandOptions" in client;
  const { timeout } = options;

  function counted(reply: Promise<unknown>, trace: Trace): Promise<unknown> {
    const { socketEpoch } = client;
    const isDown = !client.isOpen || (socketEpoch !== undefined && !client.isReady);
    trace.copies++;
    return reply.catch((error: unknown) => {
      const stayedDown = isDown && client.socketEpoch === socketEpoch;
      if (stayedDown || isReply(error) || UNSENT.test(messageOf(error))) trace.copies--;
      throw error;
    });
  }

  return {
    owner: client._self ?? client,
    prefix,
    topology: isSentinel
      ? "sentinel"
      : "masters" in client
        ? "cluster"
        : "totalClients" in client
          ? "pool"
          : "single",
    keepsLostCalls: false,
    signal: options.abortSignal,
    userTimeout: () => (timeout === DEFAULT_TIMEOUT ? client.options?.commandOptions?.timeout : timeout),
    isClosed: () => !client.isOpen,

    evaluate(command, script, keys, args, trace) {
      if (!isSentinel)
        return counted(
          binary[command === "eval" ? command : "evalSha"](script, { keys, arguments: args }),
          trace,
        );
      // Only from inside can the copies that a Sentinel client sends be counted. There, keys get no prefix.
      const names = keys.map((key) => Buffer.concat([Buffer.from(prefix), Buffer.from(key)]));
      return client._execute(
        false,
        async (master) =>
          !trace.isSettled &&
          counted(
            master.sendCommand([command, script, String(keys.length), ...names, ...args], options),
            trace,
          ),
      );
    },

    evaluateAndWait: (script, keys, args, replicas, milliseconds) =>
      client.multi().eval(script, { keys, arguments: args }).wait(replicas, milliseconds).execAsPipeline(),

    masterInfo: () => client.info(),
    findMaster() {
      // The client has no method for this, but it asks the Sentinels whenever a master answers as a replica would.
      let tries = 0;
      return client._execute(false, async () => {
        if (tries++ === 0) throw new Error("READONLY");
      });
    },
  };
}
