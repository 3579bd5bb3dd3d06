import { type Io, terminalColumns } from "../io.js";
import { displayWidth, escapeControls } from "./characters.js";

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** A line on standard error that says how far a long run has read, if that is a terminal. */
export class Progress {
  private nextDraw: number;

  constructor(private readonly io: Io) {
    this.nextDraw = io.now() + QUIET_START_MS;
  }

  /** Passes the input through, and clears the line when it ends or fails. `size` is 0 if unknown. */
  async *watch(input: AsyncIterable<Buffer>, name: string, size: number): AsyncGenerator<Buffer> {
    let read = 0;
    let isShown = false;
    try {
      for await (const bytes of input) {
        read += bytes.length;
        const columns = terminalColumns(this.io.stderr);
        if (columns !== undefined && this.io.now() >= this.nextDraw) {
          this.io.stderr.write(CLEAR_LINE + describe(name, read, size, columns));
          this.nextDraw = this.io.now() + REDRAW_MS;
          isShown = true;
        }
        yield bytes;
      }
    } finally {
      if (isShown) this.io.stderr.write(CLEAR_LINE);
    }
  }
}

function describe(name: string, read: number, size: number, columns: number): string {
  const percent = read <= size ? ` (${Math.floor((100 * read) / size)}%)` : "";
  const amount = `${(read / 1e6).toFixed(1)} MB${percent}`;
  const line = `Reading ${escapeControls(name)}: ${amount}`;
  // A line that wraps cannot be cleared.
  return displayWidth(line) < columns ? line : amount;
}
