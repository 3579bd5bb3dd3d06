// Writes typedoc's doc comments as Markdown.
import { isType } from "./reference-signatures.js";

export const code = (text) => `\`${text}\``;

const isSample = ({ tag }) => tag === "@example";

function prose(parts) {
  const text = parts.map((part) => (part.kind === "inline-tag" ? code(part.text) : part.text)).join("");
  return text.includes("```") ? text : text.replace(/(?<!\n)\n(?![\n-])/g, " ");
}

/** All that a comment says, but for its samples. */
export function descriptionIn(comment) {
  if (!comment) return "";
  const tags = comment.blockTags
    .filter((tag) => !isSample(tag))
    .map(({ tag, content }) => ` ${tag[1].toUpperCase()}${tag.slice(2)} ${prose(content)}`);
  return prose(comment.summary) + tags.join("");
}

/**
 * A doc comment leaves its imports out, to be short in an editor. On the page a sample needs them to run.
 * A name that two entry points export comes from the earlier one.
 */
function withImports(block, entryPoints) {
  if (/^import .*"sortwood/m.test(block)) return block;
  const bare = block.replace(/\/\/.*|"[^"\n]*"/g, "");
  const firstToExport = (name) =>
    entryPoints.find(({ exports }) => exports.some((item) => item.name === name));
  const imports = entryPoints.flatMap(({ specifier, exports }) => {
    const names = exports
      .filter(({ name }) => firstToExport(name).specifier === specifier)
      .filter(({ name }) => new RegExp(`(?<![\\w]|[^.]\\.)${name}\\b`).test(bare))
      .sort((a, b) => a.name.localeCompare(b.name, "en"))
      .map((item) => (isType(item) ? `type ${item.name}` : item.name));
    return names.length === 0 ? [] : [`import { ${names.join(", ")} } from "${specifier}";\n`];
  });
  return block.replace("\n", `\n${imports.join("")}\n`);
}

/** A comment's samples as fenced blocks that import what they use from the entry points. */
export function samplesIn(comment, entryPoints) {
  const samples = comment?.blockTags.filter(isSample) ?? [];
  return samples.map(({ content }) => withImports(prose(content).trim(), entryPoints));
}
