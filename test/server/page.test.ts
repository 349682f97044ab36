import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { axeViolations, describeWithBrowser } from "../support/browser.js";
import { cardset, EXAMPLES, folderWith } from "../support/cli.js";
import { pagesOf } from "../support/pdf.js";
import { read, shown } from "../support/records.js";
import { SAME_BYTES, useServer } from "../support/server.js";

const examples = readFileSync(EXAMPLES, "utf8");
const WAIT = { timeout: 30_000 };

describeWithBrowser("the page", (browser) => {
  const server = useServer();
  let [context, page, downloads, faults] = [];

  beforeEach(async () => {
    [downloads, faults] = [folderWith(), []];
    context = await browser()
      .browser()
      .createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath: downloads } });
    page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^(blob:)?http:\/\/127|^data:/.test(request.url()) || faults.push(request.url()));
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(server.url);
    await page.waitForSelector("body[aria-busy=false]");
  });
  afterEach(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  const textOf = (selector) => page.$eval(selector, (element) => element.textContent);
  const shows = (selector, text) => expect.poll(() => textOf(selector), WAIT).toContain(text);
  const drop = (name, content) =>
    page.evaluate(
      (fileName, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], fileName));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      name,
      content,
    );
  async function downloaded(selector, name) {
    await page.click(selector);
    await expect.poll(() => existsSync(join(downloads, name)), WAIT).toBe(true);
    return readFileSync(join(downloads, name));
  }

  test("a dropped file becomes the PDF that the command makes", async () => {
    await drop("records.mrk", examples);
    await page.select("#sheet", "avery-5388");
    await shows("#count", "12 records ticked: 60 cards on 20 sheets");
    const { bytes } = await cardset(["cards", EXAMPLES, "--sheet", "avery-5388", "--format", "pdf"], {
      env: SAME_BYTES,
    });
    expect((await downloaded("[data-job=cards]", "cards.pdf")).equals(bytes)).toBe(true);

    await page.click("#more summary");
    expect((await pagesOf(await downloaded("[data-job=labels]", "labels.pdf")))[0].text).toContain("185.6");
    expect((await pagesOf(await downloaded("[data-job=calibration]", "calibration.pdf")))[0].text).toContain(
      "--offset",
    );
  });

  test("a setting changes the card, and saves as YAML that the command reads", async () => {
    await page.click("#examples");
    await shows("#cards", "PESTICIDES AND WILDLIFE.");
    await page.click("#settings-open");
    await page.select('[data-setting="callNumber.scheme"]', "dewey");
    await page.type('[data-setting="stamp.above"]', "REF");
    await page.click("#kind-public-added");
    await shows("#cards", "REF632.95CAR");
    await shows("#cards-heading", "5 cards");
    await downloaded("#profile-save", "profile.yaml");
    expect(
      (await cardset(["cards", EXAMPLES, "--record", "ex01", "-p", join(downloads, "profile.yaml")])).stderr,
    ).toContain("5 cards");

    await (await page.$("#profile-file")).uploadFile(
      join(folderWith({ "p.yaml": "subjects:\n  cases: mixed" }), "p.yaml"),
    );
    await shows("#settings-messages", 'line 2: unknown key "cases"');
  });

  test("a library of a consortium has settings of its own", async () => {
    await page.click("#examples");
    await page.select("#profile", "consortium");
    await shows("#library", "Town Library");
    await page.select("#library", "TOWN");
    await page.click("#settings-open");
    await page.select('[data-setting="callNumber.scheme"]', "lc");
    await shows("#cards", "TOWNQH545");
    await shows("#library", "Documents Collection");
  });

  test("the form makes a record, which can be saved as MARC", async () => {
    await page.click("#book-open");
    const book = {
      author: "Austen, Jane, 1775-1817",
      title: "The Watsons",
      place: "London",
      publisher: "Parsons",
      date: "1923",
      extent: "157",
      height: "19",
      subjects: "Sisters--Fiction",
      callNumber: "PR4034 .W3",
    };
    for (const [name, value] of Object.entries(book)) await page.type(`[name=${name}]`, value);
    await page.click("#book-form [type=submit]");
    await shows("#cards", "SISTERS--FICTION.PR4034.W3");
    const { records } = await read(await downloaded("[data-job=marc]", "records.mrc"));
    expect(records[0].dataFields.map(shown).slice(0, 4)).toEqual([
      "100 1 $aAusten, Jane,$d1775-1817.",
      "245 14$aThe Watsons /$cJane Austen.",
      "264  1$aLondon :$bParsons,$c1923.",
      "300   $a157 pages ;$c19 cm",
    ]);
  });

  test("the cards follow the text, markup stays text, and a line names its field by keyboard", async () => {
    await page.click("#examples");
    await shows("#unprinted", "subjects.thesauri");
    await page.focus("#editor");
    await page.$eval("#editor", (editor) => editor.setSelectionRange(9999, 9999));
    await page.keyboard.type("650  0 <img src=x> $x Tags.");
    await shows("#cards", "<IMG SRC=X>--TAGS.");
    await shows("#display", "<img src=x>--Tags.");
    expect(await page.$("main img")).toBeNull();
    await page.$eval(".card", (card) => card.focus());
    await page.keyboard.press("ArrowDown");
    expect(await textOf("#source")).toBe("050  4 ǂa QH545.P4 ǂb C38 1962");
  });

  test("thousands of records can be searched, paged and ticked", async () => {
    await drop("many.mrk", `${examples}\n`.repeat(250));
    await shows("#page-number", "Page 1 of 120");
    await page.click("#next");
    await shows("#page-number", "Page 2 of 120");
    await page.type("#search", "barenreiter");
    await shows("#found", "250 of 3,000 records");
    await page.click("#tick-all");
    await shows("#count", "2,750 records ticked");
  });

  test("a bad file gets the command's message, and pasted text is not lost", async () => {
    await drop("scan.pdf", "%PDF-1.4");
    await shows("#messages", "scan.pdf: it seems to be a PDF document");
    await page.click("#paste-open");
    await page.type("#pasted", "Not a record");
    await page.click("#paste-form [type=submit]");
    await shows("#paste-messages", "not MARC");
    expect(await page.$eval("#pasted", ({ value }) => value)).toBe("Not a record");
  });

  test.each([1366, 390])("passes axe-core at %i pixels wide, empty and in use", async (width) => {
    await page.setViewport({ width, height: 800 });
    expect(await axeViolations(page)).toEqual([]);
    await page.click("#examples");
    await shows("#count", "60 cards");
    await page.click("#settings-open");
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    await page.click("#book-open");
    expect(await axeViolations(page)).toEqual([]);
  });
});
