// Turns the claims in a sample's comments, `// → literal` and `// throws Name`, into calls that check them.
import ts from "typescript";
import type { Sample } from "./markdown.js";

/** Wider than the two forms, so that a misspelt or misplaced claim fails instead of going unchecked. */
const LOOKS_LIKE_CLAIM = /\/\/\s*(→|[-=]+>|throws\b)/i;
const CLAIM = /^;? *\/\/ (?:→ (?<literal>.+)|throws (?<error>\w+)$)/;

/** The name under which the rewritten code expects its `Checks`. */
export const CHECKS = "__checks";

export interface Checks {
  equal(line: number, actual: unknown, expected: unknown): void;
  throws(line: number, error: unknown, name: string): void;
}

function isLiteral(text: string): boolean {
  const { statements } = ts.createSourceFile("literal.js", `[${text}\n]`, ts.ScriptTarget.Latest);
  const isConstant = (node: ts.Node): boolean => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.every(isConstant);
    if (ts.isObjectLiteralExpression(node)) {
      return node.properties.every((part) => ts.isPropertyAssignment(part) && isConstant(part.initializer));
    }
    if (ts.isPrefixUnaryExpression(node)) return isConstant(node.operand);
    if (ts.isIdentifier(node)) return ["undefined", "NaN", "Infinity"].includes(node.text);
    const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
    return ts.isLiteralExpression(node) || [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind);
  };
  const list = ts.isExpressionStatement(statements[0]) && statements[0].expression;
  return list && ts.isArrayLiteralExpression(list) && list.elements.length === 1 && isConstant(list);
}

/** Gives the sample with its claims as calls, and the line of everything that looks like a claim. */
export function rewriteClaims({ code, page }: Sample): { code: string; lines: number[] } {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const rewritten = new Set<number>();

  const rewrite = (node: ts.Node): string => {
    const line = source.getLineAndCharacterOfPosition(node.end).line + 1;
    const claim = CLAIM.exec(code.slice(node.end, source.getLineEndOfPosition(node.end)));
    const { literal, error } = claim?.groups ?? {};
    const gives = literal && ts.isExpressionStatement(node.parent) && !rewritten.has(line);
    const throws = error && ts.isStatement(node) && !rewritten.has(line);
    if (gives || throws) rewritten.add(line);

    let text = "";
    let position = node.pos;
    node.forEachChild((child) => {
      text += code.slice(position, child.pos) + rewrite(child);
      position = child.end;
    });
    text += code.slice(position, node.end);

    if (throws) {
      return `{ let __error; try {${text} } catch (e) { __error = e; } ${CHECKS}.throws(${line}, __error, "${error}"); }`;
    }
    if (!gives) return text;
    if (!isLiteral(literal)) throw new Error(`${page}:${line}: ${literal} is not a JavaScript literal.`);
    return ` ${CHECKS}.equal(${line}, (${text}), ${literal})`;
  };

  const lines = code.split("\n").flatMap((text, i) => (LOOKS_LIKE_CLAIM.test(text) ? [i + 1] : []));
  return { code: rewrite(source), lines };
}
