import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { nodeHost } from "../../src/node/host.js";
import { bundledFamilies } from "../../src/typeset/fonts/stack.js";
import { describeWithBrowser } from "../support/browser.js";
import { cardset, EXAMPLES, folderWith, ROOT, run } from "../support/cli.js";
import { pagesOf } from "../support/pdf.js";
import { need } from "../support/records.js";

const WORKER = `
import { parseRecords } from "./dist/display/index.js";
import { startCards } from "./dist/jobs/cards/cards.js";
import { browserHost } from "./dist/page/host.js";
import { profileNamed } from "./dist/profile/load.js";
onmessage = async ({ data: { files, records } }) => {
  try {
    const host = browserHost(new Map(files.map(([name, data]) => [name, Uint8Array.from(atob(data), (c) => c.charCodeAt(0))])));
    const options = { profile: await profileNamed("dewey", host), sheet: "avery-5388", cutStacks: true };
    const job = await startCards(parseRecords(records), options, host, () => {});
    const chunks = [];
    for await (const { content } of job.parts({ format: "pdf" })) for await (const chunk of content) chunks.push([...chunk]);
    postMessage(chunks.flat());
  } catch (error) {
    postMessage(error.stack);
  }
};`;

function shippedFiles() {
  const texts = ["profiles", "fonts", "layouts/cards", "layouts/sheets"].flatMap((folder) =>
    nodeHost.shippedNames(folder).map((name) => [`${folder}/${name}.yaml`, join(ROOT, folder, `${name}.yaml`)]),
  );
  const fonts = bundledFamilies("typed", nodeHost).flatMap((family) =>
    ["400Regular", "700Bold"].map((weight) => [`${family}/${weight}`, nodeHost.packageFont(family, weight)]),
  );
  return [...texts, ...fonts].filter(([, path]) => path).map(([name, path]) => [name, readFileSync(path, "base64")]);
}

describeWithBrowser("the core in a browser's worker", (browser) => {
  test("makes a sound PDF, with the command's words in the command's places", async (context) => {
    need("qpdf", context);
    const stdin = { contents: WORKER, resolveDir: ROOT };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      platform: "browser",
      write: false,
      define: { "import.meta.url": '"file:///"' },
    });
    const records = `${readFileSync(EXAMPLES, "utf8")}\n\n=LDR  00000nam a2200000 a 4500\n=245  00$aספר (א).\n`;
    const page = await browser().newPage();
    const made = await page.evaluate(
      (code, message) =>
        new Promise((resolve) => {
          const worker = new Worker(URL.createObjectURL(new Blob([code])));
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => resolve(message);
          worker.postMessage(message);
        }),
      outputFiles[0].text,
      { files: shippedFiles(), records },
    );
    expect(typeof made === "string" ? made : "bytes").toBe("bytes");

    const folder = folderWith({ "in.mrk": records });
    writeFileSync(join(folder, "worker.pdf"), Buffer.from(made));
    expect(await run("qpdf", ["--check", join(folder, "worker.pdf")])).toMatchObject({ status: 0 });
    const flags = ["-p", "dewey", "--sheet", "avery-5388", "--cut-stacks", "--format", "pdf"];
    const pages = await pagesOf((await cardset(["cards", join(folder, "in.mrk"), ...flags])).bytes);
    expect(pages.length).toBeGreaterThan(10);
    expect(await pagesOf(made)).toEqual(pages);
  });
});
