import { displayRecord } from "../display/display.js";
import { toText } from "../display/text.js";
import { formatOf, type MarcRecord, recordId } from "../marc/record.js";
import { counted, describeProblem, type Problem, type Report } from "../report/problem.js";
import { compose } from "../rules/compose.js";
import { headingCodes } from "../rules/heading-codes.js";
import { titleProper } from "../rules/headings.js";
import { withoutPeriod } from "../rules/punctuation.js";
import type { ListedRecord } from "./protocol.js";

const MOST_MESSAGES = 20;

/** Problems in the command line's words: errors first, and no more than a page can show. */
export class Messages {
  readonly #problems: Problem[] = [];

  readonly report: Report = (problem) => {
    this.#problems.push(problem);
  };

  get lines(): string[] {
    const named = this.#problems.toSorted((a, b) => a.severity.localeCompare(b.severity)).slice(0, MOST_MESSAGES);
    const more = this.#problems.length - named.length;
    return [
      ...named.map((problem) => `${problem.severity}: ${describeProblem(problem)}`),
      ...(more > 0 ? [`and ${counted(more, "more", "more")}`] : []),
    ];
  }
}

export function listed(record: MarcRecord): ListedRecord {
  const format = formatOf(record);
  const name = record.dataFields.find(({ tag }) => /^1[0-8]/.test(tag));
  const title = record.dataFields.find(({ tag }) => tag === "245");
  const heading = name ? withoutPeriod(compose(name, { prints: headingCodes(name.tag, false) })) : "";
  const isBook = format === "bibliographic";
  return {
    text: toText(displayRecord(record, { style: "tagged" })),
    id: recordId(record),
    title: (title ? withoutPeriod(titleProper(title)) : !isBook && heading) || "[No title]",
    author: isBook ? heading : `${format} record`,
  };
}
