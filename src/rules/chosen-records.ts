/** What every job does with the records that it is given. */
import { fieldsTagged, formatOf, type MarcRecord, placeOf, recordId, subfields } from "../marc/record.js";
import { CardsetError, type Report } from "../report/problem.js";
import type { Profile } from "../profile/profile.js";
import { isbn13 } from "./isbn.js";
import { controlNumberOf } from "./numbers.js";
import { type Routing, route } from "./routing.js";

export type Records = AsyncIterable<MarcRecord> | Iterable<MarcRecord>;

/** Only the records that these numbers name, if any are given. One that names none is an error. */
export function chosenRecords(records: Records, numbers: readonly string[] | undefined): Records {
  return numbers?.length
    ? numbered(
        records,
        numbers.map((number) => number.trim()),
      )
    : records;
}

/** The number on the bottom line of its cards, and its ISBNs in 13 digits. */
function printedNumbers(record: MarcRecord): (string | undefined)[] {
  const isbns = fieldsTagged(record, "020").flatMap((field) => subfields(field, "a"));
  return [controlNumberOf(record)?.text, ...isbns.map((typed) => isbn13(/[\dXx-]{10,17}/.exec(typed)?.[0] ?? ""))];
}

/** A number is a 001 if any record has that 001, so records that match in another way wait until the end. */
async function* numbered(records: Records, numbers: readonly string[]): AsyncGenerator<MarcRecord> {
  const [ids, unseen] = [new Set(numbers), new Set(numbers)];
  const waiting = new Map<MarcRecord, string[]>();
  for await (const record of records) {
    const printed = printedNumbers(record);
    const matches = numbers.filter((number) => printed.includes(number) || printed.includes(isbn13(number) ?? number));
    if (ids.has(recordId(record))) {
      for (const number of [recordId(record), ...matches.filter((each) => isbn13(each))]) unseen.delete(number);
      yield record;
    } else if (matches.length > 0) waiting.set(record, matches);
  }
  const found = [...waiting].filter(([, matches]) => matches.some((number) => unseen.has(number)));
  const missing = [...unseen].filter((number) => !found.some(([, matches]) => matches.includes(number)));
  if (missing.length > 0)
    throw new CardsetError(
      `no record has the 001 ${missing.map((id) => `"${id}"`).join(" or ")}, or that ISBN or number on its cards`,
    );
  for (const [record] of found) yield record;
}

/** Routes a record, and names any holding library that the profile lacks. */
export function routeAndReport(record: MarcRecord, profile: Profile, report: Report): Routing {
  const routing = route(record, profile);
  if (formatOf(record) !== "bibliographic") return routing;
  const isSkipped = routing.libraries.size === 0;
  const codes = [...new Set(routing.unknown.flatMap((holding) => holding.codes.slice(0, 1)))];
  const tag = routing.unknown[0]?.field.tag;
  if (codes.length > 0) {
    const cause = `the profile has no holding library ${codes.join(" or ")}`;
    const remedy = `add ${codes.map((code) => `"${code}: {}"`).join(" and ")} under holdingLibraries`;
    const outcome = routing.isDefaulted ? ", so the record went to defaultLibrary" : "";
    const message = isSkipped ? `skipped: ${cause}; ${remedy}, or set defaultLibrary` : `${cause}${outcome}; ${remedy}`;
    report({
      severity: isSkipped ? "error" : "warning",
      kind: `unknown-library ${codes.join(" ")}`,
      ...placeOf(record),
      tag,
      message,
    });
  } else if (isSkipped) {
    const message = "skipped: it names no holding library in 049 or 852; set defaultLibrary in the profile";
    report({ severity: "error", kind: "no-library", ...placeOf(record), message });
  }
  return routing;
}
