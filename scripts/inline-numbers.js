// Writes the module's named numbers out where they are used. V8 then has fewer instructions to count against its limit
// on inlining, which makes edits a few per cent faster, and a user's bundle is smaller too.
import { transformSync } from "esbuild";
import { parseAst } from "rollup/parseAst";

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

/** The number that an expression comes to, or NaN if that takes more than arithmetic on the `known` names. */
function valueOf(node, known) {
  if (node.type === "Literal" && typeof node.value === "number") return node.value;
  if (node.type === "Identifier")
    return typeof known.get(node.name) === "number" ? known.get(node.name) : NaN;
  if (node.type === "MemberExpression" && node.object.name === "Number") return Number[node.property.name];
  if (node.type === "CallExpression" && node.callee.object?.name === "Math")
    return Math[node.callee.property.name](...node.arguments.map((argument) => valueOf(argument, known)));
  if (node.type === "UnaryExpression" && node.operator === "-") return -valueOf(node.argument, known);
  if (node.type !== "BinaryExpression" || !(node.operator in OPERATORS)) return NaN;
  const operands = [valueOf(node.left, known), valueOf(node.right, known)];
  return operands.some(Number.isNaN) ? NaN : OPERATORS[node.operator](...operands);
}

/** A character is shorter than its name too. */
const isCharacter = (node) => node.type === "Literal" && node.value?.length === 1;

export function withNumbersInlined(code) {
  const known = new Map();
  const inlined = [];
  for (const statement of parseAst(code).body) {
    if (statement.kind !== "const" || statement.declarations.length !== 1) continue;
    const [{ id, init }] = statement.declarations;
    const value = isCharacter(init)
      ? JSON.stringify(init.value)
      : (known.get(init.name) ?? valueOf(init, known));
    if (id.type !== "Identifier" || Number.isNaN(value)) continue;
    known.set(id.name, value);
    inlined.push(statement);
  }
  // Going backwards leaves the offsets of the remaining statements as they were.
  for (const { start, end } of inlined.reverse()) code = code.slice(0, start) + code.slice(end);
  const define = Object.fromEntries([...known].map(([name, value]) => [name, String(value)]));
  return transformSync(code, { define }).code;
}
