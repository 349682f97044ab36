/** What `cards`, `labels` and `guides` share: their output, and how a run ends. */

import type { Change } from "../ledger/change.js";
import type { LedgerRequest } from "../ledger/comparison.js";
import type { Run } from "../ledger/lines.js";
import type { Format } from "../render/content.js";
import type { Printout } from "../render/parts.js";
import { CardsetError, counted } from "../report/problem.js";
import type { Console } from "./console.js";
import type { InputOptions } from "./input.js";
import type { LedgerFlags } from "./ledger-run.js";
import { Output, type OutputRequest, writeStandardOutput } from "./output.js";

export const PRINT_FORMATS: readonly Format[] = ["pdf", "html", "text", "jsonl"];

export interface PrintFlags extends InputOptions, OutputRequest, LedgerFlags {
  readonly profile: string;
  readonly record?: string[];
  readonly dryRun?: boolean;
  readonly split?: number;
  readonly sheets?: string | undefined;
  readonly title?: string;
}

/** A job, with the words of its summary. */
export interface StartedJob extends Printout {
  readonly records: number;
  readonly headline: string;
  readonly remarks: string[];
  readonly change?: Change | undefined;
  close(): void;
}

export interface PrintRun {
  readonly of: Run["of"];
  readonly files: readonly string[];
  readonly flags: PrintFlags;
  /** Every file that it reads, none of which an output may replace. */
  readonly inputs: readonly (string | undefined)[];
  start(against?: LedgerRequest): Promise<StartedJob>;
}

export function outputFor(
  flags: PrintFlags,
  inputs: PrintRun["inputs"],
  console: Console,
  mayBeFolder: boolean = false,
): Output {
  if (flags.split !== undefined && (flags.output ?? "-") === "-" && !flags.dryRun)
    throw new CardsetError("--split writes several files; name them with -o");
  return new Output(flags, [...inputs, flags.ledger], PRINT_FORMATS, console, mayBeFolder);
}

/** Writes a job, or on a dry run only says what it needs. Gives the first line of the summary. */
export async function writeJob(job: StartedJob, flags: PrintFlags, output: Output, console: Console): Promise<string> {
  const { all, wanted } = job.sheets;
  if (all === 0 && console.skipped > 0 && !job.change)
    throw new CardsetError("nothing was printed, since every record that could print was skipped");
  const sheets = wanted === all ? counted(all, "sheet") : `${wanted} of ${counted(all, "sheet")}`;
  console.clearProgress();
  if (flags.dryRun) {
    await writeStandardOutput([`${job.headline} on ${sheets}\n`], console);
    return "dry run: nothing was written";
  }
  let written = 0;
  const showsProgress = flags.output !== undefined || !console.stdout.isTTY;
  const onSheet = showsProgress ? (): void => console.progress("Writing", ++written / wanted) : undefined;
  await output.write(job.parts({ format: output.format, split: flags.split, onSheet }));
  if (all === 0 && output.written.length === 0 && flags.output)
    job.remarks.push(`there is nothing to print, so ${flags.output} was not written`);
  const isPaged = output.format === "pdf" || output.format === "html" || wanted < all;
  return `${job.headline}${isPaged ? ` on ${sheets}` : ""}${output.destination && `, written${output.destination}`}`;
}

export async function printAll(
  { flags, start }: Pick<PrintRun, "flags" | "start">,
  output: Output,
  console: Console,
): Promise<void> {
  const job = await start();
  try {
    console.summarize(await writeJob(job, flags, output, console), job.remarks);
  } finally {
    job.close();
  }
}
