/** One book: its row in the list, its cards, and its correction. */

import { corrected, recordOn } from "../../books/worksheet/correction.js";
import { shownFields, worksheetOf } from "../../books/worksheet/shown-fields.js";
import type { Faults } from "../../books/worksheet/typed-book.js";
import { faultsIn } from "../../books/worksheet/typed-book.js";
import type { Worksheet } from "../../books/worksheet/worksheet.js";
import { BLANK_WORKSHEET, tidied } from "../../books/worksheet/worksheet.js";
import { displayRecord } from "../../display/display.js";
import { toText } from "../../display/text.js";
import { headingKey } from "../../filing/heading-key.js";
import { allOf, readHeld } from "../../input/read-held.js";
import type { Preview, PreviewOptions } from "../../jobs/preview.js";
import { previewOf } from "../../jobs/preview.js";
import { formsOf, numbersOf } from "../../lookup/numbers.js";
import { controlValue, fieldsTagged, formatOf } from "../../marc/record.js";
import type { Problem } from "../../report/problem.js";
import { CardsetError, describeProblem } from "../../report/problem.js";
import { captionOf } from "../../rules/caption.js";
import { withoutArticle } from "../../rules/headings.js";
import { allDataFields } from "../../rules/holdings.js";
import { folded } from "../../text/folded.js";
import type { Edit, StoredBook } from "../catalog.js";
import { stockOptions } from "../catalog.js";
import { packed, unpacked } from "../packed-record.js";
import type { Desk, Task } from "./desk.js";

export interface BookRow {
  readonly key: number;
  readonly title: string;
  readonly author: string;
  readonly isBook: boolean;
  /** Its sort key, and its words folded for a search. */
  readonly order: string;
  readonly words: string;
}

const SEARCHED = /^(?:001|0[5689]\d|1..|24.|26.|4[49]0|6..|7[0-4].|852|880|9[45]\d)$/;

function rowOf({ key, marc }: StoredBook): BookRow {
  const record = unpacked(marc);
  const [field] = fieldsTagged(record, "245");
  const { title, author } = captionOf(record);
  const texts = allDataFields(record)
    .filter(({ tag }) => SEARCHED.test(tag))
    .map(({ subfields }) =>
      subfields
        .filter(({ code }) => code > "9")
        .map(({ value }) => value)
        .join(" "),
    );
  return {
    key,
    title,
    author,
    isBook: formatOf(record) === "bibliographic",
    order: headingKey(field ? withoutArticle(title, field) : title),
    words: folded([controlValue(record, "001"), ...texts, ...numbersOf(record).flatMap(formsOf)].join(" ")),
  };
}

/** Keeps the worker's copy in step. Gives the rows of the books that were put. */
export async function apply(edit: Edit, task: Task): Promise<BookRow[]> {
  await task.desk.apply(edit);
  const put = edit.put ?? [];
  return put.map((book, at) => {
    task.progress(at / put.length);
    return rowOf(book);
  });
}

function previewOptions({ profile, catalog }: Desk): PreviewOptions {
  return { profile, layout: stockOptions(catalog.preferences, "cards").layout };
}

export async function preview(marc: string, { desk }: Task): Promise<Preview & { tagged: string }> {
  const record = unpacked(marc);
  return {
    ...(await previewOf([record], [], previewOptions(desk), desk.host)),
    tagged: toText(displayRecord(record, { style: "tagged" })),
  };
}

export async function recordInText(text: string, { desk }: Task): Promise<string> {
  const problems: Problem[] = [];
  const [record, ...others] = await allOf(
    readHeld(text, { name: "this text" }, desk.host, (problem) => problems.push(problem)),
  );
  if (!record) throw new CardsetError(problems.map(describeProblem).join("; "));
  if (others.length > 0)
    throw new CardsetError("this text holds more than one record; take out the empty line, or paste it as new books");
  return packed(record);
}

export async function worksheet(marc: string, { desk }: Task): Promise<Worksheet> {
  return worksheetOf(shownFields(unpacked(marc), desk.profile.settings));
}

export interface Filled {
  readonly marc: string;
  readonly faults: Faults;
}

/** The record that a worksheet makes: a new one, or a correction of `base`. */
export async function filled(
  { base, sheet }: { base: string | undefined; sheet: Worksheet },
  task: Task,
): Promise<Filled> {
  const { profile, host } = task.desk;
  const before = base === undefined ? BLANK_WORKSHEET : await worksheet(base, task);
  const record =
    base === undefined ? recordOn(sheet, host.now()) : corrected(unpacked(base), sheet, profile.settings, host.now());
  return { marc: packed(record), faults: faultsIn(tidied(sheet), before) };
}
