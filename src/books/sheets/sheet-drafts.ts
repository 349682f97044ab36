/** A spreadsheet's rows as drafts of records. */

import type { Draft, Found } from "../../marc/draft.js";
import { excerpt, faultyDraft } from "../../marc/draft.js";
import type { Columns, Meaning } from "../../profile/meanings.js";
import { CardsetError } from "../../report/problem.js";
import { folded } from "../../text/folded.js";
import { bookFrom } from "../book.js";
import { draftOf } from "../book-record.js";
import type { Entered } from "../copies.js";
import { withCopiesJoined } from "../copies.js";
import type { Description, Doubt, Habits, Language } from "../description.js";
import { nameOrderOf } from "../names.js";
import type { Header, Row } from "./columns.js";
import { headerIn } from "./columns.js";
import type { Table } from "./delimited.js";
import { NOT_BOOKS } from "./header-words.js";

/** How a sheet was understood. */
export interface ColumnReport {
  readonly file: string;
  readonly program: string | undefined;
  /** It has no title column, so an error follows. */
  readonly isRefused?: boolean;
  readonly columns: readonly {
    readonly header: string;
    readonly meaning: Meaning;
    readonly isEmpty: boolean;
    /** Its cells in the first rows. */
    readonly samples: readonly string[];
  }[];
}

export interface SheetReading {
  /** What a spreadsheet's columns mean, by header, where cardset would not know. */
  readonly columns?: Columns | undefined;
  /** @internal */
  readonly onColumns?: ((report: ColumnReport) => void) | undefined;
  /** @internal A row with a number to look up needs no title. */
  readonly keepsUntitled?: boolean | undefined;
}

interface Place {
  readonly file: string;
  readonly row: number;
  readonly language: Language;
  readonly remarks: Draft["remarks"];
}

