/** The main job: records are planned into cards, which are typeset, filed and dealt onto sheets. */

import type { Cards } from "../../cards/plan.js";
import { planCards } from "../../cards/plan.js";
import { Tally } from "../../cards/tally.js";
import type { Host } from "../../host/host.js";
import type { Records } from "../../marc/record.js";
import { recordId } from "../../marc/record.js";
import { CardFile } from "../../print/card-file.js";
import { reportOverhang } from "../../print/impose.js";
import { loadStock } from "../../print/stock.js";
import { DEFAULT_PROFILE, overridden, packsOf } from "../../profile/profile.js";
import { cardRenderer } from "../../render/card-renderer.js";
import type { Printout } from "../../render/parts.js";
import { printoutOf } from "../../render/parts.js";
import type { Report } from "../../report/problem.js";
import { chosenRecords } from "../../rules/chosen-records.js";
import { Fonts } from "../../typeset/fonts/fonts.js";
import { canDraw, reportTypesetting, typesetCards } from "../../typeset/typeset.js";
import type { PrintCardOptions } from "./options.js";

export interface CardJob extends Printout {
  readonly tally: Tally;
  readonly file: CardFile;
  close(): void;
}

/** `byPack` gives each pack a file of its own. */
export async function startCards(
  records: Records,
  options: PrintCardOptions & { readonly byPack?: boolean },
  host: Host,
  report: Report,
): Promise<CardJob> {
  const { profile: given = DEFAULT_PROFILE, title = "Catalog cards", authorities, byPack } = options;
  const profile = options.short ? overridden(given, { short: true }) : given;
  const stock = await loadStock(options, host);
  const { layout, sheet, grid } = stock;
  reportOverhang(sheet, grid, Math.min(layout.left, layout.card.width - layout.right), report);
  const press = { layout, fonts: new Fonts(layout, host) };
  const packs = packsOf(profile, options);
  const [tally, file] = [new Tally(), new CardFile(packs, options, host)];
  const planning = { profile, packs, authorities, tally, report, canDraw: (cards: Cards) => canDraw(cards, press) };

  try {
    for await (const { record, cards } of planCards(chosenRecords(records, options.records), planning, host)) {
      const typeset = typesetCards(cards, press);
      reportTypesetting(record, typeset, press, report);
      file.add(recordId(record), cards, typeset);
      for (const [at, card] of cards.entries()) tally.addCards(card, typeset[at]?.bodies.length ?? 0);
    }
    const document = { title, language: profile.settings.display.language, fonts: press.fonts, host };
    const batches = byPack ? file.filledPacks : [{ count: tally.cards }];
    const printout = printoutOf(() => file.cards(), batches, cardRenderer(stock, file, document), options);
    return { ...printout, tally, file, close: () => file.close() };
  } catch (error) {
    file.close();
    throw error;
  }
}
