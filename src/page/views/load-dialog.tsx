/** A file before it is added: a sheet's columns to confirm, and anything that could not be read. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { ColumnReport } from "../../books/sheets/sheet-drafts.js";
import type { Columns, Meaning } from "../../profile/meanings.js";
import { MEANINGS } from "../../profile/meanings.js";
import type { Problem } from "../../report/problem.js";
import { counted, describeProblem } from "../../report/problem.js";
import { addFile } from "../state/actions.js";
import { ask } from "../state/ask.js";
import { closeDialog } from "../state/browsing.js";
import { plainly } from "../state/notices.js";
import { catalog } from "../state/store.js";
import type { Intake, Upload } from "../worker/intake.js";
import type { Option } from "./controls.js";
import { Dialog, Fault, Select, Working } from "./controls.js";
import { useAction, useAsked } from "./hooks.js";
import { figure, shortened } from "./words.js";

const MEANING_NAMES: Readonly<Partial<Record<Meaning, string>>> = {
  none: "Not used",
  "author-inverted": "Author, surname first",
  date: "Year",
  imprint: "Publisher and year",
  in: "Journal",
  isbn: "ISBN",
  lccn: "LC control number",
  dewey: "Dewey number",
  "lc-class": "LC call number",
  cutter: "Author letters",
  accession: "Accession number",
  copy: "Copy number",
  copies: "Number of copies",
  id: "Record number",
};
const MEANING_OPTIONS = MEANINGS.map(
  (meaning): Option<Meaning> => [
    meaning,
    MEANING_NAMES[meaning] ?? meaning.charAt(0).toUpperCase() + meaning.slice(1).replace("-", " "),
  ],
).sort(([a], [b]) => Number(b === "none") - Number(a === "none"));

const ALPHABETS: readonly Option[] = [
  ["", "Let cardset judge"],
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["macintosh", "Old Macintosh"],
  ["gbk", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["shift_jis", "Japanese"],
  ["euc-kr", "Korean"],
  ["marc-8", "MARC-8"],
];

const MOST_PROBLEMS = 200;

function ColumnTable({
  sheet,
  chosen: own,
  onChange,
}: {
  sheet: ColumnReport;
  chosen: Columns;
  onChange(header: string, meaning: Meaning): void;
}): VNode {
  // Those that cardset would use come first, and stay there while they are corrected.
  const order = useMemo(
    () => new Set(sheet.columns.filter(({ meaning }) => meaning !== "none").map(({ header }) => header)),
    [sheet.file],
  );
  const columns = sheet.columns
    .filter(({ isEmpty }) => !isEmpty)
    .sort((a, b) => Number(order.has(b.header)) - Number(order.has(a.header)));
  const meaningOf = ({ header, meaning }: (typeof columns)[number]): Meaning =>
    (Object.hasOwn(own, header) && own[header]) || meaning;
  return (
    <div class="columns">
      <table>
        <caption>
          {sheet.file}
          {sheet.program && `, from ${sheet.program}`}
        </caption>
        <thead>
          <tr>
            <th scope="col">Your column</th>
            <th scope="col">What it is</th>
            <th scope="col" colSpan={4}>
              Its first rows
            </th>
          </tr>
        </thead>
        <tbody>
          {columns.map((column) => (
            <tr key={column.header} class={meaningOf(column) === "none" ? "unused" : ""}>
              <th scope="row">{column.header}</th>
              <td>
                <Select
                  hidesLabel
                  label={`What ${column.header} is`}
                  value={meaningOf(column)}
                  options={MEANING_OPTIONS}
                  onChange={(meaning) => onChange(column.header, meaning)}
                />
              </td>
              {column.samples.map((cell, at) => (
                <td key={at} class="sample" dir="auto">
                  {shortened(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Problems({ problems, words }: { problems: readonly Problem[]; words: string }): VNode | null {
  return problems.length === 0 ? null : (
    <details class="problems" open={problems.length <= 8}>
      <summary>{words}</summary>
      <ul>
        {problems.slice(0, MOST_PROBLEMS).map((problem, at) => (
          <li key={at}>{plainly(describeProblem({ ...problem, file: undefined }))}</li>
        ))}
        {problems.length > MOST_PROBLEMS && <li>And {counted(problems.length - MOST_PROBLEMS, "more", "more")}.</li>}
      </ul>
    </details>
  );
}

export function LoadDialog({ upload: given, first }: { upload: Upload; first: Intake }): VNode {
  const [upload, adding, seen] = [useSignal(given), useAction(), useMemo(() => catalog.peek(), [])];
  const reading = useAsked(
    async (asking) => (upload.value === given ? first : ask("intake", upload.value, asking)),
    [upload.value],
  );
  const intake = reading.value ?? first;
  const { sheets, refusal, problems, counts } = intake;
  const change = (part: Partial<Upload>): void => {
    upload.value = { ...upload.value, ...part };
  };
  const [errors, warnings] = [
    problems.filter(({ severity }) => severity === "error"),
    problems.filter(({ severity }) => severity === "warning"),
  ];
  const mayBeGarbled =
    given !== upload.value ||
    /encod|code page|Windows-1252/.test([refusal, ...problems.map(({ message }) => message)].join());
  const add = async (): Promise<void> => {
    await addFile(upload.value, intake, seen);
    closeDialog();
  };
  const total = counts.added + counts.updated + counts.same;
  const footer = (
    <>
      {reading.isBusy ? (
        <Working words="Reading…" fraction={reading.progress} />
      ) : (
        <p role="status">
          {total > 0 &&
            `${figure(counts.added)} new, ${figure(counts.updated)} changed, ${figure(counts.same)} already here`}
        </p>
      )}
      <Fault text={adding.error ?? reading.error} />
      <button type="button" class="primary" disabled={reading.isBusy || total === 0} onClick={() => adding.run(add)}>
        Load {counted(total, "book")}
      </button>
    </>
  );
  return (
    <Dialog
      title={sheets.length > 0 ? "Are these columns right?" : `Loading ${given.name}`}
      kind={sheets.length > 0 ? "load-dialog" : "narrow"}
      footer={footer}
    >
      <Fault text={sheets.some(({ isRefused }) => isRefused) ? "Say which column has the titles." : refusal} />
      <Problems problems={errors} words={`${counted(errors.length, "book")} could not be read, and will be left out`} />
      <Problems problems={warnings} words={`${counted(warnings.length, "thing")} to check`} />
      {mayBeGarbled && (
        <Select
          label="If letters look wrong, the file is"
          value={upload.value.encoding ?? ""}
          options={ALPHABETS}
          onChange={(encoding) => change({ encoding: encoding || undefined })}
        />
      )}
      {sheets.map((sheet) => (
        <ColumnTable
          key={sheet.file}
          sheet={sheet}
          chosen={upload.value.columns ?? {}}
          onChange={(header, meaning) => change({ columns: { ...upload.value.columns, [header]: meaning } })}
        />
      ))}
    </Dialog>
  );
}
