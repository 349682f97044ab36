import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cardset, folderWith, jsonLines } from "../support/cli.js";
import { describeReal, read, realFiles, realPath, shown } from "../support/records.js";
import { workbook } from "../support/workbook.js";

const ROWS = [
  ["Title", "Author", "Year", "Call no."],
  ["Été à Québec", "Côté, René", 2001, "843.9 COT"],
  ['The "tide" mills; a history', "Ann Vale", 1990, 621.2],
];

const delimited = (rows, delimiter = ",", end = "\n") =>
  rows
    .map(
      (row) =>
        row.map((cell) => (/["\n,;|\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter) + end,
    )
    .join("");

const contentOf = async (sheet) =>
  (await read(sheet)).records
    .map((record) => [record.controlFields[0].value, ...record.dataFields.map(shown)].join("\n"))
    .sort();

describe("a spreadsheet", () => {
  test.each([
    ["semicolons and CRLF", delimited(ROWS, ";", "\r\n")],
    ["tabs and CR", delimited(ROWS, "\t", "\r")],
    ["Excel's sep= line", `sep=|\n${delimited(ROWS, "|")}`],
    ["UTF-16", Buffer.from(`\ufeff${delimited(ROWS, "\t")}`, "utf16le")],
    ["Windows-1252", Buffer.from(delimited(ROWS), "latin1")],
    ["NFD", delimited(ROWS).normalize("NFD")],
    [
      "a title and blank rows and columns",
      delimited([["Our books"], [], ...ROWS.flatMap((row) => [["", ...row], []])]),
    ],
    ["a code fence", `\`\`\`csv\n${delimited(ROWS)}\`\`\`\n`],
    ["a workbook", workbook({ Books: ROWS })],
    [
      "two sheets and one of loans",
      workbook({ A: ROWS.slice(0, 2), B: [ROWS[0], ROWS[2]], Loans: [["Title"], ["Lent"]] }),
    ],
  ])("saved with %s gives the same records", async (_, sheet) => {
    const plain = await contentOf(delimited(ROWS));
    expect(plain).toHaveLength(2);
    expect(await contentOf(sheet)).toEqual(plain);
  });

  test.each(["Título;Autor;Editorial", "Título;Autor;Editora", "Titre;Auteur;Éditeur", "Titel;Verfasser;Verlag"])(
    "with the headers %s needs no flag",
    async (header) =>
      expect((await contentOf(`${header}\nMills;Vale, Ann;Weir\n`))[0]).toMatch(/aVale, Ann.*aMills.*bWeir/s),
  );

  test("gives the same records in any order of rows, with any delimiter", () => {
    const words = fc.array(fc.constantFrom("Tide", "mill;", "Été,", '"so"', "a|b", "7"), { maxLength: 3 });
    const row = fc.tuple(
      words.map((each) => ["Of", ...each].join(" ")),
      fc.constantFrom("Ann Vale", "Hill, Tom", ""),
      fc.nat(99).map(String),
    );
    const orders = fc
      .array(row, { minLength: 1, maxLength: 6 })
      .chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })));
    const header = ["Title", "Author", "Accession"];
    return fc.assert(
      fc.asyncProperty(orders, fc.constantFrom(";", "\t", "|"), async ([rows, shuffled], delimiter) => {
        expect(await contentOf(delimited([header, ...shuffled], delimiter))).toEqual(
          await contentOf(delimited([header, ...rows])),
        );
      }),
    );
  });

  test("a stray quotation mark swallows no row", async () => {
    const { records, problems } = await read('Title,Author\n"One,Ann Vale\nTwo,Tom Hill\n');
    expect([records.length, problems[0].kind]).toEqual([2, "quotes"]);
  });

  test("a workbook that reaches too far is refused", async () => {
    const far = workbook({ Books: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' });
    await expect(read(far)).rejects.toThrow(/past the limit of 10,000,000 cells/);
  });

  test("a sheet with only its header is refused, in a spreadsheet's words", async () => {
    const { stderr } = await cardset(["display", "b.csv"], { cwd: folderWith({ "b.csv": "Title,Author\n" }) });
    expect(stderr).toBe("cardset: b.csv: it lists no book below its header row\n");
  });

  test("the run says what each column became, and a profile corrects it", async () => {
    const cwd = folderWith({
      "b.csv": "Boek,Author,Lent to\nMills,Ann Vale,Tom\n",
      "p.yaml": "columns: { Boek: title }",
    });
    const { stderr, stdout } = await cardset(["display", "b.csv", "-p", "p.yaml"], { cwd });
    expect(stderr).toContain("b.csv: Boek = title, Author = author\n  not used: Lent to");
    expect(stdout).toContain("Mills / Ann Vale.");
  });
});

describeReal("real spreadsheets", () => {
  test.each(realFiles("spreadsheets"))("%s prints unaided, with nothing private and no error", async (file) => {
    const { records } = await read(readFileSync(realPath(file)));
    const { status, stdout } = await cardset(["cards", realPath(file), "--short", "--format", "jsonl"]);
    const mains = jsonLines(stdout).filter(({ kind, number }) => kind === "main" && number === 1);
    expect([status, mains.length, stdout.includes("PRIVATE")]).toEqual([0, records.length, false]);
    expect((await cardset(["check", realPath(file)])).status).toBe(0);
  });
});
