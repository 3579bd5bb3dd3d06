// Asks the type checker which members an entry point keeps to itself, so that the build may shorten their names.
import { join } from "node:path";
import ts from "typescript";
import { root } from "./run.js";

const isTagged = (node, tag) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);
const isPrivate = (node) =>
  isTagged(node, "internal") || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

const stringsIn = (type) =>
  (type.types ?? [type]).filter((each) => each.isStringLiteral()).map(({ value }) => value);

/** Whether it is a field of an object that a module keeps in a constant, and that is its own type. */
const isInConstantTable = ({ parent }) =>
  ts.isObjectLiteralExpression(parent) &&
  ts.isVariableDeclaration(parent.parent) &&
  !parent.parent.type &&
  ts.isSourceFile(parent.parent.parent.parent.parent);

function visitAll(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => visitAll(child, visit));
}

function programOf(entry) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, "src/redis/tsconfig.json"), {}, host);
  // The main entry is imported only for its error classes, and its other files have names of their own.
  const compilerHost = ts.createCompilerHost(options);
  const { readFile } = compilerHost;
  compilerHost.readFile = (path) =>
    join(path) === join(root, "src/index.ts") ? 'export * from "./errors.js";' : readFile(path);
  return ts.createProgram([entry], options, compilerHost);
}

/**
 * The names of the members that are declared in the files that `entry` imports, less those that anything else could know them by:
 * - the members of the entry's exports, and of the types that their signatures name;
 * - the members of an interface that is tagged `@foreign`, because it describes another library;
 * - any name that the files also use for a member of the language or of Node.js, or look up by a string.
 */
export function internalNames(entry) {
  const program = programOf(entry);
  const checker = program.getTypeChecker();
  const isOwn = (node) => !node.getSourceFile().isDeclarationFile;
  const declarationsOf = (symbol) =>
    (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];

  const declared = new Set();
  // The manual gives these two names, which no signature shows: subclasses avoid the one, and keys may have the other.
  const known = new Set(["_contents", "compareTo"]);
  const exposed = new Set(
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
      .flatMap(declarationsOf),
  );

  for (const file of program.getSourceFiles().filter(isOwn)) {
    visitAll(file, (node) => {
      if (ts.isElementAccessExpression(node))
        for (const name of stringsIn(checker.getTypeAtLocation(node.argumentExpression))) known.add(name);
      if (ts.isInterfaceDeclaration(node) && isTagged(node, "foreign")) exposed.add(node);
      if (!ts.isIdentifier(node)) return;
      const { parent, text } = node;
      if (parent.name === node && (isMember(parent) || isInConstantTable(parent))) declared.add(text);
      const holder = typeHolding(node, checker);
      const property =
        holder && checker.getPropertyOfType(checker.getApparentType(holder.getNonNullableType()), text);
      // A member of `any` has no declaration, and may be anyone's.
      if (holder?.flags & ts.TypeFlags.Any || !declarationsOf(property).every(isOwn)) known.add(text);
    });
  }

  // The set grows as the loop goes.
  for (const declaration of exposed) {
    visitAll(declaration, (node) => {
      if (ts.isBlock(node) || (isMember(node) && isPrivate(node))) return false;
      // An implementation's signature is hidden by its overloads.
      if (ts.isFunctionLike(node) && node.body && node.symbol?.declarations.length > 1) return false;
      if (isMember(node) && node.name) known.add(node.name.getText());
      const type = ts.isTypeReferenceNode(node)
        ? node.typeName
        : ts.isExpressionWithTypeArguments(node) && node.expression;
      if (type)
        for (const named of declarationsOf(checker.getSymbolAtLocation(type)).filter(isOwn))
          exposed.add(named);
      return true;
    });
  }
  return [...declared].filter((name) => !known.has(name));
}

/** The type that an identifier names a member of, if it does. */
function typeHolding(identifier, checker) {
  const { parent } = identifier;
  if (ts.isPropertyAccessExpression(parent) && parent.name === identifier)
    return checker.getTypeAtLocation(parent.expression);
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === identifier)
    return ts.isObjectBindingPattern(parent.parent) ? checker.getTypeAtLocation(parent.parent) : undefined;
  if (parent.name !== identifier) return undefined;
  if (ts.isObjectLiteralExpression(parent.parent)) return checker.getContextualType(parent.parent);
  const base = ts.isClassLike(parent.parent) && parent.parent.heritageClauses?.[0].types[0];
  return base ? checker.getTypeAtLocation(base) : undefined;
}
