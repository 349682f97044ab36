/** Entries and indexes as the pages of a book. */
import type { Display, DisplayPart } from "../display/display-part.js";
import { articleOf, linkedHtml } from "../display/html.js";
import { headingKey } from "../filing/heading-key.js";
import type { Settings } from "../profile/settings.js";
import { directionOf } from "../rules/scripts.js";
import { escapeHtml } from "../text/html.js";
import type { IndexLine, IndexName } from "./indexes.js";

type Words = Settings["constants"]["book"];

function withDashes(text: string): string {
  return escapeHtml(text).replaceAll(" -- ", "\u00a0— ").replaceAll("--", "—");
}

/** A title is bold as far as the end of its title proper. */
function leadHtml(part: DisplayPart): string {
  const end = part.section === "title" ? part.text.search(/ [:/=;] | \[/) : -1;
  if (end < 0 || part.link) return `<b>${linkedHtml(part, withDashes)}</b>`;
  return `<b>${withDashes(part.text.slice(0, end))}</b>${linkedHtml({ ...part, text: part.text.slice(end) }, withDashes)}`;
}

/** With real dashes, and its first element in bold. */
export function bookArticle(display: Display): string {
  const parts = display.parts.map((part) => (part.gap === " -- " ? { ...part, gap: "\u00a0— " } : part));
  const lead = display.style === "isbd" ? parts[0] : undefined;
  return articleOf({ ...display, parts }, (part) => (part === lead ? leadHtml(part) : linkedHtml(part, withDashes)));
}

export function numberedEntry(article: string, number: number): string {
  return `<div class="cardset-entry" id="entry-${number}"><span class="cardset-entry-number">${number}</span>\n${article}</div>\n`;
}

export function contentsHtml(indexes: readonly IndexName[], words: Words): string {
  const links = (["entries", ...indexes] as const).map((name) => `<a href="#${name}">${escapeHtml(words[name])}</a>`);
  return `<nav class="cardset-contents">${links.join(" ")}</nav>\n`;
}

const ALPHABET = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const [NUMBERS, OTHERS] = ["0-9", "other"];

function letterOf({ key }: IndexLine): string {
  return key < "a" ? NUMBERS : key < "{" ? key.charAt(0).toUpperCase() : OTHERS;
}

function lineHtml(
  { text, entries, reference }: IndexLine,
  id: string,
  idOf: (heading: string) => string | undefined,
): string {
  const heading = `<bdi>${withDashes(text)}</bdi>`;
  if (!reference) {
    const links = entries.map((entry) => `<a href="#entry-${entry}">${entry}</a>`);
    return `<li id="${id}" dir="${directionOf(text)}">${heading}&ensp;${links.join(", ")}</li>\n`;
  }
  const targets = reference.targets.map((target) =>
    idOf(target) ? `<a href="#${idOf(target)}"><bdi>${withDashes(target)}</bdi></a>` : withDashes(target),
  );
  return `<li>${heading}&ensp;<i>${escapeHtml(reference.phrase)}</i> ${targets.join("; ")}</li>\n`;
}

/** One index, under an A to Z bar. */
export function* indexHtml(name: IndexName, lines: readonly IndexLine[], words: Words): Generator<string> {
  const ids = new Map(
    lines.flatMap(({ text, reference }, at) => (reference ? [] : [[headingKey(text), `${name}-${at + 1}`] as const])),
  );
  const used = new Set(lines.map(letterOf));
  const shown = (letter: string): string => (letter === OTHERS ? escapeHtml(words.otherLetters) : letter);
  const bar = [NUMBERS, ...ALPHABET, OTHERS].flatMap((letter) => {
    if (used.has(letter)) return `<a href="#${name}-letter-${letter}">${shown(letter)}</a>`;
    return letter.length === 1 ? `<span>${letter}</span>` : [];
  });
  const title = escapeHtml(words[name]);
  yield `<section class="cardset-book-index" id="${name}">\n<h2>${title}</h2>\n<nav aria-label="${title}">${bar.join(" ")}</nav>\n<div>\n`;
  let letter = "";
  for (const [at, line] of lines.entries()) {
    if (letterOf(line) !== letter)
      yield `${letter && "</ul>\n"}<h3 id="${name}-letter-${letterOf(line)}">${shown(letterOf(line))}</h3>\n<ul>\n`;
    letter = letterOf(line);
    yield lineHtml(line, `${name}-${at + 1}`, (heading) => ids.get(headingKey(heading)));
  }
  yield "</ul>\n</div>\n</section>\n";
}
