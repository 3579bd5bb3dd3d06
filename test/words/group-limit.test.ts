import { expect, it, vi } from "vitest";
import { sortwood } from "./support.js";

// Reaching the real limit takes gigabytes.
vi.mock("../../src/words/limits.js", () => ({ MAX_BYTES: 2 ** 20, MAX_GROUPS: 3 }));

it("names fills its table, then refuses one more group in a line", async () => {
  expect((await sortwood(["names"], { stdin: "x\ny\nz\nx" })).stdout).toBe("x\n");
  expect(await sortwood(["names"], { stdin: "x\ny\nz\nw" })).toEqual({
    status: 1,
    stdout: "",
    stderr: "sortwood: standard input: Cannot hold more than 3 groups of titles. Split the input.\n",
  });
});
