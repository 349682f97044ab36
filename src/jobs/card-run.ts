/** The first half of the main job: records in; typeset cards out, in print order. */

import { AuthorityIndex } from "../cards/authority-index.js";
import { type CardSet, cardSetsOf } from "../cards/card-set.js";
import type { PlannedCard } from "../cards/planned-card.js";
import { whyNoReferenceCard } from "../cards/reference-cards.js";
import { ReferencePile } from "../cards/reference-pile.js";
import { warningsOf, whyNoCards } from "../cards/warnings.js";
import { cardKeys } from "../filing/card-key.js";
import { Sorter } from "../filing/sorter.js";
import { Store } from "../host/store.js";
import { formatOf, type MarcRecord, placeOf, recordId } from "../marc/record.js";
import { counted, type Report } from "../report/problem.js";
import { type Pack, type Profile, packsOf } from "../profile/profile.js";
import type { Settings } from "../profile/settings.js";
import type { Card } from "../typeset/card.js";
import { reportMissing } from "../typeset/fonts/missing-characters.js";
import type { Line } from "../typeset/line.js";
import type { Press } from "../typeset/paragraph-rows.js";
import { type CardBody, type TypesetCard, typesetCards } from "../typeset/typeset.js";
import type { CardSelection } from "./cards/options.js";
import { chosenRecords, type Records, routeAndReport } from "../rules/chosen-records.js";
import { Tally } from "../cards/tally.js";

/** A first card and its extension cards, which file as one. A tuple, since a large run writes each to disk and reads it back. */
type Filed = readonly [
  pack: number,
  record: string,
  kind: Card["kind"],
  firstBody: number,
  of: number,
  heading: string | null,
  headingLines: readonly Line[],
  laterHeadingLines: readonly Line[] | null,
  originalHeading: string | null,
];

/** Cards held in memory before the run spills to disk. Larger is no quicker: the garbage collector takes the gain. */
const [SETS_IN_MEMORY, BODIES_IN_MEMORY] = [20_000, 4000];

/** A record with hundreds of names repeats its hundreds of tracings under each. */
const MANY_CARDS = 1000;

function withBothScripts(settings: Settings): Settings {
  return settings.scripts === "original" ? { ...settings, scripts: "both" } : settings;
}

export class CardRun {
  readonly packs: readonly Pack[];
  readonly tally: Tally = new Tally();
  readonly bodies: Store<CardBody> = new Store<CardBody>(BODIES_IN_MEMORY);
  /** How many cards each pack has. */
  readonly counts: number[];
  readonly #sorter = new Sorter<Filed>(SETS_IN_MEMORY);
  readonly #profile: Profile;
  readonly #press: Press;
  readonly #selection: CardSelection;
  readonly #keepsPacks: boolean;
  readonly #report: Report;

  /** `byPack` keeps each pack together even in input order. */
  constructor(profile: Profile, press: Press, selection: CardSelection & { byPack?: boolean }, report: Report) {
    this.packs = packsOf(profile, selection);
    this.counts = this.packs.map(() => 0);
    this.#profile = profile;
    this.#press = press;
    this.#selection = selection;
    this.#keepsPacks = selection.order !== "input" || selection.byPack === true;
    this.#report = report;
  }

  async add(records: Records): Promise<void> {
    const { authorities } = this.#selection;
    const [index, references] = [new AuthorityIndex(), new ReferencePile(this.packs)];
    try {
      if (authorities) await index.addAll(authorities);
      for await (const record of chosenRecords(records, this.#selection.records)) {
        const format = formatOf(record);
        this.tally.records += 1;
        this.tally.joinedHoldings += record.holdings?.length ?? 0;
        if (format === "bibliographic") {
          index.note(record, this.#addBibliographic(record), this.#report);
        } else if (format !== "authority") this.tally.addCardless(format);
        else if (references.add(record) === 0) this.tally.addCardless(format, whyNoReferenceCard(record, this.packs));
      }
      for (const record of index.records()) references.add(record, index);
      for (const { record, card } of references.cards()) this.#file(record, [card], typesetCards([card], this.#press));
    } finally {
      index.close();
      references.close();
    }
  }

  *cards(): Generator<{ card: Card; pack: number }> {
    for (const [
      pack,
      record,
      kind,
      firstBody,
      of,
      heading,
      headingLines,
      laterLines,
      original,
    ] of this.#sorter.sorted()) {
      const [library, catalog] = [this.packs[pack]?.library.code ?? null, this.packs[pack]?.catalog.name ?? ""];
      for (let at = 0; at < of; at++) {
        const lines = (at > 0 && laterLines) || headingLines;
        const originalHeading = original ?? undefined;
        yield {
          pack,
          card: {
            record,
            library,
            catalog,
            kind,
            heading,
            originalHeading,
            number: at + 1,
            of,
            headingLines: lines,
            bodyId: firstBody + at,
          },
        };
      }
    }
  }

  close(): void {
    this.#sorter.close();
    this.bodies.close();
  }

  #addBibliographic(record: MarcRecord): CardSet[] {
    const routing = routeAndReport(record, this.#profile, this.#report);
    const set = (
      adjust?: (settings: Settings) => Settings,
    ): { sets: CardSet[]; cards: PlannedCard[]; typeset: TypesetCard[] } => {
      const sets = cardSetsOf(record, routing, this.packs, adjust);
      const cards = sets.flatMap((each) => each.cards);
      return { sets, cards, typeset: typesetCards(cards, this.#press) };
    };
    let result = set();
    // Where the original script cannot be drawn, the romanized form must not be missing too.
    if (this.#press.fonts.hasMissing && result.sets.some(({ pack }) => pack.catalog.settings.scripts === "original"))
      result = set(withBothScripts);
    const { sets, cards, typeset } = result;
    this.#file(record, cards, typeset);
    if (cards.length > 0) this.tally.addSets(sets);
    else if (routing.libraries.size > 0) this.tally.addCardless("bibliographic", whyNoCards(record, sets));

    const physical = typeset.reduce((sum, { bodies }) => sum + bodies.length, 0);
    const many = { kind: "many-cards", message: `it makes ${counted(physical, "card")}; try --short` };
    for (const warning of [...warningsOf(record, sets), ...(physical > MANY_CARDS ? [many] : [])])
      this.#report({ severity: "warning", ...placeOf(record), ...warning });
    return sets;
  }

  #file(record: MarcRecord, cards: readonly PlannedCard[], typeset: readonly TypesetCard[]): void {
    reportMissing(this.#press.fonts.takeMissing(), record, this.#press.fonts, this.#report);
    const id = recordId(record);
    const keys = this.#selection.order === "input" ? [] : cardKeys(cards);
    const stored = new Map<readonly CardBody[], number>();
    for (const [at, { heading: headingLines, laterHeading, bodies }] of typeset.entries()) {
      const { kind, heading, pack: own } = cards[at] as PlannedCard;
      const firstBody = stored.get(bodies) ?? this.bodies.size;
      if (!stored.has(bodies)) for (const body of bodies) this.bodies.add(body);
      stored.set(bodies, firstBody);

      const pack = this.packs.indexOf(own);
      const key = (this.#keepsPacks ? String.fromCharCode(0x30 + pack) : "") + (keys[at] ?? "");
      this.#sorter.add(key, [
        pack,
        id,
        kind,
        firstBody,
        bodies.length,
        heading?.text ?? null,
        headingLines,
        laterHeading ?? null,
        heading?.original ?? null,
      ]);
      this.counts[pack] = (this.counts[pack] ?? 0) + bodies.length;
      this.tally.addCards(cards[at] as PlannedCard, bodies.length);
    }
  }
}
