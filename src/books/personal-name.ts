/** One person's name, put in the order of a heading. */
import { folded } from "../text/folded.js";
import type { Habits } from "./description.js";
import { FORENAMES, KINSHIP, PARTICLES, SPANISH_SURNAMES, STYLES, SURNAME_PREFIXES } from "./name-words.js";

export interface PersonalName {
  /** Empty for a name of one part, such as `Herodotus`. */
  readonly surname: string;
  readonly forenames: string;
  /** Whether another reading is nearly as likely. */
  readonly isDoubtful?: boolean;
}

export function isInitial(word: string): boolean {
  return /^(?:\p{Lu}\.-?)+\p{Lu}?$|^\p{Lu}$/u.test(word);
}

export function isForename(word: string): boolean {
  return isInitial(word) || FORENAMES.has(folded(word).split(" ")[0] ?? "");
}

function isParticle(word: string): boolean {
  return PARTICLES.has(folded(word)) || SURNAME_PREFIXES.has(folded(word));
}

function isCapitals(word: string): boolean {
  return /^[\p{Lu}'’-]{2,}$/u.test(word);
}

/** `CLAUDIO DE TORRES` and `claudio de torres` are `Claudio de Torres`. Mixed case was typed on purpose. */
export function inNameCase(name: string): string {
  if (name !== name.toLowerCase() && (name !== name.toUpperCase() || !/\p{L}{3}/u.test(name))) return name;
  return name
    .toLowerCase()
    .replace(/\p{L}[\p{L}\p{M}]*/gu, (word, at: number) =>
      at > 0 && (PARTICLES.has(word) || word === "y") ? word : word.charAt(0).toUpperCase() + word.slice(1),
    )
    .replace(
      /\bMc\p{Ll}|\bI(?:ii?|v)$/gu,
      (start) => start.slice(0, -1).replace("Ii", "II") + start.slice(-1).toUpperCase(),
    );
}

function split(words: readonly string[], surnameStart: number, isDoubtful: boolean): PersonalName {
  const surname = words.slice(surnameStart).join(" ");
  return {
    surname: surname.charAt(0).toUpperCase() + surname.slice(1),
    forenames: words.slice(0, surnameStart).join(" "),
    isDoubtful,
  };
}

function fromDirect(words: readonly string[], { language }: Habits): PersonalName {
  const word = (at: number): string => words[at] ?? "";
  const takesPrefix = (at: number): boolean =>
    SURNAME_PREFIXES.has(folded(word(at)))
      ? !/^las?$/.test(word(at)) || language !== "spa"
      : isParticle(word(at)) && /^\p{Lu}/u.test(word(at));
  const withPrefixes = (start: number): number => {
    let at = start;
    while (at > 1 && (takesPrefix(at - 1) || (at > 2 && isParticle(word(at - 1)) && takesPrefix(at - 2)))) at -= 1;
    return at;
  };
  let start = words.length - 1;
  if (start > 1 && KINSHIP.has(folded(word(start))))
    return split(words, start - (isInitial(word(start - 1)) ? 2 : 1), isInitial(word(start - 1)));
  if (start > 2 && /^[yi]$/.test(word(start - 1))) return split(words, withPrefixes(start - 2), false);
  start = withPrefixes(start);

  const middle = word(start - 1);
  if (start < 2 || isForename(middle) || isParticle(middle) || language === "por") return split(words, start, false);
  const looksSpanish = /\p{L}{2}ez$/u.test(folded(middle)) || SPANISH_SURNAMES.has(folded(middle));
  return looksSpanish || language === "spa"
    ? split(words, withPrefixes(start - 1), !looksSpanish)
    : split(words, start, true);
}

function fromSurnameFirst(words: readonly string[]): PersonalName {
  const known = words.findIndex((word, at) => at > 0 && isForename(word));
  const end = known > 0 ? known : Math.max(1, words.slice(0, -1).findIndex((word) => !isParticle(word)) + 1);
  return {
    surname: words.slice(0, end).join(" "),
    forenames: words.slice(end).join(" "),
    isDoubtful: known < 0 && words.length > 2,
  };
}

/** Which end of a name with no comma has the forename, if only one does. */
export function forenameEnd(words: readonly string[]): "start" | "end" | undefined {
  const [first, last] = [isForename(words[0] ?? ""), isForename(words.at(-1) ?? "")];
  return words.length < 2 || first === last ? undefined : first ? "start" : "end";
}

/** A name with no comma. */
export function personalName(typed: string, habits: Habits): PersonalName {
  const words = typed.split(" ");
  const capitals = words.filter((word) => isCapitals(word) && word.length > 2);
  if (capitals.length > 0 && words.some((word) => /\p{Ll}/u.test(word)))
    return {
      surname: inNameCase(words.filter(isCapitals).join(" ")),
      forenames: words.filter((word) => !isCapitals(word)).join(" "),
    };
  // `Heráclito de Efeso` and `Julian of Norwich` have a place where a surname would be.
  if (words.length === 1 || STYLES.has(folded(words[0] ?? "")) || /^(of|the)$/.test(words[1] ?? ""))
    return { surname: "", forenames: typed };
  const end = forenameEnd(words);
  if (end === "end" && isInitial(words.at(-1) ?? "") && words.at(-1)?.includes(".")) return fromSurnameFirst(words);
  if (habits.nameOrder !== "surname-first") return fromDirect(words, habits);
  return end === "start" ? { ...fromDirect(words, habits), isDoubtful: true } : fromSurnameFirst(words);
}
