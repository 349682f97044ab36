/** The three questions. They are asked on the first run, and kept under Settings. */

import type { VNode } from "preact";
import { catalog, changeSettings, prefer, profileView } from "../state/store.js";
import type { Option } from "./controls.js";
import { Choice } from "./controls.js";

export const SCHEME_NAMES: Readonly<Record<string, string>> = {
  dewey: "Dewey",
  lc: "LC",
  nlm: "NLM",
  government: "SuDoc",
  canadian: "Canadian",
};

const THESAURUS_NAMES: Readonly<Record<string, string>> = {
  lc: "LC",
  sears: "Sears",
  children: "children's",
  medical: "medical",
  nal: "agricultural",
  canadian: "Canadian",
  rvm: "French",
  unspecified: "other",
};

export function thesaurusName(code: string): string {
  return Object.hasOwn(THESAURUS_NAMES, code) ? String(THESAURUS_NAMES[code]) : code.toUpperCase();
}

export function setting(name: string): string[] {
  return [profileView.value?.settings[name] ?? []].flat().map(String);
}

export const PAPERS: readonly Option[] = [
  ["avery-5388", "Perforated sheets", "Avery 5388, three cards each"],
  ["letter", "Plain Letter card stock", "to cut and punch"],
  ["a4", "Plain A4 card stock", "to cut and punch"],
  ["card", "Single cards", "for a printer that feeds them"],
];

export function chooseStock(use: "cards" | "labels", sheet: string): Promise<unknown> {
  return prefer(() => ({ [use]: { sheet, startCell: 1 } }));
}

export const NO_NUMBERS = "none";

export async function chooseScheme(scheme: string): Promise<void> {
  const usesCallNumbers = scheme !== NO_NUMBERS;
  if (usesCallNumbers) await changeSettings([["callNumber", "scheme"], scheme]);
  if (usesCallNumbers !== catalog.value.preferences.usesCallNumbers) await prefer(() => ({ usesCallNumbers }));
}

/** An answer that came from a file, or from Advanced, is offered too. */
function including(options: readonly Option[], value: string, label: string): readonly Option[] {
  return options.some(([each]) => each === value) ? options : [...options, [value, label]];
}

export function Questions(): VNode {
  const [[scheme = "dewey"], [thesaurus = "lc"]] = [setting("callNumber.scheme"), setting("subjects.thesauri")];
  const schemes: Option[] = [
    ["dewey", "Dewey, or our own", "like 632.95 CAR, or FIC BUR"],
    ["lc", "Library of Congress", "like QH545 .P4"],
    [NO_NUMBERS, "We use none"],
  ];
  const thesauri: Option[] = [
    ["lc", "Library of Congress, or our own", "the usual choice"],
    ["sears", "Sears", "as in many school libraries"],
    ["children", "Children's headings"],
  ];
  return (
    <div class="questions">
      <Choice
        legend="What call numbers are on your books?"
        value={catalog.value.preferences.usesCallNumbers ? scheme : NO_NUMBERS}
        options={including(schemes, scheme, `${SCHEME_NAMES[scheme]} numbers`)}
        onChange={chooseScheme}
      />
      <Choice
        legend="Whose subject headings do you use?"
        value={thesaurus}
        options={including(thesauri, thesaurus, `The ${thesaurusName(thesaurus)} headings`)}
        onChange={(value) => changeSettings([["subjects", "thesauri"], [value]])}
      />
      <Choice
        legend="What paper will you print on?"
        value={catalog.value.preferences.cards.sheet}
        options={PAPERS}
        onChange={(sheet) => chooseStock("cards", sheet)}
      />
    </div>
  );
}
