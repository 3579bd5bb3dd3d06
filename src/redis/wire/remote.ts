import { wrongArgument } from "../../messages.js";
import { companionName } from "../format/names.js";
import { type Argument, type Buffer, isWellFormed } from "../host.js";
import type { Script, Shape } from "../lua/script.js";
import { type Driver, driverFor, type RedisClient } from "./client.js";
import { explain } from "./refusals.js";
import { type Session, sessionOf } from "./session.js";

/** A longer answer is taken out of its receipt once it has arrived, at the cost of another command. */
const MAX_KEPT_BYTES = 4096;

/** One named collection on one client, shared by its views. */
export class Remote {
  // Private to the runtime too, so that printing a collection does not print the client.
  readonly #driver: Driver;
  readonly #session: Session;
  /** The keys that hold the data. */
  readonly #keys: string[];
  /** For each lane, those keys and the lane's receipt. */
  readonly #keysByLane: string[][] = [];

  constructor(
    client: RedisClient,
    readonly name: string,
    readonly shape: Shape,
  ) {
    this.#driver = driverFor(client);
    this.#session = sessionOf(this.#driver);
    if (typeof name !== "string" || !isWellFormed(name))
      throw wrongArgument("a collection's name", "a string with no lone surrogate", name);
    this.#keys = shape === "map" ? [name, this.#companion("values")] : [name];
  }

  /** Runs a script. A write takes effect once, however often the client sends it. */
  async run<Reply = Buffer>(script: Script, args: Argument[]): Promise<Reply> {
    const driver = this.#driver;
    const session = this.#session;
    const lane = script.writes ? session.takeLane(this.name) : undefined;
    let keys = this.#keys;
    if (lane !== undefined) {
      keys = this.#keysByLane[lane] ??= [...keys, this.#companion(`receipt:${session.id}:${lane}`)];
      args = [session.nextTicket(), ...args];
    }
    let reply: unknown;
    try {
      reply = await session.send(driver, script, keys, args);
    } catch (first) {
      reply = await session.recover(first, driver, script, keys, args).catch((error: unknown) => {
        throw explain(
          error,
          this.shape,
          this.#keys.map((key) => driver.prefix.toString() + key),
        );
      });
    } finally {
      if (lane !== undefined) session.freeLane(this.name, lane);
    }
    if (script.writes && (reply as Buffer).length > MAX_KEPT_BYTES)
      session.dropAnswer(keys[keys.length - 1], args[0] as string);
    return reply as Reply;
  }

  /** Runs this client's tasks for one key one after another, so that they do not compete. */
  inTurn<T>(key: string, task: () => Promise<T>): Promise<T> {
    return this.#session.inTurn(`${this.name}\0${key}`, task);
  }

  #companion(role: string): string {
    return companionName(this.#driver.prefix, this.name, role);
  }
}
