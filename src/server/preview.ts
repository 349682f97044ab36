/** One record's cards, display and explanation, by the same functions that print them. */

import { cardSetsOf } from "../cards/card-set.js";
import { explainRecord, servedOrAll } from "../cards/explain.js";
import type { PlannedCard } from "../cards/planned-card.js";
import { ReferencePile } from "../cards/reference-pile.js";
import { checkRecord } from "../check/check.js";
import { displayRecord } from "../display/display.js";
import { toHtml } from "../display/html.js";
import { fieldPart } from "../display/tagged.js";
import { formatOf, type MarcRecord } from "../marc/record.js";
import { nodeHost } from "../node/host.js";
import type { Choices, Preview } from "../page/protocol.js";
import { loadStock } from "../print/stock.js";
import { type Pack, type Profile, packName, packsOf } from "../profile/profile.js";
import { CardsetError, describeProblem, type Problem } from "../report/problem.js";
import { allDataFields } from "../rules/holdings.js";
import { controlNumberOf } from "../rules/numbers.js";
import { route } from "../rules/routing.js";
import { Fonts } from "../typeset/fonts/fonts.js";
import { reportMissing } from "../typeset/fonts/missing-characters.js";
import type { Layout } from "../typeset/layout.js";
import type { Line } from "../typeset/line.js";
import { typesetCards } from "../typeset/typeset.js";
import { profileFrom } from "./profile-editor.js";
import { listed, recordsIn } from "./records.js";

const MOST_CARDS = 120;

const fontsByStack = new Map<string, Fonts>();

function fontsFor(layout: Layout): Fonts {
  const fonts = fontsByStack.get(layout.font) ?? new Fonts(layout, nodeHost);
  fontsByStack.set(layout.font, fonts);
  return fonts;
}

function plannedCards(record: MarcRecord, profile: Profile, packs: readonly Pack[]): PlannedCard[] {
  if (formatOf(record) === "bibliographic")
    return cardSetsOf(record, route(record, profile), packs).flatMap(({ cards }) => cards);
  if (formatOf(record) !== "authority") return [];
  const pile = new ReferencePile(packs, nodeHost);
  pile.add(record);
  const cards = Array.from(pile.cards(), ({ card }) => card);
  pile.close();
  return cards;
}

/** The corner and the bottom line are set from plain text, so their fields are added here. */
function withSource(line: Line, { filing, content }: PlannedCard, record: MarcRecord): Line {
  const from = (index: number = -1): Line => (index < 0 ? line : { ...line, sources: [index] });
  if (line.role === "callNumber") return from(filing.callNumber?.field.index);
  if (line.role !== "footer") return line;
  const control = controlNumberOf(record)?.field;
  const isRight = line.text === content.footer.right;
  return from(record.dataFields.findLastIndex((field) => (isRight ? field === control : field.tag === "910")));
}

export async function previewOf(text: string, choices: Choices): Promise<Preview> {
  const problems: Problem[] = [];
  const records: MarcRecord[] = [];
  for await (const each of recordsIn(text, { name: "the record" }, (problem) => problems.push(problem)))
    records.push(each);
  const [record] = records;
  if (!record) throw new CardsetError(problems.map(describeProblem).join("; "));

  const profile = await profileFrom(choices.profile);
  const library = choices.library || undefined;
  const packs = packsOf(profile, { library, catalog: choices.catalog || undefined });
  const { layout } = await loadStock(
    { layout: choices.layout || undefined, sheet: choices.sheet || undefined },
    nodeHost,
  );
  const fonts = fontsFor(layout);
  const planned = plannedCards(record, profile, packs);
  const physical = typesetCards(planned, { layout, fonts, tracksSources: true }).flatMap((typeset, at) =>
    typeset.bodies.map((body, number) => ({ typeset, body, number, card: planned[at] as PlannedCard })),
  );
  reportMissing(fonts.takeMissing(), record, fonts, (problem) => problems.push(problem));

  const fields = allDataFields(record)
    .map((field) => fieldPart(field))
    .map(({ label, text }) => `${label} ${text}`);
  const served = servedOrAll(explainRecord(record, profile, packs));
  const unprinted = fields.flatMap((field, index) => {
    const outcomes = served.flatMap((each) => each.outcomes[index] ?? []);
    const whys = outcomes.map(({ reason, setting }) => reason + (setting ? ` (${setting})` : ""));
    return outcomes.some(({ printed }) => printed.length > 0) ? [] : { field, why: [...new Set(whys)].join("; ") };
  });
  const findings = [...problems, ...checkRecord(record, "marc21", profile)].map(
    ({ severity, tag, message }) => `${severity}: ${tag ? `field ${tag}: ` : ""}${message}`,
  );

  return {
    record: listed(record),
    card: { ...layout.card, font: layout.font },
    hole: layout.hole,
    cards: physical.slice(0, MOST_CARDS).map(({ typeset, body, number, card }) => ({
      caption: `${card.kind} card${typeset.bodies.length > 1 ? ` ${number + 1} of ${typeset.bodies.length}` : ""} · ${packName(card.pack)}`,
      lines: [
        ...((number > 0 && typeset.laterHeading) || typeset.heading),
        ...body.lines.map((line) => withSource(line, card, record)),
      ],
    })),
    unshown: Math.max(0, physical.length - MOST_CARDS),
    fields,
    displayHtml: toHtml(displayRecord(record, { profile, library, style: "labelled" })),
    unprinted,
    warnings:
      records.length > 1
        ? [`warning: this text holds ${records.length} records; all will print, and the first is shown`, ...findings]
        : findings,
  };
}
