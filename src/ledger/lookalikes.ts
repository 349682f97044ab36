/** Finds the known books that a record may be, without comparing it with them all. */

import type { Counts } from "../report/counts.js";
import { groupedBy } from "../report/counts.js";
import { gist } from "../rules/punctuation.js";
import { likeness } from "./likeness.js";
import type { Listing } from "./lines.js";

interface Listed {
  readonly listing: Listing;
}

/** A clue that more books than this share tells nothing. */
const MOST_CANDIDATES = 50;

/** Two listings of one book share at least one of these. */
function cluesOf({ id, mainEntry, title, isbn, accessions, callNumber, edition }: Listing): string[] {
  const clues = [
    id && `id ${id}`,
    edition,
    isbn,
    gist(title),
    gist(mainEntry + callNumber),
    ...accessions.map((each) => `copy ${each}`),
  ];
  return clues.filter(Boolean);
}

export class Lookalikes<Known extends Listed> {
  readonly #free: Set<Known>;
  readonly #byClue: Map<string, Known[]>;
  readonly #idsMet: Counts<string>;

  /** `free` are the books that no record has been found to be yet. `idsMet` counts the records' 001s. */
  constructor(free: Set<Known>, idsMet: Counts<string>) {
    [this.#free, this.#idsMet] = [free, idsMet];
    this.#byClue = groupedBy(free, ({ listing }) => (listing.reference ? [] : cluesOf(listing)));
  }

  withId(id: string): Known[] {
    return this.#byClue.get(`id ${id}`) ?? [];
  }

  /** A notice of deletion may hold little more than its 001. */
  likely(listing: Listing, trustsAbsence: boolean, isNotice: boolean = false): { known: Known; score: number }[] {
    const lists = cluesOf(listing).map((clue) => this.#byClue.get(clue) ?? []);
    const books = [...new Set(lists.filter(({ length }) => length <= MOST_CANDIDATES).flat())].filter((book) =>
      this.#free.has(book),
    );
    const trustsId = !isNotice && this.#idsMet.get(listing.id) === 1 && this.withId(listing.id).length <= 1;
    const evidence = { trustsId, trustsAbsence: trustsAbsence || isNotice };
    const pairs = books
      .map((known) => ({ known, score: likeness(known.listing, listing, evidence) }))
      .filter(({ score }) => score > 0);
    return isNotice && !listing.title && pairs.length > 1 ? [] : pairs;
  }

  /** Pairs records with books, the likeliest first. Those books are then no longer free. */
  paired<Met extends Listed>(
    records: readonly Met[],
    trustsAbsence: boolean,
    isNotice: (record: Met) => boolean,
  ): Map<Met, Known> {
    const pairs = records.flatMap((record) =>
      this.likely(record.listing, trustsAbsence, isNotice(record)).map((pair) => ({ record, ...pair })),
    );
    const found = new Map<Met, Known>();
    for (const { record, known } of pairs.sort((a, b) => b.score - a.score))
      if (!found.has(record) && this.#free.delete(known)) found.set(record, known);
    return found;
  }
}
