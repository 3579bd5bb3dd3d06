// A queue of jobs that wait for their time, shared by any number of processes. A job stays in the queue until a
// worker says that it is done, so it outlives a worker that dies.
import { RedisTreeMap } from "sortwood/redis";

const MAX_ATTEMPTS = 3;

export class DelayedQueue {
  /** Keys are [due time, id, attempts], so the job that is due first is first, and two jobs may share a time. */
  #jobs;
  /** The tasks of the jobs that failed every attempt, by their ids. */
  hopeless;

  constructor(client, name) {
    this.#jobs = new RedisTreeMap(client, name);
    this.hopeless = new RedisTreeMap(client, `${name}:hopeless`);
  }

  /** `due` is in whole milliseconds. A fraction would mark a lease. */
  async schedule(id, due, task) {
    await this.#jobs.set([due, id, 0], task);
  }

  /** Leases a job that is due, if there is one. The attempt is counted first, in case the job kills its worker. */
  async lease(milliseconds) {
    for (let entry; ([entry] = await this.#jobs.lease(milliseconds)).length > 0;) {
      const [key, task] = entry;
      const [until, id, attempts] = key;
      const job = { id, task, key };
      if (attempts === MAX_ATTEMPTS) {
        await this.hopeless.set(id, task);
        await this.acknowledge(job);
      } else if (await this.#move(job, [until, id, attempts + 1])) return job;
    }
    return undefined;
  }

  /** Makes the lease longer. False if it had ended, and another worker has taken the job over. */
  extend(job, milliseconds) {
    const [until, ...rest] = job.key;
    return this.#move(job, [until + milliseconds, ...rest]);
  }

  /** Removes a job that is done. False if another worker has taken it over. */
  acknowledge(job) {
    return this.#jobs.delete(job.key);
  }

  /** When the next job is due or its lease ends, or `undefined` if none is left. */
  async nextDue() {
    const entry = await this.#jobs.firstEntry();
    return entry?.[0][0];
  }

  async #move(job, key) {
    const isHeld = await this.#jobs.rekey(job.key, key);
    if (isHeld) job.key = key;
    return isHeld;
  }
}
