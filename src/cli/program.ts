/** The commands and their flags. Each command's code is loaded only when it runs. */

import { readFileSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import { STANDARDS } from "../check/standards.js";
import { DISPLAY_STYLES } from "../display/display-part.js";
import type { Console } from "./console.js";
import { expanded } from "./shells.js";

function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (written: string) => number {
  return (written) => {
    if (/^\d+$/.test(written) && Number(written) >= least && Number(written) <= most) return Number(written);
    throw new InvalidArgumentError(
      `It must be a whole number, ${most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`}.`,
    );
  };
}

function degrees(written: string): number {
  if (/^(0|90|180|270)$/.test(written)) return Number(written);
  throw new InvalidArgumentError("It must be 0, 90, 180 or 270.");
}

function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function paths(path: string, earlier: string[] = []): string[] {
  return earlier.concat(expanded(path));
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

function command(parent: Command, name: string, description: string, ...examples: string[]): Command {
  return parent
    .command(name)
    .description(description)
    .addHelpText("after", `\nExample:\n${examples.map((each) => `  cardset ${each}`).join("\n")}`);
}

function reading(each: Command): Command {
  return each
    .argument("[files...]", "MARC files in any format; - is standard input", paths)
    .option("--encoding <name>", "the code page of the files, when it is not UTF-8 or MARC-8")
    .option("--verbose", "name every problem, and do not count like ones");
}

function processing(each: Command, formats: readonly string[]): Command {
  return reading(each)
    .option("-o, --output <path>", "where to write; its extension sets the format (default: standard output)")
    .addOption(choice("--format <format>", "the output format", formats))
    .option("--record <id>", "only the record with this 001, ISBN or number on its cards; may be repeated", repeatable);
}

function underProfile(each: Command): Command {
  return each
    .option("-p, --profile <profile>", "a shipped profile or a file", "lc")
    .option("--library <code>", "only this holding library");
}

function onStock(each: Command, sheets: string): Command {
  return each
    .option("--sheet <sheet>", `${sheets}, or a file`)
    .option("--offset <x,y>", "move everything right and down, in mm; see calibrate")
    .option("--rotate <degrees>", "turn each page clockwise: 90, 180 or 270", degrees);
}

function printing(each: Command, sheets: string): Command {
  return onStock(underProfile(processing(each, ["pdf", "html", "text", "jsonl"])), sheets)
    .option("--start-cell <n>", "start at this cell of a part-used sheet", wholeNumber(1))
    .option("--sheets <range>", "print only these sheets of the run, as in 3-5,9")
    .option("--split <pages>", "write numbered volumes of at most so many pages", wholeNumber(1))
    .option("--title <title>", "the document's title")
    .option("--dry-run", "say how many sheets the run needs, and write nothing");
}

const CARD_SHEETS = "card (one to a page), avery-5388, letter, a4";
const LAYOUT = ["-l, --layout <layout>", "typed (the default), printed, typed-3x5, printed-3x5, or a file"] as const;
const CATALOG = ["--catalog <name>", "only this receiving catalog"] as const;

function addPrintCommands(program: Command, console: Console): void {
  const print = (): Promise<typeof import("./commands/print.js")> => import("./commands/print.js");
  const cardExamples = [
    "cards records.mrc -o cards.pdf",
    "cards records.mrc -p dewey --short --sheet avery-5388 -o cards.pdf",
    "cards records.mrc -p library.yaml -o packs/",
  ];
  printing(command(program, "cards", "print a full card set for each record", ...cardExamples), CARD_SHEETS)
    .option(...LAYOUT)
    .option(...CATALOG)
    .option("--short", "one card for each heading; only the main card runs on")
    .addOption(choice("--order <order>", "sorted packs, or record by record", ["filing", "input"]).default("filing"))
    .option("--authorities <file>", "print the references that lead to this run's headings; may be repeated", paths)
    .option("--cut-stacks", "order the cards so that the stacks of cut sheets are in order")
    .action(async (files, flags) => (await print()).cards(files, flags, console));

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
    .action(async (files, flags) => (await print()).labels(files, flags, console));

  onStock(
    command(
      program,
      "calibrate",
      "print a page that shows your printer's offset",
      "calibrate --sheet avery-5388 -o test.pdf",
    ),
    `${CARD_SHEETS}, a label sheet`,
  )
    .option(...LAYOUT)
    .option("-o, --output <path>", "a .pdf or .html file")
    .addOption(choice("--format <format>", "the output format", ["pdf", "html"]))
    .action(async (flags) => (await print()).calibrate(flags, console));
}

function addRecordCommands(program: Command, console: Console): void {
  const displayExamples = [
    "display records.mrc --style labelled",
    'display new.mrc --title "New books" --order shelf -o new.pdf',
  ];
  underProfile(
    processing(command(program, "display", "write the text that a public catalog shows", ...displayExamples), [
      "text",
      "jsonl",
      "html",
      "pdf",
    ]),
  )
    .addOption(choice("--style <style>", "the kind of display", [...DISPLAY_STYLES, "labeled"]).default("isbd"))
    .option("--index", "number the entries of a page or a PDF, and add author, title and subject indexes")
    .option("--authorities <file>", "add the references that lead to the indexes' headings; may be repeated", paths)
    .addOption(choice("--order <order>", "input; for a PDF or with --index, filing", ["input", "filing", "shelf"]))
    .option("--width <columns>", "wrap text", wholeNumber(20))
    .option("--fragment", "HTML with no page round it")
    .option("--title <title>", "the title of a page or a PDF")
    .addOption(choice("--paper <size>", "the paper of a PDF", ["letter", "a4"]).default("letter"))
    .action(async (files, flags) => (await import("./commands/display.js")).display(files, flags, console));

  underProfile(
    processing(
      command(
        program,
        "explain",
        "say where each field printed, or why it did not",
        "explain records.mrc --record ocm12345",
      ),
      ["text", "jsonl"],
    ),
  )
    .option(...CATALOG)
    .action(async (files, flags) => (await import("./commands/explain.js")).explain(files, flags, console));

  processing(
    command(
      program,
      "check",
      "find faults in records before printing",
      "check records.mrc --standard oclc-full -p library.yaml",
    ),
    ["text", "jsonl"],
  )
    .addOption(choice("--standard <standard>", "what to check against", STANDARDS).default("marc21"))
    .option("-p, --profile <profile>", "also find what would spoil the cards under this profile")
    .action(async (files, flags) => (await import("./commands/check.js")).check(files, flags, console));
}

function addProfileCommands(program: Command, console: Console): void {
  const load = (): Promise<typeof import("./commands/profile.js")> => import("./commands/profile.js");
  const profile = command(
    program,
    "profile",
    "list, show and start profiles",
    "profile init records.mrc -o library.yaml",
  );
  command(profile, "list", "list the shipped profiles", "profile list").action(async () => (await load()).list());
  command(profile, "show", "show the settings in force", "profile show consortium --library TOWN --catalog public")
    .argument("[profile]", "a shipped profile or a file", "lc")
    .option("--library <code>", "for this holding library")
    .option("--catalog <name>", "for this receiving catalog")
    .action(async (name, flags) => (await load()).show(name, flags));
  reading(
    command(
      profile,
      "init",
      "write a starter profile, from what your records hold",
      "profile init records.mrc -o library.yaml",
    ),
  )
    .option("-o, --output <path>", "where to write (default: standard output)")
    .action(async (files, flags) => (await load()).init(files, flags, console));
  command(profile, "schema", "print the JSON Schema of profiles", "profile schema > cardset.schema.json").action(
    async () => (await load()).schema(),
  );
}

export function buildProgram(console: Console): Command {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")) as {
    version: string;
  };
  const program = new Command("cardset")
    .description("Catalog cards and public display text from MARC 21 records.")
    .version(version)
    .addHelpText("after", "\nExample:\n  cardset cards records.mrc -o cards.pdf")
    .exitOverride()
    .hook("preAction", (_, action) => {
      // With a parser of its own, a list of no files is undefined.
      if (action.registeredArguments[0]?.variadic) action.processedArgs[0] ??= [];
      console.isVerbose = action.opts().verbose === true;
    });
  addPrintCommands(program, console);
  addRecordCommands(program, console);
  addProfileCommands(program, console);
  command(program, "serve", "start a page on this computer for printing without a terminal", "serve --port 8021")
    .option("--port <n>", "the port; 0 takes any free one", wholeNumber(0, 65_535), 8021)
    .action(async (flags) => (await import("./commands/serve.js")).serve(flags));
  return program;
}
