/** The main job, as programs call it. */
import { reporting } from "../marc/read.js";
import { type CardData, cardData } from "../typeset/card.js";
import { CardJob } from "../jobs/cards/cards.js";
import type { CardOptions, PrintCardOptions } from "../jobs/cards/options.js";
import type { Records } from "../rules/chosen-records.js";

function withJob<T>(
  records: Records,
  options: PrintCardOptions,
  use: (job: CardJob) => AsyncIterable<T> | Iterable<T>,
): AsyncGenerator<T> {
  return reporting(options.onProblem, async function* (report) {
    const job = await CardJob.start(records, options, report);
    try {
      yield* use(job);
    } finally {
      job.close();
    }
  });
}

/** Each physical card as data, in print order. */
export function makeCards(records: Records, options: CardOptions = {}): AsyncGenerator<CardData> {
  return withJob(records, options, function* ({ run }) {
    for (const { card } of run.cards()) yield cardData(card, run.bodies.get(card.bodyId));
  });
}

/** The bytes of a file of cards: a PDF, unless `format` says otherwise. */
export function printCards(records: Records, options: PrintCardOptions = {}): AsyncGenerator<Uint8Array> {
  return withJob(records, options, async function* (job) {
    for await (const { content } of job.parts({ format: options.format ?? "pdf" })) {
      for await (const chunk of content) yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    }
  });
}
