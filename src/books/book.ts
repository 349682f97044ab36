/** Catalogs a description: what a careful person would take each cell to mean. */

import type { Meaning } from "../profile/meanings.js";
import { normalizedLccn } from "../rules/lccn.js";
import { folded } from "../text/folded.js";
import type { Description, Doubt, Habits } from "./description.js";
import type { Name } from "./names.js";
import { directForm, invertedForm, namesIn, rolesIn } from "./names.js";
import type { Title } from "./title.js";
import { titleFrom } from "./title.js";
import type { Isbns } from "./values.js";
import {
  dateFrom,
  editionFrom,
  extentFrom,
  heightFrom,
  isbnsIn,
  languageCode,
  subjectsIn,
  wholeNumberIn,
  withoutMarkup,
} from "./values.js";

export interface Item {
  readonly library: string | undefined;
  readonly location: string | undefined;
  readonly callNumber: string | undefined;
  readonly accession: string | undefined;
  readonly copy: string | undefined;
  readonly volume: string | undefined;
}

export interface Book extends Pick<Title, "title" | "subtitle"> {
  /** The number that another program keeps it under. */
  readonly id: string | undefined;
  readonly language: string | undefined;
  readonly names: readonly Name[];
  readonly edition: string | undefined;
  readonly place: string | undefined;
  readonly publisher: string | undefined;
  readonly date: string | undefined;
  readonly extent: string | undefined;
  readonly height: string | undefined;
  readonly series: readonly (readonly [name: string, number: string | undefined])[];
  /** The journal or book that it is part of, and where in that. */
  readonly host: readonly [title: string, part: string] | undefined;
  readonly notes: readonly string[];
  readonly summary: string | undefined;
  readonly subjects: readonly (readonly string[])[];
  readonly isbns: Isbns;
  readonly lccn: string | undefined;
  readonly dewey: string | undefined;
  readonly lcClass: string | undefined;
  readonly items: readonly Item[];
}

function namesOf(description: Description, habits: Habits, doubt: Doubt): Name[] {
  const inColumn = (meaning: Meaning, roles: readonly string[] = []): Name[] =>
    (description[meaning] ?? [])
      .flatMap((cell) => namesIn(cell, habits))
      .map((name, at) => (name.roles.length > 0 ? name : { ...name, roles: rolesIn(roles[at] ?? roles[0] ?? "") }));
  const rolesFor = (meaning: Meaning): string[] => description[meaning]?.[0]?.split(/[|;]/) ?? [];
  const [surname, forename] = [description["author-surname"]?.[0], description["author-forename"]?.[0]];
  const inverted = inColumn("author-inverted");
  const words = (name: Name): string => folded(directForm(name)).split(" ").sort().join(" ");
  // A program's sort form is a guess too, so it settles only what we doubt.
  const typed = inColumn("author", rolesFor("author-role")).map(
    (name) => (name.isDoubtful && inverted.find((each) => words(each) === words(name))) || name,
  );
  const isSplit = forename !== undefined && surname === undefined && typed.length === 1 && !typed[0]?.surname;
  const parted = namesIn([isSplit ? typed[0]?.typed : surname, forename].filter(Boolean).join(", "), {
    ...habits,
    nameOrder: "inverted",
  });
  const authors = isSplit || surname ? parted : description.author ? typed : inverted;
  const others = [
    ...inColumn("contributor", rolesFor("contributor-role")).map((name) => ({ ...name, isSecondary: true })),
    ...(["editor", "translator", "illustrator"] as const).flatMap((role) => inColumn(role, [role])),
  ];

  const names = new Map<string, Name>();
  for (const name of [...authors, ...others]) {
    const known = names.get(words(name));
    const roles = known && (known.roles.length > 0 ? known.roles : name.roles.length > 0 ? (["author"] as const) : []);
    names.set(words(name), known && roles ? { ...known, roles: [...new Set([...roles, ...name.roles])] } : name);
    if (name.isDoubtful && !known)
      doubt(
        "doubtful-name",
        `the name "${name.typed.slice(0, 80)}" was read as "${invertedForm(name).slice(0, 80)}"; if that is wrong, type it as Surname, Forenames`,
      );
  }
  return [...names.values()];
}

/** LibraryThing's `Knopf (2010), Edition: 1, 224 pages`, or `Boston : Knopf, 2010`. */
function imprintFrom(typed: string = ""): Partial<Record<Meaning, string | undefined>> {
  const [, before = typed, pages] = /^(.*), (\d+) pages$/.exec(typed) ?? [];
  const [rest = "", edition] = before.split(/(?:^|, )Edition: /);
  const [, named = rest, date] = /^(.*?)(?: ?\(|, c?|^)(\d{4})[).]?(?:,[^,]*)?$/.exec(rest) ?? [];
  const [publisher, place] = named.split(/ ?: /).reverse();
  return { place, publisher, date, edition: edition?.replace(/, (?:Paperback|Hardcover)$/, ""), pages };
}

