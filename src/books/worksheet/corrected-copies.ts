/** A worksheet's call number and copies, carried into a record and its holdings records. */

import type { DataField, MarcRecord } from "../../marc/record.js";
import { fieldsTagged, subfield, subfields } from "../../marc/record.js";
import type { Settings } from "../../profile/settings.js";
import type { CallNumber } from "../../rules/call-number.js";
import { ownCallNumber } from "../../rules/call-number.js";
import { allDataFields, holdingsOf } from "../../rules/holdings.js";
import type { SubfieldValues } from "./field-edits.js";
import { emptyField, FieldList, keptOrMade, withSubfields } from "./field-edits.js";
import { copyRow } from "./shown-fields.js";
import type { Worksheet } from "./worksheet.js";

const ORDER = "3abckhijlmpt";

/** Gives a new number to each copy that stood under the old. */
export function reshelved(
  record: MarcRecord,
  old: CallNumber | undefined,
  number: SubfieldValues,
  settings: Settings,
): MarcRecord {
  const all = allDataFields(record);
  const moving = holdingsOf(record, settings).filter((holding) => {
    const own = ownCallNumber(holding, settings);
    return own ? own.text === old?.text : holding.field.tag === "852";
  });
  const fields = new Set(moving.map(({ field }) => all[field.index]));
  const itemCodes = settings.holdings.callNumber?.split("$")[1] ?? "";
  const renumbered = (field: DataField): DataField => {
    const codes = field.tag === "852" ? "hijl" : itemCodes;
    const bare = { ...field, subfields: field.subfields.filter(({ code }) => !codes.includes(code)) };
    return field.tag === "852"
      ? withSubfields({ ...bare, ind1: " " }, number, ORDER)
      : withSubfields(bare, { [codes.charAt(0)]: Object.values(number).filter(Boolean).join(" ") }, "");
  };
  const moved = (each: MarcRecord): MarcRecord => {
    const list = new FieldList(each.dataFields);
    for (const field of each.dataFields) if (fields.has(field)) list.replace([field], [renumbered(field)]);
    if (each === record && fields.size === 0) list.replace([], [renumbered(emptyField("852"))]);
    // A number that was rubbed out must not come back from the record's own field.
    if (each === record && old && !number.h && old.field.tag < "100") list.replace([all[old.field.index]], []);
    return { ...each, dataFields: list.fields, ...(each.holdings && { holdings: each.holdings.map(moved) }) };
  };
  return moved(record);
}

/** A copy that was altered keeps its field, and one that is new stands where the first does. */
export function withCopies(record: MarcRecord, copies: Worksheet["copies"]): MarcRecord {
  const old = fieldsTagged(record, "852");
  const kept = keptOrMade(copies, old, copyRow, () => []);
  const spare = old.filter((field) => !kept.flat().includes(field));
  const beside = {
    ...(old[0] ?? emptyField("852")),
    subfields: old[0]?.subfields.filter(({ code }) => "abkhijlm".includes(code)) ?? [],
  };
  const fields = copies.map(
    ({ accession, location }, at) =>
      kept[at]?.[0] ?? withSubfields(spare.shift() ?? beside, { c: location, p: accession }, ORDER),
  );

  const taken = new Set(fields.map((field) => subfield(field, "t")));
  let next = 0;
  const numbered = fields.map((field) => {
    if (fields.length === 1 || subfields(field, "3pt").length > 0) return field;
    do next += 1;
    while (taken.has(String(next)));
    return withSubfields(field, { t: String(next) }, ORDER);
  });
  const list = new FieldList(record.dataFields);
  list.replace(old, numbered);
  return { ...record, dataFields: list.fields };
}