const DITTO = /^(?:["″〃”]|''|ditto|idem|dito)\.?$/i;
const TOTAL = /^(?:grand )?(?:totals?|totale?s|summe|gesamt)\b(?: \p{L}+){0,2}[:\s]*[\d.,]*(?: \p{L}+)?$/iu;
const SAMPLES = 4;

function habitsOf({ meanings, language }: Header, rows: readonly Row[]): Habits {
  const cellsMeaning = (meaning: Meaning): string[] =>
    meanings.flatMap((each, column) => (each === meaning ? rows.map((row) => row[column] ?? "").filter(Boolean) : []));
  const subjects = cellsMeaning("subject");
  return {
    language,
    nameOrder: nameOrderOf(cellsMeaning("author")),
    // `Art, Modern` is one heading, so it takes a longer list to show that commas part them.
    commasPartSubjects:
      !subjects.some((cell) => /[;|]|--/.test(cell)) &&
      subjects.some((cell) => cell.split(",").length > 2 && !/[\d(]/.test(cell)),
    hasTwoClassifications: cellsMeaning("dewey").length > 0 && cellsMeaning("lc-class").length > 0,
  };
}

function descriptionOf(row: Row, { used, meanings }: Header): Description {
  const description: Partial<Record<Meaning, string[]>> = {};
  for (const column of used) {
    const [meaning = "none", cell] = [meanings[column], row[column]];
    if (cell) description[meaning] = [...(description[meaning] ?? []), cell];
  }
  return description;
}

function* entriesIn(
  { rows }: Table,
  header: Header,
  file: string,
  keepsUntitled: boolean,
): Generator<Entered<Place> | Found> {
  const habits = habitsOf(header, rows.slice(header.at + 1));
  const width = header.names.length;
  let above: Row = [];
  for (let at = header.at + 1; at < rows.length; at++) {
    const cells = (rows[at] ?? []).map((cell, column) => (DITTO.test(cell) ? (above[column] ?? "") : cell));
    const description = descriptionOf(cells, header);
    if (Object.keys(description).length === 0 || header.used.every((column) => cells[column] === header.names[column]))
      continue;
    const first = cells.find(Boolean) ?? "";
    if (
      TOTAL.test(first) &&
      !description.author?.some((cell) => /\p{L}/u.test(cell)) &&
      (cells.some((cell) => /\d/.test(cell)) || !first.includes(" "))
    ) {
      yield {
        kind: "not-a-book",
        message: `row ${at + 1} was passed over, since it seems to be a total: ${excerpt(first)}`,
      };
      continue;
    }
    above = cells;
    const place = { file, row: at + 1, language: header.language, remarks: [] as Draft["remarks"] };
    const doubt: Doubt = (kind, message) => place.remarks.push({ kind, message });
    if (cells.slice(width).some(Boolean))
      doubt(
        "extra-cells",
        "it has more cells than the header, so some may be in the wrong column; put quotation marks round a cell that holds the delimiter",
      );
    const hasNumber = description.isbn ?? description.lccn;
    if (description.title || (keepsUntitled && hasNumber)) yield { book: bookFrom(description, habits, doubt), place };
    else {
      const message = `it has no title${hasNumber ? "; cardset lookup can fetch its record by its number" : ""}`;
      yield { ...faultyDraft(undefined, message), place };
    }
  }
}

function noTitleColumn({ names }: Header): CardsetError {
  const headers = names.filter(Boolean).map((name) => name.slice(0, 40));
  const example = /\s/.test(headers[0] ?? "") ? `"${headers[0]}=title"` : `${headers[0]}=title`;
  return new CardsetError(
    headers.length === 0
      ? "it is empty"
      : `no column is known for the title. Its headers are: ${headers.slice(0, 100).join(", ")}. Say which it is, as in --column ${example}`,
  );
}

function reportOf({ rows }: Table, { at, names, meanings, program }: Header, file: string): ColumnReport {
  const body = rows.slice(at + 1).filter((row) => row.some(Boolean));
  const columns = names.map((header, column) => ({
    header,
    meaning: meanings[column] ?? "none",
    isEmpty: !body.some((row) => row[column]),
    samples: body.slice(0, SAMPLES).map((row) => row[column] ?? ""),
  }));
  return { file, program, columns: columns.filter(({ header }) => header) };
}

export function* sheetDrafts(tables: readonly Table[], name: string, reading: SheetReading): Generator<Found> {
  const { columns = {}, onColumns, keepsUntitled = false } = reading;
  const needed: readonly Meaning[] = keepsUntitled ? ["title", "isbn", "lccn"] : ["title"];
  const sheets = tables
    .filter(({ rows }) => rows.some((row) => row.some(Boolean)))
    .map((table) => ({
      table,
      header: headerIn(table.rows, columns),
      file: tables.length > 1 ? `${name}, sheet "${table.name}"` : name,
    }));
  const titled = sheets.filter(({ header }) => needed.some((meaning) => header.meanings.includes(meaning)));
  const catalogs = titled.filter(({ table }) => !NOT_BOOKS.test(folded(table.name ?? "")));
  const chosen = catalogs.length > 0 ? catalogs : titled;
  if (chosen.length === 0) {
    if (sheets[0]) onColumns?.({ ...reportOf(sheets[0].table, sheets[0].header, name), isRefused: true });
    throw noTitleColumn(sheets[0]?.header ?? headerIn([], columns));
  }

  const entries: Entered<Place>[] = [];
  let hasBookRows = false;
  for (const sheet of sheets) {
    const { table, header, file } = sheet;
    if (!chosen.includes(sheet)) {
      const why = titled.includes(sheet) ? "its name says that it is no part of the catalog" : "it has no title column";
      yield { kind: "not-records", message: `the sheet "${table.name}" was passed over: ${why}` };
      continue;
    }
    onColumns?.(reportOf(table, header, file));
    for (const entry of entriesIn(table, header, file, keepsUntitled)) {
      hasBookRows ||= !("kind" in entry);
      if ("book" in entry) entries.push(entry);
      else yield entry;
    }
  }
  if (!hasBookRows) throw new CardsetError("it lists no book below its header row");
  for (const { book, places } of withCopiesJoined(entries)) {
    const [place] = places as [Place];
    const remarks = places.flatMap((each) =>
      each.remarks.map((remark) => ({ ...remark, file: each.file, row: each.row })),
    );
    yield { ...draftOf(book, place.language), place, remarks };
  }
}
