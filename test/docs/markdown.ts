export interface Sample {
  /** The page and the line of the opening fence. */
  readonly name: string;
  readonly page: string;
  readonly language: "ts" | "js";
  /** Padded with empty lines, so that its line numbers are the page's. */
  readonly code: string;
}

/** The indent admits blocks inside lists and quotations. */
const FENCED = /^([ \t>]*)(`{3,}|~{3,}) *(\w*).*\n([^]*?)(?:^[ \t>]*\2[`~]* *$|(?![^]))/gm;

const LANGUAGES: Partial<Record<string, Sample["language"]>> = {
  ts: "ts",
  typescript: "ts",
  js: "js",
  javascript: "js",
};

export function samplesIn(page: string, markdown: string): Sample[] {
  const text = markdown.replaceAll("\r\n", "\n");
  return [...text.matchAll(FENCED)].flatMap(({ 1: indent, 3: tag, 4: body, index }) => {
    const language = LANGUAGES[tag.toLowerCase()];
    if (language === undefined) return [];
    const line = text.slice(0, index).split("\n").length;
    const lines = body.split("\n").map((content) => content.slice(indent.length));
    return [{ name: `${page}:${line}`, page, language, code: "\n".repeat(line) + lines.join("\n") }];
  });
}
