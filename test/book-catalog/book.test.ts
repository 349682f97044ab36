import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { axeViolations, describeWithBrowser } from "../support/browser.js";
import { cardset, EXAMPLES, folderWith, ROOT } from "../support/cli.js";
import { openPdf, pagesOf } from "../support/pdf.js";

const INDEXED = ["display", EXAMPLES, "--index", "--authorities", join(ROOT, "examples", "authorities.mrk")];

test("--index is refused where there is no book", async () => {
  expect(await cardset(INDEXED)).toMatchObject({ status: 2, stderr: expect.stringContaining("whole page or a PDF") });
});

describeWithBrowser("a book catalog", (browser) => {
  test.each(["isbd", "labelled"])("in %s, its indexes lead to its entries, and it passes axe-core", async (style) => {
    const file = join(folderWith(), "book.html");
    await cardset([...INDEXED, "--style", style, "-o", file]);
    const page = await browser().newPage();
    await page.setViewport({ width: 360, height: 700 });
    await page.goto(pathToFileURL(file).href);
    const linesOf = (index) =>
      page.$$eval(`#${index} li`, (items) => items.map(({ textContent: innerText }) => innerText.replace(/\s/g, " ")));

    expect(await axeViolations(page)).toEqual([]);
    expect(await linesOf("author")).toEqual(
      expect.arrayContaining(["Carson, Rachel, 1907-1964 3", expect.stringMatching(/^Tolstoĭ, .* see Tolstoy, Leo/)]),
    );
    expect(await linesOf("title")).toContain("Silent spring 3");
    expect(await linesOf("subject")).toEqual(
      expect.arrayContaining(["Bunnies see Rabbits", expect.stringMatching(/^Pesticides—.* 3$/)]),
    );
    expect(await page.$eval("#entry-3", ({ textContent: innerText }) => innerText)).toMatch(/^3.*Silent spring/s);
    const blind = await page.$$eval('a[href^="#"]', (links) =>
      links.map(({ hash }) => hash).filter((hash) => !document.getElementById(hash.slice(1))),
    );
    expect(blind).toEqual([]);
    expect(
      await page.evaluate(
        "[document.scripts.length, document.body.innerText.includes('--'), document.documentElement.scrollWidth]",
      ),
    ).toEqual([0, false, 360]);
  });

  test("a PDF has bookmarks, its title once on page one, and indexes in two columns", async () => {
    const { bytes } = await cardset([...INDEXED, "--title", "Our books", "--format", "pdf"]);
    const [{ items: sections }] = await (await openPdf(bytes)).getOutline();
    expect(sections.map(({ title }) => title)).toEqual(["Entries", "Author index", "Title index", "Subject index"]);
    const pages = await pagesOf(bytes);
    expect(pages.map(({ text }) => text.match(/Our books/g).length)).toEqual(pages.map(() => 1));
    const letters = pages.at(-1).items.filter(({ text }) => /^[A-Z]$/.test(text));
    expect(new Set(letters.map(({ x }) => Math.round(x))).size).toBe(2);
  });

  test("a PDF has cardset's own fonts, and names a character that none has", async () => {
    const input = "=245  00$aहिन्दी ไทย தமிழ்";
    const { bytes, stderr } = await cardset(["display", "-", "--format", "pdf"], { input, env: { CARDSET_FONTS: "" } });
    for (const font of ["GentiumPlus", "NotoSansDevanagari", "NotoSansThai"])
      expect(bytes.toString("latin1")).toContain(font);
    expect(stderr).toMatch(/field 245: no font has த .*noto-sans-tamil/);
  });
});
