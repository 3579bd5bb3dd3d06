import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const nodeGlobals = {
  Buffer: "readonly",
  console: "readonly",
  performance: "readonly",
  process: "readonly",
  TextDecoder: "readonly",
  URL: "readonly",
  WebAssembly: "readonly",
};

export default defineConfig(
  globalIgnores(["dist/", "build/", "coverage/", "src/simd/binaries.ts"]),
  js.configs.recommended,
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: { globals: nodeGlobals },
  },
  {
    // No rule here needs types, so these also suit the AssemblyScript in kernel/.
    files: ["**/*.ts"],
    extends: [tseslint.configs.strict],
    rules: {
      "@typescript-eslint/no-explicit-any": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Overloads that mirror Java's read better apart, each with its own doc comment.
      "@typescript-eslint/unified-signatures": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // An `any` can also leak in unwritten, from `new Array(n)` or `Array.isArray`.
      "@typescript-eslint/no-unsafe-argument": "error",
      "@typescript-eslint/no-unsafe-assignment": "error",
      "@typescript-eslint/no-unsafe-call": "error",
      "@typescript-eslint/no-unsafe-member-access": "error",
      "@typescript-eslint/no-unsafe-return": "error",
    },
  },
  {
    files: ["kernel/**/*.ts"],
    // AssemblyScript's 64-bit integer literals are exact.
    rules: { "no-loss-of-precision": "off" },
  },
);
