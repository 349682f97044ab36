/** What the worker holds: its copy of the catalog, and what it has worked out from that. */

import { slices } from "../../bytes/chunks.js";
import type { Host } from "../../host/host.js";
import type { LedgerView } from "../../ledger/ledger.js";
import { Ledger } from "../../ledger/ledger.js";
import type { Run } from "../../ledger/lines.js";
import type { MarcRecord } from "../../marc/record.js";
import { profileFrom } from "../../profile/editor.js";
import type { Profile } from "../../profile/profile.js";
import { DEFAULT_PROFILE } from "../../profile/profile.js";
import type { Catalog, Edit, StoredBook } from "../catalog.js";
import { EMPTY_CATALOG, edited } from "../catalog.js";
import { unpacked } from "../packed-record.js";

/** One call from the page. */
export interface Task {
  readonly desk: Desk;
  /** Lets other calls in, and throws if this one is no longer wanted. */
  pause(fraction?: number): Promise<void>;
  progress(fraction: number): void;
}

export class Desk {
  readonly host: Host;
  catalog: Catalog = EMPTY_CATALOG;
  profile: Profile = DEFAULT_PROFILE;
  readonly #ledgers = new Map<Run["of"], Promise<Ledger>>();

  constructor(host: Host) {
    this.host = host;
  }

  async apply(edit: Edit): Promise<void> {
    const catalog = edited(this.catalog, edit);
    if (catalog.ledger !== this.catalog.ledger) this.#ledgers.clear();
    this.catalog = catalog;
    this.profile = await profileFrom(catalog.profile, this.host);
  }

  ledger(of: Run["of"]): Promise<Ledger> {
    const ledger = this.#ledgers.get(of) ?? this.ledgerFrom(this.catalog.ledger, { of });
    this.#ledgers.set(of, ledger);
    return ledger;
  }

  async ledgerFrom(bytes: Uint8Array | undefined, view: LedgerView): Promise<Ledger> {
    const ledger = new Ledger("drawers.ledger", view, this.host);
    if (bytes) await ledger.read(slices(bytes, 1 << 20));
    return ledger;
  }

  /** In the order in which they were added. */
  books(keys?: readonly number[]): StoredBook[] {
    const { books } = this.catalog;
    return (keys ? keys.flatMap((key) => books.get(key) ?? []) : [...books.values()]).sort((a, b) => a.key - b.key);
  }
}

/** Each record's position is its place among these books. Reading them is this share of the task. */
export async function* recordsOf(
  books: readonly StoredBook[],
  task: Task,
  share: number = 1,
): AsyncGenerator<MarcRecord> {
  for (const [at, { marc }] of books.entries()) {
    await task.pause((at / books.length) * share);
    yield unpacked(marc, at + 1);
  }
}
