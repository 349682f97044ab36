/** The one interpreter that turns a field into text by a table's rule. */
import type { DataField } from "../marc/record.js";
import {
  endsSentence,
  spacedIfOpen,
  trailingSeparator,
  withColon,
  withNamePeriod,
  withoutConstant,
  withoutSeparator,
} from "./punctuation.js";

export interface FieldRule {
  /** The codes of the subfields that print. They print in the field's order. */
  readonly prints: string;
  /** The codes that a dash goes before, with no spaces. */
  readonly dashes?: string | undefined;
  /** A constant for the start of a subfield, by its code: `{ x: "ISSN" }`. */
  readonly labels?: Readonly<Record<string, string | undefined>> | undefined;
  /** The mark that goes between subfields where the cataloger typed none. */
  readonly parts?: string | undefined;
}

/** Direction marks at the edges hide punctuation from the rules; embeddings would reach beyond their field. */
const INVISIBLE = /^[\s\u200e\u200f]+|[\u200e\u200f]+(?=[\s\p{P}=+\u200e\u200f]*$)|[\u202a-\u202e\u2066-\u2069]/gu;

export function tidy(value: string): string {
  const text = /[\u200e-\u2069]| {2}/.test(value) ? value.replace(INVISIBLE, "").replace(/ {2,}/g, " ") : value;
  return text.trim();
}

/** The mark that a subfield left out would have passed to the next one. Control subfields pass none. */
function markAfter(code: string, value: string): string | undefined {
  if (code <= "9" || code === "w") return undefined;
  const text = tidy(value);
  return trailingSeparator(text) || (text.endsWith(".") ? "." : "");
}

function withMark(text: string, mark: string): string {
  if (mark === ".") return withNamePeriod(text) + (/[)\]]$/.test(withNamePeriod(text)) ? "." : "");
  return mark === "" || (mark === "," && text.endsWith("-")) ? text : withoutSeparator(text) + mark;
}

/** Punctuation that the cataloger put on the far side of a delimiter takes no space, nor does a closed-up dash. */
function closesUp(before: string, value: string): boolean {
  return (value < "/" && /^[,.](\s|$)/.test(value)) || (before.endsWith("--") && !before.endsWith(" --"));
}

/** `$aEthics$h[microform] :$ba view` without `$h` is `Ethics : a view`. */
export function compose(field: DataField, rule: FieldRule): string {
  let text = "";
  let before = "";
  let isInterrupted = false;
  let passedMark: string | undefined;
  for (const subfield of field.subfields) {
    const { code } = subfield;
    if (!rule.prints.includes(code)) {
      isInterrupted = text !== "";
      if (isInterrupted) passedMark = markAfter(code, subfield.value) ?? passedMark;
      continue;
    }
    let value = tidy(subfield.value);
    if (value === "") continue;
    // A digit among a tag's constants is an indicator, not a subfield.
    const label = code > "9" ? rule.labels?.[code] : undefined;
    if (label) value = `${label} ${withoutConstant(value, label)}`;
    if (code === "3" && text === "" && !trailingSeparator(value)) value = withColon(value);

    if (text === "") text = value;
    else if (rule.dashes?.includes(code)) {
      if (isInterrupted) text = withoutSeparator(text);
      if (before.endsWith("--")) text = text.replace(/\s*--$/, "");
      text = `${spacedIfOpen(text)}--${value.replace(/^--\s*/, "")}`;
    } else {
      if (passedMark !== undefined) text = withMark(text, passedMark);
      if (
        rule.parts &&
        !trailingSeparator(text) &&
        !endsSentence(text) &&
        !/^[(,;:]|[-(]$/.test(value[0] + text.slice(-1)) &&
        !/:\/\/\S*$/.test(before)
      ) {
        text += rule.parts;
      }
      text += closesUp(before, value) ? value : ` ${value}`;
    }
    before = value;
    isInterrupted = false;
    passedMark = undefined;
  }
  if (!isInterrupted) return text;
  // A comma left dangling gives way to the period.
  return passedMark === "." || trailingSeparator(text) === "," ? withNamePeriod(text) : withoutSeparator(text);
}
