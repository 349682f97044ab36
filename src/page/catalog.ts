/** All that the page remembers. This is version 1 of its storage: a change to these types needs a migration. */

export interface StoredBook {
  readonly key: number;
  /** See packed-record.ts. */
  readonly marc: string;
  /** A fingerprint of the record as its file had it, so that loading that file again keeps a correction made here. */
  readonly source?: string | undefined;
  /** What was guessed in reading its row, until someone has looked. */
  readonly doubt?: string | undefined;
}

/** How one printer treats one stock. */
export interface Calibration {
  /** Right and down, in mm. */
  readonly x: number;
  readonly y: number;
  readonly isTurned: boolean;
}

export interface Stock {
  readonly sheet: string;
  readonly startCell: number;
}

export interface Preferences {
  readonly isSetUp: boolean;
  readonly name: string;
  /** If not, a book without one is in no trouble. */
  readonly usesCallNumbers: boolean;
  readonly face: "typed" | "printed";
  readonly isThreeByFive: boolean;
  readonly cards: Stock;
  readonly labels: Stock;
  readonly hasPockets: boolean;
  readonly perDrawer: number;
  /** By sheet. */
  readonly calibrations: Readonly<Record<string, Calibration>>;
}

export interface PrintRequest {
  readonly what: "cards" | "labels" | "guides" | "pull" | "catalog";
  /** None for all the books. */
  readonly keys?: readonly number[] | undefined;
  readonly onlyNew: boolean;
  readonly library?: string | undefined;
  readonly catalog?: string | undefined;
  /** After a jam. */
  readonly sheets?: string | undefined;
}

/** Sheets that were made, and that nobody has yet said came out well. */
export interface Pending {
  readonly request: PrintRequest;
  readonly summary: string;
  readonly pulled: number;
  /** The ledger as it will be. None if they were all printed before. */
  readonly ledger: Uint8Array | undefined;
  /** The first free cell after them. */
  readonly nextCell: number;
}

export interface Values {
  /** Its YAML. */
  readonly profile: string;
  readonly preferences: Preferences;
  readonly ledger: Uint8Array | undefined;
  readonly pending: Pending | undefined;
  readonly changesNotBackedUp: number;
  readonly backedUpOn: string | undefined;
}

export interface Catalog extends Values {
  readonly books: ReadonlyMap<number, StoredBook>;
}

export interface Edit {
  readonly put?: readonly StoredBook[];
  readonly remove?: readonly number[];
  readonly values?: Partial<Values>;
}

export const EMPTY_CATALOG: Catalog = {
  books: new Map(),
  profile: "version: 1\nshort: true\ncallNumber: { scheme: dewey }\n",
  preferences: {
    isSetUp: false,
    name: "",
    usesCallNumbers: true,
    face: "typed",
    isThreeByFive: false,
    cards: { sheet: "avery-5388", startCell: 1 },
    labels: { sheet: "avery-5160", startCell: 1 },
    hasPockets: false,
    perDrawer: 800,
    calibrations: {},
  },
  ledger: undefined,
  pending: undefined,
  changesNotBackedUp: 0,
  backedUpOn: undefined,
};

export const NO_CALIBRATION: Calibration = { x: 0, y: 0, isTurned: false };

export function edited(catalog: Catalog, { put = [], remove = [], values }: Edit): Catalog {
  if (put.length + remove.length === 0) return { ...catalog, ...values };
  const books = new Map(catalog.books);
  for (const key of remove) books.delete(key);
  for (const book of put) books.set(book.key, book);
  return { ...catalog, ...values, books };
}

/** The edit that makes one catalog into another. */
export function difference(from: Catalog, { books, ...values }: Catalog): Edit {
  const isSame = (book: StoredBook, old: StoredBook | undefined): boolean =>
    old?.marc === book.marc && old.source === book.source && old.doubt === book.doubt;
  const changed = Object.entries(values).filter(([name, value]) => from[name as keyof Values] !== value);
  return {
    put: [...books.values()].filter((book) => !isSame(book, from.books.get(book.key))),
    remove: [...from.books.keys()].filter((key) => !books.has(key)),
    values: Object.fromEntries(changed),
  };
}

/** Above any key that a book has or had, so that one brought back by Undo finds its own free. */
export function nextKey({ books }: Catalog): number {
  let key = Date.now() * 1000;
  for (const taken of books.keys()) key = Math.max(key, taken + 1);
  return key;
}

/** The flags of a command that would print as the page does. */
export function stockOptions(
  preferences: Preferences,
  use: "cards" | "labels",
): { layout: string; sheet: string; offset: string; rotate: 0 | 90; startCell: number } {
  const { sheet, startCell } = preferences[use];
  const { x, y, isTurned } = preferences.calibrations[sheet] ?? NO_CALIBRATION;
  const layout =
    preferences.face + (preferences.isThreeByFive || preferences.cards.sheet === "avery-5388" ? "-3x5" : "");
  return { layout, sheet, offset: `${x},${y}`, rotate: isTurned ? 90 : 0, startCell };
}
