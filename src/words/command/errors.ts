import { getSystemErrorMap } from "node:util";

/** A mistake on the command line, as opposed to one in the input. */
export class UsageError extends Error {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "It is a folder, not a file.",
};

/** Why something failed, as a sentence without system call names. */
export function reasonFor(error: unknown): string {
  const { code = "", errno = 0, message } = error as NodeJS.ErrnoException;
  const description = getSystemErrorMap().get(errno)?.[1];
  return REASONS[code] ?? (description ? `${description[0].toUpperCase()}${description.slice(1)}.` : message);
}
