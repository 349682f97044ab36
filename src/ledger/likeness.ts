/** Whether a record is a book that the ledger knows, when its cards no longer show that. */

import { isMadeId } from "../books/copies.js";
import { editDistance } from "../config/nearest.js";
import type { MarcRecord } from "../marc/record.js";
import { fieldsTagged, ownId, subfields } from "../marc/record.js";
import type { Settings } from "../profile/settings.js";
import { MAIN_ENTRY_TAG } from "../rules/heading-codes.js";
import { plainHeading, titleProper } from "../rules/headings.js";
import { holdingsOf } from "../rules/holdings.js";
import { isbnsOf } from "../rules/isbn.js";
import { gist, withoutPeriod, withoutSeparator } from "../rules/punctuation.js";
import { fingerprint } from "../text/fingerprint.js";
import { folded } from "../text/folded.js";
import type { Listing } from "./lines.js";

const EDITION_SUBFIELDS: Readonly<Record<string, string>> = {
  "245": "abnp",
  "250": "a",
  "260": "bc",
  "264": "bc",
  "490": "v",
  "773": "tg",
};

/** From the record alone, so that it is the same under any profile. */
export function listingOf(record: MarcRecord, callNumber: string, settings: Settings): Listing {
  const name = record.dataFields.find(({ tag }) => MAIN_ENTRY_TAG.test(tag));
  const [title] = fieldsTagged(record, "245");
  const mainEntry = name ? withoutSeparator(plainHeading(name)) : "";
  const edition = record.dataFields.map((field) => subfields(field, EDITION_SUBFIELDS[field.tag] ?? "").join(""));
  return {
    id: ownId(record),
    mainEntry,
    title: title ? withoutPeriod(titleProper(title)) : "",
    callNumber,
    isbn: isbnsOf(record)[0] ?? "",
    accessions: holdingsOf(record, settings).flatMap(({ pieces }) => pieces),
    edition: fingerprint(gist(mainEntry + edition.join(""))),
  };
}

/** A 001 that was made from a row's cells changes when they are corrected, so it cannot tell two books apart. */
export function haveOtherIds(one: Listing, other: Listing): boolean {
  return one.id !== other.id && [one, other].every(({ id }) => id !== "" && !isMadeId(id));
}

/** Books that share a card share this. */
export function nameOf({ mainEntry, title }: Listing): string {
  return `${mainEntry}\n${title}`;
}

/** The same but for a slip in one long word. `Book 2` and `Book 3` are not. */
function isSameWording(one: string, other: string): boolean {
  const [words, others] = [folded(one).split(" "), folded(other).split(" ")];
  const slips = words.flatMap((word, at) => (word === others[at] ? [] : [[word, others[at] ?? ""] as const]));
  const isSlip = ([a, b]: readonly [string, string]): boolean =>
    Math.max(a.length, b.length) > 4 && !/\d/.test(a + b) && editDistance(a, b) === 1;
  return words.length === others.length && slips.length <= 1 && slips.every(isSlip);
}

export interface Evidence {
  /** The record's 001 is on no other, and it is not a mere notice of deletion. */
  readonly trustsId: boolean;
  /** The run has most of the catalog, so a book that is missing from it was more likely corrected than left out. */
  readonly trustsAbsence: boolean;
}

/** 0 for two books. Otherwise, the more the likelier. */
export function likeness(old: Listing, now: Listing, { trustsId, trustsAbsence }: Evidence): number {
  if (haveOtherIds(old, now)) return 0;
  const compared = (trait: "title" | "mainEntry" | "callNumber" | "isbn"): boolean | undefined =>
    old[trait] && now[trait] ? isSameWording(old[trait], now[trait]) : undefined;
  const [title, mainEntry, isbn] = [compared("title"), compared("mainEntry"), compared("isbn")];
  const hasCopies = old.accessions.length > 0 && now.accessions.length > 0;
  const copy = hasCopies ? old.accessions.some((each) => now.accessions.includes(each)) : undefined;
  const traits = [title, mainEntry, compared("callNumber"), isbn, copy];
  const [same, other] = [traits.filter(Boolean).length, traits.filter((trait) => trait === false).length];

  const [hasSameId, isSameEdition] = [old.id !== "" && old.id === now.id, old.edition === now.edition];
  const isByNumber =
    (hasSameId && (trustsId ? same + 1 >= other : same >= 2 * other && title !== false)) || (copy && same >= other);
  const isByEdition = isbn !== false && (isSameEdition || (isbn && title && copy !== false));
  const isByAbsence = trustsAbsence && copy !== false && isbn !== false && (title || isbn) && same >= 2;
  return isByNumber || isByEdition || isByAbsence ? 10 + same - other + Number(hasSameId) + Number(isSameEdition) : 0;
}
