import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { withBrowserBuilds } from "./browser-build.js";
import { CHECKS, type Checks, rewriteClaims } from "./claims.js";
import type { Sample } from "./markdown.js";

/** Runs a sample as a module of its own, and fails unless every claim in it was reached and true. */
export async function runSample(sample: Sample, root: string): Promise<void> {
  const { code, lines } = rewriteClaims(sample);
  const unchecked = new Set(lines);
  // Judged afterwards, so that a sample's own `catch` cannot swallow a failure.
  const failures: unknown[] = [];
  const equal: Checks["equal"] = (line, actual, expected) => {
    unchecked.delete(line);
    try {
      expect(actual, `${sample.page}:${line}`).toStrictEqual(expected);
    } catch (failure) {
      failures.push(failure);
    }
  };
  const checks: Checks = {
    equal,
    throws: (line, error, name) => equal(line, error instanceof Error ? error.name : "no error", name),
  };

  const { outputText, diagnostics = [] } = ts.transpileModule(code, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
    reportDiagnostics: true,
  });
  assert.equal(diagnostics.length, 0, `${sample.name} or one of its claims has a syntax error.`);
  const file = join(root, "build", `sample-${randomUUID()}.js`);
  mkdirSync(join(root, "build"), { recursive: true });
  writeFileSync(file, withBrowserBuilds(outputText, root));
  Reflect.set(globalThis, CHECKS, checks);
  try {
    await import(file);
  } finally {
    rmSync(file);
  }

  if (failures.length > 0) throw failures[0];
  assert.ok(
    unchecked.size === 0,
    `${sample.page}:${[...unchecked].join()}: this claim was never checked. End an expression statement ` +
      "with `// → literal`, or any statement with `// throws ErrorName`, on a line that runs.",
  );
}
