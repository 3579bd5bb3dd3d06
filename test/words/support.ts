import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { afterAll } from "vitest";
import type { Io, Output } from "../../src/words/command/io.js";
import { run } from "../../src/words/command/run.js";

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export interface Setting extends Partial<Io> {
  stdin?: string | Buffer | Buffer[];
  /** Makes both outputs terminals of this width. */
  columns?: number;
}

/** Runs the command in this process. */
export async function sortwood(
  args: string[],
  { stdin = "", columns, ...io }: Setting = {},
): Promise<Outcome> {
  const written = { stdout: "", stderr: "" };
  const capture = (name: keyof typeof written): Output => {
    const stream = new Writable({
      write(bytes: Buffer, _, done) {
        written[name] += bytes.toString();
        done();
      },
    });
    return Object.assign(stream, { isTTY: columns !== undefined, columns });
  };
  const status = await run(args, {
    openStdin: () => Readable.from(Array.isArray(stdin) ? stdin : cut(Buffer.from(stdin), 2 ** 16)),
    stdout: capture("stdout"),
    stderr: capture("stderr"),
    now: () => 0,
    ...io,
  });
  return { status, ...written };
}

export function cut(bytes: Buffer, size: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
}

/** A folder that lasts as long as the test file, and a way to write files in it. */
export function scratch(): { folder: string; file(name: string, contents: string | Buffer): string } {
  const folder = mkdtempSync(join(tmpdir(), "sortwood-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    file(name, contents) {
      writeFileSync(join(folder, name), contents);
      return join(folder, name);
    },
  };
}
