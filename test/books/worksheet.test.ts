import { describe, expect, test } from "vitest";
import { corrected, recordOn } from "../../src/books/worksheet/correction.js";
import { shownFields, worksheetOf } from "../../src/books/worksheet/shown-fields.js";
import { BLANK_WORKSHEET } from "../../src/books/worksheet/worksheet.js";
import { readRecords } from "../../src/index.js";
import { packed, unpacked } from "../../src/page/packed-record.js";
import { DEFAULT_SETTINGS } from "../../src/profile/settings.js";
import { all, describeReal, realFiles, realPath, recordsOf, shown } from "../support/records.js";

const NOW = new Date(0);
const FETCHED = [
  "=050  00$aTJ859$b.V3",
  "=100  1\\$aVale, Ann,$d1901-1980,$eauthor.$0n1",
  "=245  14$aThe mills =$bLes moulins /$cby Ann Vale ; with maps.",
  "=260  \\\\$aHull ;$aYork :$bWeir,$cc1990.",
  "=300  \\\\$a88 p. :$bill. ;$c24 cm.",
  "=650  \\0$aMills$xHistory.",
  "=650  \\7$aMills.$2fast",
  "=700  1\\$aHill, Tom,$eillustrator.$4ill",
  "=700  12$aRoe, Sam.$tWheels.",
];
const [ANN, TOM] = [
  { name: "Vale, Ann, 1901-1980", role: "author" },
  { name: "Hill, Tom", role: "illustrator" },
];
const sheetOf = (record) => worksheetOf(shownFields(record, DEFAULT_SETTINGS));
const correct = (record, change) => corrected(record, { ...sheetOf(record), ...change }, DEFAULT_SETTINGS, NOW);

describe("a correction", () => {
  test.each([
    [{}, [], []],
    [{ title: "Tide mills" }, ["245"], ["245 10$aTide mills =$bLes moulins /$cby Ann Vale ; with maps."]],
    [{ subtitle: "" }, ["245"], ["245 14$aThe mills /$cby Ann Vale ; with maps."]],
    [{ publisher: "Lock", date: "1991" }, ["260"], ["260   $aHull ;$aYork :$bLock,$c1991."]],
    [{ pages: "90", edition: "2" }, ["300"], ["250   $a2nd edition.", "300   $a90 pages :$bill. ;$c24 cm."]],
    [{ subjects: "Mills--History\nTides" }, [], ["690   $aTides."]],
    [{ callNumber: "621.2" }, [], ["852   $h621.2$iVAL"]],
    [{ callNumber: "" }, ["050"], []],
    [
      {
        copies: [
          { accession: "7", location: "Hall" },
          { accession: "", location: "" },
        ],
      },
      [],
      ["852   $cHall$p7", "852   $t1"],
    ],
    [{ names: [ANN, TOM, { name: "Ida Moss", role: "editor" }] }, [], ["700 1 $aMoss, Ida,$eeditor."]],
    [{ names: [ANN, { ...TOM, role: "translator" }] }, ["700"], ["700 1 $aHill, Tom,$etranslator."]],
    [
      { names: [{ ...ANN, role: "editor" }, TOM] },
      ["100", "245"],
      ["245 04$aThe mills =$bLes moulins /$cby Ann Vale ; with maps.", "700 1 $aVale, Ann,$d1901-1980,$eeditor.$0n1"],
    ],
  ])("of %j touches nothing else", async (change, gone, come) => {
    const [record] = await recordsOf(...FETCHED);
    const [before, after] = [record, correct(record, change)].map(({ dataFields }) => dataFields.map(shown));
    expect(before.filter((field) => !after.includes(field)).map((field) => field.slice(0, 3))).toEqual(gone);
    expect(after.filter((field) => !before.includes(field))).toEqual(come);
  });

  test("gives a typed book the fields that typing it rightly would", () => {
    const typed = {
      ...BLANK_WORKSHEET,
      title: "Mils",
      names: [{ name: "Ann Veil", role: "author" }],
      callNumber: "621",
      date: "1990",
    };
    const change = {
      title: "The mills",
      subtitle: "a history",
      names: [{ name: "Ann Vale", role: "author" }, TOM],
      callNumber: "622",
      publisher: "Weir",
      series: "Tales",
      seriesNumber: "2",
    };
    expect(correct(recordOn(typed, NOW), change)).toEqual(recordOn({ ...typed, ...change }, NOW));
  });

  test("of a call number reaches a holdings record", async () => {
    const [book, holdings] = await recordsOf(
      "=245  00$aMills.",
      "",
      "=LDR  00000nx  a22000001n 4500",
      "=852  0\\$bMAIN$hTJ859$i.V3",
    );
    expect(
      correct({ ...book, holdings: [holdings] }, { callNumber: "TJ860 .V3" }).holdings[0].dataFields.map(shown),
    ).toEqual(["852   $bMAIN$hTJ860 .V3"]);
  });
});

describeReal("real records", () => {
  test.each([...realFiles("bibliographic"), ...realFiles("scripts")])(
    "of %s are stored whole, and a new note changes nothing else",
    async (file) => {
      const records = await all(readRecords(realPath(file), { onProblem: () => {} }));
      for (const record of records.filter((_, at) => at % 5 === 0)) {
        expect(unpacked(packed(record)).dataFields).toEqual(record.dataFields);
        const after = correct(record, { notes: `${sheetOf(record).notes}\nSigned` }).dataFields.map(shown);
        expect(after.sort()).toEqual([...record.dataFields.map(shown), "500   $aSigned."].sort());
      }
    },
  );
});
