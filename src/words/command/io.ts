import { createReadStream, fstatSync } from "node:fs";
import type { Writable } from "node:stream";

export type Output = Writable & { isTTY?: boolean; columns?: number };

export type Input = AsyncIterable<Buffer> & { isTTY?: boolean };

/** What the command needs of its process. */
export interface Io {
  openStdin(): Input;
  stdout: Output;
  stderr: Output;
  /** A clock in milliseconds. */
  now(): number;
}

export function processIo(): Io {
  return {
    // process.stdin would pass a folder off as empty input.
    openStdin: () => (fstatSync(0).isDirectory() ? createReadStream("", { fd: 0 }) : process.stdin),
    stdout: process.stdout,
    stderr: process.stderr,
    now: () => performance.now(),
  };
}

const USUAL_COLUMNS = 80;

/** The width of a terminal, or `undefined` for a file or a pipe. */
export function terminalColumns(output: Output): number | undefined {
  return output.isTTY ? output.columns || USUAL_COLUMNS : undefined;
}
