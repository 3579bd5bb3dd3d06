// Writes typedoc's reflections as one-line TypeScript signatures.
import { ReflectionKind } from "typedoc";

function typeParameters(parameters = []) {
  const texts = parameters.map(
    ({ name, type, default: fallback }) =>
      `${name}${type ? ` extends ${type}` : ""}${fallback ? ` = ${fallback}` : ""}`,
  );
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
export const nameOf = ({ name }) => name.replace(/^\[(?=\w+\]$)/, "[Symbol.");

/** typedoc leaves out the type arguments where an inherited member returns a type that the class gave to its base. */
function withTypeArguments(type, owner) {
  const missing = !type.typeArguments?.length && type.reflection?.typeParameters;
  if (!missing) return String(type);
  const given = owner.extendedTypes?.[0].typeArguments?.find(({ name }) => name === type.name);
  return given ? String(given) : `${type}<${missing.map(({ name }) => name).join(", ")}>`;
}

function resultOf({ type }, owner) {
  return (
    withTypeArguments(type, owner)
      // Older versions of TypeScript lack this name, and it would mislead on a map.
      .replace(/^SetIterator</, "IterableIterator<")
      // This wrapper only tells the compiler that a typed array's buffer is not shared.
      .replace(/^Fresh<(\w+).*/, "$1")
  );
}

function call(member, signature) {
  const parameters = `(${(signature.parameters ?? []).map(parameter).join(", ")})`;
  if (member.kindOf(ReflectionKind.Constructor)) return `new ${member.parent.name}${parameters}`;
  return `${nameOf(member)}${typeParameters(signature.typeParameters)}${parameters}: ${resultOf(signature, member.parent)}`;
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

export const isType = (item) => item.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);

export const isError = (owner) => owner.extendedTypes?.[0].name === "Error";

/** The name of a class or a type, with its parameters. Bases are left out, because a user cannot import them. */
export function heading(owner) {
  const keyword = owner.kindOf(ReflectionKind.Class)
    ? "class"
    : owner.kindOf(ReflectionKind.Interface)
      ? "interface"
      : "type";
  const parent = isError(owner) ? " extends Error" : "";
  return `${keyword} ${owner.name}${typeParameters(owner.typeParameters)}${parent}`;
}
