/** Everything as one zip of plain files, which the command line reads too. */

import { strFromU8, strToU8, zipSync } from "fflate";
import { z } from "zod";
import { zipEntries, zipListing } from "../../bytes/zip.js";
import { parseRecords } from "../../input/read.js";
import { allOf } from "../../input/read-held.js";
import type { MarcRecord } from "../../marc/record.js";
import type { RecordForm } from "../../marc/write.js";
import { recordFile } from "../../marc/write.js";
import { loadSheet } from "../../print/sheet.js";
import { profileFrom } from "../../profile/editor.js";
import { wholeFile } from "../../render/content.js";
import type { Problem } from "../../report/problem.js";
import { CardsetError } from "../../report/problem.js";
import type { Catalog, Preferences, StoredBook } from "../catalog.js";
import { EMPTY_CATALOG, NO_CALIBRATION, nextKey, stockOptions } from "../catalog.js";
import { packed, unpacked } from "../packed-record.js";
import type { Task } from "./desk.js";
import { recordsOf } from "./desk.js";

const BACKUP_VERSION = 1;
const [MANIFEST, BOOKS, PROFILE, LEDGER] = ["cardset.json", "books.xml", "profile.yaml", "drawers.ledger"];

const stock = z.object({ sheet: z.string(), startCell: z.int().min(1) });
const manifestSchema = z.object({
  preferences: z.object({
    isSetUp: z.boolean(),
    name: z.string(),
    usesCallNumbers: z.boolean(),
    face: z.enum(["typed", "printed"]),
    isThreeByFive: z.boolean(),
    cards: stock,
    labels: stock,
    hasPockets: z.boolean(),
    perDrawer: z.int().min(1),
    calibrations: z.record(z.string(), z.object({ x: z.number(), y: z.number(), isTurned: z.boolean() })),
  }),
  /** In the order of the records. */
  books: z.array(
    z.object({ source: z.string().optional(), doubt: z.string().optional(), holdings: z.int().optional() }),
  ),
});

async function* withHoldings(records: AsyncIterable<MarcRecord>): AsyncGenerator<MarcRecord> {
  for await (const record of records) yield* [record, ...(record.holdings ?? [])];
}

/** Every book. */
export async function recordsFile(form: RecordForm, task: Task): Promise<{ bytes: Uint8Array; problems: Problem[] }> {
  const problems: Problem[] = [];
  const records = withHoldings(recordsOf(task.desk.books(), task));
  return { bytes: await wholeFile(recordFile(records, form, (problem) => problems.push(problem))), problems };
}

function sheetFile(preferences: Preferences, use: "cards" | "labels"): Uint8Array {
  const { sheet, layout, rotate } = stockOptions(preferences, use);
  const { x, y } = preferences.calibrations[sheet] ?? NO_CALIBRATION;
  return strToU8(
    `version: 1\nextends: ${sheet}\n${use === "cards" ? `layout: ${layout}\n` : ""}rotate: ${rotate}\noffset: { x: ${x}mm, y: ${y}mm }\n`,
  );
}

export async function backupFile(_: undefined, task: Task): Promise<Uint8Array> {
  const { preferences, profile, ledger } = task.desk.catalog;
  const books = task.desk
    .books()
    .map(({ source, doubt, marc }) => ({ source, doubt, holdings: unpacked(marc).holdings?.length }));
  const files = {
    [BOOKS]: (await recordsFile("xml", task)).bytes,
    [PROFILE]: strToU8(profile),
    ...(ledger && { [LEDGER]: ledger }),
    "card-sheet.yaml": sheetFile(preferences, "cards"),
    "label-sheet.yaml": sheetFile(preferences, "labels"),
    [MANIFEST]: strToU8(JSON.stringify({ cardsetBackup: BACKUP_VERSION, preferences, books }, undefined, 1)),
  };
  return zipSync(files, { level: 3 });
}

function manifestIn(bytes: Uint8Array): z.output<typeof manifestSchema> {
  let data: { cardsetBackup?: unknown } | undefined;
  try {
    data = JSON.parse(strFromU8(bytes));
  } catch {
    // The schema refuses it below.
  }
  if (Number(data?.cardsetBackup) > BACKUP_VERSION)
    throw new CardsetError("this backup was made by a newer cardset; restore it there");
  const manifest = manifestSchema.safeParse(data).data;
  if (!manifest) throw new CardsetError(`this backup is damaged: its ${MANIFEST} cannot be read`);
  return manifest;
}

/** The catalog in a backup, with every part checked. None if the file is no backup. */
export async function catalogInBackup(zip: Uint8Array, { desk, pause }: Task): Promise<Catalog | undefined> {
  // Zipped again by hand, its files may be in a folder.
  const bare = (name: string): string => name.replace(/^.*\//, "");
  if (zip[0] !== 0x50 || zip[1] !== 0x4b || ![...zipListing(zip).keys()].map(bare).includes(MANIFEST)) return undefined;
  const files = new Map(Array.from(zipEntries(zip), ({ name, bytes }) => [bare(name), bytes]));
  const part = (name: string): Uint8Array => {
    const bytes = files.get(name);
    if (!bytes) throw new CardsetError(`this backup is damaged: it has no ${name}`);
    return bytes;
  };
  const { preferences, books: notes } = manifestIn(part(MANIFEST));
  const [profile, ledger] = [strFromU8(part(PROFILE)), files.get(LEDGER)];
  await profileFrom(profile, desk.host);
  await desk.ledgerFrom(ledger, {});
  for (const { sheet } of [preferences.cards, preferences.labels]) await loadSheet({ sheet }, desk.host);

  const hasRecords = notes.length > 0 || strFromU8(part(BOOKS)).includes("<record");
  const records = hasRecords ? await allOf(parseRecords(part(BOOKS), { name: BOOKS })) : [];
  const [books, first] = [new Map<number, StoredBook>(), nextKey(desk.catalog)];
  for (let at = 0; at < records.length; at++) {
    await pause();
    const { source, doubt, holdings = 0 } = notes[books.size] ?? {};
    const marc = packed({ ...(records[at] as MarcRecord), holdings: records.slice(at + 1, at + 1 + holdings) });
    books.set(first + at, { key: first + at, marc, source, doubt });
    at += holdings;
  }
  return { ...EMPTY_CATALOG, books, profile, ledger, preferences };
}
