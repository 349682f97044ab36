import { type Label, labelsOf } from "../cards/labels.js";
import { shelfKey } from "../filing/shelf-key.js";
import { Sorter } from "../filing/sorter.js";
import { formatOf, isDeleted, placeOf, recordId } from "../marc/record.js";
import { type Imposition, reportOverhang, sheetCount, usedCells } from "../print/impose.js";
import { paddingOf, setLabel } from "../print/labels.js";
import type { Drawing } from "../print/page.js";
import { gridOf, loadSheet, type SheetOptions } from "../print/sheet.js";
import type { Report } from "../report/problem.js";
import { libraryCoded, type Profile } from "../profile/profile.js";
import { hanLanguageOf } from "../rules/han-forms.js";
import { Fonts } from "../typeset/fonts/fonts.js";
import { reportMissing } from "../typeset/fonts/missing-characters.js";
import { checkSheetRange, type Part, type PrintOptions, partsOf, type Renderer } from "../render/parts.js";
import { chosenRecords, type Records, routeAndReport } from "../rules/chosen-records.js";

const DEFAULT_LABEL_SHEET = "avery-5160";

export interface LabelOptions extends SheetOptions, Imposition {
  readonly profile: Profile;
  readonly library?: string | undefined;
  readonly records?: readonly string[] | undefined;
  readonly order?: "shelf" | "input" | undefined;
  /** A pocket label after each spine label. */
  readonly pocket?: boolean | undefined;
  readonly title: string;
}

interface Cell {
  readonly drawing: Drawing;
  readonly data: Label & {
    readonly record: string;
    readonly library: string | null;
    readonly kind: "spine" | "pocket" | "set";
  };
}

export interface LabelJob {
  readonly records: number;
  readonly labels: number;
  readonly sheets: { all: number; wanted: number };
  parts(options: Omit<PrintOptions, keyof Imposition>): AsyncGenerator<Part>;
  close(): void;
}

export async function startLabels(records: Records, options: LabelOptions, report: Report): Promise<LabelJob> {
  const { profile, pocket = false, title } = options;
  const sheet = await loadSheet({ ...options, sheet: options.sheet ?? DEFAULT_LABEL_SHEET });
  const grid = gridOf(sheet);
  usedCells(grid, options);
  reportOverhang(sheet, grid, paddingOf(sheet), report);
  const only = libraryCoded(profile, options.library);
  const fonts = new Fonts({ font: "typed", fontFiles: {} });
  const sorter = new Sorter<Cell>(20_000);
  let [recordCount, cellCount] = [0, 0];

  try {
    for await (const record of chosenRecords(records, options.records)) {
      if (formatOf(record) !== "bibliographic") continue;
      recordCount += 1;
      const warn = (kind: string, message: string, tag?: string): void =>
        report({ severity: "warning", kind, ...placeOf(record), tag, message });
      if (isDeleted(record)) {
        warn("deleted", "it is marked as deleted (Leader/05), so it gets no label");
        continue;
      }
      for (const [library, holdings] of routeAndReport(record, profile, report).libraries) {
        if (only && library !== only) continue;
        const labels = labelsOf(record, holdings, library.settings, warn);
        if (labels.length === 0)
          warn("no-call-number", "it has no call number, so it gets no label; see callNumber.scheme");
        for (const { label, number } of labels) {
          const { drawings, squeezed } = setLabel(label, pocket, sheet, grid.cell, fonts);
          if (squeezed)
            warn("squeezed-label", `the call number ${number.text} was ${squeezed} to fit its label`, number.field.tag);
          const key =
            options.order === "input"
              ? ""
              : String.fromCharCode(0x30 + profile.libraries.indexOf(library)) + shelfKey(number);
          for (const [at, plain] of drawings.entries()) {
            const drawing = { ...plain, lines: fonts.inLanguage(plain.lines, hanLanguageOf(record)) };
            const kind = at > 0 ? "pocket" : pocket && drawings.length === 1 ? "set" : "spine";
            sorter.add(key, { drawing, data: { record: recordId(record), library: library.code, kind, ...label } });
            cellCount += 1;
          }
        }
      }
      reportMissing(fonts.takeMissing(), record, fonts, report);
    }
    const sheets = sheetCount(cellCount, grid, options);
    checkSheetRange(sheets.all, sheets.wanted, options);
    const renderer: Renderer<Cell> = {
      document: { title, language: profile.settings.display.language, fonts },
      sheet,
      grid,
      drawing: ({ drawing }) => drawing,
      text: ({ drawing }) => `${drawing.lines.map(({ text }) => text).join("\n")}\n\n`,
      json: ({ data }) => data,
    };
    const { startCell, sheets: range } = options;
    const parts: LabelJob["parts"] = (print) =>
      partsOf(sorter.sorted(), cellCount, renderer, { startCell, sheets: range, ...print });
    return { records: recordCount, labels: cellCount, sheets, parts, close: () => sorter.close() };
  } catch (error) {
    sorter.close();
    throw error;
  }
}
