// Writes pages with the command, and opens them from disk in Chromium. `.ci/view` sets the variables.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const { PLCS, PLCS_INSPECTION, PLCS_TESTS, CHROMIUM } = process.env;

const folder = mkdtempSync(join(tmpdir(), "plcs-view-"));
const browser = await chromium.launch({ executablePath: CHROMIUM });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/**
 * @param {string} program
 * @param {string[]} args
 * @param {string} input
 * @param {number} status
 * @returns {string}
 */
export function run(program, args, input, status = 0) {
  const outcome = spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 1 << 30 });
  assert.equal(outcome.status, status, outcome.stderr);
  return outcome.stdout;
}

/** @param {object[]} records */
export const built = (records) => run(PLCS, ["build", "-"], JSON.stringify(records));

/**
 * Runs `steps` on the page of an XML text. Any error, dialog or request fails the test, but for `refusals` messages of
 * the content security policy.
 * @param {string} xml
 * @param {(page: import("playwright-core").Page) => Promise<void>} steps
 * @param {{ program?: string, status?: number, refusals?: number, browsing?: object }} options
 */
export async function viewing(xml, steps, { program = PLCS, status = 0, refusals = 0, browsing = {} } = {}) {
  const path = join(folder, "page.html");
  run(program, ["view", "-", "-o", path], xml, status);
  const [address, troubles] = [pathToFileURL(path).href, []];
  const page = await browser.newPage(browsing);
  page.on("console", (message) => troubles.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => troubles.push(`error: ${error.stack}`));
  page.on("dialog", (dialog) => troubles.push(`dialog: ${dialog.message()}`));
  page.on("request", (request) => request.url().split("#")[0] !== address && troubles.push(`request: ${request.url()}`));
  try {
    await page.goto(address);
    await steps(page);
  } finally {
    await page.close();
    const others = troubles.filter((it) => !/Content Security Policy|TrustedHTML/.test(it));
    assert.deepEqual(others, []);
    assert.equal(troubles.length, refusals, troubles.join("\n"));
  }
}

/**
 * Waits for the page with this heading.
 * @param {import("playwright-core").Page} page
 * @param {string} name
 */
export const arrivesAt = (page, name) => page.getByRole("heading", { level: 1, name, exact: true }).waitFor();

/**
 * Searches the whole file, and opens the first instance with this label.
 * @param {import("playwright-core").Page} page
 * @param {string} query
 * @param {string} label
 */
export async function lookUp(page, query, label) {
  await page.getByLabel("Search all instances").fill(query);
  await page.keyboard.press("Enter");
  await arrivesAt(page, `Search for “${query}”`);
  await page.getByRole("link", { name: label, exact: true }).first().click();
  await arrivesAt(page, label);
}
