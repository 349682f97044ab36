/** A run of `cards` or `labels` under `--ledger`. */

import { resolve } from "node:path";
import type { Command } from "commander";
import type { Change } from "../ledger/change.js";
import { describeCounts } from "../ledger/change.js";
import type { Ledger } from "../ledger/ledger.js";
import type { Run } from "../ledger/lines.js";
import { pullList } from "../ledger/pull-list.js";
import { nodeHost } from "../node/host.js";
import { withLedger } from "../node/ledger-file.js";
import { pullListFile } from "../render/pull-list.js";
import { CardsetError, counted } from "../report/problem.js";
import type { Console } from "./console.js";
import { wholeNumber } from "./flags.js";
import { Output, writeStandardOutput } from "./output.js";
import type { PrintFlags, PrintRun } from "./printing.js";
import { PRINT_FORMATS, printAll, writeJob } from "./printing.js";

export interface LedgerFlags {
  readonly ledger?: string;
  readonly complete?: boolean;
  readonly pull?: string;
  readonly assumePrinted?: boolean;
  readonly run?: number;
}

export function underLedger(each: Command, what: string): Command {
  return each
    .option("--ledger <file>", `print only the ${what} that this file does not list, and record them in it`)
    .option("--complete", "these are all the records; withdraw the ledger's others")
    .option("--pull <file>", `list the ${what} to take out, as .txt, .html or .pdf`)
    .option("--assume-printed", `record the ${what} without printing them`)
    .option("--run <n>", `print the ${what} of this earlier run again`, wholeNumber(1));
}

/** What is wrong with these flags together, if anything. */
function conflictIn(flags: PrintFlags, console: Console): string | undefined {
  const { ledger, complete, pull, assumePrinted, run, output, dryRun } = flags;
  const needsLedger = [complete, pull, assumePrinted, run].some((flag) => flag !== undefined);
  if (ledger === undefined)
    return needsLedger ? "--complete, --pull, --assume-printed and --run need --ledger FILE" : undefined;
  const paths = [ledger, pull, output].flatMap((path) => (path === undefined ? [] : resolve(path)));
  const records = !run && !dryRun;
  return [
    new Set(paths).size < paths.length && "the ledger, the pull list and the output each need a file of their own",
    complete && flags.record && "--complete with --record would withdraw every other record; leave one out",
    run && assumePrinted && "--run prints a run again, and --assume-printed prints nothing; leave one out",
    records && flags.sheets && "--sheets would record cards that it does not print; after a jam, add --run N",
    records &&
      !assumePrinted &&
      output === undefined &&
      console.stdout.isTTY &&
      "a ledger records what is printed; name a file with -o, or add --dry-run",
  ].find((conflict) => typeof conflict === "string");
}

function runToRepeat(
  { runs, name }: Ledger,
  number: number,
  of: Run["of"],
  files: readonly string[],
  console: Console,
): Run {
  const run = runs[number - 1];
  if (!run) throw new CardsetError(`${name} has ${counted(runs.length, "run")}, and no run ${number}`);
  if (run.of !== of) throw new CardsetError(`run ${number} printed ${run.of}; use cardset ${run.of}`);
  if (files.length === 0 && console.stdin().isTTY)
    throw new CardsetError(`--run needs the records again; run ${number} read ${run.files.join(", ")}`);
  return run;
}

function checkRepeat(run: Run, { printedThen }: Ledger, flags: PrintFlags, console: Console): void {
  const missing = printedThen.total;
  if (missing === 0) return;
  const cause = `these records no longer make ${missing} of the ${run.of} of run ${run.number}, which read ${run.files.join(", ")} under the profile ${run.profile}`;
  if (flags.sheets || missing === run.new + run.replaced)
    throw new CardsetError(`${cause}${flags.sheets ? "; its sheets would not be the same" : ""}`);
  console.hasFaults = true;
  console.report({ severity: "warning", kind: "run-changed", message: cause });
}

