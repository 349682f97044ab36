/** The difference that a run makes to the drawers: its counts, what to pull, and its lines for the ledger. */

import { counted } from "../report/problem.js";
import type { Comparison } from "./comparison.js";
import type { Pull } from "./ledger.js";
import type { Item, Reason, Run } from "./lines.js";
import { bookLine, itemOn, pulledLine } from "./lines.js";

export interface Change {
  readonly counts: Pick<Run, "new" | "replaced" | "pulled">;
  readonly pulls: readonly Pull[];
  /** The position of each record that alters the drawers, and whether they held any of it before. */
  readonly records: ReadonlyMap<number, "new" | "changed">;
  /** None if there is nothing to record. */
  readonly lines: (() => Iterable<string>) | undefined;
}

/** An old card is replaced by a new one of its kind: under the same heading, or else under any. */
function reasonsFor(leaving: readonly Item[], added: readonly Item[]): Reason[] {
  const unpaired = new Set(added);
  const isReplaced = (old: Item, byAnyHeading: boolean): boolean =>
    [...unpaired].some(
      (now) =>
        now.catalog === old.catalog &&
        now.kind === old.kind &&
        (byAnyHeading || now.heading === old.heading) &&
        unpaired.delete(now),
    );
  const underSameHeading = leaving.map((old) => isReplaced(old, false));
  return leaving.map((old, at) => (underSameHeading[at] || isReplaced(old, true) ? "replaced" : "dropped"));
}

export function changeOf(comparison: Comparison): Change {
  const { ledger, assumePrinted, repeats } = comparison.request;
  const counts = { new: 0, replaced: 0, pulled: 0 };
  const records = new Map<number, "new" | "changed">();
  const entries = comparison.alterations.flatMap((alteration) => {
    const { book, listing, position, leaving, reason } = alteration;
    const added = comparison.addedLines(alteration);
    if (added.length + leaving.length === 0 && (!book || book.listing === listing)) return [];
    const reasons = reason
      ? leaving.map(() => reason)
      : reasonsFor(
          leaving.map((held) => ledger.item(held)),
          leaving.length > 0 ? added.map(itemOn) : [],
        );
    const replaced = reasons.filter((each) => each === "replaced").length;
    counts.new += added.length - replaced;
    counts.replaced += replaced;
    if (position && added.length + leaving.length > 0) records.set(position, book ? "changed" : "new");
    const pulls = leaving.map((held, at): Pull => {
      const why = reasons[at] ?? "dropped";
      return { held, reason: assumePrinted && why === "replaced" ? "accepted" : why };
    });
    return { alteration, pulls };
  });

  function* lines(): Generator<string> {
    let last = ledger.lastBookNumber;
    for (const { alteration, pulls } of entries) {
      yield bookLine(alteration.book?.number ?? ++last, alteration.listing);
      for (const { held, reason } of pulls) yield pulledLine(ledger.item(held), reason);
      yield* comparison.addedLines(alteration);
    }
  }
  const pulls = (repeats ? ledger.pulledThen : entries.flatMap((each) => each.pulls)).filter(
    ({ reason }) => reason !== "accepted",
  );
  counts.pulled = pulls.length;
  return { counts, pulls, records, lines: entries.length > 0 && !repeats ? lines : undefined };
}

/** `12 new, 5 replaced, 7 pulled` */
export function describeCounts(counts: Change["counts"]): string {
  return (["new", "replaced", "pulled"] as const).map((name) => counted(counts[name], name, name)).join(", ");
}
