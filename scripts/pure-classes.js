// A bundler keeps an unused class that has a computed member, such as `[Symbol.iterator]` or `[INSPECT]`, in case
// working out the name has an effect. Making the class inside a call that is marked as pure lets it go.
import { parseAst } from "rollup/parseAst";

/** The text of an ES module, with each such top-level class wrapped. */
export function withPureClasses(code) {
  const classes = parseAst(code).body.flatMap(classesIn).filter(needsWrapping);
  // Going backwards leaves the offsets of the remaining classes as they were.
  for (const { type, id, start, end } of classes.reverse()) {
    const call = `/* @__PURE__ */ (() => ${code.slice(start, end)})()`;
    const wrapped = type === "ClassDeclaration" ? `const ${id.name} = ${call};` : call;
    code = code.slice(0, start) + wrapped + code.slice(end);
  }
  return code;
}

function classesIn(node) {
  if (node?.type === "ExportNamedDeclaration") return classesIn(node.declaration);
  // Rollup writes `let A$1 = class A {}` when two modules use one name.
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(({ init }) => classesIn(init));
  return node?.type === "ClassDeclaration" || node?.type === "ClassExpression" ? [node] : [];
}

function needsWrapping({ body: { body: members } }) {
  const staticCode = members.flatMap((member) => (member.type === "StaticBlock" ? member.body : []));
  // A static block that sets something outside its class has to run even if the class is never named again.
  if (!staticCode.every(({ expression }) => isOwnAssignment(expression))) return false;
  return staticCode.length > 0 || members.some((member) => member.computed);
}

/** TypeScript compiles a static field to `this.name = value`, and keeps a field's computed name in `_a`, `_b` and so on. */
function isOwnAssignment(node) {
  if (node?.type === "SequenceExpression") return node.expressions.every(isOwnAssignment);
  if (node?.type !== "AssignmentExpression") return false;
  return node.left.object?.type === "ThisExpression" || /^_[a-z]$/.test(node.left.name ?? "");
}
