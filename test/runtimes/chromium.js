import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "./server.js";

/** Without these, Chromium calls its vendor's services as it starts. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const names = CHROMIUM ? [CHROMIUM] : ["chromium", "chromium-browser"];
  const onPath = names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (CHROMIUM ? [CHROMIUM, ...onPath] : onPath).find((path) => existsSync(path));
  assert.ok(found, `Cannot find ${names.join(" or ")}. Install Chromium, or set CHROMIUM to its path.`);
  return found;
}

/** Loads the project's page, under a policy with these script sources if any, and gives what the page found. */
export async function runInChromium(project, scripts) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  let server;
  try {
    server = await serve(project, scripts);
    const page = await browser.newPage();
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.stack));
    page.on("console", (message) => problems.push(`${message.text()} (${message.location().url})`));
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
    const outcome = await page.evaluate(() => globalThis.outcome);
    assert.ok(outcome, `The page did not finish:\n${problems.join("\n")}`);
    return { version: browser.version(), ...JSON.parse(outcome) };
  } finally {
    await browser.close();
    server?.close();
  }
}
