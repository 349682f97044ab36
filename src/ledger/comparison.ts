/**
 * A run against a ledger. What to print is decided record by record: whatever the drawers do not hold. What to pull
 * waits for the end, since only then is it known which books were absent.
 */

import type { Host } from "../host/host.js";
import { Store } from "../host/store.js";
import type { MarcRecord } from "../marc/record.js";
import { isDeleted } from "../marc/record.js";
import type { Profile } from "../profile/profile.js";
import { Counts, groupedBy } from "../report/counts.js";
import type { Report } from "../report/problem.js";
import { route } from "../rules/routing.js";
import type { Book, Held } from "./ledger.js";
import { asNumber, type Ledger, take } from "./ledger.js";
import { haveOtherIds, nameOf } from "./likeness.js";
import type { Item, Listing, Reason } from "./lines.js";
import { addedLine, catalogCell, itemOn } from "./lines.js";
import { Lookalikes } from "./lookalikes.js";

export interface LedgerRequest {
  readonly ledger: Ledger;
  /** Asked at the end: whether a book that the run did not meet is withdrawn. */
  isComplete(): boolean;
  /** Record what is new, and print none of it. */
  readonly assumePrinted?: boolean | undefined;
  /** Print all that the records make, and record what is new. */
  readonly reprints?: boolean | undefined;
  /** Print what the ledger's next run printed. The ledger is viewed as it was before that. */
  readonly repeats?: boolean | undefined;
  /** The run may be complete, so a record with a new 001 can take over the cards of an old one. */
  readonly allowsRenumbering?: boolean | undefined;
}

/** A card or label that a record makes. The rest of it is worked out only if it is new. */
export interface Offer {
  readonly says: string;
  item(): Item;
}

/** A book that the run alters. */
export interface Alteration {
  readonly listing: Listing;
  /** The place of its record in the input. None for a book that was absent. */
  readonly position?: number | undefined;
  book: Book | undefined;
  /** Where its new lines are stored. */
  readonly added: number | undefined;
  leaving: readonly Held[];
  /** Why they leave, if the book as a whole does. */
  readonly reason?: Reason | undefined;
}

/** A record that no library takes is skipped, and that is no reason to pull its cards or labels. */
export function isSkipped(record: MarcRecord, profile: Profile): boolean {
  return !isDeleted(record) && route(record, profile).libraries.size === 0;
}

export class Comparison {
  readonly request: LedgerRequest;
  readonly alterations: Alteration[] = [];
  /** The books that the run has not met. */
  readonly absent: Set<Book>;
  readonly #catalogs: ReadonlySet<string> | undefined;
  readonly #added: Store<string[]>;
  readonly #byName: Map<string, Book[]>;
  #builtLookalikes: Lookalikes<Book> | undefined;
  readonly #ids = new Counts<string>();
  readonly #bookCount: number;
  #isSettled = false;

  /** `catalogs` are those that the run is narrowed to. The cards of others are left alone. */
  constructor(request: LedgerRequest, catalogs: readonly string[] | undefined, host: Host) {
    this.request = request;
    this.#catalogs = catalogs && new Set(catalogs.map(catalogCell));
    this.#added = new Store(5000, host);
    this.absent = new Set([...request.ledger.books.values()].filter(({ held }) => held.length > 0));
    this.#byName = groupedBy(this.absent, ({ listing }) => [nameOf(listing)]);
    this.#bookCount = this.#absentBooks().length;
  }

