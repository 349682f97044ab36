import { CardsetError } from "../report/problem.js";
import { type MarcRecord, recordId } from "./record.js";

const encoder = new TextEncoder();

function digits(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

/** The record as ISO 2709 in UTF-8. */
export function toIso2709(record: MarcRecord): Uint8Array {
  const fields = [
    ...record.controlFields,
    ...record.dataFields.map(({ tag, ind1, ind2, subfields }) => ({
      tag,
      value: ind1 + ind2 + subfields.map(({ code, value }) => `\x1f${code}${value}`).join(""),
    })),
  ].map(({ tag, value }) => ({ tag, text: `${value}\x1e`, size: encoder.encode(value).length + 1 }));

  let [directory, start] = ["", 0];
  for (const { tag, size } of fields) {
    directory += tag + digits(size, 4) + digits(start, 5);
    start += size;
  }
  const base = 24 + directory.length + 1;
  if (base + start >= 99_999 || fields.some(({ size }) => size > 9999)) {
    throw new CardsetError(
      `record ${recordId(record)} is too long for a MARC file (9,999 bytes a field, 99,999 in all)`,
    );
  }
  const { leader } = record;
  const head = `${digits(base + start + 1, 5)}${leader.slice(5, 9)}a22${digits(base, 5)}${leader.slice(17, 20)}4500`;
  return encoder.encode(`${head}${directory}\x1e${fields.map(({ text }) => text).join("")}\x1d`);
}
