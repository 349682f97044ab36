/** A commented profile to start from, with what a library's own records suggest. */
import { Counts } from "../counts.js";
import { formatOf, type MarcRecord, subfield } from "../marc/record.js";
import { counted } from "../problem.js";
import { DEFAULT_SETTINGS } from "../profile/settings.js";
import type { Scheme } from "../profile/vocabulary.js";
import { holdingsOf } from "../rules/holdings.js";
import { BY_THESAURUS, thesaurusOf } from "../rules/subjects.js";
import type { Records } from "./records.js";

/** A number that the library assigned says more of its scheme than one that came with the record. */
const SCHEME_EVIDENCE: Readonly<Record<string, readonly [Scheme, number]>> = {
  "090": ["lc", 3],
  "092": ["dewey", 3],
  "096": ["nlm", 3],
  "050": ["lc", 1],
  "055": ["canadian", 1.02],
  "060": ["nlm", 1.02],
  "082": ["dewey", 0.98],
  "086": ["government", 1],
};
const SCHEME_BY_852: readonly Scheme[] = ["lc", "dewey", "nlm", "government"];

/** Item fields of common systems: Koha's, and Sirsi's. */
const ITEM_FIELDS = [
  { library: "952$a", callNumber: "952$o", copy: "952$t" },
  { library: "949$m", callNumber: "949$a", copy: "949$c" },
  { library: "999$m", callNumber: "999$a", copy: "999$c" },
];

const MOST_LIBRARIES = 50;

interface Survey {
  records: number;
  readonly schemes: Counts<Scheme>;
  readonly thesauri: Counts<string>;
  readonly libraries: Counts<string>;
  readonly itemFields: Counts<(typeof ITEM_FIELDS)[number]>;
}

function addTo(survey: Survey, record: MarcRecord): void {
  survey.records += 1;
  const { dataFields } = record;
  const has = (selector: string): boolean =>
    dataFields.some((field) => selector.startsWith(field.tag) && subfield(field, selector.slice(-1)));
  const items = ITEM_FIELDS.find(({ library, callNumber }) => has(library) && has(callNumber));
  if (items) survey.itemFields.add(items);
  const holdings = holdingsOf(record, { ...DEFAULT_SETTINGS, holdings: { ...DEFAULT_SETTINGS.holdings, ...items } });
  for (const code of new Set(holdings.flatMap(({ codes }) => codes[0]?.toUpperCase() ?? [])))
    survey.libraries.add(code);
  for (const { field } of holdings) {
    const scheme = field.tag === "852" && field.ind1 !== " " && SCHEME_BY_852[Number(field.ind1)];
    if (scheme) survey.schemes.add(scheme, 4);
    if (
      items?.callNumber.startsWith(field.tag) &&
      /^\D{0,4}\b\d{3}(\.\d+)? /.test(subfield(field, items.callNumber.slice(-1)) ?? "")
    )
      survey.schemes.add("dewey", 4);
  }
  for (const tag of new Set(dataFields.map((field) => field.tag)))
    if (SCHEME_EVIDENCE[tag]) survey.schemes.add(...SCHEME_EVIDENCE[tag]);
  for (const name of new Set(dataFields.filter(({ tag }) => BY_THESAURUS.test(tag)).map(thesaurusOf)))
    survey.thesauri.add(name);
}

/** Record text goes into YAML as a JSON string unless it is a plain word. */
function scalar(text: string): string {
  return /^[a-z][a-z\d-]*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
}

function librariesBlock({ libraries, itemFields }: Survey): string {
  const found = libraries.ranked().slice(0, MOST_LIBRARIES);
  if (!found[0]) {
    return `# With several holding libraries, list each by its code in 049 or 852. Any setting above can be set again in one.
# defaultLibrary: MAIN
# holdingLibraries:
#   MAIN: {}
#   KIDS: { callNumber: { scheme: dewey }, stamp: { above: [JUV] } }
`;
  }
  const items = itemFields.ranked()[0]?.[0];
  const routing = items
    ? `# Your item fields name the library and carry the call number.\nholdings: { library: ${items.library}, callNumber: ${items.callNumber}, copy: ${items.copy} }\n\n`
    : "";
  return `${routing}# The holding libraries that your records name. Any setting above can be set again in one.
defaultLibrary: ${scalar(found[0][0])}   # gets the records that name none of them
holdingLibraries:
${found.map(([code, count]) => `  ${scalar(code)}: {}   # ${counted(count, "record")}\n`).join("")}`;
}

export async function starterProfile(records: Records): Promise<string> {
  const survey: Survey = {
    records: 0,
    schemes: new Counts(),
    thesauri: new Counts(),
    libraries: new Counts(),
    itemFields: new Counts(),
  };
  for await (const record of records) if (formatOf(record) === "bibliographic") addTo(survey, record);
  const found = survey.thesauri.ranked();
  // FAST repeats the LC headings, so it is never proposed beside them.
  const [first = "lc", ...others] = found.map(([name]) => name).filter((name) => name !== "fast" || found.length === 1);
  const foundNote =
    found.length > 0
      ? `  # Records that have each: ${found
          .slice(0, 12)
          .map(([name, count]) => `${scalar(name)} ${count}`)
          .join(", ")}.\n`
      : "";

  return `# A cardset profile${survey.records > 0 ? `, proposed from ${counted(survey.records, "record")}` : ""}. Use it with: cardset cards records.mrc -p THIS-FILE
# "cardset profile show THIS-FILE" lists every setting in force.
version: 1
extends: lc

short: true   # only the main card runs on to extension cards; false puts the whole entry under every heading

subjects:
  # In print order: lc, children, medical, sears, canadian, rvm, nal, unspecified, or any $2 code.
${foundNote}  thesauri: [${scalar(first)}]
  fallback: [${others.slice(0, 3).map(scalar).join(", ")}]   # used only when a record has no heading from those above
  case: upper   # or mixed

callNumber:
  scheme: ${survey.schemes.ranked()[0]?.[0] ?? "lc"}   # lc, dewey, nlm, government or canadian

stamp:
  above: []   # printed over every call number, as in [REF]

# Each drawer, and the kinds of card that go into it.
catalogs:
  public: { cards: [main, subject, added, title, series, reference] }
  shelflist: { cards: [shelflist] }

${librariesBlock(survey)}`;
}
