import type { Host } from "../host/host.js";
import { calibrationPage } from "../print/calibration.js";
import { gridOf, loadSheet, type SheetOptions } from "../print/sheet.js";
import type { Content } from "../render/content.js";
import { htmlOf } from "../render/html-pages.js";
import { pdfOf } from "../render/pdf/pdf.js";
import { Fonts } from "../typeset/fonts/fonts.js";
import { loadLayout } from "../typeset/layout.js";

/** The layout matters only to a sheet that takes its cell size from the card. */
export async function calibration(
  options: SheetOptions & { layout?: string | undefined },
  format: "pdf" | "html",
  host: Host,
): Promise<Content> {
  const sheet = await loadSheet(options, host);
  const grid = gridOf(sheet, sheet.cell ? undefined : await loadLayout(options.layout ?? sheet.layout, host));
  // The typed face has a stroke through its zero.
  const fonts = new Fonts({ font: "printed", fontFiles: {} }, host);
  const document = { title: `Calibration page for ${sheet.name}`, language: "en", fonts, host };
  return (format === "pdf" ? pdfOf : htmlOf)([calibrationPage(sheet, grid, fonts)], document);
}
