import { expect, it, vi } from "vitest";
import { sortwood } from "./support.js";

// Reaching the real limit takes gigabytes.
vi.mock("../../src/words/limits.js", () => ({ MAX_BYTES: 2 ** 20, MAX_DISTINCT: 3 }));

it.each(["count", "names"])("%s fills its table, then refuses one more in a line", async (command) => {
  expect((await sortwood([command], { stdin: "x\ny\nz\nx" })).status).toBe(0);
  expect(await sortwood([command], { stdin: "x\ny\nz\nw" })).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^sortwood: standard input: Cannot hold more than 3 distinct .*\n$/),
  });
});
