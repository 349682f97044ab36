/** Many records as one display: chosen, ordered and written in some format. */
import { type DisplayOptions, displayRecord } from "../display/display.js";
import type { Display } from "../display/display-part.js";
import { toHtml } from "../display/html.js";
import { displayStyles } from "../display/stylesheet.js";
import { toText } from "../display/text.js";
import { entryKey, shelfOrderKey } from "../filing/card-key.js";
import { END, headingKey } from "../filing/heading-key.js";
import { Sorter } from "../filing/sorter.js";
import { escapeHtml, htmlHead } from "../html.js";
import { formatOf, type MarcRecord } from "../marc/record.js";
import { type HoldingLibrary, libraryCoded, type Profile } from "../profile/profile.js";
import { documentDate } from "../render/document.js";
import { entryOf, filingElementsOf } from "../rules/entry.js";
import { route } from "../rules/routing.js";
import { callNumberOf } from "../rules/shelving.js";
import { launchBrowser, printToPdf } from "./browser.js";
import type { Format } from "./format.js";
import type { Records } from "./records.js";

export interface DisplayJobOptions extends DisplayOptions {
  readonly profile: Profile;
  readonly format: Format;
  readonly order: "input" | "filing" | "shelf";
  readonly title: string;
  readonly width?: number | undefined;
  /** Bare articles, with no page round them. */
  readonly fragment?: boolean | undefined;
  readonly paper?: "letter" | "a4" | undefined;
  readonly onDisplay?: () => void;
}

const PAGE_STYLE = `:root { color-scheme: light dark; }
body { margin: 0; background: light-dark(#fbf9f4, #1d1c1a); color: light-dark(#22201c, #e9e5dc); }
main { max-width: 46rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; }
h1 { margin: 0 0 1.2em; padding-bottom: .4em; border-bottom: 2px solid #a33; font: 1.9rem/1.2 Charter, Georgia, "Noto Serif", serif; }
@media print {
  :root { color-scheme: light; font-size: 10pt; }
  body { background: none; color: #000; }
  main { max-width: none; padding: 0; }
}`;

function keyOf(
  record: MarcRecord,
  display: Display,
  { profile, order }: DisplayJobOptions,
  only: HoldingLibrary | undefined,
): string {
  if (formatOf(record) !== "bibliographic") return headingKey(display.parts[0]?.text ?? "");
  const [library, holdings = []] = [...route(record, profile).libraries].find(([each]) => !only || each === only) ?? [];
  const entry = entryOf(record, (library ?? profile).settings, "display");
  return (
    (order === "shelf" ? shelfOrderKey(callNumberOf(entry, holdings)) + END : "") + entryKey(filingElementsOf(entry))
  );
}

async function* rendered(
  records: Records,
  options: DisplayJobOptions,
  render: (display: Display) => string,
): AsyncGenerator<string> {
  const { profile, library, order, onDisplay } = options;
  const only = libraryCoded(profile, library);
  const sorter = new Sorter<string>(5000);
  try {
    for await (const record of records) {
      if (only && /bibliographic|holdings/.test(formatOf(record)) && !route(record, profile).libraries.has(only))
        continue;
      const display = displayRecord(record, options);
      onDisplay?.();
      if (order === "input") yield render(display);
      else sorter.add(keyOf(record, display, options, only), render(display));
    }
    yield* sorter.sorted();
  } finally {
    sorter.close();
  }
}

async function* page(records: Records, options: DisplayJobOptions): AsyncGenerator<string> {
  const { title, profile, library } = options;
  const { language } = (libraryCoded(profile, library) ?? profile).settings.display;
  yield `${htmlHead(title, language, `${PAGE_STYLE}\n${displayStyles}`)}<main>\n<h1>${escapeHtml(title)}</h1>\n`;
  yield* rendered(records, options, toHtml);
  yield "</main>\n</body>\n</html>\n";
}

/** Chromium stamps the clock into the file; the same number of bytes keeps its offsets true. */
function withDocumentDate(pdf: Uint8Array): Uint8Array {
  const stamp = documentDate().toISOString().replace(/\D/g, "").slice(0, 14);
  const text = Buffer.from(pdf)
    .toString("latin1")
    .replace(/(\/(?:Creation|Mod)Date \(D:)\d{14}/g, `$1${stamp}`);
  return Buffer.from(text, "latin1");
}

async function* pdf(records: Records, options: DisplayJobOptions): AsyncGenerator<Uint8Array> {
  const { title, profile, library: code, paper = "letter" } = options;
  const library = libraryCoded(profile, code);
  const browser = await launchBrowser();
  try {
    let html = "";
    for await (const text of page(records, options)) html += text;
    yield withDocumentDate(await printToPdf(browser, html, paper, [title, library?.name ?? library?.code ?? ""]));
  } finally {
    await browser.close();
  }
}

export function displayRecords(records: Records, options: DisplayJobOptions): AsyncIterable<string | Uint8Array> {
  switch (options.format) {
    case "text":
      return rendered(records, options, (display) => `${toText(display, options)}\n`);
    case "jsonl":
      return rendered(records, options, (display) => `${JSON.stringify(display)}\n`);
    case "html":
      return options.fragment ? rendered(records, options, toHtml) : page(records, options);
    case "pdf":
      return pdf(records, options);
  }
}
