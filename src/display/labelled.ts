import { type DataField, formatOf, subfield, subfields } from "../marc/record.js";
import type { Section } from "../profile/vocabulary.js";
import { tidy } from "../rules/compose.js";
import { constantFor, type Piece } from "../rules/context.js";
import type { Entry } from "../rules/entry.js";
import { relatorTerms } from "../rules/heading-codes.js";
import type { Note } from "../rules/notes.js";
import { ledBy, withoutPeriod } from "../rules/punctuation.js";
import { type DisplayPart, labelFrom, partsOf } from "./display-part.js";
import { onlineLocations, placesOf, searchLink } from "./links.js";
import { relatorWords } from "./relators.js";

const SECTIONS_BY_TAG: readonly (readonly [RegExp, Section])[] = [
  [/^(0[12][^8]|086|222)$/, "numbers"],
  [/^(130|24[03])$/, "uniformTitle"],
  [/^1/, "author"],
  [/^245$/, "title"],
  [/^(24[267]|740)$/, "otherTitles"],
  [/^250$/, "edition"],
  [/^25/, "details"],
  [/^26/, "published"],
  [/^30[015]$/, "description"],
  [/^3(10|21)$/, "frequency"],
  [/^362$/, "numbering"],
  [/^(4|8[0-3]|840)/, "series"],
  [/^655$/, "genre"],
  [/^656$/, "occupation"],
  [/^657$/, "function"],
  [/^6/, "subjects"],
  [/^730$/, "works"],
  [/^7[0-2]/, "contributors"],
  [/^7[6-8]/, "related"],
];

const sections = new Map<string, Section>();

export function sectionOf(field: DataField, isTracing: boolean = false): Section {
  const { tag } = field;
  if (isTracing && tag.startsWith("1")) return "subjects";
  const section = sections.get(tag) ?? SECTIONS_BY_TAG.find(([tags]) => tags.test(tag))?.[1] ?? "notes";
  sections.set(tag, section);
  return section === "contributors" && subfield(field, "t") ? "works" : section;
}

/** `$aLee, Ann.$4ill` reads `Lee, Ann, illustrator.` A term that the cataloger typed comes first. */
function withRelatorWords(piece: Piece): Piece {
  const words = relatorTerms(piece.field).length > 0 || subfield(piece.field, "t") ? [] : relatorWords(piece.field);
  if (words.length === 0) return piece;
  return { ...piece, text: `${withoutPeriod(piece.text)}${piece.text.endsWith("-") ? " " : ", "}${words.join(", ")}.` };
}

/** Letters and digits alone, to tell whether a heading only repeats what is already shown. */
function gist(text: string): string {
  return text
    .replace(/ISSN \S+/, "")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
}

/** A note's constant is its label, unless it runs on from the note before. */
function joinedNotes(notes: readonly Note[]): Note[] {
  const joined: Note[] = [];
  for (const note of notes) {
    const before = note.runsOn && note.field.tag >= "760" ? joined.pop() : undefined;
    joined.push(before ? { ...before, text: `${before.text} ${ledBy(note.constant, note.text)}` } : note);
  }
  return joined;
}

/** In the order of the record's paragraphs; the caller puts the sections in the profile's order. */
export function labelledParts(entry: Entry): DisplayPart[] {
  const { context, mainEntry, imprint } = entry;
  const { settings, record } = context;
  const parts = (
    piece: Piece | undefined,
    constant?: string,
    isHeading: boolean = false,
    section?: Section,
  ): DisplayPart[] => {
    if (!piece) return [];
    const own = section ?? sectionOf(piece.field);
    return partsOf(
      own,
      labelFrom(constant, settings.display.labels[own] ?? ""),
      piece,
      isHeading ? (each) => searchLink(each, settings) : undefined,
    );
  };
  const named = (piece: Piece): Piece => (settings.relatorTerms ? withRelatorWords(piece) : piece);
  const isPublication = imprint?.field.tag !== "264" || imprint.field.ind2 === "1";
  const shown = new Set(
    [...entry.series, ...entry.notes.filter(({ field }) => field.tag < "250")].map(({ text }) => gist(text)),
  );
  const addedEntries = entry.addedEntries.filter(
    ({ field, text, kind }) =>
      kind === "added" ||
      (field.tag !== "245" &&
        field.tag[0] !== "4" &&
        !shown.has(gist(text)) &&
        !entry.notes.some((note) => note.field === field)),
  );
  const relationship = ({ field }: Piece): string | undefined =>
    subfields(field, "i")
      .map(tidy)
      .join(" ")
      .replace(/ \((work|expression|manifestation|item)\)/, "") || undefined;

  return [
    ...parts(entry.title),
    ...parts(
      mainEntry && named(mainEntry),
      formatOf(record) === "community" ? settings.constants.community.name : undefined,
      true,
    ),
    ...[entry.uniformTitle, ...entry.editions, ...entry.details].flatMap((piece) => parts(piece)),
    ...parts(imprint, isPublication ? undefined : constantFor(settings, "264", imprint.field.ind2)),
    ...entry.physical.flatMap((piece) => parts(piece)),
    ...entry.series.flatMap((piece) => parts(piece, undefined, true)),
    ...joinedNotes([...entry.notes, ...entry.numbers]).flatMap((note) => parts(note, note.constant)),
    ...entry.subjects.flatMap((subject) => parts(subject, undefined, true, sectionOf(subject.field, true))),
    ...addedEntries.flatMap((added) => parts(named(added), relationship(added), true)),
    ...placesOf(context).flatMap((place) => parts(place, undefined, false, "places")),
    ...onlineLocations(context).flatMap((link) => parts(link, link.constant, false, "links")),
  ];
}
