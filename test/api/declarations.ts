// Lists what an entry point declares, from the declaration files that ship.
import { resolve, sep } from "node:path";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function isPublic(member: ts.ClassElement): boolean {
  // A private constructor is part of the contract: it forbids `new`.
  if (ts.isConstructorDeclaration(member)) return true;
  if (member.name && ts.isPrivateIdentifier(member.name)) return false;
  return !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
}

function withoutPrivateMembers(node: ts.Declaration): ts.Node {
  if (!ts.isClassDeclaration(node)) return node;
  const { modifiers, name, typeParameters, heritageClauses, members } = node;
  const kept = members.filter(isPublic);
  return ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, kept);
}

function keepTuplesOnOneLine(node: ts.Node): void {
  if (ts.isTupleTypeNode(node)) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
  node.forEachChild(keepTuplesOnOneLine);
}

function print(node: ts.Declaration): string {
  keepTuplesOnOneLine(node);
  const text = printer.printNode(ts.EmitHint.Unspecified, withoutPrivateMembers(node), node.getSourceFile());
  return ts.isVariableDeclaration(node) ? `const ${text};` : text.replace(/^(export )?(declare )?/, "");
}

function isTopLevel(node: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return !ts.isSourceFile(node) && ts.isSourceFile(statement.parent);
}

/**
 * The exported names, then the declaration of each and of every type that they lead to. A base class
 * or an alias need not be exported for a change in it to reach users.
 */
export function describeDeclarations(entry: string, packageFolder: string): string {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entry);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${entry} is not a module. Run npm run build.`);

  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const ownDeclarations = (symbol: ts.Symbol): ts.Declaration[] =>
    (symbol.declarations ?? []).filter(
      (node) => isTopLevel(node) && resolve(node.getSourceFile().fileName).startsWith(packageFolder + sep),
    );

  const exports = checker.getExportsOfModule(module);
  const reached = new Set(exports.map(original));
  const follow = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(original(symbol));
    node.forEachChild(follow);
  };
  // The loop also visits what `follow` adds.
  for (const symbol of reached) ownDeclarations(symbol).forEach(follow);

  const names = exports.map((symbol) => {
    const { name } = original(symbol);
    return name === symbol.name ? name : `${name} as ${symbol.name}`;
  });
  const declarations = [...reached]
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .map((symbol) => ownDeclarations(symbol).map(print).join("\n"))
    .filter((text) => text !== "");
  return [["Declared exports:", ...names.sort()].join("\n    "), ...declarations].join("\n\n");
}
