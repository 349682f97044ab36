/** What `cards` and `labels` share: their output, and how a run ends. */

import type { Format } from "../render/content.js";
import type { Printout } from "../render/parts.js";
import { CardsetError, counted } from "../report/problem.js";
import type { Console } from "./console.js";
import type { InputOptions } from "./input.js";
import type { OutputRequest } from "./output.js";
import { Output, writeStandardOutput } from "./output.js";

const FORMATS: readonly Format[] = ["pdf", "html", "text", "jsonl"];

export interface PrintFlags extends InputOptions, OutputRequest {
  readonly profile: string;
  readonly record?: string[];
  readonly dryRun?: boolean;
  readonly split?: number;
  readonly title?: string;
}

export function outputFor(
  flags: PrintFlags,
  inputs: readonly (string | undefined)[],
  console: Console,
  mayBeFolder: boolean = false,
): Output {
  if (flags.split !== undefined && (flags.output ?? "-") === "-" && !flags.dryRun)
    throw new CardsetError("--split writes several files; name them with -o");
  return new Output(flags, [...inputs, flags.profile], FORMATS, console, mayBeFolder);
}

/** Writes a job, or on a dry run only says what it needs. */
export async function finishRun(
  job: Printout,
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
    await writeStandardOutput([`${headline} on ${sheets}\n`], console);
    console.summarize("dry run: nothing was written", remarks);
    return;
  }
  let written = 0;
  const showsProgress = flags.output !== undefined || !console.stdout.isTTY;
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
