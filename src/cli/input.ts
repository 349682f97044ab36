import type { MarcRecord } from "../marc/record.js";
import { type FileOptions, readRecords } from "../node/read-files.js";
import { CardsetError } from "../report/problem.js";
import type { Console } from "./console.js";
import { shortenWarmUp } from "./warm-up.js";

export interface InputOptions {
  readonly encoding?: string | undefined;
  readonly verbose?: boolean | undefined;
}

/** With no file named, a command reads what is piped to it. */
function inputPaths(files: readonly string[], console: Console): readonly string[] {
  if (files.length === 0 && console.stdin().isTTY)
    throw new CardsetError("name a file of MARC records, or - for standard input");
  return files.length > 0 ? files : ["-"];
}

/** The records of a command's files. If not one can be read, nothing is done. */
export async function* inputRecords(
  files: readonly string[],
  options: InputOptions & Pick<FileOptions, "joinHoldings" | "onProblem">,
  console: Console,
  showsProgress: boolean = true,
): AsyncGenerator<MarcRecord> {
  const onProgress = showsProgress ? (fraction: number): void => console.progress("Reading", fraction) : undefined;
  shortenWarmUp(files);
  let count = 0;
  const paths = inputPaths(files, console);
  for await (const record of readRecords(paths, {
    onProblem: console.report,
    ...options,
    onProgress,
    stdin: console.stdin,
  })) {
    count += 1;
    yield record;
  }
  if (count === 0)
    throw new CardsetError(`no record in ${paths.join(", ").replace(/^-$/, "standard input")} could be read`);
}
