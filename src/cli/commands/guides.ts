import type { Command } from "commander";
import type { GuideOptions } from "../../jobs/guides.js";
import { startGuides, USUAL_PER_DRAWER } from "../../jobs/guides.js";
import { nodeHost } from "../../node/host.js";
import { loadProfile } from "../../node/load-profile.js";
import { documentTitle } from "../../render/document.js";
import { counted } from "../../report/problem.js";
import type { Console } from "../console.js";
import { CARD_SHEETS, CATALOG, command, LAYOUT, paths, printing, wholeNumber } from "../flags.js";
import { authorityRecords, inputRecords } from "../input.js";
import type { PrintFlags, StartedJob } from "../printing.js";
import { outputFor, printAll } from "../printing.js";

type GuidesFlags = PrintFlags & Omit<GuideOptions, "profile" | "authorities"> & { readonly authorities?: string[] };

async function guides(files: string[], flags: GuidesFlags, console: Console): Promise<void> {
  const output = outputFor(
    flags,
    [...files, ...(flags.authorities ?? []), flags.layout, flags.sheet, flags.profile],
    console,
  );
  const profile = await loadProfile(flags.profile);
  const options = {
    ...flags,
    profile,
    authorities: authorityRecords(flags, console),
    records: flags.record,
    title: flags.title ?? documentTitle("Guides", files),
  };
  const start = async (): Promise<StartedJob> => {
    const job = await startGuides(
      inputRecords(files, { ...flags, columns: profile.columns }, console),
      options,
      nodeHost,
      console.report,
    );
    const headline = [
      counted(job.records, "record"),
      counted(job.drawers, "drawer label"),
      counted(job.guides, "guide card"),
    ];
    return { ...job, headline: headline.join(", "), remarks: [], close: () => undefined };
  };
  await printAll({ flags, start }, output, console);
}

export function define(program: Command, console: Console): void {
  const description = "divide the cards among drawers, and print drawer labels and guide cards";
  printing(
    command(program, "guides", description, "guides books.csv --short --per-drawer 600 -o guides.pdf"),
    CARD_SHEETS,
  )
    .option(...LAYOUT)
    .option(...CATALOG)
    .option("--short", "count the cards as cards --short prints them")
    .option("--authorities <file>", "count the references too; may be repeated", paths)
    .option("--per-drawer <n>", "the most cards in a drawer", wholeNumber(1), USUAL_PER_DRAWER)
    .action((files, flags) => guides(files, flags, console));
}
