/** Supplies the marks between subfields that a record leaves out. */
import type { DataField, Subfield } from "../marc/record.js";
import { enclosed, endsSentence, endsUnmarked, trailingSeparator } from "./punctuation.js";

interface Marks {
  /** The mark before a subfield, by its code. A key of two codes, as `np`, is for a `$p` that follows `$n`. */
  readonly before: Readonly<Record<string, string>>;
  /** Codes that stand together in parentheses, parted by colons. */
  readonly parenthesized?: string;
}

const PARTS = { n: ".", p: ".", np: "," };
const WORK = { ...PARTS, t: ".", f: ".", k: ".", l: ".", s: ".", m: ",", r: ",", o: ";", mn: ",", nn: "," };
const SERIES = { x: ",", v: " ;" };
const TITLE = { ...PARTS, b: " :", c: " /", f: ",", k: " :" };
const IMPRINT = { a: " ;", b: " :", c: "," };
const PERSON = { ...WORK, c: ",", d: ",", e: ",", j: ",", u: "." };
const BODY = { ...WORK, b: ".", e: ",", u: "." };
const MEETING = { ...WORK, e: ".", j: "," };

const MARKS: readonly (readonly [RegExp, Marks])[] = [
  [/^24[2567]$|^740$/, { before: TITLE }],
  [/^250$/, { before: { b: " /" } }],
  [/^255$/, { before: { b: " ;" }, parenthesized: "c" }],
  [/^260$/, { before: IMPRINT, parenthesized: "efg" }],
  [/^264$/, { before: IMPRINT }],
  [/^300$/, { before: { b: " :", c: " ;", e: " +" } }],
  [/^3[12][01]$/, { before: { b: "," } }],
  [/^4[49]0$/, { before: { ...PARTS, ...SERIES, a: "." } }],
  [/^502$/, { before: { c: ",", d: "," } }],
  [/^505$/, { before: { a: " --", g: " --", t: " --", r: " /", gt: "", tg: " --" } }],
  [/^510$/, { before: { b: ",", c: ",", x: "," } }],
  [/^53[34]$/, { before: { b: ".", c: " :", d: ",", e: ".", n: "." } }],
  [/^[167]00$/, { before: PERSON, parenthesized: "q" }],
  [/^[167]10$/, { before: BODY, parenthesized: "ncd" }],
  [/^[167]11$/, { before: MEETING, parenthesized: "ncd" }],
  [/^[167]30$|^24[03]$/, { before: WORK }],
  [/^[48]00$/, { before: { ...PERSON, ...SERIES }, parenthesized: "q" }],
  [/^[48]10$|^830$/, { before: { ...BODY, ...SERIES } }],
  [/^[48]11$/, { before: { ...MEETING, ...SERIES }, parenthesized: "ncd" }],
  [/^720$/, { before: { e: "," } }],
  [/^7[6-8].$/, { before: { t: ".", s: ".", b: ".", d: ".", h: ".", g: "," } }],
];

function parenthesize(subfields: readonly Subfield[], codes: string): Subfield[] {
  // After the title of a work, the same codes number its parts.
  const title = subfields.findIndex(({ code }) => code === "t");
  const group = subfields.filter(({ code }, at) => codes.includes(code) && (title < 0 || at < title));
  if (group.some(({ value }) => value.includes("("))) return [...subfields];
  const [first] = group;
  const value = enclosed(group.map((each) => each.value.trim()).join(" : "), "()");
  return subfields.flatMap((each) => (each === first ? { code: each.code, value } : group.includes(each) ? [] : each));
}

const marksByTag = new Map<string, Marks | undefined>();

function marksFor(tag: string): Marks | undefined {
  if (!marksByTag.has(tag)) marksByTag.set(tag, MARKS.find(([tags]) => tags.test(tag))?.[1]);
  return marksByTag.get(tag);
}

/** Whether a text and the next are already parted, so that the mark is not wanted. */
type IsParted = (text: string, next: Subfield, mark: string) => boolean;

function withMarks(typed: readonly Subfield[], marks: Marks, isParted: IsParted): Subfield[] {
  const subfields = [...typed];
  let previous = -1;
  for (const [index, { code, value }] of subfields.entries()) {
    if (code <= "9" || code === "i" || code === "w" || value.trim() === "") continue;
    const before = subfields[previous];
    if (before) {
      const text = before.value.trim();
      const mark = marks.before[before.code + code] ?? marks.before[code] ?? "";
      if (mark && !trailingSeparator(text) && !isParted(text, { code, value: value.trim() }, mark))
        subfields[previous] = { ...before, value: text + mark };
    }
    previous = index;
  }
  return subfields;
}

/** For Leader/18 `c` and `n`: all of ISBD's punctuation. */
export function supplyPunctuation<Field extends DataField>(field: Field): Field {
  const marks = marksFor(field.tag);
  if (!marks) return field;
  const isParted: IsParted = (text, next, mark) =>
    (text.endsWith("-") && /^[.,]$/.test(mark)) || (mark === "." && endsSentence(text)) || /^[(=:;/]/.test(next.value);
  return { ...field, subfields: withMarks(parenthesize(field.subfields, marks.parenthesized ?? ""), marks, isParted) };
}

/** For an older record: a mark only where the cataloger typed none. Before ISBD, a bracket or a dash served as one. */
export function supplyMissingMarks<Field extends DataField>(field: Field, onlyBefore?: string): Field {
  const marks = field.subfields.length > 1 ? marksFor(field.tag) : undefined;
  const isParted: IsParted = (text, { code, value }) =>
    onlyBefore?.includes(code) === false || !endsUnmarked(text) || /^[([<=:;/,.—-]/.test(value);
  const subfields = marks && withMarks(field.subfields, marks, isParted);
  return subfields?.some((each, at) => each !== field.subfields[at]) ? { ...field, subfields } : field;
}
