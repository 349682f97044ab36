/** A file on its way into the catalog. Nothing is changed here: the page is told what would be. */

import type { ColumnReport } from "../../books/sheets/sheet-drafts.js";
import { subfieldsText } from "../../display/tagged.js";
import { parseRecords } from "../../input/read.js";
import { allOf, readHeld } from "../../input/read-held.js";
import { listingOf } from "../../ledger/likeness.js";
import type { Listing } from "../../ledger/lines.js";
import { Lookalikes } from "../../ledger/lookalikes.js";
import type { MarcRecord } from "../../marc/record.js";
import { formatOf, isDeleted } from "../../marc/record.js";
import type { Columns } from "../../profile/meanings.js";
import type { Settings } from "../../profile/settings.js";
import { Counts, groupedBy } from "../../report/counts.js";
import type { Problem } from "../../report/problem.js";
import { CardsetError } from "../../report/problem.js";
import { ownCallNumber } from "../../rules/call-number.js";
import { holdingsOf } from "../../rules/holdings.js";
import { Survey } from "../../starter/survey.js";
import { fingerprint } from "../../text/fingerprint.js";
import type { Catalog, StoredBook } from "../catalog.js";
import { nextKey } from "../catalog.js";
import { packed, unpacked } from "../packed-record.js";
import type { Task } from "./desk.js";
import type { SettingChange } from "./settings.js";

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly encoding?: string | undefined;
  readonly columns?: Columns | undefined;
}

export interface Intake {
  readonly sheets: readonly ColumnReport[];
  /** Why none of it can be read. */
  readonly refusal: string | undefined;
  readonly problems: readonly Problem[];
  readonly put: readonly StoredBook[];
  readonly counts: { readonly added: number; readonly updated: number; readonly same: number };
  /** The settings that its records suggest. */
  readonly proposal: readonly SettingChange[];
}

interface Arrival {
  readonly listing: Listing;
  readonly book: Omit<StoredBook, "key">;
  readonly isDeleted: boolean;
}

/** A book whose record has not changed since it was last loaded is left as it is, with any correction made here. */
function merged(arrivals: readonly Arrival[], catalog: Catalog, settings: Settings): Pick<Intake, "put" | "counts"> {
  const bySource = groupedBy(catalog.books.values(), ({ source = "", marc }) => [source, fingerprint(marc)]);
  const unmet = new Set(catalog.books.values());
  const others = arrivals.filter(({ book }) => !bySource.get(book.source ?? "")?.some((known) => unmet.delete(known)));

  const ids = new Counts<string>();
  for (const { listing } of arrivals) ids.add(listing.id);
  const known =
    others.length === 0
      ? []
      : Array.from(unmet, ({ key, marc }) => ({ key, listing: listingFor(unpacked(marc), settings) }));
  const pairs = new Lookalikes(new Set(known), ids).paired(
    others,
    unmet.size * 2 <= catalog.books.size,
    (each) => each.isDeleted,
  );
  const first = nextKey(catalog);
  return {
    put: others.map((arrival, at) => ({ key: pairs.get(arrival)?.key ?? first + at, ...arrival.book })),
    counts: { added: others.length - pairs.size, updated: pairs.size, same: arrivals.length - others.length },
  };
}

function listingFor(record: MarcRecord, settings: Settings): Listing {
  const holdings = holdingsOf(record, settings);
  const listing = listingOf(
    record,
    holdings.map((holding) => ownCallNumber(holding, settings)).find(Boolean)?.text ?? "",
    settings,
  );
  if (formatOf(record) === "bibliographic") return listing;
  // These have no title, and number themselves apart from books.
  const heading = record.dataFields.find(({ tag }) => tag.startsWith("1") || tag === "852");
  const title = heading ? subfieldsText(heading) : "";
  return { ...listing, id: listing.id && `${formatOf(record)} ${listing.id}`, title, edition: fingerprint(title) };
}

function proposalFrom(survey: Survey): SettingChange[] {
  const { scheme, thesaurus, system, systemNoteTags: codes } = survey;
  const changes: (SettingChange | false)[] = [
    survey.hasNumbers && [["callNumber", "scheme"], scheme],
    survey.thesauri.size > 0 && [["subjects", "thesauri"], [thesaurus]],
    codes.length > 0 && [["notes", "omit"], codes],
    codes.length > 0 && [["display", "omit"], codes],
    ...Object.entries(system?.holdings ?? {}).map(
      ([name, selector]): SettingChange => [["holdings", name], String(selector)],
    ),
  ];
  return changes.filter((change) => change !== false);
}

export async function intake({ bytes, ...upload }: Upload, task: Task): Promise<Intake> {
  const { profile, host } = task.desk;
  const [sheets, problems, arrivals]: [ColumnReport[], Problem[], Arrival[]] = [[], [], []];
  const survey = new Survey();
  const columns = { ...profile.columns, ...upload.columns };
  const reading = {
    ...upload,
    columns,
    onColumns: (report: ColumnReport) => sheets.push(report),
    onProgress: task.progress,
  };
  let [refusal, seen]: [string | undefined, number] = [undefined, 0];
  try {
    for await (const record of readHeld(bytes, reading, host, (problem) => problems.push(problem))) {
      await task.pause();
      if (formatOf(record) === "bibliographic") survey.add(record);
      const doubt = problems.slice(seen).find(({ kind }) => /^doubtful|^isbn-(?:ruined|invalid)/.test(kind))?.message;
      seen = problems.length;
      const marc = packed(record);
      const book = { marc, source: fingerprint(marc), doubt };
      arrivals.push({ listing: listingFor(record, profile.settings), book, isDeleted: isDeleted(record) });
    }
  } catch (error) {
    if (!(error instanceof CardsetError)) throw error;
    refusal = error.message;
  }
  return {
    sheets,
    refusal,
    problems,
    proposal: proposalFrom(survey),
    ...merged(arrivals, task.desk.catalog, profile.settings),
  };
}

export async function examples(_: undefined, { desk: { host, catalog } }: Task): Promise<StoredBook[]> {
  const [records, first] = [await allOf(parseRecords(host.read("examples/records.mrk"))), nextKey(catalog)];
  return records.map((record, at) => ({ key: first + at, marc: packed(record) }));
}
