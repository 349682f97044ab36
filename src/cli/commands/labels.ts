import type { Command } from "commander";
import type { LabelOptions } from "../../jobs/labels.js";
import { startLabels } from "../../jobs/labels.js";
import type { LedgerRequest } from "../../ledger/comparison.js";
import { nodeHost } from "../../node/host.js";
import { loadProfile } from "../../node/load-profile.js";
import { documentTitle } from "../../render/document.js";
import { counted } from "../../report/problem.js";
import type { Console } from "../console.js";
import { choice, command, printing } from "../flags.js";
import { inputRecords } from "../input.js";
import { print, underLedger } from "../ledger-run.js";
import type { PrintFlags } from "../printing.js";
import { outputFor, type StartedJob } from "../printing.js";

type LabelsFlags = PrintFlags & Omit<LabelOptions, "profile" | "title">;

async function labels(files: string[], flags: LabelsFlags, console: Console): Promise<void> {
  const inputs = [...files, flags.sheet, flags.profile];
  const output = outputFor(flags, inputs, console);
  const options = {
    ...flags,
    profile: await loadProfile(flags.profile),
    records: flags.record,
    title: flags.title ?? documentTitle("Labels", files),
  };
  const start = async (against?: LedgerRequest): Promise<StartedJob> => {
    const records = inputRecords(files, { ...flags, columns: options.profile.columns }, console);
    const job = await startLabels(records, { ...options, against }, nodeHost, console.report);
    return { ...job, headline: `${counted(job.records, "record")}, ${counted(job.labels, "label")}`, remarks: [] };
  };
  await print({ of: "labels", files, flags, inputs, start }, output, console);
}

export function define(program: Command, console: Console): void {
  const labelsCommand = printing(
    command(
      program,
      "labels",
      "print a spine label for each copy",
      "labels records.mrc --sheet avery-5160 -o labels.pdf",
    ),
    "avery-5160 (the default), avery-5167, avery-6570, avery-l7160, avery-l7651, demco-14942260, roll-spine, roll-set",
  )
    .option("--pocket", "a pocket label after each spine label")
    .addOption(choice("--order <order>", "by call number, or record by record", ["shelf", "input"]).default("shelf"))
    .action((files, flags) => labels(files, flags, console));
  underLedger(labelsCommand, "labels");
}
