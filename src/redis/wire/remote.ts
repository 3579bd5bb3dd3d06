import { wrongArgument } from "../../messages.js";
import { companionName } from "../format/names.js";
import type { Script, Shape } from "../lua/script.js";
import { Call, type Target } from "./call.js";
import { driverFor, type RedisClient } from "./client.js";
import type { Argument } from "./driver.js";
import { Line } from "./line.js";
import { explain } from "./refusals.js";
import { type Session, sessionOf } from "./session.js";

/** One named collection on one client, shared by its views. */
export class Remote {
  // Private to the runtime too, so that printing a collection does not print the client.
  readonly #target: Target;
  readonly #session: Session;

  constructor(
    client: RedisClient,
    readonly name: string,
    readonly shape: Shape,
    replicaCount: number | undefined,
  ) {
    const driver = driverFor(client);
    const session = sessionOf(driver);
    if (typeof name !== "string" || !name.isWellFormed())
      throw wrongArgument("a collection's name", "a string with no lone surrogate", name);
    const receipts: string[] = [];
    this.#session = session;
    this.#target = {
      driver,
      collection: name,
      dataKeys: shape === "map" ? [name, companionName(driver.prefix, name, "values")] : [name],
      replicaCount,
      receiptKey: (lane) =>
        (receipts[lane] ??= companionName(driver.prefix, name, `receipt:${session.id}:${lane}`)),
    };
  }

  /**
   * Runs a script, after the calls that were made before it. A write takes effect once, however often it is sent.
   * `isStep` says that it belongs to a task of `inSteps`, whose turn has come already.
   */
  run<Reply = Buffer>(script: Script, args: Argument[], isStep = false): Promise<Reply> {
    const { turns } = this.#session;
    if (isStep || !turns.isBusy(this.name)) return this.#call(this.#target, script, args) as Promise<Reply>;
    const key = script.isOnOneKey ? (args[0] as string) : undefined;
    return turns.take(this.name, key, false, () => this.run<Reply>(script, args, true));
  }

  /** Runs a call of several steps on one key, or else on the whole. The calls that it could affect wait for it. */
  inSteps<T>(key: string | undefined, task: () => Promise<T>): Promise<T> {
    return this.#session.turns.take(this.name, key, true, task);
  }

  /** Runs the user's function as part of a task of `inSteps`. */
  callBack<T>(callback: () => T): T {
    return this.#session.turns.callBack(callback);
  }

  /** Runs a write that undoes another. It must get through, so the options of a derived client do not apply. */
  undo(script: Script, args: Argument[]): Promise<unknown> {
    return this.#call({ ...this.#target, driver: this.#session.plain, insists: true }, script, args);
  }

  #call(target: Target, script: Script, args: Argument[]): Promise<unknown> {
    const session = this.#session;
    const { driver, dataKeys, collection } = target;
    let line = session.lines.get(collection);
    if (line === undefined)
      session.lines.set(collection, (line = new Line(session, driver.topology !== "pool")));
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void =>
        reject(
          explain(
            error,
            this.shape,
            dataKeys.map((key) => driver.prefix.toString() + key),
          ),
        );
      line.add(new Call(target, script, args, session.nextTicket++, resolve, fail));
    });
  }
}
