// The driver for ioredis and iovalkey.
//
// These clients queue a command while they are offline, and send it again when a connection is lost, without a word.
// They do so even after it has timed out. But they ask the command for its bytes each time that they write it, so the
// driver makes the command itself and answers that question: it counts the copies, and withholds one that is too late.
import type { Socket } from "node:net";
import type { Argument, Driver } from "./driver.js";
import { isReply } from "./failures.js";

interface Command {
  toWritable(socket: Socket): string | Buffer;
  reject(error: unknown): void;
}

type Evaluate<Result> = (script: string, keyCount: number, keys: string[], args: Argument[]) => Result;

interface Pipeline {
  eval: Evaluate<Pipeline>;
  wait(replicas: number, milliseconds: number): Pipeline;
  exec(): Promise<[error: Error | null, reply: unknown][]>;
}

interface Options {
  readonly keyPrefix?: string | Uint8Array;
  readonly commandTimeout?: number;
  readonly sentinels?: unknown;
  readonly redisOptions?: Options;
}

/** @foreign */
export interface IoClient {
  readonly options: Options;
  readonly isCluster: boolean;
  readonly status: string;
  readonly manuallyClosing?: boolean;
  createBuiltinCommand(name: string): { buffer: Evaluate<Command> };
  sendCommand(command: Command): Promise<unknown>;
  pipeline(): Pipeline;
  info(): Promise<string>;
  disconnect(reconnect: boolean): void;
}

/** Stands in for a command that must not run. The client expects one reply, and even an error will do. */
const NOTHING = "*1\r\n$4\r\nPING\r\n";

/** About eight short commands. With more, the server would sit idle while they gather. */
const PACKET_BYTES = 2048;

/** These clients make a system call for each command. Sharing one makes reads in flight 15 to 30% faster. */
function gather(socket: Socket): void {
  if (socket.writableLength > PACKET_BYTES) socket.uncork();
  if (socket.writableCorked) return;
  socket.cork();
  process.nextTick(() => socket.uncork());
}

export function ioDriver(client: IoClient): Driver {
  const { options } = client;
  // Called on this, a command's method hands the command over. That also keeps it out of automatic pipelines, which
  // the client does not send again if they were half answered.
  const maker = { options, sendCommand: (command: Command) => command };

  return {
    owner: client,
    prefix: options.keyPrefix ?? "",
    topology: client.isCluster ? "cluster" : options.sentinels ? "sentinel" : "single",
    keepsLostCalls: true,
    userTimeout: () => (options.redisOptions ?? options).commandTimeout,
    // Before ioredis 6, a client that is closed between two attempts to connect keeps its status for good.
    isClosed: () => client.status === "end" || (client.status === "reconnecting" && !!client.manuallyClosing),

    evaluate(name, script, keys, args, trace) {
      const command = client.createBuiltinCommand(name).buffer.call(maker, script, keys.length, keys, args);
      const { toWritable } = command;
      command.toWritable = (socket) => {
        if (trace.isSettled) return NOTHING;
        trace.copies++;
        gather(socket);
        return toWritable.call(command, socket);
      };
      const reply = client.sendCommand(command);
      // A cluster client has by now put in its own handler, which follows redirections. This one sees each of those.
      const { reject } = command;
      command.reject = (error) => {
        if (isReply(error)) trace.copies--;
        reject.call(command, error);
      };
      return reply;
    },

    async evaluateAndWait(script, keys, args, replicas, milliseconds) {
      const pipeline = client.pipeline().eval(script, keys.length, keys, args).wait(replicas, milliseconds);
      return (await pipeline.exec()).map(([error, reply]) => {
        if (error) throw error;
        return reply;
      });
    },

    masterInfo: () => client.info(),
    // It asks the Sentinels each time that it connects, and then sends again whatever had no answer.
    findMaster: async () => client.status === "ready" && client.disconnect(true),
  };
}
