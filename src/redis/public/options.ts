import { requireCount } from "../../arguments.js";
import { requireOptions, show } from "../../messages.js";

/** The options that every collection in Redis takes. */
export interface RedisOptions {
  /**
   * How many replicas must have a write before its promise resolves. If they do not answer within three seconds it
   * rejects, and may have taken effect. By default a Sentinel client waits for one, if its master has any.
   */
  readonly replicas?: number | undefined;
}

/** Options stand where a local collection takes its comparator. `names` are those that the class adds. */
export function replicasIn(options: RedisOptions, ...names: string[]): number | undefined {
  if (typeof options === "function") {
    throw new TypeError(
      `Cannot use ${show(options)} here: Redis keeps only natural order. Make the key an array of the fields ` +
        "to sort by, or use a descending view.",
    );
  }
  requireOptions(options, [...names, "replicas"]);
  return options.replicas === undefined ? undefined : requireCount(options.replicas, "replicas");
}
