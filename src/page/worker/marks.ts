/** Which books are new, changed or in trouble. */

import type { CardSet } from "../../cards/card-set.js";
import { prepareCards } from "../../jobs/cards/prepare.js";
import { changeOf } from "../../ledger/change.js";
import { Comparison } from "../../ledger/comparison.js";
import { planNewCards } from "../../ledger/new-cards.js";
import { formatOf } from "../../marc/record.js";
import type { Settings } from "../../profile/settings.js";
import type { Scheme } from "../../profile/vocabulary.js";
import { SCHEMES } from "../../profile/vocabulary.js";
import { callNumberOf } from "../../rules/shelving.js";
import type { Fonts } from "../../typeset/fonts/fonts.js";
import type { Preferences } from "../catalog.js";
import type { Task } from "./desk.js";
import { recordsOf } from "./desk.js";

export type TroubleKind = "no-library" | "no-title" | "no-number" | "no-subject" | "no-type" | "doubt";

export interface Mark {
  readonly state: "new" | "changed" | undefined;
  readonly troubles: readonly TroubleKind[];
  /** The schemes under which it would have a call number, and the thesauri of its subjects that do not print. */
  readonly schemes: readonly Scheme[];
  readonly thesauri: readonly string[];
}

function schemesOf({ entry, holdings }: CardSet): Scheme[] {
  const { context } = entry;
  const under = (scheme: Scheme): Settings => ({
    ...context.settings,
    callNumber: { ...context.settings.callNumber, scheme },
  });
  return SCHEMES.filter((scheme) =>
    callNumberOf({ ...entry, context: { ...context, settings: under(scheme) } }, holdings),
  );
}

function lacksType({ cards }: CardSet, fonts: Fonts): boolean {
  const text = cards[0]?.content.paragraphs.flatMap(({ spans }) => spans.map((span) => span.text)).join("") ?? "";
  if (/[^ -\u024f]/.test(text)) fonts.require(text);
  return fonts.takeMissing().length > 0;
}

function markOf(sets: readonly CardSet[], fonts: Fonts, { usesCallNumbers }: Preferences): Omit<Mark, "state"> {
  const [first] = sets;
  if (!first) return { troubles: [], schemes: [], thesauri: [] };
  const bare = sets.find(({ pack, entry }) => pack.catalog.cards.includes("subject") && entry.subjects.length === 0);
  const thesauri = [...new Set(bare?.entry.context.omissions.flatMap(({ thesaurus }) => thesaurus ?? []))];
  const troubles = [
    !first.entry.title && "no-title",
    usesCallNumbers && sets.some(({ callNumber }) => !callNumber) && "no-number",
    thesauri.length > 0 && "no-subject",
    lacksType(first, fonts) && "no-type",
  ] as const;
  return { troubles: troubles.filter((trouble) => trouble !== false), schemes: schemesOf(first), thesauri };
}

/** Of these books, or of all. */
export async function marksOf(keys: readonly number[] | undefined, task: Task): Promise<Map<number, Mark>> {
  const { desk } = task;
  const books = desk.books(keys);
  const { planning, press } = await prepareCards({ profile: desk.profile }, desk.host, () => undefined);
  const request = { ledger: await desk.ledger("cards"), isComplete: () => !keys, allowsRenumbering: !keys };
  const comparison = new Comparison(request, undefined, desk.host);
  const marks = new Map<number, Omit<Mark, "state">>();
  for await (const { record, sets } of planNewCards(recordsOf(books, task), planning, comparison, desk.host))
    marks.set(record.position, markOf(sets, press.fonts, desk.catalog.preferences));
  const states = changeOf(comparison).records;
  return new Map(
    books.map(({ key, marc, doubt }, at): [number, Mark] => {
      const isUnheld = !marks.has(at + 1) && formatOf({ leader: marc }) === "bibliographic";
      const {
        troubles = isUnheld ? (["no-library"] as const) : [],
        schemes = [],
        thesauri = [],
      } = marks.get(at + 1) ?? {};
      return [
        key,
        { state: states.get(at + 1), troubles: doubt ? [...troubles, "doubt"] : troubles, schemes, thesauri },
      ];
    }),
  );
}
