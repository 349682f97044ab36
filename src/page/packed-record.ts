/** A record as the page stores it: one string, parted as in ISO 2709 and with no limit on length. Its holdings records follow it. */

import { subfieldFrom } from "../marc/nonsorting.js";
import type { ControlField, DataField, MarcRecord } from "../marc/record.js";

const [RECORD, FIELD, SUBFIELD] = ["\x1d", "\x1e", "\x1f"];
/** Leads the tag of a control field, which need not start with 00. */
const CONTROL = "\x1c";

function packedAlone({ leader, controlFields, dataFields }: MarcRecord): string {
  const data = dataFields.map(({ tag, ind1, ind2, subfields }) =>
    [ind1 + ind2 + tag, ...subfields.map(({ code, value, marked }) => code + (marked ?? value))].join(SUBFIELD),
  );
  return [leader, ...controlFields.map(({ tag, value }) => CONTROL + tag + value), ...data].join(FIELD);
}

export function packed(record: MarcRecord): string {
  return [record, ...(record.holdings ?? [])].map(packedAlone).join(RECORD);
}

function unpackedAlone(text: string, position: number): MarcRecord {
  const [leader = "", ...fields] = text.split(FIELD);
  const [controlFields, dataFields]: [ControlField[], DataField[]] = [[], []];
  for (const field of fields) {
    if (field.startsWith(CONTROL)) controlFields.push({ tag: field.slice(1, 4), value: field.slice(4) });
    else {
      const [head = "", ...parts] = field.split(SUBFIELD);
      const subfields = parts.map((part) => subfieldFrom(part.charAt(0), part.slice(1)));
      dataFields.push({ tag: head.slice(2), ind1: head.charAt(0), ind2: head.charAt(1), subfields });
    }
  }
  return { leader, controlFields, dataFields, file: "", position };
}

export function unpacked(text: string, position: number = 1): MarcRecord {
  const [record, ...holdings] = text.split(RECORD).map((each) => unpackedAlone(each, position)) as [MarcRecord];
  return holdings.length > 0 ? { ...record, holdings } : record;
}
