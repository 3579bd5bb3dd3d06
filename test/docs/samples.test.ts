// Every TypeScript or JavaScript block of the README and the docs is type-checked and run.
import { beforeAll, describe, expect, it } from "vitest";
import { type Sample, samplesIn } from "./markdown.js";
import { MANUAL, readPage, ROOT } from "./pages.js";
import { runSample } from "./run.js";
import { typeErrors } from "./type-check.js";

const samples = MANUAL.flatMap((page) => samplesIn(page, readPage(page)));

const FAULTS: [fault: string, language: string, code: string, complaint: RegExp][] = [
  ["a wrong value", "ts", "[1, 2]; // → [1, 3]", /page:2: expected/],
  ["a value of another type", "js", '1; // → "1"', /page:2: expected/],
  ["a wrong value that the sample catches", "ts", "try {\n1; // → 2\n} catch {}", /page:3: expected/],
  ["a missing error", "ts", "1; // throws RangeError", /no error/],
  ["another error", "ts", 'JSON.parse(""); // throws RangeError', /SyntaxError/],
  ["an error that it does not claim", "ts", 'JSON.parse("");', /JSON/],
  ["a claim that is no literal", "ts", "const a = 1;\na; // → a", /not a JavaScript literal/],
  ["a claim on a declaration", "ts", "const a = 1; // → 1", /never checked/],
  ["a claim that is not reached", "ts", "if (Date.now() < 0) 1; // → 1", /never checked/],
  ["a misspelt arrow", "ts", "1; // => 1", /never checked/],
  [
    "a type error",
    "ts",
    'import { TreeSet } from "sortwood";\nnew TreeSet([1]).has("1");',
    /page:3: .*string/,
  ],
  ["a type error in JavaScript", "js", "Math.abs([]);", /page:2: .*number/],
  ["a name from another sample", "ts", "a;", /Cannot find name/],
];
const faulty = FAULTS.map(([fault, language, code, complaint]) => {
  const [sample] = samplesIn("page", `~~~${language}\n${code}\n~~~`);
  return { fault, sample, complaint };
});

let errors: Map<Sample, string[]>;
beforeAll(() => {
  errors = typeErrors([...samples, ...faulty.map(({ sample }) => sample)], ROOT);
}, 120_000);

async function verify(sample: Sample): Promise<void> {
  const found = errors.get(sample)?.join("\n");
  if (found !== "") throw new Error(found);
  // `npm run test:redis` runs these, with a server.
  if (!sample.code.includes('"sortwood/redis"')) await runSample(sample, ROOT);
}

describe("the manual", () => {
  it("has samples", () => expect(samples).not.toEqual([]));

  for (const sample of samples) it(`has a true sample at ${sample.name}`, () => verify(sample));
});

describe("the check of samples", () => {
  for (const { fault, sample, complaint } of faulty) {
    it(`fails on ${fault}`, () => expect(verify(sample)).rejects.toThrow(complaint));
  }

  it("finds blocks in lists, and leaves other languages alone", () => {
    const markdown = "```sh\nls\n```\n\n- Item\n\n  ```js\n  1;\n  ```\n\n````text\n```ts\n2;\n```\n````\n";
    expect(samplesIn("page", markdown).map(({ name, code }) => [name, code.trim()])).toEqual([
      ["page:7", "1;"],
    ]);
  });
});
