import type { Meaning } from "../profile/meanings.js";

/** A book as someone typed it, in a row or a form. Several columns may have one meaning; the first is the best. */
export type Description = Readonly<Partial<Record<Meaning, readonly string[]>>>;

export type Language = "eng" | "spa" | "por" | "fre" | "ger" | "ita";

/** What the rest of a sheet tells of how to read one row. */
export interface Habits {
  /** That of the headers. */
  readonly language: Language;
  /** `Ann Vale`, `Vale, Ann` or `Vale Ann`. */
  readonly nameOrder: "direct" | "inverted" | "surname-first" | "unknown";
  readonly commasPartSubjects: boolean;
  /** With both Dewey and LC numbers, the profile's scheme chooses. With one, it is the call number. */
  readonly hasTwoClassifications: boolean;
}

export const NO_HABITS: Habits = {
  language: "eng",
  nameOrder: "unknown",
  commasPartSubjects: false,
  hasTwoClassifications: false,
};

/** Hears of what was guessed, mended or left out. */
export type Doubt = (kind: string, message: string) => void;
