/** The main job, from options to files. */
import { type Imposition, reportOverhang, sheetCount, sheetFilter, usedCells } from "../../print/impose.js";
import { type Grid, gridOf, loadSheet, type Sheet, type SheetOptions } from "../../print/sheet.js";
import type { Report } from "../../report/problem.js";
import { DEFAULT_PROFILE, overridden, packName } from "../../profile/profile.js";
import { textCard } from "../../render/text-card.js";
import { type Card, cardData } from "../../typeset/card.js";
import { Fonts } from "../../typeset/fonts/fonts.js";
import { type Layout, loadLayout } from "../../typeset/layout.js";
import type { CardOptions, PrintCardOptions } from "./options.js";
import { CardRun } from "../card-run.js";
import { checkSheetRange, type Part, type PrintOptions, partsOf, type Renderer, take } from "../../render/parts.js";
import type { Records } from "../../rules/chosen-records.js";

interface Stock {
  readonly layout: Layout;
  readonly sheet: Sheet;
  readonly grid: Grid;
}

/** A sheet may name the layout that fills its cells, for when the user names none. */
export async function loadStock(options: SheetOptions & Imposition & Pick<CardOptions, "layout">): Promise<Stock> {
  const sheet = await loadSheet(options);
  const layout = await loadLayout(options.layout ?? sheet.layout);
  const grid = gridOf(sheet, layout);
  // Better refused now than after a long run.
  usedCells(grid, options);
  sheetFilter(options.sheets);
  return { layout, sheet, grid };
}

/** A run that is typeset and sorted, and ready to be counted or written. */
export class CardJob {
  readonly run: CardRun;
  readonly #renderer: Renderer<{ card: Card; pack: number }>;
  readonly #options: PrintCardOptions & { byPack?: boolean };

  private constructor(
    { layout, sheet, grid }: Stock,
    options: PrintCardOptions & { byPack?: boolean },
    report: Report,
  ) {
    const { profile = DEFAULT_PROFILE, title = "Catalog cards" } = options;
    reportOverhang(sheet, grid, Math.min(layout.left, layout.card.width - layout.right), report);
    const fonts = new Fonts(layout);
    this.run = new CardRun(
      options.short ? overridden(profile, { short: true }) : profile,
      { layout, fonts },
      options,
      report,
    );
    this.#options = options;
    const { bodies, packs } = this.run;
    const names = packs.map(packName);
    this.#renderer = {
      document: { title, language: profile.settings.display.language, fonts, bodies },
      sheet,
      grid,
      drawing: ({ card, pack }) => ({
        kind: "card",
        size: layout.card,
        hole: layout.hole,
        lines: card.headingLines,
        bodyId: card.bodyId,
        pack: names[pack] ?? "",
      }),
      text: ({ card }) => textCard([...card.headingLines, ...bodies.get(card.bodyId).lines], layout),
      json: ({ card }) => cardData(card, bodies.get(card.bodyId)),
    };
  }

  static async start(
    records: Records,
    options: PrintCardOptions & { byPack?: boolean },
    report: Report,
  ): Promise<CardJob> {
    const job = new CardJob(await loadStock(options), options, report);
    try {
      await job.run.add(records);
      const { all, wanted } = job.sheets;
      checkSheetRange(all, wanted, options);
      return job;
    } catch (error) {
      job.close();
      throw error;
    }
  }

  get sheets(): { all: number; wanted: number } {
    const counts = this.#batches().map(({ count, imposition }) => sheetCount(count, this.#renderer.grid, imposition));
    return {
      all: counts.reduce((sum, { all }) => sum + all, 0),
      wanted: counts.reduce((sum, { wanted }) => sum + wanted, 0),
    };
  }

  async *parts(options: Omit<PrintOptions, keyof Imposition>): AsyncGenerator<Part> {
    let taken = 0;
    const all = this.run.cards();
    const cards = {
      next: (): ReturnType<typeof all.next> => {
        taken += 1;
        return all.next();
      },
    };
    for (const { pack, count, imposition } of this.#batches()) {
      const next = taken + count;
      for await (const part of partsOf(take(cards, count), count, this.#renderer, { ...imposition, ...options }))
        yield { ...part, pack };
      // A range of sheets may leave some of a pack unread.
      while (taken < next) cards.next();
    }
  }

  close(): void {
    this.run.close();
  }

  /** The cards that go to one file. Only the first can start on a part-used sheet. */
  #batches(): { pack: string | undefined; count: number; imposition: Imposition }[] {
    const { byPack, startCell, cutStacks, sheets } = this.#options;
    const packs = this.run.packs.map((pack, at) => ({ pack: packName(pack), count: this.run.counts[at] ?? 0 }));
    const batches = byPack
      ? packs.filter(({ count }) => count > 0)
      : [{ pack: undefined, count: this.run.tally.cards }];
    return batches.map((batch, at) => ({
      ...batch,
      imposition: { startCell: at === 0 ? startCell : 1, cutStacks, sheets },
    }));
  }
}
