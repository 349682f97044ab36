/** The names in a cell, as people type them. */

import { Counts } from "../report/counts.js";
import { folded } from "../text/folded.js";
import type { Habits } from "./description.js";
import type { Role } from "./name-words.js";
import { CORPORATE_PHRASE, CORPORATE_WORDS, NO_NAME, ROLES, SUFFIX, TITLE_BEFORE_NAME } from "./name-words.js";
import type { PersonalName } from "./personal-name.js";
import { forenameEnd, inNameCase, isForename, isInitial, personalName } from "./personal-name.js";

export interface Name extends PersonalName {
  readonly typed: string;
  /** A body's name is all in `forenames`, and is not inverted. */
  readonly isCorporate: boolean;
  readonly suffix: string | undefined;
  readonly dates: string | undefined;
  readonly roles: readonly Role[];
  /** From a column of further names, so never the main entry. */
  readonly isSecondary?: boolean;
}

const ROLE_BY_WORD = new Map(
  Object.entries(ROLES).flatMap(([role, [, words]]) => words.split(" ").map((word) => [word, role as Role] as const)),
);

/** `trad. y prol.` is two roles. None if any word is something else. */
export function rolesIn(text: string): Role[] {
  const words = folded(text)
    .split(" ")
    .filter((word, at) => at === 0 || !/^(and|y|e|et|und|by|par|von|por)$/.test(word));
  const roles = words.flatMap((word) => ROLE_BY_WORD.get(word) ?? []);
  return roles.length === words.length ? roles : [];
}

function isCorporate(text: string): boolean {
  const words = folded(text.replace(/\(.*?\)/g, ""));
  if (/^[^\s,]+, /.test(text) && !/, (?:inc|ltd|llc)\b/i.test(text) && words.split(" ").length <= 3) return false;
  return (
    (/^\p{Lu}{2,7}$/u.test(text) && !/[AEIOU].*[AEIOU]/.test(text)) ||
    /^(?:UNESCO|UNICEF|NASA|OECD|FAO)$/.test(text) ||
    CORPORATE_PHRASE.test(words) ||
    words.split(" ").some((word) => CORPORATE_WORDS.has(word))
  );
}

const ERA = String.raw`(?: ?(?:a\. ?C\.|B\.? ?C\.?(?:E\.?)?|A\.?D\.?|v\. Chr\.|av\. J\.-C\.))?`;
const YEAR = String.raw`(?:ca?\. ?)?\d{2,4}\??${ERA}`;
const DATES = new RegExp(
  String.raw`[, ] ?\(?((?:${YEAR}|\.{3}|\?) ?[-–] ?(?:${YEAR}|\.{3,4})?|[bd]\. ?\d{4})\)?\.?(?=$|,| \()`,
);

/** Takes off dates and roles, wherever they stand. */
function peeled(typed: string): { rest: string; dates: string | undefined; roles: Role[] } {
  const roles: Role[] = [];
  const unlessRoles = (whole: string, words: string): string =>
    roles.length < roles.push(...rolesIn(words)) ? "" : whole;
  const rest = typed
    .replace(DATES, "")
    .replace(/ ?\(\.?\)/g, "")
    .replace(/ ?[([]([^()[\]]{2,40})[)\]]/g, unlessRoles)
    // `Ed` and `Il` are forenames, so a bare short role needs its period or a small letter.
    .replace(/(?:,| -) ((?!\p{Lu}\p{Ll}{1,2}$)[^,]{2,30})$/u, unlessRoles)
    .replace(/^((?:\p{L}{2,14}\.? ){1,3}?(?:by|par|von|por)|by|\p{Ll}{2,6}\.|\p{L}+:) /iu, (whole, words: string) =>
      /^\p{Lu}\p{Ll} /u.test(words) && words !== "By" ? whole : unlessRoles(whole, words),
    );
  const dates = DATES.exec(typed)?.[1]
    ?.replace(/ ?[-–] ?/, "-")
    .replace(/\.{3,4}/g, "");
  return { rest: rest.replace(/^[\s,]+|[\s,]+$/g, ""), dates, roles };
}

/** Programs invert bodies as they do people: `Community, Fellowship for Intentional`. */
function uninverted(body: string): string {
  return body.replace(/^([^\s,]+), ([^,]+ [^,]+)$/, "$2 $1");
}

function nameFrom(typed: string, habits: Habits): Name | undefined {
  const { rest, dates, roles } = peeled(typed);
  if (!/\p{L}/u.test(rest) || NO_NAME.test(folded(rest))) return undefined;
  const known = { typed, dates, roles, suffix: undefined, isCorporate: false };
  if (isCorporate(rest))
    return { ...known, isCorporate: true, surname: "", forenames: uninverted(rest).replace(/^the /i, "") };

  const cased = inNameCase(rest).replace(/(?<=\p{Ll}{3})\.$/u, "");
  const untitled = cased.split(" ").length > 2 ? cased.replace(TITLE_BEFORE_NAME, "") : cased;
  const suffixes: string[] = [];
  const parts = untitled.split(/ ?, ?/).flatMap((part) => {
    const words = part.split(" ");
    if (SUFFIX.test(words.at(-1) ?? "")) suffixes.push((words.pop() ?? "").replace(/^[JS]r$/, "$&."));
    return words.join(" ") || [];
  });
  const [first = "", ...others] = parts;
  const suffix = suffixes[0];
  if (others.length === 0 && TITLE_BEFORE_NAME.test(first)) {
    const [title, surname = ""] = first.split(" ");
    return { ...known, surname, forenames: "", suffix: title };
  }
  if (others.length === 0) return { ...known, suffix, ...personalName(first, habits) };
  return { ...known, suffix, surname: inNameCase(first), forenames: others.join(", "), isDoubtful: others.length > 1 };
}

