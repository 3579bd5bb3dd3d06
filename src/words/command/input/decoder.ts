import { isAscii } from "node:buffer";
import { type Decode, isMostlyUtf8, lenientUtf8Decode, strictDecode } from "./encodings.js";
import { looksBinary, markedEncoding, unmarkedUtf16 } from "./sniff.js";

/** How many bytes a guess is based on. */
const SAMPLE_BYTES = 16_384;

/**
 * Decodes a file in one pass, so that it works on a pipe. A byte-order mark decides, then the given encoding.
 * Failing both, UTF-16 shows at the start; UTF-8 and Windows-1252 agree until the first byte past ASCII.
 */
export class Decoder {
  /** The encoding, in words, if it had to be guessed. Valid UTF-8 is no guess. */
  guess: string | undefined;
  private decode: Decode | undefined;
  private isAtStart = true;
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly encoding?: string) {}

  push(bytes: Buffer, isLast: boolean): string {
    const text = this.decode ? this.decode(bytes, isLast) : this.pushUndecided(bytes, isLast);
    if (text.includes("\0")) throw notText("a zero byte");
    return text;
  }

  private pushUndecided(bytes: Buffer, isLast: boolean): string {
    this.held = Buffer.concat([this.held, bytes]);
    const hasSample = (): boolean => isLast || this.held.length >= SAMPLE_BYTES;
    if (this.isAtStart) {
      if (!hasSample()) return "";
      this.isAtStart = false;
      this.decode = this.chooseAtStart(this.held.subarray(0, SAMPLE_BYTES));
      if (this.decode) return this.decode(this.held, isLast);
    }
    const ascii = this.takeAscii();
    if (this.held.length === 0 || !hasSample()) return ascii;
    this.decode = this.choosePastAscii(this.held.subarray(0, SAMPLE_BYTES));
    return ascii + this.decode(this.held, isLast);
  }

  private takeAscii(): string {
    const end = isAscii(this.held) ? this.held.length : this.held.findIndex((byte) => byte >= 0x80);
    const ascii = this.held.toString("latin1", 0, end);
    this.held = this.held.subarray(end);
    return ascii;
  }

  private chooseAtStart(sample: Buffer): Decode | undefined {
    const known = markedEncoding(sample) ?? this.encoding;
    if (known === "utf-32") throw new Error("It is in UTF-32. Save it as UTF-8.");
    if (known) return strictDecode(known);
    this.guess = unmarkedUtf16(sample);
    return this.guess ? strictDecode(this.guess) : undefined;
  }

  private choosePastAscii(sample: Buffer): Decode {
    if (isMostlyUtf8(sample)) return lenientUtf8Decode(() => (this.guess = "utf-8 mixed with windows-1252"));
    if (looksBinary(sample)) throw notText("many control bytes");
    this.guess = "windows-1252";
    return strictDecode(this.guess);
  }
}

function notText(evidence: string): Error {
  return new Error(`It has ${evidence}, so it is binary data, not text.`);
}
