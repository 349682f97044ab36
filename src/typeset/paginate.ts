/** Divides an entry's rows among a first card and its extension cards. */
import type { Line } from "./line.js";
import { lineAt, type Row } from "./rows.js";

export interface Frame {
  /** The first baseline of a first card; on an extension card, the last baseline of what it repeats. */
  readonly top: number;
  readonly floor: number;
}

/** By the card's place in its set, from 0. */
export type Frames = (card: number) => Frame;

/** A last card with fewer lines than this holds only a scrap. */
const FEWEST_LAST_LINES = 3;
/** How many lines a card may pass on to the next for the sake of a better break. */
const MOST_PASSED_ON = 5;
const [WIDOW, SCRAP] = [2, 1];

/** Paragraphs in one long column, before it is cut into cards. */
class Galley {
  readonly rows: Row[] = [];
  /** Each row's baseline, below the first one's. */
  readonly #depths: number[] = [];
  readonly #runoverEnds = new Set<number>();
  readonly #frames: Frames;
  readonly #isSpaced: boolean;

  constructor(paragraphs: readonly (readonly Row[])[], frames: Frames, gaps: "open" | "closed") {
    this.#frames = frames;
    this.#isSpaced = gaps === "open";
    let depth = 0;
    for (const rows of paragraphs) {
      for (const row of rows) {
        const above = this.rows.at(-1);
        if (above) depth += row.style === above.style ? row.style.leading : this.#openingDrop(row);
        this.rows.push(row);
        this.#depths.push(depth);
      }
      if (rows.length > 1) this.#runoverEnds.add(this.rows.length - 1);
    }
  }

  get cardCount(): number {
    let count = 0;
    for (let from = 0; from < this.rows.length; count++) from = this.#fullEnd(count, from);
    return Math.max(1, count);
  }

  /** Where each card starts, for so many cards, and how bad those breaks are. */
  breaks(count: number): { starts: number[]; flaws: number } {
    const earliest = this.#earliestStarts(count);
    const starts = [0];
    let flaws = 0;
    for (let card = 1; card < count; card++) {
      const from = starts[card - 1] ?? 0;
      const flawAt = (at: number): number =>
        (this.#runoverEnds.has(at) ? WIDOW : 0) +
        (card === count - 1 && this.rows.length - at < FEWEST_LAST_LINES ? SCRAP : 0);
      let best = Math.min(this.#fullEnd(card - 1, from), this.rows.length - (count - card));
      const least = Math.max(earliest[card] ?? 0, from + 1, best - MOST_PASSED_ON);
      for (let at = best - 1; at >= least; at--) if (flawAt(at) < flawAt(best)) best = at;
      starts.push(best);
      flaws += flawAt(best);
    }
    return { starts, flaws };
  }

  lines(starts: readonly number[]): Line[][] {
    return starts.map((from, card) =>
      this.rows.slice(from, starts[card + 1]).map((row, at) => lineAt(row, this.#baseline(card, from, from + at))),
    );
  }

  #openingDrop({ style }: Row): number {
    return style.leading + (this.#isSpaced ? style.spaceBefore : 0);
  }

  /** Of the row `at`, on a card that starts with the row `from`. */
  #baseline(card: number, from: number, at: number): number {
    const first = this.rows[from];
    const drop = card > 0 && first ? this.#openingDrop(first) : 0;
    return this.#frames(card).top + drop + (this.#depths[at] ?? 0) - (this.#depths[from] ?? 0);
  }

  #fits(card: number, from: number, last: number): boolean {
    return this.#baseline(card, from, last) <= this.#frames(card).floor;
  }

  #fullEnd(card: number, from: number): number {
    const deepest = this.#frames(card).floor - this.#baseline(card, from, 0);
    let end = from + 1;
    while ((this.#depths[end] ?? Number.POSITIVE_INFINITY) <= deepest) end++;
    return end;
  }

  /** Where each card would start if the cards were filled from the last. */
  #earliestStarts(count: number): number[] {
    const starts = Array<number>(count).fill(0);
    for (let [card, end] = [count - 1, this.rows.length]; card > 0; card--) {
      let from = end - 1;
      while (from > card && this.#fits(card, from - 1, end - 1)) from--;
      starts[card] = from;
      end = from;
    }
    return starts;
  }
}

export function fewestCards(paragraphs: readonly (readonly Row[])[], frames: Frames): number {
  return new Galley(paragraphs, frames, "closed").cardCount;
}

/** The lines of each card. As a typist would, it gives up the gaps between paragraphs to save a card or a bad break. */
export function paginate(paragraphs: readonly (readonly Row[])[], frames: Frames): Line[][] {
  const open = new Galley(paragraphs, frames, "open");
  const openCount = open.cardCount;
  if (openCount === 1) return open.lines([0]);
  const closed = new Galley(paragraphs, frames, "closed");
  const count = closed.cardCount;
  const closedBreaks = closed.breaks(count);
  const openBreaks = openCount === count ? open.breaks(count) : undefined;
  return openBreaks && openBreaks.flaws <= closedBreaks.flaws
    ? open.lines(openBreaks.starts)
    : closed.lines(closedBreaks.starts);
}
