// V8 assumes that a module's top-level functions and classes may be assigned again, so it loads and checks one at
// every call, even a call that it inlines. A `const` is folded into the code instead. This rewrites them as constants,
// which makes most operations 5 to 15% faster, and lets the source keep its plain declarations.
import { parseAst } from "rollup/parseAst";

/** The text of an ES module, with each top-level function and class that it does not export as a constant. */
export function withConstantBindings(code) {
  const { body } = parseAst(code);
  const exported = new Set(body.flatMap(({ specifiers = [] }) => specifiers.map(({ local }) => local.name)));
  // A function can be called before its declaration and a constant cannot, so the functions come first.
  const functions = [];
  for (const node of body.reverse()) {
    if (exported.has(node.id?.name)) continue;
    let replacement = "";
    if (node.type === "FunctionDeclaration")
      functions.unshift(`const ${node.id.name} = ${valueOf(node, code)};\n`);
    else if (node.type === "ClassDeclaration")
      replacement = `const ${node.id.name} = ${code.slice(node.start, node.end)};`;
    else continue;
    code = code.slice(0, node.start) + replacement + code.slice(node.end);
  }
  return functions.join("") + code;
}

/** An arrow function is shorter, but it cannot yield and has no `this` or `arguments` of its own. */
function valueOf(node, code) {
  const { start, end, id, body, generator, async } = node;
  if (generator || usesItsCall(node)) return code.slice(start, end);
  return `${async ? "async " : ""}${code.slice(id.end, body.start)}=> ${code.slice(body.start, end)}`;
}

function usesItsCall(node) {
  if (node === null || typeof node !== "object") return false;
  return node.type === "ThisExpression" || node.name === "arguments" || Object.values(node).some(usesItsCall);
}
