/** The catalog in IndexedDB. Each write names the revision that it builds on, so that no tab can overwrite another's. */

import { type IDBPDatabase, openDB, unwrap } from "idb";
import type { Catalog, Edit, StoredBook } from "../catalog.js";
import { EMPTY_CATALOG } from "../catalog.js";

const [NAME, STORAGE_VERSION] = ["cardset", 1];

export class CatalogStorage {
  readonly #database: IDBPDatabase;
  readonly #otherTabs = new BroadcastChannel(NAME);
  #revision = -1;

  constructor(database: IDBPDatabase, onChangeElsewhere: () => void) {
    this.#database = database;
    this.#otherTabs.onmessage = onChangeElsewhere;
  }

  /** Throws if this browser will not keep anything. */
  static async open(onChangeElsewhere: () => void): Promise<CatalogStorage> {
    const database = await openDB(NAME, STORAGE_VERSION, {
      upgrade(fresh) {
        fresh.createObjectStore("books", { keyPath: "key" });
        fresh.createObjectStore("values");
      },
      // A newer cardset in another tab wants to migrate it.
      blocking: () => database.close(),
    });
    return new CatalogStorage(database, onChangeElsewhere);
  }

  /** The catalog, if it is not as this tab last saw it. */
  async readIfNewer(): Promise<Catalog | undefined> {
    const transaction = this.#database.transaction(["books", "values"]);
    const values = transaction.objectStore("values");
    const stored: number = (await values.get("revision")) ?? 0;
    if (stored === this.#revision) return undefined;
    const [names, contents, books] = await Promise.all([
      values.getAllKeys(),
      values.getAll(),
      transaction.objectStore("books").getAll(),
    ]);
    this.#revision = stored;
    const { revision, ...kept } = Object.fromEntries(names.map((name, at) => [name, contents[at]]));
    return { ...EMPTY_CATALOG, ...kept, books: new Map(books.map((book: StoredBook) => [book.key, book])) };
  }

  /** False, with nothing written, if another tab has written first. */
  async write({ put = [], remove = [], values = {} }: Edit): Promise<boolean> {
    const transaction = this.#database.transaction(["books", "values"], "readwrite", { durability: "strict" });
    const done = transaction.done;
    done.catch(() => undefined);
    if (((await transaction.objectStore("values").get("revision")) ?? 0) !== this.#revision) return false;
    // Plain requests, since a promise for each of 20,000 books is slow.
    const [books, kept] = [unwrap(transaction).objectStore("books"), unwrap(transaction).objectStore("values")];
    try {
      for (const key of remove) books.delete(key);
      for (const book of put) books.put(book);
      for (const [name, value] of Object.entries({ ...values, revision: this.#revision + 1 })) kept.put(value, name);
    } catch (error) {
      transaction.abort();
      throw error;
    }
    await done;
    this.#revision += 1;
    this.#otherTabs.postMessage(this.#revision);
    return true;
  }
}

export function storageFault(error: unknown): string {
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return "This browser's storage is full.";
  if (name === "VersionError" || name === "InvalidStateError")
    return "The catalog in this browser belongs to a newer cardset, and is left as it is.";
  return "This browser does not let cardset keep anything.";
}
