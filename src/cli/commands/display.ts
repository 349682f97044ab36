import { type DisplayJobOptions, displayRecords } from "../../jobs/display.js";
import { readRecords } from "../../node/read-files.js";
import { chosenRecords } from "../../rules/chosen-records.js";
import { CardsetError, counted } from "../../report/problem.js";
import { loadProfile } from "../../profile/load.js";
import { libraryCoded } from "../../profile/profile.js";
import type { Console } from "../console.js";
import { type InputOptions, inputRecords } from "../input.js";
import { Output, type OutputRequest } from "../output.js";

interface DisplayFlags
  extends InputOptions,
    OutputRequest,
    Pick<DisplayJobOptions, "style" | "library" | "width" | "fragment" | "paper" | "index"> {
  readonly authorities?: string[];
  readonly profile: string;
  readonly record?: string[];
  readonly order?: DisplayJobOptions["order"];
  readonly title?: string;
}

export async function display(files: string[], flags: DisplayFlags, console: Console): Promise<void> {
  const format = flags.format ?? (flags.fragment && !flags.output ? "html" : undefined);
  const output = new Output(
    { ...flags, format },
    [...files, ...(flags.authorities ?? []), flags.profile],
    ["pdf", "html", "text", "jsonl"],
  );
  const isBook = output.format === "pdf" || (output.format === "html" && !flags.fragment);
  if (flags.index && !isBook)
    throw new CardsetError("--index is for a whole page or a PDF; name an .html or .pdf file with -o");
  if (flags.authorities && !flags.index)
    throw new CardsetError("--authorities adds references to the indexes, so it needs --index");
  const profile = await loadProfile(flags.profile);
  // An unknown library is refused before anything is written.
  libraryCoded(profile, flags.library);

  // The cataloger's views show each record as it came.
  const joinHoldings = (flags.style !== "tagged" && flags.style !== "mnemonic") || flags.library !== undefined;
  const showsProgress = flags.output !== undefined || !process.stdout.isTTY;
  const records = chosenRecords(inputRecords(files, { ...flags, joinHoldings }, console, showsProgress), flags.record);
  let count = 0;
  const content = displayRecords(records, {
    ...flags,
    profile,
    format: output.format,
    order: flags.order ?? (output.format === "pdf" || flags.index ? "filing" : "input"),
    authorities:
      flags.authorities &&
      readRecords(flags.authorities, { encoding: flags.encoding, onProblem: console.report, joinHoldings: false }),
    report: console.report,
    title: flags.title ?? "Library catalog",
    onDisplay: () => count++,
  });
  await output.write([{ content }]);
  console.summarize(`${counted(count, "record")} displayed${output.destination && `, written${output.destination}`}`);
}
