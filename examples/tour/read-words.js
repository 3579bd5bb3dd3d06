import { readFileSync } from "node:fs";

const READ_FAILURES = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Tells UTF-16 by its byte order mark, or else by the side on which its zero bytes fall. */
function detectEncoding(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return "utf-8";
  let oddZerosAhead = 0;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === 0) oddZerosAhead += i % 2 === 1 ? 1 : -1;
  return oddZerosAhead > 0 ? "utf-16le" : "utf-16be";
}

function decode(bytes) {
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Older word lists are Latin-1.
    return bytes.toString("latin1");
  }
}

/** The words of a file with one on each line. Throws an error that says why, if it yields none. */
export function readWords(path) {
  let bytes;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new Error(READ_FAILURES[error.code] ?? error.message, { cause: error });
  }
  const text = decode(bytes);
  if (text.includes("\0")) throw new Error("it is not text");
  const words = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
  if (words.length === 0) throw new Error("it has no words");
  return words;
}
