import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, column, row) {
  const at = `r="${String.fromCharCode(65 + column)}${row}"`;
  if (typeof value === "number") return `<c ${at}><v>${value}</v></c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return value ? `<c ${at} t="inlineStr"><is><t>${text}</t></is></c>` : "";
}

/** An XLSX file. Each sheet is its rows, or the XML of them. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const each = (write) => names.map((name, at) => write(name, at + 1)).join("");
  const rowsXml = (rows) =>
    typeof rows === "string"
      ? rows
      : rows
          .map(
            (row, at) =>
              `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, column, at + 1)).join("")}</row>`,
          )
          .join("");
  const parts = [
    ["[Content_Types].xml", "<Types/>"],
    [
      "xl/workbook.xml",
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships>${each((_, id) => `<Relationship Id="r${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ],
    ...names.map((name, at) => [
      `xl/worksheets/sheet${at + 1}.xml`,
      `<worksheet ${MAIN}><sheetData>${rowsXml(sheets[name])}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])));
}
