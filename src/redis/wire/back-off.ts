const MAX_WAIT_MILLISECONDS = 100;

/** Waits longer after each failure, and at random, so that rivals fall out of step. */
export function backOff(failures: number): Promise<void> {
  const longest = Math.min(2 ** failures, MAX_WAIT_MILLISECONDS);
  return new Promise((resolve) => setTimeout(resolve, Math.random() * longest));
}
