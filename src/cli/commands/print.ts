/** `cards`, `labels` and `calibrate`. */
import { CardJob } from "../../jobs/cards/cards.js";
import type { PrintCardOptions } from "../../jobs/cards/options.js";
import type { Format } from "../../jobs/format.js";
import { readRecords } from "../../node/read-files.js";
import type { LabelJob, LabelOptions } from "../../jobs/labels.js";
import { documentTitle } from "../../jobs/title.js";
import { CardsetError, counted } from "../../report/problem.js";
import { loadProfile } from "../../profile/load.js";
import type { Console } from "../console.js";
import { type InputOptions, inputRecords } from "../input.js";
import { Output, type OutputRequest, writeStandardOutput } from "../output.js";

const FORMATS: readonly Format[] = ["pdf", "html", "text", "jsonl"];

interface PrintFlags extends InputOptions, OutputRequest {
  readonly profile: string;
  readonly record?: string[];
  readonly dryRun?: boolean;
  readonly split?: number;
  readonly title?: string;
}

type CardsFlags = PrintFlags & Omit<PrintCardOptions, "profile" | "authorities"> & { readonly authorities?: string[] };
type LabelsFlags = PrintFlags & Omit<LabelOptions, "profile" | "title">;
type CalibrateFlags = OutputRequest & Pick<PrintCardOptions, "sheet" | "layout" | "offset" | "rotate">;

function outputFor(flags: PrintFlags, inputs: readonly (string | undefined)[], mayBeFolder: boolean): Output {
  if (flags.split !== undefined && (flags.output ?? "-") === "-" && !flags.dryRun)
    throw new CardsetError("--split writes several files; name them with -o");
  return new Output(flags, [...inputs, flags.profile], FORMATS, mayBeFolder);
}

/** Writes a job, or on a dry run only says what it needs. */
async function finish(
  job: Pick<LabelJob, "sheets" | "parts">,
  headline: string,
  remarks: string[],
  flags: PrintFlags,
  output: Output,
  console: Console,
): Promise<void> {
  const { all, wanted } = job.sheets;
  if (all === 0 && console.skipped > 0)
    throw new CardsetError("nothing was printed, since every record that could print was skipped");
  const sheets = wanted === all ? counted(all, "sheet") : `${wanted} of ${counted(all, "sheet")}`;
  if (flags.dryRun) {
    console.clearProgress();
    await writeStandardOutput([`${headline} on ${sheets}\n`]);
    console.summarize("dry run: nothing was written", remarks);
    return;
  }
  let written = 0;
  const showsProgress = flags.output !== undefined || !process.stdout.isTTY;
  const onSheet = showsProgress ? (): void => console.progress("Writing", ++written / wanted) : undefined;
  console.clearProgress();
  await output.write(job.parts({ format: output.format, split: flags.split, onSheet }));
  if (all === 0 && output.written.length === 0 && flags.output)
    remarks.push(`there is nothing to print, so ${flags.output} was not written`);
  const isPaged = output.format === "pdf" || output.format === "html" || wanted < all;
  console.summarize(
    `${headline}${isPaged ? ` on ${sheets}` : ""}${output.destination && `, written${output.destination}`}`,
    remarks,
  );
}

export async function cards(files: string[], flags: CardsFlags, console: Console): Promise<void> {
  const { authorities, encoding, layout, sheet } = flags;
  const output = outputFor(flags, [...files, ...(authorities ?? []), layout, sheet], true);
  const options = {
    ...flags,
    profile: await loadProfile(flags.profile),
    records: flags.record,
    authorities: authorities && readRecords(authorities, { encoding, onProblem: console.report, joinHoldings: false }),
    title: flags.title ?? documentTitle("Catalog cards", files),
    byPack: output.isFolder,
  };
  const job = await CardJob.start(inputRecords(files, flags, console), options, console.report);
  try {
    await finish(job, job.run.tally.headline(), job.run.tally.remarks(), flags, output, console);
  } finally {
    job.close();
  }
}

export async function labels(files: string[], flags: LabelsFlags, console: Console): Promise<void> {
  const { startLabels } = await import("../../jobs/labels.js");
  const output = outputFor(flags, [...files, flags.sheet], false);
  const options = {
    ...flags,
    profile: await loadProfile(flags.profile),
    records: flags.record,
    title: flags.title ?? documentTitle("Labels", files),
  };
  const job = await startLabels(inputRecords(files, flags, console), options, console.report);
  try {
    await finish(job, `${counted(job.records, "record")}, ${counted(job.labels, "label")}`, [], flags, output, console);
  } finally {
    job.close();
  }
}

export async function calibrate(flags: CalibrateFlags, console: Console): Promise<void> {
  const { calibration } = await import("../../jobs/calibrate.js");
  const output = new Output(flags, [flags.sheet, flags.layout], ["pdf", "html"]);
  await output.write([{ content: await calibration(flags, output.format === "html" ? "html" : "pdf") }]);
  console.summarize(`calibration page written${output.destination}`, [
    "print it at 100% on the stock that you will use; it says how to find --offset X,Y",
  ]);
}