function wordsOf(text: string): string[] {
  return peeled(text).rest.split(" ");
}

function isAfterthought(part: string): boolean {
  return (
    SUFFIX.test(part) ||
    (!/\p{L}{2}/u.test(part.replace(/\b[bd]\./, "")) && /\d/.test(part)) ||
    /^(?:inc|ltd|llc)\.?$/i.test(part) ||
    peeled(`Name, ${part}`).rest === "Name"
  );
}

/** A comma may invert one name or part several: `García Lorca, Federico`; `Reed Hastings, Erin Meyer`. */
function splitAtCommas(text: string, { nameOrder }: Habits): string[] {
  const parts: string[] = [];
  for (const part of text.split(/ ?, ?(?![^(]{0,80}\))/).filter(Boolean))
    parts.push(parts.length > 0 && isAfterthought(part) ? `${parts.pop()}, ${part}` : part);
  const [first = [], second = []] = parts.map(wordsOf);
  const areWhole = parts.every((part) => wordsOf(part).length > 1 && !isInitial(wordsOf(part).at(-1) ?? ""));
  if (parts.length === 2) {
    const areTwo = isForename(first[0] ?? "")
      ? nameOrder !== "inverted"
      : nameOrder === "direct" && !isForename(second.at(-1) ?? "");
    return areWhole && areTwo ? parts : [text];
  }
  if (areWhole || (parts.length > 2 && first.length > 1 && isForename(first[0] ?? ""))) return parts;
  const isPairs =
    parts.length % 2 === 0 && parts.some((part, at) => at % 2 === 1 && isForename(wordsOf(part)[0] ?? ""));
  return isPairs ? parts.flatMap((part, at) => (at % 2 === 0 ? `${part}, ${parts[at + 1]}` : [])) : [text];
}

/** `Tom and Ann Vale` share a surname, and `Ortega y Gasset` is one. */
function splitAtConjunctions(text: string): string[] {
  const parts = text.split(/,? (?:and|&|et|und|with|\+) (?![^(]{0,80}\))/i).flatMap((part) => {
    const sides = part.split(/ [ye] (?![^(]{0,80}\))/);
    return sides.every((side) => side.split(",")[0]?.includes(" ") && isForename(wordsOf(side)[0] ?? "")) ||
      sides.every((side) => side.includes(","))
      ? sides
      : part;
  });
  return parts.map((part, at) => {
    if (part.includes(" ") || parts.length !== 2) return part;
    const other = peeled(parts[1 - at] ?? "").rest;
    if (at === 1) return other.includes(",") ? `${other.split(",")[0]}, ${part}` : part;
    return other.includes(" ") && !other.includes(",") ? `${part} ${other.split(" ").at(-1)}` : part;
  });
}

/** Far longer than any one name, or any list of them with no semicolon. */
const LONGEST_LIST = 2000;

export function namesIn(cell: string, habits: Habits): Name[] {
  return cell
    .replace(/,? ?\b(?:et al|u\. ?a|and others|y otros|e outros)\b\.?/gi, "")
    .split(/[;|\n]| \/ |(?<=\p{L}{2})\/(?=\p{Lu})/u)
    .map((list) => list.trim().replace(/\s+/g, " "))
    .flatMap((list): Name[] => {
      const whole = { typed: list, surname: "", forenames: list, suffix: undefined, dates: undefined, roles: [] };
      if (list.length > LONGEST_LIST) return [{ ...whole, isCorporate: true, isDoubtful: true }];
      const startsWithPerson = /^[^,&]+?(?=,| and | & )/
        .exec(list)
        ?.some((start) => !isCorporate(start) && forenameEnd(start.split(" ")) === "start");
      const typed =
        isCorporate(list) && !startsWithPerson
          ? [list]
          : splitAtConjunctions(list).flatMap((part) => splitAtCommas(part, habits));
      const names = typed.flatMap((each) => nameFrom(each, habits) ?? []);
      // `Vale and Hill (eds.)` and `edited by Vale and Hill` speak of both.
      const shared = /\b(?:eds|editors|orgs|comps|translators)\b/i.test(list)
        ? names.at(-1)
        : /^\S+ by /i.test(list)
          ? names[0]
          : undefined;
      return names.map((name) => (shared && name.roles.length === 0 ? { ...name, roles: shared.roles } : name));
    });
}

/** `Roe, Sam` */
export function invertedForm({ surname, forenames }: PersonalName): string {
  return [surname, forenames.replace(/(?<=^| )\p{Lu}(?= |$)/gu, "$&.")].filter(Boolean).join(", ");
}

/** `Sam Roe, Jr.` */
export function directForm({ surname, forenames, suffix }: Name): string {
  if (!forenames) return [suffix, surname].filter(Boolean).join(" ");
  return [forenames, surname].filter(Boolean).join(" ") + (suffix ? `, ${suffix}` : "");
}

/** How the names of a whole column run. */
export function nameOrderOf(cells: readonly string[]): Habits["nameOrder"] {
  const counts = new Counts<string | undefined>();
  for (const cell of new Set(cells)) {
    const first = cell.split(/[;|&\n(]/)[0]?.trim() ?? "";
    counts.add(
      /^[^\s,]+, /.test(first) ? "inverted" : first.includes(",") ? undefined : forenameEnd(first.split(/\s+/)),
    );
  }
  const [inverted = 0, start = 0, end = 0] = ["inverted", "start", "end"].map((key) => counts.get(key));
  if (end >= 3 && end > 2 * start && end > inverted) return "surname-first";
  return inverted > start ? "inverted" : start > inverted ? "direct" : "unknown";
}
