/** Changes to one field that leave the rest of it as it was. */

import type { DataField } from "../../marc/record.js";
import { supplyPunctuation } from "../../rules/omitted-punctuation.js";
import { trailingSeparator, withoutEndMarks, withoutSeparator, withPeriod } from "../../rules/punctuation.js";

export type SubfieldValues = Readonly<Record<string, string | undefined>>;

export function emptyField(tag: string, indicators: string = "  "): DataField {
  return { tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields: [] };
}

/** Sets or removes the first subfield of each code. A new one goes where `order` puts it. */
export function withSubfields(field: DataField, values: SubfieldValues, order: string): DataField {
  const subfields = [...field.subfields];
  for (const [code, value] of Object.entries(values)) {
    const at = subfields.findIndex((each) => each.code === code);
    const next = subfields.findIndex((each) => order.indexOf(each.code) > order.indexOf(code));
    subfields.splice(
      at >= 0 ? at : next >= 0 ? next : subfields.length,
      Number(at >= 0),
      ...(value ? [{ code, value }] : []),
    );
  }
  return { ...field, subfields };
}

/** As `withSubfields`, with ISBD's marks. The cataloger's own stay, unless a subfield came or went. */
export function withPunctuated(
  field: DataField,
  values: SubfieldValues,
  order: string,
  close: (text: string) => string = String,
): DataField {
  const codesOf = ({ subfields }: DataField): string => subfields.map(({ code }) => code).join("");
  const changed = withSubfields(field, values, order);
  if (codesOf(changed) === codesOf(field)) {
    const ending = (old: string, value: string): string =>
      old.endsWith(".") && withoutEndMarks(old) !== old ? withPeriod(value) : value + trailingSeparator(old);
    const subfields = changed.subfields.map((each, at) =>
      each === field.subfields[at]
        ? each
        : { code: each.code, value: ending(field.subfields[at]?.value.trim() ?? "", each.value) },
    );
    return { ...field, subfields };
  }
  const last = field.subfields.at(-1);
  const bare = changed.subfields.map((each) => ({
    code: each.code,
    value: each === last ? withoutEndMarks(each.value) : withoutSeparator(each.value.trim()),
  }));
  const { subfields } = supplyPunctuation({ ...field, subfields: bare });
  return {
    ...field,
    subfields: subfields.map((each, at) =>
      at === subfields.length - 1 ? { ...each, value: close(each.value) } : each,
    ),
  };
}

/** A record's fields, as some are taken out and others put in their place. */
export class FieldList {
  fields: DataField[];

  constructor(fields: readonly DataField[]) {
    this.fields = [...fields];
  }

  /** With none to replace, the new ones go by their tags. An emptied field is left out. */
  replace(old: readonly (DataField | undefined)[], now: readonly DataField[]): void {
    const places = old.flatMap((field) => (field && this.fields.includes(field) ? this.fields.indexOf(field) : []));
    const [first] = places.sort((a, b) => a - b);
    const block = this.fields[first ?? -1]?.tag.charAt(0);
    this.fields = this.fields.filter((field) => !old.includes(field));
    let at = first;
    for (const field of now.filter(({ subfields }) => subfields.some(({ code }) => code > "9"))) {
      const isInPlace = at !== undefined && field.tag.charAt(0) === block;
      const place = isInPlace ? (at as number) : this.fields.findLastIndex(({ tag }) => tag <= field.tag) + 1;
      this.fields.splice(place, 0, field);
      if (at !== undefined && place <= at) at += 1;
    }
  }
}

/** For each line, the field that already says it, or else new ones. */
export function keptOrMade<Line>(
  lines: readonly Line[],
  fields: readonly DataField[],
  lineOf: (field: DataField) => Line,
  make: (line: Line) => DataField[],
): DataField[][] {
  const unused = new Set(fields);
  const wordsOf = (line: Line): string => JSON.stringify(line).replace(/\s+/g, " ");
  return lines.map((line) => {
    const kept = [...unused].find((field) => wordsOf(lineOf(field)) === wordsOf(line));
    return kept && unused.delete(kept) ? [kept] : make(line);
  });
}
