// A queue of jobs that wait for their time, shared by any number of processes. A job stays in the queue until a
// worker says that it is done, so it outlives a worker that dies.
import { RedisTreeMap } from "sortwood/redis";

export class DelayedQueue {
  /** Keys are [due time, id], so the job that is due first is first, and two jobs may share a time. */
  #jobs;

  constructor(client, name) {
    this.#jobs = new RedisTreeMap(client, name);
  }

  async schedule(id, due, task) {
    await this.#jobs.set([due, id], task);
  }

  /** Leases a job that is due, if there is one, by making it due again when the lease ends. */
  async lease(milliseconds) {
    const now = Date.now();
    const [entry] = await this.#jobs.prefixRange({ lte: [now] }).moveFirst([now + milliseconds]);
    if (entry === undefined) return undefined;
    const [[until, id], task] = entry;
    return { id, until, task };
  }

  /** Makes the lease longer. False if it had ended, and another worker has taken the job over. */
  async extend(job, milliseconds) {
    const isHeld = await this.#jobs.rekey([job.until, job.id], [job.until + milliseconds, job.id]);
    if (isHeld) job.until += milliseconds;
    return isHeld;
  }

  /** Removes a job that is done. False if another worker has taken it over. */
  acknowledge(job) {
    return this.#jobs.delete([job.until, job.id]);
  }

  /** When the next job is due or its lease ends, or `undefined` if none is left. */
  async nextDue() {
    const entry = await this.#jobs.firstEntry();
    return entry?.[0][0];
  }
}
