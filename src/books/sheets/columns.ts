/** Finds the header row, and what each column means. */

import type { Columns, Meaning } from "../../profile/meanings.js";
import { Counts } from "../../report/counts.js";
import { folded } from "../../text/folded.js";
import type { Language } from "../description.js";
import { EXPORTS, HEADER_LANGUAGES, HEADER_WORDS } from "./header-words.js";

export type Row = readonly string[];

export interface Header {
  /** Its place among the rows, from 0. */
  readonly at: number;
  readonly names: Row;
  readonly meanings: readonly Meaning[];
  /** The columns in use. Of two with one meaning, the better comes first. */
  readonly used: readonly number[];
  readonly language: Language;
  /** The program that wrote it. */
  readonly program: string | undefined;
}

const KNOWN = new Map<string, { meaning: Meaning; rank: number; languages: Language[] }>();
for (const [meaning, lists] of Object.entries(HEADER_WORDS)) {
  for (const [at, list] of lists.entries()) {
    for (const word of list.split(", ")) {
      const known = KNOWN.get(word) ?? { meaning: meaning as Meaning, rank: KNOWN.size, languages: [] };
      KNOWN.set(word, { ...known, languages: [...known.languages, HEADER_LANGUAGES[at] ?? "eng"] });
    }
  }
}

/** `Subject 2` and `Title (required)` are known by their start. */
function knownAs(name: string): ReturnType<typeof KNOWN.get> {
  if (name.length > 80) return undefined;
  const word = folded(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
  const isPrivate = /priv|intern|staff/.test(word);
  return (
    KNOWN.get(folded(name)) ??
    KNOWN.get(word) ??
    (isPrivate ? undefined : KNOWN.get(folded(name.replace(/\([^()]*\)$|(?<!\d)\d$/, ""))))
  );
}

function languageOf(names: Row): Language {
  const votes = new Counts<Language>();
  for (const name of names) for (const language of knownAs(name)?.languages ?? []) votes.add(language);
  // An ISBN column is in every language.
  votes.add("eng", 0.5 - names.filter((name) => knownAs(name)?.meaning === "isbn").length);
  return votes.ranked()[0]?.[0] ?? "eng";
}

function headerFrom(names: Row, at: number, given: Columns): Header {
  const words = names.map(folded);
  const program = EXPORTS.find(({ signs }) => signs.every((sign) => words.includes(sign)));
  const overrides = new Map(Object.entries(program?.columns ?? {}));
  const own = new Map(Object.entries(given).map(([name, meaning]) => [folded(name) || name, meaning]));
  const language = languageOf(names);
  const usual = (name: string): Meaning | undefined => {
    // In Spanish and Portuguese an `editor` is the publisher, and in English a `collection` is a place.
    if (folded(name) === "editor" && /spa|por/.test(language) && !words.some((word) => /^editor(a|ial)$/.test(word)))
      return "publisher";
    return folded(name) === "collection" && language === "eng" ? "location" : knownAs(name)?.meaning;
  };
  const stated = names.map((name, column) => own.get(words[column] || name));
  const meanings = names.map(
    (name, column) => stated[column] ?? overrides.get(words[column] ?? "") ?? usual(name) ?? "none",
  );
  const rank = (column: number): number => (stated[column] ? -1 : (knownAs(names[column] ?? "")?.rank ?? 0));
  const used = [...meanings.keys()].filter((column) => meanings[column] !== "none").sort((a, b) => rank(a) - rank(b));
  return { at, names, meanings, used, language, program: program?.name };
}

/** So many rows of titles and remarks may stand above the header. */
export const HEADER_DEPTH = 30;

/** The row that has most known headers or, if none has any, the first of the widest. */
export function headerIn(rows: readonly Row[], given: Columns): Header {
  const filled = ({ names }: Header): number => names.filter(Boolean).length;
  const known = ({ meanings }: Header): number =>
    new Set(meanings.filter((each) => each !== "none")).size + Number(meanings.includes("title")) / 2;
  const headers = rows.slice(0, HEADER_DEPTH).map((names, at) => headerFrom(names, at, given));
  const widest = Math.max(...headers.map(filled));
  const merit = (header: Header): number => known(header) * 2 + Number(filled(header) * 2 > widest);
  return headers.sort((a, b) => merit(b) - merit(a))[0] ?? headerFrom([], 0, given);
}