/** A spreadsheet takes a Dewey number for a quantity, and drops its zeros or gives it a comma. */
function deweyFrom(typed: string, isSurelyDewey: boolean): string {
  const pointed = typed.replace(isSurelyDewey ? /^(\d{1,3}),(?=\d)/ : /^(\d{3}),(?=\d)/, "$1.");
  return isSurelyDewey ? pointed.replace(/^\d{1,2}(?=\.\d|$)/, (digits) => digits.padStart(3, "0")) : pointed;
}

/** More than this in a column of copies is a slip, or some other number. */
const MOST_COPIES = 200;

function itemsOf(
  first: (meaning: Meaning) => string | undefined,
  callNumber: string | undefined,
  isVolume: boolean,
): Item[] {
  const accessions =
    first("accession")
      ?.split(/\s*[;,|]\s+|[;|]/)
      .filter(Boolean) ?? [];
  const copies = wholeNumberIn(first("copies") ?? "") ?? 1;
  const count = Math.max(1, accessions.length, copies <= MOST_COPIES ? copies : 1);
  return Array.from({ length: count }, (_, at) => ({
    library: first("library"),
    location: first("location"),
    callNumber,
    accession: accessions[at],
    copy: count === 1 ? first("copy") : undefined,
    volume: isVolume ? first("volume") : undefined,
  }));
}

function hostOf(first: (meaning: Meaning) => string | undefined): Book["host"] {
  const [title, captions] = [first("in"), { volume: "vol.", issue: "no.", "page-range": "pages" } as const];
  const parts = Object.entries(captions).flatMap(([meaning, caption]) => {
    const number = first(meaning as Meaning);
    return number ? `${caption} ${number}` : [];
  });
  return title ? [title, parts.join(", ")] : undefined;
}

export function bookFrom(description: Description, habits: Habits, doubt: Doubt): Book {
  const imprint = imprintFrom(description.imprint?.[0]);
  const first = (meaning: Meaning): string | undefined =>
    imprint[meaning] || description[meaning]?.[0]?.replace(/\s+/g, " ");
  const read = (meaning: Meaning, reader: (typed: string) => string | undefined): string | undefined => {
    const typed = first(meaning);
    return typed && reader(typed);
  };
  const { title, subtitle, series } = titleFrom(first("title") ?? "");
  const subtitles = new Map([subtitle, first("subtitle")].flatMap((each) => (each ? [[folded(each), each]] : [])));
  const [seriesName, ownNumber] = first("series")?.split(/ ?; |,? #/) ?? [];
  const seriesNumber = (ownNumber ?? first("series-number") ?? first("volume"))?.replace(/[.,]0$/, "");
  const [dewey, lcClass] = [read("dewey", (typed) => deweyFrom(typed, true)), first("lc-class")];
  const classNumber =
    read("call-number", (typed) => deweyFrom(typed, false)) ??
    (habits.hasTwoClassifications ? undefined : (dewey ?? lcClass));
  const callNumber = [classNumber, first("cutter")].filter(Boolean).join(" ") || undefined;
  const host = hostOf(first);
  return {
    id: first("id"),
    title,
    subtitle: [...subtitles.values()].join(" : ") || undefined,
    language: read("language", languageCode),
    names: namesOf(description, habits, doubt),
    edition: read("edition", editionFrom),
    place: first("place"),
    publisher: first("publisher"),
    date: read("date", (typed) => dateFrom(typed, doubt)),
    extent: read("pages", extentFrom),
    height: read("height", heightFrom),
    series: seriesName ? [[seriesName, seriesNumber]] : series,
    host,
    notes: (description.note ?? []).flatMap((cell) => cell.split("\n").map(withoutMarkup)).filter(Boolean),
    summary: read("summary", withoutMarkup),
    subjects: [
      ...subjectsIn(description.subject ?? [], habits.commasPartSubjects),
      ...subjectsIn(description.keywords ?? [], !description.keywords?.join("").includes(";")),
    ],
    isbns: isbnsIn(description.isbn ?? [], doubt),
    lccn: read("lccn", normalizedLccn),
    dewey: habits.hasTwoClassifications ? dewey : undefined,
    lcClass: habits.hasTwoClassifications ? lcClass : undefined,
    items: itemsOf(first, callNumber, !seriesName && !host),
  };
}