function remarksOn(
  { counts, lines }: Change,
  ledger: Ledger,
  of: Run["of"],
  flags: PrintFlags,
  console: Console,
): string[] {
  const number = flags.run ?? ledger.runs.length + 1;
  const last = ledger.runs.findLast((run) => run.of === of);
  const howToList = flags.dryRun
    ? "--pull FILE lists them"
    : `add --run ${number} --pull FILE to this command to list them`;
  const isRecorded = lines && !flags.dryRun;
  return [
    !flags.run &&
      !flags.dryRun &&
      (lines ? describeCounts(counts) : `nothing is new since the last run in ${ledger.name}`),
    isRecorded && `recorded${flags.assumePrinted ? " without printing" : ""} as run ${number} in ${ledger.name}`,
    counts.pulled > 0 &&
      `pull ${counted(counts.pulled, of.slice(0, -1))}: ${flags.pull ? `see ${flags.pull}` : howToList}`,
    counts.pulled > 0 &&
      last &&
      last.profile !== flags.profile &&
      `the last run was under the profile ${last.profile}, and this one is under ${flags.profile}`,
    flags.complete &&
      console.skipped > 0 &&
      "nothing was withdrawn for being absent, since some records could not be read",
  ].filter((remark) => typeof remark === "string");
}

/** The ledger is written last, when the cards and the pull list are in place. */
function printUnderLedger(name: string, run: PrintRun, output: Output, console: Console): Promise<void> {
  const { of, files, flags } = run;
  const pullOutput =
    flags.pull === undefined
      ? undefined
      : new Output({ output: flags.pull }, [...run.inputs, name], PRINT_FORMATS, console);
  const access = { writes: !flags.dryRun && !flags.run, mayBeMissing: !flags.run };
  return withLedger(name, { of, before: flags.run }, access, async (ledger, save) => {
    const repeated = flags.run === undefined ? undefined : runToRepeat(ledger, flags.run, of, files, console);
    const job = await run.start({
      ledger,
      isComplete: () => flags.complete === true && console.skipped === 0,
      allowsRenumbering: flags.complete,
      assumePrinted: flags.assumePrinted,
      repeats: repeated !== undefined,
    });
    try {
      const change = job.change as Change;
      if (repeated) checkRepeat(repeated, ledger, flags, console);
      const date = nodeHost.now().toISOString();
      const headline = flags.assumePrinted ? counted(job.records, "record") : job.headline;
      const summary =
        flags.assumePrinted && !flags.dryRun ? headline : await writeJob({ ...job, headline }, flags, output, console);
      if (flags.dryRun) await writeStandardOutput([`${describeCounts(change.counts)}\n`], console);
      if (pullOutput) {
        const title = `${of === "cards" ? "Cards" : "Labels"} to pull, ${(repeated?.date ?? date).slice(0, 10)}`;
        const entries = pullList(change.pulls, ledger, nodeHost);
        await pullOutput.write([
          { content: await pullListFile(entries, pullOutput.format, title, job.grid.page, nodeHost) },
        ]);
      }
      if (change.lines && access.writes) {
        const record = {
          date,
          of,
          files,
          profile: flags.profile,
          assumed: flags.assumePrinted || undefined,
          ...change.counts,
        };
        await save(ledger.withRun(record, change.lines()), [...output.written, ...(pullOutput?.written ?? [])]);
      }
      const closing = flags.dryRun && pullOutput ? "dry run: only the pull list was written" : summary;
      console.summarize(closing, [...remarksOn(change, ledger, of, flags, console), ...job.remarks]);
    } finally {
      job.close();
    }
  });
}

export function print(run: PrintRun, output: Output, console: Console): Promise<void> {
  const conflict = conflictIn(run.flags, console);
  if (conflict) throw new CardsetError(conflict);
  const { ledger } = run.flags;
  return ledger === undefined ? printAll(run, output, console) : printUnderLedger(ledger, run, output, console);
}