  /** Which of a record's offers to print. */
  meet(record: MarcRecord, listing: Listing, offers: readonly Offer[]): boolean[] {
    if (!listing.reference) this.#ids.add(listing.id);
    const says = offers.map((offer) => asNumber(offer.says));
    const book = this.#sharingMost(listing, says);
    const leaving = book ? this.inScope(book) : [];
    const areNew = says.map((each) => !take(leaving, each));
    if (book) this.absent.delete(book);

    const lines = offers.filter((_, at) => areNew[at]).map((offer) => addedLine(offer.item()));
    if (!book || lines.length + leaving.length > 0 || haveOtherIds(book.listing, listing)) {
      const added = lines.length > 0 ? this.#added.add(lines) : undefined;
      this.alterations.push({
        listing,
        position: record.position,
        book,
        added,
        leaving,
        reason: isDeleted(record) ? "deleted" : undefined,
      });
    }
    const { assumePrinted, reprints, repeats } = this.request;
    return says.map(
      (each, at) => reprints || (areNew[at] === true && (repeats ? this.#wasPrinted(each) : !assumePrinted)),
    );
  }

  /** Once every record is met: pairs those that share no card with the books that they were, and withdraws the rest. */
  settle(report: Report): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    const strangers = this.alterations.filter(({ book, listing }) => !book && !listing.reference);
    const trustsAbsence = this.#absentBooks().length * 2 <= this.#bookCount || this.request.isComplete();
    const pairs =
      strangers.length > 0
        ? this.#lookalikes.paired(strangers, trustsAbsence, ({ reason }) => reason === "deleted")
        : [];
    for (const [stranger, book] of pairs) [stranger.book, stranger.leaving] = [book, this.inScope(book)];
    if (this.request.isComplete()) for (const book of this.#absentBooks()) this.pull(book, "withdrawn");
    for (const { listing } of strangers.filter(({ book }) => !book)) this.#reportNamesake(listing, report);
  }

  pull(book: Book, reason: Reason): void {
    this.absent.delete(book);
    this.alterations.push({ listing: book.listing, book, added: undefined, leaving: this.inScope(book), reason });
  }

  inScope({ held }: Book): Held[] {
    return held.filter(({ catalog }) => this.#catalogs?.has(catalog) ?? true);
  }

  addedLines({ added }: Alteration): readonly string[] {
    return added === undefined ? [] : this.#added.get(added);
  }

  /** What the drawers will hold, as far as the run has gone. */
  *standing(): Generator<Item> {
    const { ledger } = this.request;
    const leaving = new Set(this.alterations.flatMap((each) => each.leaving));
    for (const book of ledger.books.values())
      for (const held of book.held) if (!leaving.has(held)) yield ledger.item(held);
    for (const alteration of this.alterations) yield* this.addedLines(alteration).map(itemOn);
  }

  close(): void {
    this.#added.close();
  }

  #wasPrinted(says: number): boolean {
    const { printedThen } = this.request.ledger;
    if (!printedThen.get(says)) return false;
    printedThen.add(says, -1);
    return true;
  }

  #absentBooks(): Book[] {
    return [...this.absent].filter(({ listing }) => !listing.reference);
  }

  /** A run with nothing new never needs them. */
  get #lookalikes(): Lookalikes<Book> {
    this.#builtLookalikes ??= new Lookalikes(this.absent, this.#ids);
    return this.#builtLookalikes;
  }

  /** The absent book that has most of these cards. */
  #sharingMost(listing: Listing, says: readonly number[]): Book | undefined {
    const mayBeRenumbered = this.request.allowsRenumbering || listing.reference;
    let [best, most]: [Book | undefined, number] = [undefined, 0];
    const consider = (book: Book): boolean => {
      const isRenumbered = haveOtherIds(book.listing, listing);
      if (!this.absent.has(book) || (isRenumbered && !mayBeRenumbered)) return false;
      const shared = book.held.filter((held) => says.includes(held.says)).length;
      const isWhole = shared === says.length && !isRenumbered;
      const merit = shared === 0 ? 0 : shared + (isRenumbered ? 0 : 0.5);
      if (merit > most) [best, most] = [book, merit];
      return isWhole;
    };
    if (says.length === 0 || this.#byName.get(nameOf(listing))?.some(consider) || best || listing.reference)
      return best;
    // A spine label outlives a corrected title, but many books have the same one.
    for (const { known } of this.#lookalikes.likely(listing, false)) consider(known);
    return best;
  }

  #reportNamesake(listing: Listing, report: Report): void {
    const namesake = this.#lookalikes.withId(listing.id).find((book) => this.absent.has(book));
    if (!namesake) return;
    const message = `the 001 ${listing.id} was on "${namesake.listing.title}", and this run's record with it may be another book, so no card of the first is pulled; --complete would settle it`;
    report({ severity: "warning", kind: "shared-001", message });
  }
}
