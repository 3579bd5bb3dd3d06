import { join, resolve } from "node:path";
import ts from "typescript";
import type { Sample } from "./markdown.js";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  verbatimModuleSyntax: true,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // What Node.js 20 has.
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
};

/**
 * Gives each sample's type errors, from one program. The samples pose as files in `root`, where the
 * package's own name resolves to the declarations that ship.
 */
export function typeErrors(samples: Sample[], root: string): Map<Sample, string[]> {
  const files = new Map(samples.map((sample, i) => [join(root, `sample-${i}.${sample.language}`), sample]));
  const host = ts.createCompilerHost(OPTIONS);
  host.getCurrentDirectory = () => root;
  host.readFile = (path) => files.get(resolve(path))?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);

  return new Map(
    [...files].map(([path, sample]) => {
      const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(path)).map((error) => {
        const line = sample.code.slice(0, error.start).split("\n").length;
        return `${sample.page}:${line}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
      });
      return [sample, errors];
    }),
  );
}
