// What the rest of the library needs from a client, whichever family it is of.

/** What the clients can send. A string goes as UTF-8. */
export type Argument = string | Buffer;

/** What a driver knows of the call that it carries. */
export interface Trace {
  /** Whether the caller has had its answer or its error, after which no copy should leave. */
  readonly isSettled: boolean;
  /** How many copies the server may have run. A driver counts one as it leaves, and takes it back if it has not run. */
  copies: number;
}

export interface Driver {
  /** The client itself, or the one that it was derived from by `withAbortSignal` or the like. */
  readonly owner: object;
  /** What the client puts before every key. */
  readonly prefix: string | Uint8Array;
  readonly topology: "single" | "pool" | "cluster" | "sentinel";
  /**
   * Whether the client keeps a call whose connection is lost, and sends it again by itself. Such a client may also
   * forget the call, without rejecting it, if it is closed meanwhile.
   */
  readonly keepsLostCalls: boolean;
  /** The signal that the user has set, if any. */
  readonly signal?: AbortSignal | undefined;
  /** The timeout that the user has set, if any, in milliseconds. */
  userTimeout(): number | undefined;
  isClosed(): boolean;
  /** Runs a script, with binary replies. */
  evaluate(
    command: "eval" | "evalsha",
    script: string,
    keys: string[],
    args: Argument[],
    trace: Trace,
  ): Promise<unknown>;
  /** Runs a script by its source and then `WAIT`, both on one connection, and gives the two replies. */
  evaluateAndWait(
    script: string,
    keys: string[],
    args: Argument[],
    replicas: number,
    milliseconds: number,
  ): Promise<unknown[]>;
  /** Only for a Sentinel client: the master's `INFO`. */
  masterInfo(): Promise<unknown>;
  /** Only for a Sentinel client: sends later commands to whichever server the Sentinels name now. */
  findMaster(): Promise<unknown>;
}
