import { displayWidth } from "./characters.js";

const MAX_BAR_WIDTH = 40;
const GAP = "  ";

/** Ends each line with a bar for its count. The counts descend, and the first bar fits in `columns`. */
export function withBars(lines: string[], counts: number[], columns: number): string[] {
  const room = Math.min(MAX_BAR_WIDTH, columns - displayWidth(lines[0]) - GAP.length);
  return lines.map(
    (line, i) => line + GAP + "█".repeat(Math.max(1, Math.round((room * counts[i]) / counts[0]))),
  );
}
