/** The cards to take out, by catalog and in filing order. */

import { cardKeys } from "../cards/card-key.js";
import { END } from "../filing/heading-key.js";
import { Sorter } from "../filing/sorter.js";
import type { Host } from "../host/host.js";
import { parseCallNumber } from "../rules/call-number-parts.js";
import type { Ledger, Pull } from "./ledger.js";
import { REASONS } from "./lines.js";

export interface PullEntry {
  readonly record: string;
  readonly catalog: string;
  readonly kind: string;
  /** Null on a card that has none above its entry. */
  readonly heading: string | null;
  readonly mainEntry: string;
  readonly title: string;
  readonly callNumber: string;
  readonly reason: string;
}

export function* pullList(pulls: readonly Pull[], ledger: Ledger, host: Host): Generator<PullEntry> {
  const sorter = new Sorter<PullEntry>(20_000, host);
  try {
    for (const { held, reason } of pulls) {
      const { catalog, kind, heading, callNumber, details } = ledger.item(held);
      const { id, mainEntry, title, filing: entry = { mainEntry, title, year: "" } } = ledger.listingWhenPrinted(held);
      const { filesAs = heading || entry.mainEntry, periods, classNumber, shelf } = details;
      const filing = {
        heading: filesAs,
        periods: periods ?? (kind === "subject" || kind === "reference" ? [] : undefined),
        classNumber,
        entry,
        callNumber: shelf && parseCallNumber(shelf[0], { stated: shelf[1] }),
      };
      const [key] = cardKeys([{ kind: kind === "spine" || kind === "pocket" ? "shelflist" : kind, filing }]);
      const words = { heading: heading || null, mainEntry, title, callNumber, reason: REASONS[reason] };
      sorter.add(catalog + END + key, { record: id, catalog, kind, ...words });
    }
    yield* sorter.sorted();
  } finally {
    sorter.close();
  }
}
