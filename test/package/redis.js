// sortwood/redis from the installed package, with the real clients. `npm run test:redis` has the checks with a server.
import assert from "node:assert/strict";
import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { buildSync } from "esbuild";
import { root, run, temporaryFolder } from "./support.js";

describe("sortwood/redis, installed", () => {
  const project = temporaryFolder();

  function write(files) {
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(project, name), contents);
    return Object.keys(files);
  }

  const compile = (files, ...options) =>
    run(project, join(root, "node_modules/.bin/tsc"), "--noEmit", "--strict", ...options, ...write(files));

  before(() => {
    const tarball = run(root, "npm", "pack", "--silent", "--pack-destination", project).trim();
    write({ "package.json": '{ "private": true }' });
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`);
    const modules = join(project, "node_modules");
    assert.deepEqual(
      readdirSync(modules).filter((name) => !name.startsWith(".")),
      ["sortwood"],
    );
    for (const name of ["redis", "ioredis", "iovalkey", "@types"])
      symlinkSync(join(root, "node_modules", name), join(modules, name), "junction");
  });

  for (const [form, file] of [
    ["await import", "use.mjs"],
    ["require", "use.cjs"],
  ]) {
    it(`works by ${form}, and rejects with the main entry's errors`, () => {
      const program = `(async () => {
        const shared = ${form}("sortwood/redis");
        const { NoSuchElementError } = ${form}("sortwood");
        const { Redis } = ${form}("ioredis");
        // It never connects: the set is empty as far as these replies go.
        const client = new Redis({ lazyConnect: true });
        client.sendCommand = async () => Buffer.alloc(0);
        const set = new shared.RedisTreeSet(client, "a").tailSet(1);
        const errors = await Promise.all([set.first(), set.addAll([0])].map((call) => call.catch((error) => error)));
        console.log(JSON.stringify([Object.keys(shared).sort(), errors[0] instanceof NoSuchElementError, errors[1].name]));
      })();`;
      assert.deepEqual(JSON.parse(run(project, process.execPath, ...write({ [file]: program }))), [
        ["RedisRanking", "RedisTreeMap", "RedisTreeSet"],
        true,
        "RangeError",
      ]);
    });
  }

  it("has types that take each client, and nothing else", () => {
    const program = `
      import * as io from "ioredis";
      import * as valkey from "iovalkey";
      import { createClient, createCluster } from "redis";
      import { type RedisClient, RedisRanking, RedisTreeMap, RedisTreeSet } from "sortwood/redis";
      const clients: RedisClient[] = [createClient(), createCluster({ rootNodes: [] }), new io.Redis(),
        new io.Cluster([]), new valkey.Redis(), new valkey.Cluster([])];
      export const floor: Promise<string | undefined> = new RedisTreeSet<string>(clients[0], "a").withPrefix("a").floor("b");
      export const entries: AsyncIterable<[Date, number]> = new RedisTreeMap<Date, number>(clients[0], "a").range({});
      const jobs = new RedisTreeMap<[due: number, id: string], boolean>(clients[0], "a");
      export const leased: Promise<[[number, string], boolean][]> = jobs.prefixRange({ lte: [1] }).moveFirst([2]);
      export const due: Promise<[[number, string], boolean][]> = jobs.lease(1000, 10);
      export const guarded = new RedisTreeSet<number>(clients[0], "a", { replicas: 1 });
      // @ts-expect-error
      jobs.moveFirst(["id"]);
      // @ts-expect-error
      new RedisTreeSet<string>(clients[0], "a").moveFirst("a");
      // @ts-expect-error
      new RedisRanking(createClient().connect(), "a");
      // @ts-expect-error
      new RedisTreeSet<number>(clients[0], "a", (a: number, b: number) => a - b);`;
    compile(
      { "a.mts": program, "a.cts": program },
      "--module",
      "nodenext",
      "--types",
      "node",
      "--skipLibCheck",
    );
  });

  it("has types that need no client and no Node.js types", () => {
    const program = 'export * from "sortwood/redis";';
    compile({ "b.mts": program, "b.cts": program }, "--module", "nodenext", "--lib", "es2020");
  });

  it("imports only its own package, and stays out of the main entry", () => {
    const filesOf = (name) => {
      const stdin = { contents: `export * from "${name}";`, resolveDir: project };
      const { metafile } = buildSync({
        stdin,
        bundle: true,
        format: "esm",
        external: ["node:crypto"],
        metafile: true,
        write: false,
      });
      return Object.keys(metafile.inputs).flatMap((path) =>
        path === "<stdin>" ? [] : path.split("node_modules/").at(-1),
      );
    };
    assert.deepEqual(filesOf("sortwood"), [
      "sortwood/dist/esm/simd/binaries.js",
      "sortwood/dist/esm/index.js",
    ]);
    assert.deepEqual([...new Set(filesOf("sortwood/redis").map((path) => path.split("/")[0]))], ["sortwood"]);
  });
});
