import type { Command } from "commander";
import { startCards } from "../../jobs/cards/cards.js";
import type { PrintCardOptions } from "../../jobs/cards/options.js";
import type { LedgerRequest } from "../../ledger/comparison.js";
import { nodeHost } from "../../node/host.js";
import { loadProfile } from "../../node/load-profile.js";
import { documentTitle } from "../../render/document.js";
import type { Console } from "../console.js";
import { CARD_SHEETS, CATALOG, choice, command, LAYOUT, paths, printing } from "../flags.js";
import { authorityRecords, inputRecords } from "../input.js";
import { print, underLedger } from "../ledger-run.js";
import type { PrintFlags } from "../printing.js";
import { outputFor, type StartedJob } from "../printing.js";

type CardsFlags = PrintFlags & Omit<PrintCardOptions, "profile" | "authorities"> & { readonly authorities?: string[] };

async function cards(files: string[], flags: CardsFlags, console: Console): Promise<void> {
  const { authorities, layout, sheet } = flags;
  const inputs = [...files, ...(authorities ?? []), layout, sheet, flags.profile];
  const output = outputFor(flags, inputs, console, true);
  const options = {
    ...flags,
    profile: await loadProfile(flags.profile),
    records: flags.record,
    authorities: authorityRecords(flags, console),
    title: flags.title ?? documentTitle("Catalog cards", files),
    byPack: output.isFolder,
  };
  const start = async (against?: LedgerRequest): Promise<StartedJob> => {
    const records = inputRecords(files, { ...flags, columns: options.profile.columns }, console);
    const { tally, ...job } = await startCards(records, { ...options, against }, nodeHost, console.report);
    return { ...job, records: tally.records, headline: tally.headline(), remarks: tally.remarks() };
  };
  await print({ of: "cards", files, flags, inputs, start }, output, console);
}

export function define(program: Command, console: Console): void {
  const cardExamples = [
    "cards records.mrc -o cards.pdf",
    "cards records.mrc -p dewey --short --sheet avery-5388 -o cards.pdf",
    "cards records.mrc -p library.yaml -o packs/",
    "cards books.csv --ledger drawers.ledger --pull pull.pdf -o new.pdf",
  ];
  const cardsCommand = printing(
    command(program, "cards", "print a full card set for each record", ...cardExamples),
    CARD_SHEETS,
  )
    .option(...LAYOUT)
    .option(...CATALOG)
    .option("--short", "one card for each heading; only the main card runs on")
    .addOption(choice("--order <order>", "sorted packs, or record by record", ["filing", "input"]).default("filing"))
    .option("--authorities <file>", "print the references that lead to this run's headings; may be repeated", paths)
    .option("--cut-stacks", "order the cards so that the stacks of cut sheets are in order")
    .action((files, flags) => cards(files, flags, console));
  underLedger(cardsCommand, "cards");
}
