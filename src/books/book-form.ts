/** A record for a book that has none, from a short form. */
import { splitSubfields } from "../marc/draft.js";
import { parseRecords } from "../marc/read.js";
import type { DataField, MarcRecord } from "../marc/record.js";
import { CardsetError } from "../report/problem.js";
import { supplyPunctuation } from "../rules/omitted-punctuation.js";
import { withLcPeriod, withPeriod } from "../rules/punctuation.js";

export const BOOK_FIELDS = [
  "author",
  "title",
  "subtitle",
  "edition",
  "place",
  "publisher",
  "date",
  "extent",
  "height",
  "series",
  "notes",
  "isbn",
  "subjects",
  "callNumber",
  "library",
] as const;
export type BookForm = Readonly<Partial<Record<(typeof BOOK_FIELDS)[number], string | undefined>>>;

/** A field of the subfields that have text, with its ISBD punctuation. */
function field(
  tag: string,
  indicators: string,
  values: readonly (readonly [string, string | undefined])[],
  close: (text: string) => string = String,
): DataField[] {
  const subfields = values.flatMap(([code, value]) => (value?.trim() ? { code, value: value.trim() } : []));
  const punctuated = supplyPunctuation({ tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields });
  const closed = punctuated.subfields.map((each, at) =>
    at === subfields.length - 1 ? { ...each, value: close(each.value) } : each,
  );
  return subfields.length > 0 ? [{ ...punctuated, subfields: closed }] : [];
}

function linesOf(text: string = ""): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

function dataFields(form: BookForm): DataField[] {
  const [, name = "", dates] = /^(.*?)(?:,\s*(\d{3,4}-\d{0,4}))?$/s.exec(form.author?.trim() ?? "") ?? [];
  const [surname, forenames] = name.split(/,\s*/);
  const article = /^["'[]*(?:the|an|a) /i.exec(form.title?.trim() ?? "")?.[0] ?? "";
  const [series, volume] = form.series?.split(/\s*;\s*/) ?? [];
  const withUnit = (text: string | undefined, unit: string): string | undefined =>
    text?.trim().replace(/\d$/, `$& ${unit}`);
  return [
    ...field("020", "  ", [["a", form.isbn?.replace(/[\s-]/g, "")]]),
    ...field("049", "  ", [["a", form.library]]),
    ...field(
      "100",
      forenames ? "1 " : "0 ",
      [
        ["a", name],
        ["d", dates],
      ],
      withLcPeriod,
    ),
    ...field(
      "245",
      `${name ? 1 : 0}${Math.min(9, article.length)}`,
      [
        ["a", form.title],
        ["b", form.subtitle],
        ["c", [forenames, surname].join(" ")],
      ],
      withPeriod,
    ),
    ...field("250", "  ", [["a", form.edition]], withPeriod),
    ...field(
      "264",
      " 1",
      [
        ["a", form.place],
        ["b", form.publisher],
        ["c", form.date],
      ],
      withLcPeriod,
    ),
    ...field("300", "  ", [
      ["a", withUnit(form.extent, "pages")],
      ["c", withUnit(form.height, "cm")],
    ]),
    ...field("490", "1 ", [
      ["a", series],
      ["v", volume],
    ]),
    ...linesOf(form.notes).flatMap((note) => field("500", "  ", [["a", note]], withPeriod)),
    // Nobody has checked these against a thesaurus, so they are local headings, which print under any.
    ...linesOf(form.subjects).flatMap((subject) => {
      const parts = splitSubfields(subject.replace(/\s*(--|—)\s*/g, "\x1fx"), "\x1f");
      return field(
        "690",
        "  ",
        parts.map(({ code, value }) => [code, value]),
        withLcPeriod,
      );
    }),
    ...field(
      "830",
      ` ${/^(?:the|an|a) /i.exec(series ?? "")?.[0].length ?? 0}`,
      [
        ["a", series],
        ["v", volume],
      ],
      withLcPeriod,
    ),
    // 852 serves under every call number scheme.
    ...field("852", "  ", [["h", form.callNumber]]),
  ];
}

export async function recordFromForm(form: BookForm, today: Date): Promise<MarcRecord> {
  if (!form.title?.trim()) throw new CardsetError("a record needs a title");
  const year = /\d{4}/.exec(form.date ?? "")?.[0];
  const stamp = today.toISOString().replace(/\D/g, "");
  const fixed = `${stamp.slice(2, 8)}${year ? `s${year}    ` : "nuuuuuuuu"}xx ${"|".repeat(17)}und d`;
  const fields = dataFields(form).map(({ tag, ind1, ind2, subfields }) => ({
    [tag]: { ind1, ind2, subfields: subfields.map(({ code, value }) => ({ [code]: value })) },
  }));
  // Read like any other input, so that what was typed is cleaned in the same way.
  const json = {
    leader: "00000nam a22000007i 4500",
    fields: [{ "001": `local${stamp}` }, { "008": fixed }, ...fields],
  };
  const { value } = await parseRecords(json, { name: "the form" }).next();
  return value;
}
