/** Rows that are copies of one book become one, whatever their order. */
import { groupedBy } from "../report/counts.js";
import { isbn13 } from "../rules/isbn.js";
import { byNumbers } from "../rules/shelving.js";
import { fingerprint } from "../text/fingerprint.js";
import { folded } from "../text/folded.js";
import type { Book, Item } from "./book.js";
import { invertedForm } from "./names.js";

export interface Entered<Place> {
  readonly book: Book;
  readonly place: Place;
}

/** What makes two rows the same book, if their ISBNs agree. */
function sameness({ title, subtitle, names, edition, publisher, date, series, host, isbns, lccn }: Book): string {
  const texts = [
    title,
    subtitle,
    names[0] && invertedForm(names[0]),
    edition,
    publisher,
    date,
    series[0]?.[1],
    host?.join(" "),
  ];
  return title
    ? texts.map((text) => folded(text ?? "") || text).join("|")
    : [isbns.valid, isbns.invalid, lccn].join("|");
}

function isbnOf({ isbns }: Book): string {
  return isbns.valid.map((each) => isbn13(each) ?? "").sort()[0] ?? "";
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [folded(JSON.stringify(item)), item])).values()];
}

/** Copies with nothing else to tell them apart are numbered. */
function numbered(items: readonly Item[]): Item[] {
  const sorted = items.toSorted((a, b) => byNumbers(JSON.stringify(a), JSON.stringify(b)));
  return [...groupedBy(sorted, ({ library, volume }) => `${library} ${volume}`).values()].flatMap((like) => {
    const taken = new Set(like.map(({ copy }) => copy?.replace(/\D/g, "")));
    let next = 0;
    return like.map((item) => {
      if (like.length === 1 || item.copy || item.accession) return item;
      do next += 1;
      while (taken.has(String(next)));
      return { ...item, copy: String(next) };
    });
  });
}

/** The fullest row speaks first, and the others fill its gaps. */
function merged(copies: readonly Book[]): Book {
  if (copies.length === 1 && copies[0]) return { ...copies[0], items: numbered(copies[0].items) };
  const books = copies
    .map((book) => ({ book, text: JSON.stringify({ ...book, items: undefined, id: undefined }) }))
    .sort((a, b) => b.text.length - a.text.length || byNumbers(a.text, b.text))
    .map(({ book }) => book);
  const filled = books
    .toReversed()
    .flatMap((book) => Object.entries(book).filter(([, value]) => value !== undefined && String(value) !== ""));
  return {
    ...(books[0] as Book),
    ...Object.fromEntries(filled),
    id: books.flatMap(({ id }) => id ?? []).sort(byNumbers)[0],
    notes: distinct(books.flatMap(({ notes }) => notes)),
    subjects: distinct(books.flatMap(({ subjects }) => subjects)),
    isbns: {
      valid: books.find(isbnOf)?.isbns.valid ?? [],
      invalid: distinct(books.flatMap(({ isbns }) => isbns.invalid)),
    },
    items: numbered(books.flatMap(({ items }) => items)),
  };
}

/** Whether a 001 is one that `withCopiesJoined` made. */
export function isMadeId(id: string): boolean {
  return /^b[\da-f]{12}$/.test(id);
}

/** Each book with an `id` that depends on what it is, and with the places of its rows. */
export function* withCopiesJoined<Place>(rows: readonly Entered<Place>[]): Generator<{ book: Book; places: Place[] }> {
  for (const [same, alike] of groupedBy(rows, ({ book }) => sameness(book))) {
    const byIsbn = groupedBy(alike, ({ book }) => isbnOf(book));
    // A copy with no ISBN goes with the others, unless they disagree.
    const isOne = byIsbn.size - Number(byIsbn.has("")) <= 1;
    for (const [isbn, copies] of isOne ? [["", alike] as const] : byIsbn) {
      const book = merged(copies.map((each) => each.book));
      yield {
        book: { ...book, id: book.id ?? `b${fingerprint(same + isbn).slice(0, 12)}` },
        places: copies.map(({ place }) => place),
      };
    }
  }
}
