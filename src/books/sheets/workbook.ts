/** The sheets of an XLSX workbook, within limits. */

import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { LIMITS } from "../../bytes/limits.js";
import { zipEntries, zipListing } from "../../bytes/zip.js";
import { CardsetError, counted, messageOf } from "../../report/problem.js";
import { EXCEL_EPOCH } from "../values.js";
import type { Table } from "./delimited.js";
import { tidyCell } from "./delimited.js";

const DAY = 86_400_000;

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return value === null || value === undefined ? "" : String(value);
  const day = Math.round((value.getTime() - EXCEL_EPOCH) / DAY);
  // A year typed into a cell formatted for dates shows as a day in 1905.
  return day < 2200 || Number.isNaN(day) ? String(day || "") : value.toISOString().slice(0, 10);
}

/** Formatting leaves empty cells far down a sheet, and the reader would make room for all that lie before them. */
function withoutEmptyCells(xml: string): string {
  const bare = xml
    .replace(/<(?:\w+:)?(?:c|dimension)\b[^<>]*\/>/g, "")
    .replace(/<((?:\w+:)?row)\b[^<>]*(?:\/>|>\s*<\/\1>)/g, (row) => (/ r=/.test(row) ? "" : row));
  let [rows, columns] = [0, 0];
  for (const [, letters = "", digits] of bare.matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * Math.max(1, columns) > LIMITS.sheetCells)
    throw new CardsetError(
      `a sheet reaches over ${counted(rows, "row")} and ${counted(columns, "column")}, past the limit of ${counted(LIMITS.sheetCells, "cell")}; delete stray cells, or save it as CSV`,
    );
  return bare;
}

export async function workbookTables(zip: Uint8Array): Promise<Table[]> {
  const size = [...zipListing(zip)].reduce((sum, [name, each]) => sum + (name.endsWith(".xml") ? each : 0), 0);
  if (size > LIMITS.sheetSize)
    throw new CardsetError(
      `the workbook unpacks to more than the limit of ${LIMITS.sheetSize >> 20} MB; save its sheets as CSV`,
    );
  const parts: Record<string, Uint8Array> = {};
  for (const { name, bytes } of zipEntries(zip)) {
    if (/worksheets\/[^/]*\.xml$/.test(name))
      parts[name] = new TextEncoder().encode(withoutEmptyCells(new TextDecoder().decode(bytes)));
    else if (/\.(xml|rels)$/.test(name)) parts[name] = bytes;
  }
  // Excel keeps 15 digits, and writes 17: 621.2 is stored as 621.20000000000005.
  const parseNumber = (digits: string): string => String(Number(Number(digits).toPrecision(15)));
  const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, { parseNumber }).catch(
    (error: unknown) => {
      throw new CardsetError(`the workbook cannot be read (${messageOf(error)}); save it again as XLSX or CSV`);
    },
  );
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.map((row) => row.map((value) => tidyCell(textOf(value)))),
  }));
}
