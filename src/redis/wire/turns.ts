// Keeps the place in line of a call that takes several steps, such as `merge` or a large `putAll`. Later calls that
// it could affect start only when it has ended. A call on one key can affect only that key and the whole.

/** The calls on one collection that have not ended their turn. */
interface Queue {
  unended: number;
  /** The end of the last turn on the whole collection. */
  whole: Promise<unknown> | undefined;
  /** The end of the last turn on each key, of those that come after `whole`. */
  readonly byKey: Map<string, Promise<unknown>>;
}

export class Turns {
  private readonly queues = new Map<string, Queue>();

  private isInCallback = false;

  /** Whether a call of one step has to take a turn. */
  isBusy(collection: string): boolean {
    return this.queues.has(collection) && !this.isInCallback;
  }

  /** Runs the user's function in the middle of a turn. The calls that it makes belong there, and do not wait. */
  callBack<T>(callback: () => T): T {
    this.isInCallback = true;
    try {
      return callback();
    } finally {
      this.isInCallback = false;
    }
  }

  /** Runs `task` in its turn. That lasts until its promise settles if it `hasSteps`, and else until it has begun. */
  take<T>(
    collection: string,
    key: string | undefined,
    hasSteps: boolean,
    task: () => Promise<T>,
  ): Promise<T> {
    const queue: Queue = this.queues.get(collection) ?? { unended: 0, whole: undefined, byKey: new Map() };
    this.queues.set(collection, queue);
    const { whole, byKey } = queue;
    const earlier =
      key !== undefined
        ? (byKey.get(key) ?? whole)
        : queue.unended > 0 && Promise.all([whole, ...byKey.values()]);
    queue.unended++;

    const end = (): void => {
      if (key !== undefined && byKey.get(key) === ended) byKey.delete(key);
      if (--queue.unended === 0) this.queues.delete(collection);
    };
    const result = earlier ? earlier.then(task) : task();
    const ended: Promise<void> = (hasSteps ? result : earlier || Promise.resolve()).then(end, end);
    if (key !== undefined) byKey.set(key, ended);
    else {
      byKey.clear();
      queue.whole = ended;
    }
    return result;
  }
}
