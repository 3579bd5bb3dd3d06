// A Rollup plugin that runs the modules of src/redis/lua during the build, and ships what they export in the place of
// the code that makes it. Users then neither bundle that code, nor wait for it when they import the package.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { minifyLua } from "./minify-lua.js";
import { expand, sharePhrases } from "./share-phrases.js";

const PHRASES = "\0phrases";

/** No script has this character, and no reference to a phrase. */
const SEPARATOR = "\t";

const isScript = (value) => typeof value?.source === "string";
const isTable = (value) => typeof value === "object" && Object.values(value).every(isScript);

/** `folder` has the compiled modules. */
export async function finishedLua(folder) {
  const modules = new Map();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".js")))
    modules.set(join(folder, file), await import(pathToFileURL(join(folder, file))));

  const exported = [...modules.values()].flatMap(Object.values);
  const scripts = exported
    .flatMap((value) => (isTable(value) ? Object.values(value) : [value]))
    .filter(isScript);
  const sources = [...new Set(scripts.map(({ source }) => source))];
  const { texts, phrases } = sharePhrases(minifyLua(sources));

  function codeOf(value) {
    if (isTable(value))
      return `{ ${Object.entries(value).map(([name, script]) => `${name}: ${codeOf(script)}`)} }`;
    if (!isScript(value)) return JSON.stringify(value);
    const { source, writes = false, isOnOneKey = false, mayIdle = false } = value;
    const text = JSON.stringify(texts[sources.indexOf(source)]);
    return `/* @__PURE__ */ script(${[text, writes, isOnOneKey, mayIdle].join().replace(/(,false)+$/, "")})`;
  }

  return {
    name: "finished-lua",
    resolveId: (id) => (id === PHRASES ? id : null),
    load(id) {
      if (id === PHRASES) {
        return `const phrases = ${JSON.stringify(phrases.join(SEPARATOR))}.split("${SEPARATOR}");
          ${expand}
          export const script = (text, writes, isOnOneKey, mayIdle) =>
            ({ source: expand(text, phrases), writes, isOnOneKey, mayIdle });`;
      }
      if (!modules.has(id)) return null;
      // Functions and layouts serve only to make scripts.
      const data = Object.entries(modules.get(id)).filter(
        ([, value]) => ["string", "number"].includes(typeof value) || isScript(value) || isTable(value),
      );
      const constants = data.map(([name, value]) => `export const ${name} = ${codeOf(value)};`);
      return [`import { script } from ${JSON.stringify(PHRASES)};`, ...constants].join("\n");
    },
  };
}
