import type { Command } from "commander";
import type { LabelOptions } from "../../jobs/labels.js";
import { startLabels } from "../../jobs/labels.js";
import { nodeHost } from "../../node/host.js";
import { loadProfile } from "../../node/library.js";
import { documentTitle } from "../../render/document.js";
import { counted } from "../../report/problem.js";
import type { Console } from "../console.js";
import { choice, command, printing } from "../flags.js";
import { inputRecords } from "../input.js";
import type { PrintFlags } from "../printing.js";
import { finishRun, outputFor } from "../printing.js";

type LabelsFlags = PrintFlags & Omit<LabelOptions, "profile" | "title">;

async function labels(files: string[], flags: LabelsFlags, console: Console): Promise<void> {
  const output = outputFor(flags, [...files, flags.sheet], console);
  const options = {
    ...flags,
    profile: await loadProfile(flags.profile),
    records: flags.record,
    title: flags.title ?? documentTitle("Labels", files),
  };
  const job = await startLabels(
    inputRecords(files, { ...flags, columns: options.profile.columns }, console),
    options,
    nodeHost,
    console.report,
  );
  try {
    await finishRun(
      job,
      `${counted(job.records, "record")}, ${counted(job.labels, "label")}`,
      [],
      flags,
      output,
      console,
    );
  } finally {
    job.close();
  }
}

export function define(program: Command, console: Console): void {
  printing(
    command(
      program,
      "labels",
      "print a spine label for each copy",
      "labels records.mrc --sheet avery-5160 -o labels.pdf",
    ),
    "avery-5160 (the default), avery-l7160, avery-l7651, roll-spine, roll-set",
  )
    .option("--pocket", "a pocket label after each spine label")
    .addOption(choice("--order <order>", "by call number, or record by record", ["shelf", "input"]).default("shelf"))
    .action((files, flags) => labels(files, flags, console));
}
