/** The work that may take long. It runs on a thread of its own, so the server keeps answering. */

import { concatenate } from "../bytes/chunks.js";
import { calibration } from "../jobs/calibrate.js";
import { startCards } from "../jobs/cards/cards.js";
import { startLabels } from "../jobs/labels.js";
import type { MarcRecord } from "../marc/record.js";
import { toIso2709 } from "../marc/write.js";
import { nodeHost } from "../node/host.js";
import type { JobRequest, JobResult, ListedRecord, Loaded } from "../page/protocol.js";
import type { Content } from "../render/content.js";
import { bytesOf } from "../render/content.js";
import { documentTitle } from "../render/document.js";
import type { Printout } from "../render/parts.js";
import { CardsetError, counted } from "../report/problem.js";
import { profileFrom } from "./profile-editor.js";
import { listed, Messages, recordsIn } from "./records.js";

type Progress = (fraction: number) => void;

interface Upload {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly encoding: string | undefined;
}

export interface Printed extends JobResult {
  readonly file?: Uint8Array;
}

async function load({ bytes, name, encoding }: Upload): Promise<Loaded> {
  const messages = new Messages();
  const records: ListedRecord[] = [];
  for await (const record of recordsIn(bytes, { name, encoding }, messages.report)) records.push(listed(record));
  return { records, messages: messages.lines };
}

async function fileOf(content: Content): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of bytesOf(content)) chunks.push(chunk);
  return concatenate(chunks);
}

/** Reading and typesetting take about this share of a job. */
const READING = 0.6;

async function pdfOf(job: Printout, progress: Progress): Promise<Uint8Array> {
  const { wanted } = job.sheets;
  let written = 0;
  const onSheet = (): void => progress(READING + ((1 - READING) * ++written) / wanted);
  for await (const { content } of job.parts({ format: "pdf", onSheet })) return fileOf(content);
  throw new CardsetError("these records give nothing to print with the choices made");
}

async function marcOf(records: AsyncIterable<MarcRecord>): Promise<Printed> {
  const written: Uint8Array[] = [];
  for await (const record of records) written.push(...[record, ...(record.holdings ?? [])].map(toIso2709));
  return { summary: `${counted(written.length, "record")} saved`, messages: [], file: concatenate(written) };
}

async function print(request: JobRequest, progress: Progress): Promise<Printed> {
  const { kind, text, names, startCell, pocket } = request;
  const stock = {
    sheet: request.sheet || undefined,
    layout: request.layout || undefined,
    offset: request.offset || undefined,
  };
  if (kind === "calibration")
    return { summary: "Calibration page", messages: [], file: await fileOf(await calibration(stock, "pdf", nodeHost)) };

  const messages = new Messages();
  const records = recordsIn(
    text,
    { name: "the ticked records", onProgress: (fraction) => progress(fraction * READING) },
    messages.report,
  );
  if (kind === "marc") return marcOf(records);
  const options = {
    ...stock,
    startCell,
    profile: await profileFrom(request.profile),
    library: request.library || undefined,
  };
  if (kind === "labels") {
    const job = await startLabels(
      records,
      { ...options, pocket, title: documentTitle("Labels", names) },
      nodeHost,
      messages.report,
    );
    const summary = `${counted(job.labels, "label")} on ${counted(job.sheets.all, "sheet")}`;
    return { summary, messages: messages.lines, file: await pdfOf(job, progress).finally(job.close) };
  }
  const job = await startCards(
    records,
    { ...options, catalog: request.catalog || undefined, title: documentTitle("Catalog cards", names) },
    nodeHost,
    messages.report,
  );
  try {
    const { tally } = job;
    const result = {
      summary: `${counted(tally.cards, "card")} on ${counted(job.sheets.all, "sheet")}`,
      messages: [...messages.lines, ...tally.remarks()],
    };
    return kind === "count" ? result : { ...result, file: await pdfOf(job, progress) };
  } finally {
    job.close();
  }
}

export const TASKS: { load: typeof load; print: typeof print } = { load, print };
