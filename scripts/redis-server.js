// Starts a throwaway Redis or Valkey server on a free loopback port, for the tests, the benchmark and the example.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const HOST = "127.0.0.1";

const INSTALL = `Install one, or set REDIS_SERVER to its path:
  Debian, Ubuntu  sudo apt-get install redis-server
  macOS           brew install valkey
  conda-forge     micromamba create -p ./valkey -c conda-forge valkey-server`;

/** The server's command and version: REDIS_SERVER, or else the first found on PATH. */
export function findServer() {
  const { REDIS_SERVER } = process.env;
  const commands = REDIS_SERVER ? [REDIS_SERVER] : ["redis-server", "valkey-server"];
  for (const command of commands) {
    const { stdout } = spawnSync(command, ["--version"], { encoding: "utf8" });
    const [, product, number] = /^(\w+) server v=(\S+)/.exec(stdout ?? "") ?? [];
    if (number) return { command, version: `${product} ${number}` };
  }
  throw new Error(`Cannot run ${commands.join(" or ")}. ${INSTALL}`);
}

export async function freePort() {
  const listener = createServer().listen(0, HOST);
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

const running = new Set();
const discardAll = () => running.forEach((server) => server.discard());
process.on("exit", discardAll);
// A signal ends this process with no exit event.
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => {
    discardAll();
    process.kill(process.pid, signal);
  });
}

class Server {
  folder = mkdtempSync(join(tmpdir(), "sortwood-redis-"));

  constructor(port, { sentinel, ...settings }) {
    this.port = port;
    this.url = `redis://${HOST}:${port}`;
    this.settings = { port, bind: HOST, dir: this.folder, save: "", ...settings };
    // A Sentinel must have a file, where it also keeps what it learns.
    const file = join(this.folder, "sentinel.conf");
    if (sentinel) writeFileSync(file, sentinel.map((line) => `sentinel ${line}\n`).join(""));
    this.mode = sentinel ? [file, "--sentinel"] : [];
  }

  /** Also starts it again after `kill`, on the same port and files. */
  async start() {
    const args = Object.entries(this.settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
    this.child = spawn(findServer().command, [...this.mode, ...args], { stdio: ["ignore", "pipe", "pipe"] });
    running.add(this);
    let log = "";
    await new Promise((resolve, reject) => {
      this.closed = once(this.child, "close").then(() => reject(new Error(`The server stopped:\n${log}`)));
      for (const stream of [this.child.stdout, this.child.stderr]) {
        stream.on(
          "data",
          (chunk) => /Ready to accept connections|\+monitor/i.test((log += chunk)) && resolve(),
        );
      }
    });
  }

  /** Ends it as a power cut would, with no chance to save. */
  async kill() {
    this.child.kill("SIGKILL");
    await this.closed;
  }

  async stop() {
    await this.kill();
    this.discard();
  }

  discard() {
    this.child.kill("SIGKILL");
    running.delete(this);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `settings` are lines of redis.conf, by name. With `sentinel`, a list of that directive's lines, it is a Sentinel. */
export async function startServer(settings = {}) {
  const clusterPort = settings["cluster-enabled"] && { "cluster-port": await freePort() };
  const server = new Server(await freePort(), { ...settings, ...clusterPort });
  try {
    await server.start();
    return server;
  } catch (error) {
    server.discard();
    // Another process can take a free port before the server does.
    if (error.message.includes("Address already in use")) return startServer(settings);
    throw error;
  }
}
