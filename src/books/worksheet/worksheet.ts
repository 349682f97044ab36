/** A book as the page's form shows it, whether it is being typed or corrected. */

export interface WorksheetName {
  readonly name: string;
  /** A relator term. Empty where none is stated. */
  readonly role: string;
}

export interface WorksheetCopy {
  readonly accession: string;
  readonly location: string;
}

const BLANK_TEXTS = {
  isbn: "",
  title: "",
  subtitle: "",
  /** The statement of responsibility, where it is not simply the names. */
  byline: "",
  edition: "",
  place: "",
  publisher: "",
  date: "",
  pages: "",
  height: "",
  series: "",
  seriesNumber: "",
  callNumber: "",
  /** A line each. */
  subjects: "",
  notes: "",
  summary: "",
};

export type WorksheetText = keyof typeof BLANK_TEXTS;

export interface Worksheet extends Readonly<Record<WorksheetText, string>> {
  readonly names: readonly WorksheetName[];
  readonly copies: readonly WorksheetCopy[];
}

export const BLANK_COPY: WorksheetCopy = { accession: "", location: "" };
export const BLANK_WORKSHEET: Worksheet = {
  ...BLANK_TEXTS,
  names: [{ name: "", role: "author" }],
  copies: [BLANK_COPY],
};

/** With its text as a record may hold it, and no empty names. */
export function tidied(sheet: Worksheet): Worksheet {
  const tidy = (_: string, value: unknown): unknown =>
    typeof value === "string"
      ? value
          .normalize("NFC")
          .replace(/(?:[^\S\n]|[^\P{Cc}\n])+/gu, " ")
          .trim()
      : value;
  const clean = JSON.parse(JSON.stringify(sheet), tidy) as Worksheet;
  return { ...clean, names: clean.names.filter(({ name }) => name) };
}

export function linesOf(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
