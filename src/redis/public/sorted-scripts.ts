// Sets and maps share the text of their scripts, but for a few words that say which of the two the data is.
import { MAP_KEYS_SHAPE, MAP_SHAPE, SET_SHAPE, SHAPE } from "../lua/layouts.js";
import type { Script } from "../lua/script.js";
import { MAP_ONLY_SCRIPTS, SORTED_SCRIPTS } from "../lua/sorted.js";

function withShape<Name extends string>(scripts: Record<Name, Script>, shape: string): Record<Name, Script> {
  const shaped = { ...scripts };
  for (const name in scripts)
    shaped[name] = { ...scripts[name], source: scripts[name].source.replace(SHAPE, shape) };
  return shaped;
}

export const SET_SCRIPTS = /* @__PURE__ */ withShape(SORTED_SCRIPTS, SET_SHAPE);

/** For the calls on a map that answer with no value. */
export const MAP_KEY_SCRIPTS = /* @__PURE__ */ withShape(SORTED_SCRIPTS, MAP_KEYS_SHAPE);

export const MAP_SCRIPTS = /* @__PURE__ */ (() =>
  withShape({ ...SORTED_SCRIPTS, ...MAP_ONLY_SCRIPTS }, MAP_SHAPE))();
