// What an error says about the call that met it. The clients share no classes, so their messages are read.

/**
 * The server will soon be ready: a slot is moving, a master is being replaced, or it has just restarted. A cluster
 * client that gives up reports only its last error, which may be any, because it tries nodes at random.
 */
const NOT_READY = /^(?:TRYAGAIN|LOADING|CLUSTERDOWN|Too many Cluster redirections)\b/;

const FROM_SCRIPT = /^(?:SORTWOOD|OOM|WRONGTYPE) |user_script/;

export function messageOf(error: unknown): string {
  const { message, code = "" } = (error ?? {}) as NodeJS.ErrnoException;
  // A failure to connect to any of a name's addresses has a code and no message.
  return message || code;
}

/** Whether the server sent the error. It starts each with a code in capitals. */
export function isReply(error: unknown): boolean {
  return /^[A-Z]+ /.test(messageOf(error));
}

export function isNotReady(error: unknown): boolean {
  return NOT_READY.test(messageOf(error));
}

/** Whether the script itself failed. It looks for its receipt first, so no earlier copy has taken effect. */
export function isFromScript(error: unknown): boolean {
  return FROM_SCRIPT.test(messageOf(error));
}

/** The reason and the detail that a script gave to `refuse`, or nothing for any other error. */
export function refusalIn(error: unknown): string[] {
  return /SORTWOOD (\w+) <([^]*)>/.exec(messageOf(error))?.slice(1) ?? [];
}
