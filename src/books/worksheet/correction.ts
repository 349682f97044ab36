/** A worksheet carried into a record. Only what was changed on it is touched. */

import type { ControlField, DataField, MarcRecord, Subfield } from "../../marc/record.js";
import { subfield } from "../../marc/record.js";
import type { Settings } from "../../profile/settings.js";
import { MAIN_ENTRY_TAG, relatorCode } from "../../rules/heading-codes.js";
import { withLcPeriod, withNamePeriod, withoutEndMarks, withPeriod } from "../../rules/punctuation.js";
import type { Book } from "../book.js";
import { typedRecord } from "../book-form.js";
import { nameField, responsibility } from "../book-record.js";
import { reshelved, withCopies } from "./corrected-copies.js";
import type { SubfieldValues } from "./field-edits.js";
import { emptyField, FieldList, keptOrMade, withPunctuated } from "./field-edits.js";
import type { ShownFields } from "./shown-fields.js";
import { nameRow, noteLine, shownFields, subjectLine, worksheetOf } from "./shown-fields.js";
import { bookOn, namesOn } from "./typed-book.js";
import { linesOf, tidied, type Worksheet, type WorksheetName, type WorksheetText } from "./worksheet.js";

interface Correction {
  readonly shown: ShownFields;
  readonly before: Worksheet;
  readonly after: Worksheet;
  /** The whole worksheet cataloged afresh, and the fields that this gives. */
  readonly book: Book;
  fresh(tags: RegExp, only?: Partial<Worksheet>): DataField[];
  readonly list: FieldList;
}

