// Renders typedoc's reflections as one page, with each member only under the class that declares it.
import { ReflectionKind } from "typedoc";
import { heading, signaturesOf } from "./reference-signatures.js";

const INTRODUCTION = `<!-- Written by \`npm run reference\` from the doc comments. Edit those instead. -->

# Reference

In a cost, n is the size of the collection, m that of the argument, and k the number of items returned or in view.
A member is listed once, under the class that declares it. \`Self\` is the class that a member is called on.`;

const HAS_SECTION = ReflectionKind.Class | ReflectionKind.Interface;

const code = (text) => `\`${text}\``;
const link = ({ name }) => `[${code(name)}](#${name.toLowerCase()})`;

function prose(parts) {
  const text = parts.map((part) => (part.kind === "inline-tag" ? code(part.text) : part.text)).join("");
  return text.includes("```") ? text : text.replace(/(?<!\n)\n(?![\n-])/g, " ");
}

function commentText(comment) {
  if (!comment) return "";
  const tags = comment.blockTags.map(({ tag, content }) => {
    const label = tag[1].toUpperCase() + tag.slice(2);
    return tag === "@example" ? `\n\n${prose(content)}` : ` ${label} ${prose(content)}`;
  });
  return prose(comment.summary) + tags.join("");
}

/** Nearest first. A base from outside the package, such as `Error`, has no reflection. */
function basesOf(reflection) {
  const bases = (reflection.extendedTypes ?? []).flatMap((type) => type.reflection ?? []);
  return bases.flatMap((base) => [base, ...basesOf(base)]);
}

function ownMembers(reflection) {
  const isInherited = (member) => member.flags.isInherited || member.inheritedFrom;
  // `name` on an error class, and a constructor that the compiler supplies, say nothing new.
  const isImplied = (member) =>
    member.kindOf(ReflectionKind.Constructor)
      ? member.signatures.every(({ comment, parameters }) => !comment && !parameters?.length)
      : member.overwrites?.name === "Error.name";
  return (reflection.children ?? []).filter((member) => !isInherited(member) && !isImplied(member));
}

/** Classes, each after its bases, and then interfaces. */
function sectionsOf(exports) {
  const owners = exports.filter((item) => item.kindOf(HAS_SECTION));
  const isError = (item) => item.extendedTypes?.some(({ name }) => name.endsWith("Error"));
  const rank = (item) => (isError(item) ? 2 : item.kindOf(ReflectionKind.Class) ? 0 : 1);
  owners.sort((a, b) => rank(a) - rank(b) || basesOf(a).length - basesOf(b).length);
  return [...new Set(owners.flatMap((owner) => [...basesOf(owner).reverse(), owner]))];
}

/** Gives the page, and the names of everything on it that has no doc comment. */
export function renderReference(entryPoints) {
  const undocumented = [];

  function documentation(name, comment) {
    const text = commentText(comment);
    if (text === "") undocumented.push(name);
    return text;
  }

  function list(members, owner) {
    const items = members.flatMap(signaturesOf).map(({ name, signature, comment }) => {
      const text = documentation(owner ? `${owner.name}.${name}` : name, comment);
      return `- ${code(signature)}\\\n  ${text.replaceAll("\n", "\n  ")}`;
    });
    return items.join("\n");
  }

  function section(owner, exports) {
    const bases = basesOf(owner);
    const heirs = exports.filter((item) => basesOf(item).includes(owner));
    return [
      `### ${owner.name}`,
      code(heading(owner)),
      documentation(owner.name, owner.comment),
      exports.includes(owner) ? "" : `Not exported. It is a base of ${heirs.map(link).join(", ")}.`,
      bases.length === 0 ? "" : `Has the members of ${bases.map(link).join(", ")}.`,
      list(ownMembers(owner), owner),
    ];
  }

  const chapters = entryPoints.flatMap(({ specifier, module }) => {
    const exports = module.children.map((item) => item.tryGetTargetReflectionDeep?.() ?? item);
    const owners = sectionsOf(exports);
    const rest = exports.filter((item) => !item.kindOf(HAS_SECTION));
    return [
      `## ${code(specifier)}`,
      owners
        .filter((owner) => exports.includes(owner))
        .map(link)
        .join(" · "),
      ...owners.flatMap((owner) => section(owner, exports)),
      ...(rest.length === 0 ? [] : [`### Functions, constants and types of ${code(specifier)}`, list(rest)]),
    ];
  });
  return { markdown: [INTRODUCTION, ...chapters].join("\n\n"), undocumented };
}
