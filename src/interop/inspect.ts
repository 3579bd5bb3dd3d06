// Formats a collection for `console.log`, as Node.js, Deno and Bun format a native `Set` or `Map`.
import { slice } from "../view/copy.js";
import type { View } from "../view/view.js";

export interface InspectOptions {
  readonly depth?: number | null;
  readonly maxArrayLength?: number | null;
  readonly breakLength?: number;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** The views being formatted now. The runtime's own check for cycles does not reach across a custom format. */
const open: View[] = [];

export function inspectView(
  view: View,
  name: string,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
  entryOf = view.shape === "map" ? (item: unknown): unknown[] => item as unknown[] : undefined,
): string {
  if (open.includes(view)) return "[Circular]";
  if (depth !== null && depth < 0) return `[${name}]`;
  const { size } = view;
  const { maxArrayLength = 100, breakLength = 80 } = options;
  const shown = Math.max(Math.min(maxArrayLength ?? size, size), 0);
  const format = (value: unknown): string =>
    inspect(value, { ...options, depth: depth === null ? null : depth - 1 });
  let lines: string[];
  open.push(view);
  try {
    lines = slice(view, 0, shown).map((item) =>
      entryOf ? entryOf(item).map(format).join(" => ") : format(item),
    );
  } finally {
    open.pop();
  }
  if (shown < size) lines.push(`... ${size - shown} more item${size - shown > 1 ? "s" : ""}`);
  const head = `${name}(${size}) {`;
  const line = size === 0 ? `${head}}` : `${head} ${lines.join(", ")} }`;
  if (size === 0 || (withoutColours(line).length <= breakLength && !line.includes("\n"))) return line;
  return `${head}\n  ${lines.join(",\n").replaceAll("\n", "\n  ")}\n}`;
}

function withoutColours(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\u001b\[\d+m/g, "");
}
