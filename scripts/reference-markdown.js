// Renders typedoc's reflections as an index and its pages, with a section for each thing that a user can import.
// A place, which is what a link leads to, is the `file` of a page and the `title` of a heading on it.
import { ReflectionKind } from "typedoc";
import { code, descriptionIn, samplesIn } from "./reference-comments.js";
import { byTopic, CONVENTIONS } from "./reference-layout.js";
import { heading, isError, isType, nameOf, signaturesOf } from "./reference-signatures.js";

const INDEX = "README.md";
const NOTICE = "<!-- Written by `npm run reference` from the doc comments. Edit those instead. -->";
const OTHER_TYPES = "Other types";

const HAS_MEMBERS = ReflectionKind.Class | ReflectionKind.Interface;
/** What a collection in Redis does without the server costs "no round trip", and its iterators fetch pages. */
const STATES_COST = /\bO\(|\bCosts as\b|\bround trip|\bfor await\b|\ba page at a time\b/;

const list = (items) => items.map((item) => `- ${item}`).join("\n");
const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const isConstructor = (member) => member.kindOf(ReflectionKind.Constructor);

/** A link to a place, as the page `from` must write it. */
function link(text, { file, title }, from) {
  const anchor = title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
  return `[${text}](${file === from ? "" : file}#${anchor})`;
}

const exportLinks = (sections, from) =>
  sections.flatMap((section) => section.names.map((name) => link(code(name), section, from)));

function membersOf(owner) {
  // An error's members, and a constructor that the compiler supplies, say nothing new.
  const isImplied = (member) =>
    isConstructor(member) &&
    member.signatures.every(({ comment, parameters }) => !comment && !parameters?.length);
  return isError(owner) ? [] : (owner.children ?? []).filter((member) => !isImplied(member));
}

/** The members of a grouped section by topic. Each group is also the place that describes it. */
const groupsOf = ({ file, title }, members) =>
  byTopic(members).map((group) => ({ ...group, file, title: `${title}: ${group.topic}` }));

function topicTable(groups, from) {
  const namesIn = ({ members }) => members.map((member) => code(nameOf(member))).join(", ");
  return table(
    ["Topic", "Members"],
    groups.map((group) => [link(group.topic, group, from), namesIn(group)]),
  );
}

function renderPage(page, { sections, entryPoints, types, shown, problems }) {
  const { file } = page;
  const written = [];
  const isOwn = ({ specifier }) => specifier === page.specifier;
  const ownFirst = [...entryPoints.filter(isOwn), ...entryPoints.filter((entry) => !isOwn(entry))];

  function signatureText(signature) {
    written.push(signature);
    return code(signature);
  }

  function documentation(name, comment, title, needsCost = false) {
    const text = descriptionIn(comment);
    if (text === "") problems.add(`${name} has no doc comment.`);
    else if (needsCost && !STATES_COST.test(text)) problems.add(`${name} has no cost in its doc comment.`);
    const samples = samplesIn(comment, ownFirst).join("\n\n");
    if (samples === "") return text;
    if (shown.has(samples)) return `${text} ${link("Sample", shown.get(samples), file)}.`;
    shown.set(samples, { file, title });
    return `${text}\n\n${samples}`;
  }

  function memberList(members, owner, title) {
    const items = members.flatMap(signaturesOf).map(({ name, signature, comment }) => {
      const text = documentation(`${owner.name}.${name}`, comment, title, owner.kindOf(ReflectionKind.Class));
      return `${signatureText(signature)}\\\n  ${text.replaceAll("\n", "\n  ")}`;
    });
    return list(items);
  }

  function membersBeyond({ title, items, like }) {
    const [owner] = items;
    const model = sections.find(({ names }) => names.includes(like));
    const inheritable = membersOf(model.items[0]).filter((member) => !isConstructor(member));
    const isAmong = (members, { name }) => members.some((member) => member.name === name);
    const shared = inheritable.filter((member) => isAmong(membersOf(owner), member));
    const added = membersOf(owner).filter((member) => !isAmong(inheritable, member));
    const target = link(code(like), model, file);
    const hasAll = shared.length === inheritable.length;
    if (hasAll && added.length === 0) return [`Has every member of ${target}.`];
    const blocks = [
      `${items.length > 1 ? "Each has" : "Has"} ${hasAll ? "every member" : "these members"} of ${target}:`,
      topicTable(groupsOf(model, shared), file),
    ];
    if (added.length === 0) return blocks;
    return [...blocks, `And these, shown for ${code(owner.name)}:`, memberList(added, owner, title)];
  }

  function members(section) {
    if (section.like) return membersBeyond(section);
    const [owner] = section.items;
    const groups = groupsOf(section, membersOf(owner));
    if (section.grouped) {
      const subsections = groups.map(({ title, members }) => [
        `### ${title}`,
        memberList(members, owner, title),
      ]);
      return [topicTable(groups, file), ...subsections.flat()];
    }
    // In source order, the members that a class inherits would be torn from those that they belong with.
    const ordered = owner.extendedTypes ? groups.flatMap((group) => group.members) : membersOf(owner);
    return [memberList(ordered, owner, section.title)];
  }

  function introduction({ title, items }) {
    const [first] = items;
    if (items.length === 1)
      return [signatureText(heading(first)), documentation(first.name, first.comment, title)];
    const base = first.extendedTypes[0].reflection;
    const classes = items.map(
      (item) => `${code(heading(item))}\\\n  ${documentation(item.name, item.comment, title)}`,
    );
    return [list(classes), documentation(base.name, base.comment, title)];
  }

  function body(section) {
    const [item] = section.items;
    if (item.kindOf(HAS_MEMBERS)) return [...introduction(section), ...members(section)];
    return signaturesOf(item).flatMap(({ name, signature, comment }) => [
      signatureText(signature),
      documentation(name, comment, section.title, item.kindOf(ReflectionKind.Function)),
    ]);
  }

  function unexportedType(type) {
    const fields = (type.children ?? []).filter((member) => member.kindOf(ReflectionKind.Property));
    const text = `- ${code(heading(type))}\\\n  ${documentation(type.name, type.comment, OTHER_TYPES)}`;
    return [text, memberList(fields, type, OTHER_TYPES).replace(/^(?=.)/gm, "  ")].join("\n").trimEnd();
  }

  /** The types that the signatures so far name, but that have no section on this page. */
  function otherTypes() {
    const named = types.filter(({ name }) => written.some((text) => new RegExp(`\\b${name}\\b`).test(text)));
    const elsewhere = sections.filter((section) => section.file !== file && named.includes(section.items[0]));
    const unexported = named.filter((type) => !sections.some(({ items }) => items.includes(type)));
    const blocks = [];
    if (elsewhere.length > 0) blocks.push(`On other pages: ${exportLinks(elsewhere, file).join(", ")}.`);
    if (unexported.length > 0)
      blocks.push(
        "Signatures name these, but they are not exported.",
        unexported.map(unexportedType).join("\n"),
      );
    return blocks.length === 0 ? [] : [`## ${OTHER_TYPES}`, ...blocks];
  }

  return [
    `# ${page.title}`,
    `From ${code(page.specifier)}: ${exportLinks(page.sections, file).join(", ")}. The [index](${INDEX}) explains the terms and the costs.`,
    list(page.notes),
    ...page.sections.flatMap((section) => [`## ${section.title}`, ...body(section)]),
    ...otherTypes(),
  ];
}

function renderIndex(pages) {
  const rows = pages.map(({ file, title, specifier, sections }) => [
    `[${title}](${file})`,
    code(specifier),
    exportLinks(sections, INDEX).join(", "),
  ]);
  return [
    "# Reference",
    table(["Page", "Import from", "Exports"], rows),
    "## Terms and costs",
    list(CONVENTIONS),
  ];
}

/** Gives the text of each file by its name, and a message for each thing that lacks a doc comment or a cost. */
export function renderReference(pages, entryPoints, project) {
  const shared = {
    entryPoints,
    sections: pages.flatMap((page) => page.sections),
    /** The types that a signature may name, exported or not. */
    types: project.getReflectionsByKind(ReflectionKind.SomeExport).filter(isType),
    /** The place at which each sample was shown. Classes that inherit it too link there. */
    shown: new Map(),
    problems: new Set(),
  };
  const files = [[INDEX, renderIndex(pages)], ...pages.map((page) => [page.file, renderPage(page, shared)])];
  const texts = new Map(files.map(([file, blocks]) => [file, [NOTICE, ...blocks].join("\n\n")]));
  return { texts, problems: [...shared.problems] };
}
