/** The lines of a ledger, as docs/ledger.md describes them. */

import type { HeadingUse } from "../cards/authority-index.js";
import type { CardKind } from "../profile/vocabulary.js";
import type { Shape } from "../rules/call-number-parts.js";
import type { FilingElements } from "../rules/entry.js";

export const VERSION = 1;
export const FIRST_LINE = `cardset ledger ${VERSION}`;

export interface Run {
  readonly number: number;
  readonly date: string;
  readonly of: "cards" | "labels";
  readonly files: readonly string[];
  readonly profile: string;
  /** Nothing was printed. */
  readonly assumed?: true | undefined;
  readonly new: number;
  readonly replaced: number;
  readonly pulled: number;
}

/** What a record, or a reference, is known by. What it lacks is empty. */
export interface Listing {
  readonly id: string;
  readonly mainEntry: string;
  readonly title: string;
  readonly callNumber: string;
  readonly isbn: string;
  readonly accessions: readonly string[];
  /** A fingerprint of its author, title, edition, imprint and series. */
  readonly edition: string;
  readonly filing?: FilingElements | undefined;
  /** Where a reference's authority record was given. */
  readonly reference?: "input" | "authorities" | undefined;
}

/** A first card with its extension cards, or a label. */
export interface Item {
  /** A fingerprint of its words. */
  readonly says: string;
  readonly catalog: string;
  readonly kind: CardKind | "spine" | "pocket";
  readonly heading: string;
  readonly callNumber: string;
  readonly details: {
    /** Where that is neither its heading nor its main entry. */
    readonly filesAs?: string | undefined;
    readonly periods?: readonly string[] | undefined;
    readonly classNumber?: string | undefined;
    readonly shelf?: readonly [number: string, shape: Shape] | undefined;
    /** The headings that a reference may lead to, on this card. */
    readonly brings?: HeadingUse | undefined;
    /** The headings that this reference leads to. */
    readonly leadsTo?: readonly string[] | undefined;
  };
}

export const REASONS = {
  replaced: "replaced",
  dropped: "no longer made for this book",
  withdrawn: "withdrawn",
  deleted: "its record is marked deleted",
  blind: "a blind reference",
  /** The old card stays in the drawer, and stands for the new. */
  accepted: "accepted without reprinting",
} as const;
export type Reason = keyof typeof REASONS;

function joined(...cells: readonly (string | number)[]): string {
  return cells.map((cell) => String(cell).replace(/\p{Cc}/gu, " ")).join("\t");
}

/** A catalog's name as a line holds it. */
export function catalogCell(name: string): string {
  return joined(name);
}

export function runLine(run: Run): string {
  return joined("run", JSON.stringify(run));
}

export function bookLine(number: number, listing: Listing): string {
  return joined("book", number, JSON.stringify(listing));
}

export function addedLine({ says, catalog, kind, heading, callNumber, details }: Item): string {
  return joined("+", says, catalog, kind, heading, callNumber, JSON.stringify(details));
}

export function pulledLine({ says, catalog, kind, heading, callNumber }: Item, reason: Reason): string {
  return joined("-", says, catalog, kind, heading, callNumber, reason);
}

export function listingOn(line: string): Listing {
  return JSON.parse(line.slice(line.indexOf("{"))) as Listing;
}

export function itemOn(line: string): Item {
  const [, says = "", catalog = "", kind, heading = "", callNumber = "", details = ""] = line.split("\t");
  return { says, catalog, kind: kind as Item["kind"], heading, callNumber, details: JSON.parse(details) };
}