function hasChanged({ before, after }: Correction, ...names: (keyof Worksheet)[]): boolean {
  return names.some((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
}

/** The subfields whose part of the worksheet changed. */
function changedValues(
  correction: Correction,
  parts: Record<string, readonly [WorksheetText, string | undefined]>,
): SubfieldValues {
  return Object.fromEntries(
    Object.entries(parts).flatMap(([code, [name, value]]) => (hasChanged(correction, name) ? [[code, value]] : [])),
  );
}

function correctNames({ shown, after, list }: Correction): void {
  const main = shown.names.find(({ tag }) => tag < "200");
  const rowOf = (field: DataField): WorksheetName => nameRow(field, main !== undefined);
  const made = (row: WorksheetName): DataField[] => {
    const named = shown.names.find((field) => rowOf(field).name === row.name);
    const fields = named ? [named] : namesOn(row).flatMap((name) => nameField("7", { ...name, roles: [] }));
    const term = row.role === "author" ? "" : row.role;
    return fields.map((field) => {
      const code = relatorCode(field.tag);
      const kept = field.subfields.filter((each) => each.code !== code && each.code !== "4");
      const [words, controls] = [
        kept.filter((each) => each.code > "9" || each.code === "6"),
        kept.filter((each) => each.code <= "9" && each.code !== "6"),
      ];
      const last = words.at(-1) as Subfield;
      const ending = term
        ? [
            { ...last, value: withoutEndMarks(last.value).replace(/[^-]$/, "$&,") },
            { code, value: `${term}.` },
          ]
        : [{ ...last, value: withNamePeriod(last.value) }];
      return { ...field, subfields: [...words.slice(0, -1), ...ending, ...controls] };
    });
  };
  const rows = keptOrMade(after.names, shown.names, rowOf, made);
  const mainRole = main ? rowOf(main).role : "author";
  const hasOtherMain = list.fields.some((field) => field !== main && MAIN_ENTRY_TAG.test(field.tag));
  const first = hasOtherMain
    ? undefined
    : rows[after.names.findIndex(({ role }) => role === mainRole || role === "author")]?.[0];
  const fields = rows.flat().map((field) => ({ ...field, tag: (field === first ? "1" : "7") + field.tag.slice(1) }));
  list.replace(
    [main],
    fields.filter(({ tag }) => tag < "200"),
  );
  list.replace(
    shown.names,
    fields.filter(({ tag }) => tag > "200"),
  );
}

function correctTitle(correction: Correction): void {
  const { shown, before, after, book, fresh, list } = correction;
  const title = shown.title ?? emptyField("245", "00");
  const values = changedValues(correction, { a: ["title", book.title] });
  const followsNames =
    !after.byline && (before.byline !== "" || subfield(title, "c") !== undefined || before.names.length === 0);
  const byline = after.byline || (followsNames ? responsibility(book.names) : undefined);
  const hasNewByline = hasChanged(correction, "byline") || (followsNames && hasChanged(correction, "names"));
  // A title that was typed with a colon brings a subtitle.
  const subtitle = (hasChanged(correction, "subtitle") || ("a" in values && book.subtitle !== after.subtitle)) && {
    b: book.subtitle,
  };
  const hadMain = shown.names.some(({ tag }) => tag < "200");
  const hasMain = list.fields.some(({ tag }) => MAIN_ENTRY_TAG.test(tag));
  const field = withPunctuated(
    title,
    { ...values, ...subtitle, ...(hasNewByline && { c: byline }) },
    "6anphbc",
    withPeriod,
  );
  const ind1 = hasMain === hadMain ? title.ind1 : String(Number(hasMain));
  list.replace(
    [shown.title],
    [{ ...field, ind1, ind2: hasChanged(correction, "title") ? (fresh(/245/)[0]?.ind2 ?? "0") : title.ind2 }],
  );
}

function correctPublication(correction: Correction): void {
  const { shown, book, fresh, list } = correction;
  const correct = (
    old: DataField | undefined,
    blank: DataField,
    values: SubfieldValues,
    order: string,
    close?: (text: string) => string,
  ): void => {
    if (Object.keys(values).length > 0) list.replace([old], [withPunctuated(old ?? blank, values, order, close)]);
  };
  correct(
    shown.edition,
    emptyField("250"),
    changedValues(correction, { a: ["edition", book.edition] }),
    "6ab",
    withPeriod,
  );
  const imprint = changedValues(correction, {
    a: ["place", book.place],
    b: ["publisher", book.publisher],
    c: ["date", book.date],
  });
  correct(shown.imprint, emptyField("264", " 1"), imprint, "6abcefg", withLcPeriod);
  correct(
    shown.extent,
    emptyField("300"),
    changedValues(correction, { a: ["pages", book.extent], c: ["height", book.height] }),
    "6abce",
  );
  if (hasChanged(correction, "isbn")) list.replace([shown.isbn], fresh(/020/));
  if (hasChanged(correction, "series") || (hasChanged(correction, "seriesNumber") && !shown.series)) {
    list.replace([shown.series], fresh(/490/));
    list.replace([shown.seriesEntry], fresh(/830/));
  } else if (hasChanged(correction, "seriesNumber"))
    for (const field of [shown.series, shown.seriesEntry])
      if (field)
        correct(field, field, { v: book.series[0]?.[1] }, "6atnpxv", field === shown.series ? String : withLcPeriod);
}

function correctContent(correction: Correction): void {
  const { shown, after, fresh, list } = correction;
  if (hasChanged(correction, "subjects"))
    list.replace(
      shown.subjects,
      keptOrMade(linesOf(after.subjects), shown.subjects, subjectLine, (subjects) => fresh(/690/, { subjects })).flat(),
    );
  if (hasChanged(correction, "notes"))
    list.replace(
      shown.notes,
      keptOrMade(linesOf(after.notes), shown.notes, noteLine, (notes) => fresh(/500/, { notes })).flat(),
    );
  if (hasChanged(correction, "summary")) list.replace(shown.summaries, fresh(/520/));
}

/** Cards file by the year in 008 when it has one. */
function withYear(fields: readonly ControlField[], date: string | undefined): ControlField[] {
  const year = /\d{4}/.exec(date ?? "")?.[0];
  const dated = (fixed: string): string =>
    fixed.replace(/^(.{6})(.).{4}/, (_, entered, type) => entered + (year ? type.replace("n", "s") + year : "nuuuu"));
  return fields.map((field) => (field.tag === "008" ? { ...field, value: dated(field.value) } : field));
}

export function corrected(record: MarcRecord, typed: Worksheet, settings: Settings, now: Date): MarcRecord {
  const shown = shownFields(record, settings);
  const [before, after] = [tidied(worksheetOf(shown)), tidied(typed)];
  const fresh = (tags: RegExp, only?: Partial<Worksheet>): DataField[] =>
    typedRecord(bookOn({ ...after, ...only }), now).dataFields.filter(({ tag }) => tags.test(tag));
  const correction = { shown, before, after, book: bookOn(after), fresh, list: new FieldList(record.dataFields) };

  if (hasChanged(correction, "names")) correctNames(correction);
  if (hasChanged(correction, "title", "subtitle", "byline", "names")) correctTitle(correction);
  correctPublication(correction);
  correctContent(correction);
  const controlFields = hasChanged(correction, "date")
    ? withYear(record.controlFields, correction.book.date)
    : record.controlFields;
  let result: MarcRecord = { ...record, controlFields, dataFields: correction.list.fields };
  if (hasChanged(correction, "callNumber")) {
    const [shelf] = fresh(/852/);
    result = reshelved(
      result,
      shownFields(result, settings).callNumber,
      { h: subfield(shelf, "h"), i: subfield(shelf, "i") },
      settings,
    );
  }
  return hasChanged(correction, "copies") ? withCopies(result, after.copies) : result;
}

export function recordOn(typed: Worksheet, now: Date): MarcRecord {
  const sheet = tidied(typed);
  const record = typedRecord(bookOn(sheet), now);
  const withByline = (field: DataField): DataField => withPunctuated(field, { c: sheet.byline }, "abc", withPeriod);
  return {
    ...record,
    dataFields: record.dataFields.map((field) => (sheet.byline && field.tag === "245" ? withByline(field) : field)),
  };
}
