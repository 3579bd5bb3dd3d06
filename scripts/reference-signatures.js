// Writes typedoc's reflections as one-line TypeScript signatures.
import { ReflectionKind } from "typedoc";

function typeParameters(parameters = []) {
  const texts = parameters.map(({ name, type }) => (type ? `${name} extends ${type}` : name));
  return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
}

function parameter({ name, flags, type, defaultValue }) {
  // typedoc writes "..." for a default that is not a simple value.
  const hasDefault = defaultValue !== undefined && defaultValue !== "...";
  const optional = !hasDefault && (flags.isOptional || defaultValue) ? "?" : "";
  const label = name === "__namedParameters" ? "options" : name;
  return `${flags.isRest ? "..." : ""}${label}${optional}: ${type}${hasDefault ? ` = ${defaultValue}` : ""}`;
}

/** typedoc shortens `[Symbol.iterator]` to `[iterator]`. */
const nameOf = ({ name }) => name.replace(/^\[(?=\w+\]$)/, "[Symbol.");

function call(member, signature) {
  const parameters = `(${(signature.parameters ?? []).map(parameter).join(", ")})`;
  if (member.kindOf(ReflectionKind.Constructor)) {
    return `${member.parent.flags.isAbstract ? "constructor" : `new ${member.parent.name}`}${parameters}`;
  }
  return `${nameOf(member)}${typeParameters(signature.typeParameters)}${parameters}: ${signature.type}`;
}

function value(member) {
  const { flags, getSignature, setSignature, children } = member;
  if (member.kindOf(ReflectionKind.TypeAlias)) {
    const type = member.type ?? `{ ${children.map(value).join("; ")} }`;
    return `type ${member.name}${typeParameters(member.typeParameters)} = ${type}`;
  }
  const isReadonly = flags.isReadonly || (getSignature && !setSignature);
  const keyword = flags.isConst ? "const " : isReadonly ? "readonly " : "";
  return `${keyword}${nameOf(member)}${flags.isOptional ? "?" : ""}: ${getSignature?.type ?? member.type}`;
}

/** A `{ name, signature, comment }` for each overload of a function, or for anything else. */
export function signaturesOf(member) {
  const entry = (text, { comment } = member) => ({
    name: nameOf(member),
    // typedoc spells out the default arguments of `Iterable<T>`.
    signature: (member.flags.isStatic ? "static " : "") + text.replaceAll(", any, any>", ">"),
    comment: comment ?? member.comment,
  });
  const overloads = member.signatures?.map((signature) => entry(call(member, signature), signature));
  return overloads ?? [entry(value(member), member.getSignature)];
}

/** The first line of a class or an interface. */
export function heading(owner) {
  const keyword = owner.kindOf(ReflectionKind.Class) ? "class" : "interface";
  const clause = (word, types) => (types ? ` ${word} ${types.join(", ")}` : "");
  const heritage = clause("extends", owner.extendedTypes) + clause("implements", owner.implementedTypes);
  return `${keyword} ${owner.name}${typeParameters(owner.typeParameters)}${heritage}`;
}
