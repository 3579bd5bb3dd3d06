// Serves a project on loopback. The browser loads the package's own files, with no bundler between.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, posix } from "node:path";

const PACKAGE = "/node_modules/sortwood";

function page(project, nonce) {
  const { exports } = JSON.parse(readFileSync(join(project, PACKAGE, "package.json"), "utf8"));
  const imports = Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => [posix.join("sortwood", path), posix.join(PACKAGE, target.import.default)]);
  return `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<script type="importmap" nonce="${nonce}">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>
<script type="module" src="/page.js"></script>`;
}

export async function serve(project, scripts) {
  const nonce = randomUUID();
  const policy = scripts ? { "Content-Security-Policy": `script-src ${scripts} 'nonce-${nonce}'` } : {};
  const server = createServer((request, response) => {
    // Parsing resolves "..", so the file lies within the project.
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = join(project, pathname);
    if (pathname === "/") {
      response.writeHead(200, { "Content-Type": "text/html", ...policy }).end(page(project, nonce));
    } else if (file.endsWith(".js") && existsSync(file)) {
      response.writeHead(200, { "Content-Type": "text/javascript" }).end(readFileSync(file));
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}
