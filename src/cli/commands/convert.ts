import type { Command } from "commander";
import type { MarcRecord } from "../../marc/record.js";
import type { RecordForm } from "../../marc/write.js";
import { RECORD_FORMS, recordFile } from "../../marc/write.js";
import { loadProfile } from "../../node/load-profile.js";
import type { Report } from "../../report/problem.js";
import { counted } from "../../report/problem.js";
import { chosenRecords } from "../../rules/chosen-records.js";
import type { Console } from "../console.js";
import { COLUMNS_PROFILE, command, processing } from "../flags.js";
import type { InputOptions } from "../input.js";
import { inputRecords } from "../input.js";
import type { OutputRequest } from "../output.js";
import { Output } from "../output.js";

interface ConvertFlags extends InputOptions, OutputRequest<RecordForm> {
  readonly profile?: string;
  readonly record?: string[];
}

async function convert(files: string[], flags: ConvertFlags, console: Console): Promise<void> {
  const output = new Output(flags, [...files, flags.profile], RECORD_FORMS, console);
  const { columns } = await loadProfile(flags.profile);
  let count = 0;
  async function* records(): AsyncGenerator<MarcRecord> {
    const all = inputRecords(files, { ...flags, columns, joinHoldings: false }, console, flags.output !== undefined);
    for await (const record of chosenRecords(all, flags.record)) {
      count += 1;
      yield record;
    }
  }
  const report: Report = (problem) => {
    count -= 1;
    console.report(problem);
  };
  await output.write([{ content: recordFile(records(), output.format, report) }]);
  console.summarize(`${counted(count, "record")} written${output.destination}`);
}

export function define(program: Command, console: Console): void {
  const description = "write records as ISO 2709, MARCXML, MARC-in-JSON or MarcEdit text";
  processing(command(program, "convert", description, "convert books.xlsx -o books.mrc"), RECORD_FORMS)
    .option(...COLUMNS_PROFILE)
    .action((files, flags) => convert(files, flags, console));
}
