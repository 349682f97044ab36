/** The fields of a record that a worksheet shows, and their words there. */

import type { DataField, MarcRecord } from "../../marc/record.js";
import { subfield, subfields } from "../../marc/record.js";
import type { Settings } from "../../profile/settings.js";
import type { CallNumber } from "../../rules/call-number.js";
import { entryOf } from "../../rules/entry.js";
import { relatorTerms } from "../../rules/heading-codes.js";
import { plainHeading } from "../../rules/headings.js";
import { holdingsOf } from "../../rules/holdings.js";
import { isbn13 } from "../../rules/isbn.js";
import { gist, withoutEndMarks, withoutSeparator } from "../../rules/punctuation.js";
import { callNumberOf } from "../../rules/shelving.js";
import { subjectText } from "../../rules/subjects.js";
import { responsibility } from "../book-record.js";
import { namesOn } from "./typed-book.js";
import type { Worksheet, WorksheetCopy, WorksheetName } from "./worksheet.js";
import { BLANK_COPY } from "./worksheet.js";

/** Each is the record's own object, so that a correction can tell it from the fields that are not shown. */
export interface ShownFields {
  readonly isbn: DataField | undefined;
  readonly title: DataField | undefined;
  readonly edition: DataField | undefined;
  readonly imprint: DataField | undefined;
  readonly extent: DataField | undefined;
  readonly series: DataField | undefined;
  readonly seriesEntry: DataField | undefined;
  readonly names: readonly DataField[];
  /** Only those that print. */
  readonly subjects: readonly DataField[];
  readonly notes: readonly DataField[];
  readonly summaries: readonly DataField[];
  readonly copies: readonly DataField[];
  readonly callNumber: CallNumber | undefined;
}

export function shownFields(record: MarcRecord, settings: Settings): ShownFields {
  const all = (tags: RegExp): DataField[] => record.dataFields.filter(({ tag }) => tags.test(tag));
  const entry = entryOf(record, settings, "card");
  const isbns = all(/020/);
  const isMistyped = (field: DataField): boolean =>
    /^\w+$/.test(subfield(field, "z") ?? "") && !isbn13(subfield(field, "z") ?? "");
  return {
    isbn: isbns.find((field) => subfield(field, "a")) ?? isbns.find(isMistyped),
    title: all(/245/)[0],
    edition: all(/250/)[0],
    imprint: all(/26[04]/).find(({ tag, ind2 }) => tag === "260" || ind2 === "1"),
    extent: all(/300/)[0],
    series: all(/4[49]0/)[0],
    seriesEntry: all(/8[013][01]/)[0],
    names: all(/[17](?:00|1[01])/).filter((field) => subfield(field, "a") && !subfield(field, "t")),
    subjects: entry.subjects
      .flatMap(({ field }) => record.dataFields[field.index] ?? [])
      .filter(({ tag }) => tag.startsWith("6")),
    notes: all(/500/).filter(noteLine),
    summaries: all(/520/).filter(noteLine),
    copies: all(/852/),
    callNumber: callNumberOf(entry, holdingsOf(record, settings)),
  };
}

export function nameRow(field: DataField, hasMainName: boolean): WorksheetName {
  const [term] = relatorTerms(field);
  return {
    name: withoutEndMarks(plainHeading(field)),
    role: term ? withoutEndMarks(term) : hasMainName ? "author" : "",
  };
}

export function subjectLine(field: DataField): string {
  return withoutEndMarks(subjectText(field, true));
}

export function noteLine(field: DataField): string {
  return subfields(field, "a").join(" ");
}

export function copyRow(field: DataField): WorksheetCopy {
  return { accession: subfield(field, "p") ?? "", location: subfield(field, "c") ?? "" };
}

export function worksheetOf(shown: ShownFields): Worksheet {
  const { isbn, title, edition, imprint, extent, series } = shown;
  const words = (field: DataField | undefined, code: string): string => withoutSeparator(subfield(field, code) ?? "");
  const hasMainName = shown.names.some(({ tag }) => tag < "200");
  const names = shown.names.map((field) => nameRow(field, hasMainName));
  const byline = withoutEndMarks(subfield(title, "c"));
  return {
    isbn: words(isbn, "a") || words(isbn, "z"),
    title: withoutEndMarks(subfield(title, "a")),
    subtitle: withoutEndMarks(subfield(title, "b")),
    byline: gist(byline) === gist(responsibility(names.flatMap(namesOn))) ? "" : byline,
    names,
    edition: withoutEndMarks(subfield(edition, "a")),
    place: words(imprint, "a"),
    publisher: withoutEndMarks(subfield(imprint, "b")),
    date: withoutEndMarks(subfield(imprint, "c")),
    pages: words(extent, "a"),
    height: words(extent, "c"),
    series: words(series, "a"),
    seriesNumber: words(series, "v"),
    callNumber: shown.callNumber?.text ?? "",
    subjects: shown.subjects.map(subjectLine).join("\n"),
    notes: shown.notes.map(noteLine).join("\n"),
    summary: shown.summaries.map(noteLine).join(" "),
    copies: shown.copies.length > 0 ? shown.copies.map(copyRow) : [BLANK_COPY],
  };
}
