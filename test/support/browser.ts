import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { afterAll, beforeAll, describe } from "vitest";
import { openBrowser } from "../../src/node/browser.js";
import { findBrowsers } from "../../src/node/find-browser.js";

/** Under CI a missing browser fails the suite; elsewhere it skips it. */
export function describeWithBrowser(name, body) {
  if (findBrowsers().length === 0 && process.env.CI !== "true") {
    describe.skip(`${name} (skipped: no Chrome, Chromium or Edge was found)`, () => body(() => undefined));
    return;
  }
  describe(name, () => {
    let session = null;
    beforeAll(async () => {
      session = await openBrowser();
    });
    afterAll(() => session?.close());
    body(() => session.browser);
  });
}

export async function axeViolations(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate("axe.run()");
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`);
}
