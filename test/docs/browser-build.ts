// Under Node.js, Svelte and Solid load their builds for servers, in which an effect never runs. A sample that uses
// either is bundled as it would be for a browser, so that its claims show whether the library sees a change.
import { buildSync } from "esbuild";
import { compileModule } from "svelte/compiler";

/** Gives the code ready to run. Code that uses neither library comes back as it is. */
export function withBrowserBuilds(code: string, root: string): string {
  const usesSvelte = code.includes('from "svelte"');
  if (!usesSvelte && !code.includes('from "solid-js"')) return code;

  const contents = usesSvelte ? compileModule(code, { generate: "client" }).js.code : code;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: "browser",
    format: "esm",
    external: ["sortwood"],
    write: false,
  });
  return outputFiles[0].text;
}
