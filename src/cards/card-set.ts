/** Which cards a bibliographic record makes for each receiving catalog. */

import { type MarcRecord, subfield, subfields } from "../marc/record.js";
import type { Catalog, Pack } from "../profile/profile.js";
import type { Settings } from "../profile/settings.js";
import { alwaysRunsOn, type EntryKind } from "../profile/vocabulary.js";
import { type CallNumber, callNumberOf, stampedLines } from "../rules/call-number.js";
import { type Entry, entryOf, filingElementsOf, shortTitleOf, yearOf } from "../rules/entry.js";
import { filingForm, type Tracing } from "../rules/headings.js";
import { copiesStatement, type Holding } from "../rules/holdings.js";
import { controlNumberOf } from "../rules/numbers.js";
import { bodyParagraphs, type Paragraph, tracingParagraphs } from "../rules/paragraphs.js";
import { ledBy } from "../rules/punctuation.js";
import type { Routing } from "../rules/routing.js";
import type { Field } from "../rules/scripts.js";
import { type CardContent, type CardHeading, inCapitals, type PlannedCard } from "./planned-card.js";

/** OCLC's limit for the user's data on the bottom line. */
export const USER_DATA_LENGTH = 22;

/** What one catalog gets for one record. */
export interface CardSet {
  readonly pack: Pack;
  readonly entry: Entry;
  readonly holdings: readonly Holding[];
  readonly callNumber: CallNumber | undefined;
  readonly cards: readonly PlannedCard[];
}

export function userDataField({ context }: Entry): Field | undefined {
  return context.fields.findLast(({ tag }) => tag === "910");
}

export function userDataOf(entry: Entry): string {
  return subfields(userDataField(entry), "a").join(" ");
}

function holdingsParagraphs(holdings: readonly Holding[], settings: Settings): Paragraph[] {
  const spans = holdings.map((holding) => ({
    gap: "; ",
    text: copiesStatement(holding, settings),
    field: holding.field,
  }));
  return spans.some(({ text }) => text)
    ? [{ role: "holdings", spans: spans.filter(({ text }) => text), direction: "ltr" }]
    : [];
}

/** Gives the content for each kind of card, and the same object for kinds that do not differ. */
function contentsOf(
  entry: Entry,
  number: CallNumber | undefined,
  holdings: readonly Holding[],
): (kind: EntryKind) => CardContent {
  const { settings, record } = entry.context;
  const [body, tracings] = [bodyParagraphs(entry), tracingParagraphs(entry)];
  const copies = holdingsParagraphs(holdings, settings);
  const callNumber = stampedLines(entry, number, holdings);
  const userData = [...userDataOf(entry)].slice(0, USER_DATA_LENGTH).join("").trimEnd();
  const right = (settings.bottomLine.controlNumber && controlNumberOf(record)?.text) || "";
  const title = shortTitleOf(entry);
  const repeated = { mainEntry: entry.mainEntry?.text ?? "", title, year: yearOf(entry) };
  const made = new Map<string, CardContent>();

  return (kind) => {
    const hasNotes = settings.notes.on.includes(kind);
    const hasTracings = settings.tracings.on.includes(kind);
    const hasCopies = kind === "shelflist" && copies.length > 0;
    const runsOn = alwaysRunsOn(kind) || (!settings.short && settings.extensionCards.on.includes(kind));
    const keepsTracings = kind === "shelflist" && !runsOn;
    const ownData = userData || (settings.bottomLine.on.includes(kind) ? settings.bottomLine.text : "");
    const isUnitWithNumber = kind === "unit" && number !== undefined;
    const left = isUnitWithNumber ? [...number.prefixes, number.text, ...number.suffixes].join(" ") : ownData;

    const variant = `${+hasNotes}${+hasTracings}${+hasCopies}${+runsOn}${+keepsTracings}${+isUnitWithNumber}${left}`;
    const content = made.get(variant) ?? {
      callNumber: isUnitWithNumber ? [] : callNumber,
      paragraphs: [
        ...(hasNotes ? body : body.filter(({ role }) => role !== "note" && role !== "number")),
        ...(hasCopies ? copies : []),
        ...(hasTracings ? tracings : []),
      ],
      footer: { left, right },
      repeated,
      titleEntry: entry.mainEntry ? undefined : title,
      runsOn,
      keepsTracings,
    };
    made.set(variant, content);
    return content;
  };
}

function headingOf({ kind, constant, text, original, field }: Tracing, { subjects }: Settings): CardHeading {
  const isSubject = kind === "subject";
  const cased = isSubject && subjects.case === "upper" && field.tag !== "695" ? inCapitals : String;
  return { text: cased(ledBy(constant, text)), original: original && cased(original.text), field, isSubject };
}

/** The one catalog of a library that gets the unit card of a record with no call number. */
function unitCatalog({ library: { catalogs } }: Pack): Catalog | undefined {
  const taking = (kind: EntryKind): Catalog | undefined => catalogs.find(({ cards }) => cards.includes(kind));
  return taking("unit") ?? taking("main") ?? catalogs[0];
}

/** The work that a library's catalogs share when their settings are the same. */
function plannerFor(record: MarcRecord, settings: Settings, holdings: readonly Holding[]): (pack: Pack) => CardSet {
  const entry = entryOf(record, settings, "card");
  const callNumber = callNumberOf(entry, holdings);
  const contentFor = contentsOf(entry, callNumber, holdings);
  const elements = filingElementsOf(entry);
  const filing = { heading: elements.mainEntry, entry: elements, callNumber };

  return (pack) => {
    const unheaded = (kind: EntryKind): PlannedCard => ({
      pack,
      kind,
      heading: undefined,
      content: contentFor(kind),
      filing,
    });
    const headed = (tracing: Tracing): PlannedCard => ({
      pack,
      kind: tracing.kind,
      heading: headingOf(tracing, settings),
      content: contentFor(tracing.kind),
      filing: {
        heading: ledBy(tracing.constant, filingForm(tracing)),
        entry: elements,
        classNumber: tracing.field.tag === "695" ? subfield(tracing.field, "a") : undefined,
      },
    });
    const isWanted = (kind: EntryKind): boolean => pack.catalog.cards.includes(kind);
    if (!callNumber && settings.callNumber.missing === "unit-card") {
      return { pack, entry, holdings, callNumber, cards: unitCatalog(pack) === pack.catalog ? [unheaded("unit")] : [] };
    }
    const cards = [
      ...(["main", "unit"] as const).filter(isWanted).map(unheaded),
      ...[...entry.subjects, ...entry.addedEntries].filter(({ kind }) => isWanted(kind)).map(headed),
      ...(isWanted("shelflist") ? [unheaded("shelflist")] : []),
    ];
    return { pack, entry, holdings, callNumber, cards };
  };
}

/** A card set for each of these packs whose library holds the record. */
export function cardSetsOf(
  record: MarcRecord,
  routing: Routing,
  packs: readonly Pack[],
  adjust: (settings: Settings) => Settings = (settings) => settings,
): CardSet[] {
  const sets: CardSet[] = [];
  for (const [library, holdings] of routing.libraries) {
    const planners = new Map<Settings, (pack: Pack) => CardSet>();
    for (const pack of packs.filter((each) => each.library === library)) {
      const { settings } = pack.catalog;
      const plan = planners.get(settings) ?? plannerFor(record, adjust(settings), holdings);
      planners.set(settings, plan);
      sets.push(plan(pack));
    }
  }
  return sets;
}
