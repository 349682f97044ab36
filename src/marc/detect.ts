import { CardsetError } from "../report/problem.js";
import { asStrays } from "../text/charset/decode.js";
import { ALEPH_LINE, aleph } from "./formats/aleph.js";
import { isLabelledView } from "./formats/dialects.js";
import { RECORD_START } from "./formats/iso2709.js";
import type { LineSyntax } from "./formats/lines.js";
import { withoutIdleMarks } from "./formats/lines.js";
import { MRK_LINE, mrk } from "./formats/mrk.js";
import { taggedSyntax } from "./formats/tagged.js";

/** A format with a reader of its own, or one with a field to a line. */
export type Syntax = "iso2709" | "xml" | "json" | "zip" | LineSyntax;

const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF-/, "a PDF document"],
  [
    /^PK\x03\x04.{26}(\[Content_Types\]|_rels\/|docProps\/|xl\/|mimetype).*(xl\/|spreadsheet)|^PK\x03\x04.{26}xl\//s,
    "a spreadsheet",
  ],
  [
    /^PK\x03\x04.{26}(\[Content_Types\]|_rels\/|docProps\/|word\/|mimetype)/s,
    "a word-processor or other office document",
  ],
  [/^\udcd0\udccf\x11\udce0/u, "an Excel spreadsheet or Word document"],
  [/^\{\\rtf/, "a rich-text document"],
  [/^(\udc89PNG|\udcff\udcd8\udcff|GIF8)/u, "a picture"],
  [/^\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<(!doctype html|html|head|body)[\s>]/is, "a web page"],
];

const MARC_SYNTAXES = "export the records as MARC 21 (.mrc), MARCXML, MARC-in-JSON or MarcEdit text (.mrk)";

function isTable(lines: readonly string[]): boolean {
  return [",", ";", "\t"].some((separator) => {
    const widths = lines.slice(0, 5).map((line) => line.replace(/"[^"]*"/g, "").split(separator).length);
    return widths.length > 1 && widths.every((width) => width > 1 && width === widths[0]);
  });
}

/** The syntax of a file, from its first bytes. Anything else is refused with what it seems to be. */
export function detectSyntax(head: Uint8Array): Syntax {
  const text = asStrays(head)
    .replace(/^\udcef\udcbb\udcbf/u, "")
    .replaceAll("\udcc2\udca0", " ");
  const refuse = (what: string): never => {
    throw new CardsetError(`it seems to be ${what}, not MARC; ${MARC_SYNTAXES}`);
  };
  if (text.trim() === "") throw new CardsetError("it is empty");
  for (const [signature, what] of OTHER_FILES) if (signature.test(text)) refuse(what);

  if (text.startsWith("PK\x03\x04")) return "zip";
  if (RECORD_START.test(text) || /\w{3}\d{9}\x1e/.test(text)) return "iso2709";
  if (/^\s*</.test(text)) return "xml";
  if (/^\s*(\{\s*["}]|\[\s*[[{\]])/.test(text)) return "json";

  const lines = new TextDecoder()
    .decode(head)
    .replaceAll("\u00a0", " ")
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .map(withoutIdleMarks);
  const tagged = taggedSyntax(lines);
  for (const line of lines.slice(0, 20)) {
    if (MRK_LINE.test(line)) return mrk;
    if (ALEPH_LINE.test(line)) return aleph;
    if (/^LDR +\S/.test(line) && !isLabelledView(lines)) return tagged;
  }
  if (/\0.*\0/s.test(text)) refuse("a binary file");
  if (/^<(\?xml|(\w+:)?(collection|record)\b)/m.test(text)) return "xml";
  if (/^\[?\s*\{\s*"(leader|fields)"\s*:/m.test(text)) return "json";

  if (isLabelledView(lines) && !isTable(lines)) {
    throw new CardsetError(
      `it is a catalog's view with labels in place of subfield codes; copy the plain MARC view, or ${MARC_SYNTAXES}`,
    );
  }
  const plain = lines.map((line) => tagged.rewritten?.(line) ?? line);
  const tags = plain.flatMap((line) => tagged.fieldOn(line, undefined)?.tag ?? []);
  const hasHeading = tags.some((tag) => /^(LDR|1[0-8][0-5]|245|852)$/.test(tag));
  const hasDelimiters = tags.length > 0 && /[ǂ‡]|[$|][a-z]/.test(plain.join("\n"));
  if (hasDelimiters && (hasHeading || tags.length > lines.length / 2)) return tagged;
  if (tags.includes("245") || tags.includes("LDR")) return tagged;
  return refuse(isTable(lines) ? "a spreadsheet (CSV)" : "plain text");
}
