/**
 * MARCXML, bare or inside any wrapper (SRU, OAI-PMH). Each record is cut out and parsed alone,
 * so XML that breaks costs one record and not the rest of the file. No DTD is ever read.
 */

import { SaxesParser } from "saxes";
import { checkDepth, checkRecordSize } from "../../bytes/limits.js";
import { CardsetError } from "../../report/problem.js";
import { type Draft, emptyDraft, excerpt, type Found, faultyDraft, indicator } from "../draft.js";
import type { Subfield } from "../record.js";
import { sruAnswerIn } from "./sru-answer.js";

const LANDMARK = /<!--|<!\[CDATA\[|<(\/?)(?:[\w.-]+:)?record(?:\s[^<>]*)?>/g;
const MARC_ELEMENT = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield)[\s>]/;
const ESCAPED_RECORD = /&lt;((?:[\w.-]+:)?record)[\s&>].*&lt;\/\1(?:&gt;|>)/s;
const PREDEFINED: Readonly<Record<string, string>> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

function parseRecord(source: string): Draft {
  const draft = emptyDraft();
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: Record<string, string>[] = [];
  let text = "";
  let subfields: Subfield[] = [];
  let tag: string | undefined;

  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  const keepLooseText = (): void => {
    if (text.trim() === "") return;
    draft.remarks.push({
      kind: "stray-text",
      tag,
      message: `text outside any subfield was passed over: ${excerpt(text)}`,
    });
  };
  parser.on("error", ({ message }) => {
    // Control characters and undecoded bytes are settled later, as in every format.
    if (message.includes("disallowed character.")) return;
    const cause = message.includes("undefined entity")
      ? "it uses an XML entity, and cardset expands none from a DTD; write the character itself"
      : `its XML is broken (${message.replace(/\.$/, "")})`;
    draft.fault ??= { tag, message: cause };
  });
  parser.on("opentag", ({ name, attributes }) => {
    checkDepth(open.push(attributes), "XML");
    if (!/^(leader|controlfield|datafield|subfield)$/.test(localName(name))) return;
    keepLooseText();
    text = "";
    if (localName(name) === "datafield") subfields = [];
    if (localName(name) !== "subfield") tag = attributes.tag;
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => {
    const { code, ind1, ind2 } = open.pop() ?? {};
    const element = localName(name);
    if (element === "leader") draft.leader = text.includes("\n") ? text.trim() : text;
    else if (element === "subfield") subfields.push({ code: code?.charAt(0) || " ", value: text });
    else if (element !== "controlfield" && element !== "datafield") return;
    else if (!tag) draft.fault ??= { message: `a ${element} has no tag` };
    else if (element === "controlfield") draft.controlFields.push({ tag, value: text });
    else {
      keepLooseText();
      draft.dataFields.push({ tag, ind1: indicator(ind1), ind2: indicator(ind2), subfields });
    }
    text = "";
  });

  const escaped = source.replace(/<!\[CDATA\[.*?\]\]>|&(?!#?\w+;)/gs, (found) => (found === "&" ? "&amp;" : found));
  if (escaped !== source)
    draft.remarks.push({ kind: "xml-ampersand", message: "a bare & in its XML was read as text" });
  parser.write(escaped).close();
  return draft;
}

/** PICA and others use MARCXML's elements, with tags of their own such as `021A`. */
function refuseOtherFormat(draft: Draft | undefined): void {
  const tags = draft?.dataFields.map(({ tag }) => tag) ?? [];
  const foreign = tags.filter((tag) => tag.length !== 3);
  if (foreign.length <= tags.length / 2) return;
  const name = foreign.every((tag) => /^\d{3}[A-Z@]/.test(tag)) ? "PICA" : "of another format";
  throw new CardsetError(
    `its XML is ${name}, not MARC 21 (it has the tag ${foreign[0]}); ask for the records as MARCXML`,
  );
}

function whyNoRecord(opening: string, root: string | undefined): string {
  const answer = sruAnswerIn(opening);
  if (answer?.diagnostic)
    return `it is an SRU answer with a diagnostic and no record: ${excerpt(answer.diagnostic.message)}`;
  if (answer?.hits === 0) return "it is an SRU answer with no hits";
  if (answer) return "it is an SRU answer that holds no MARCXML record; ask for recordSchema=marcxml";
  return `it is XML (<${root ?? "?"}>) but holds no MARCXML record`;
}

/** A wrapper's own `record` element may hold a MARC record as a string, or none at all. */
function recordIn(element: string): Draft | undefined {
  const wrapped = /<!\[CDATA\[\s*(<(?:[\w.-]+:)?record[\s>].*?)\]\]>/s.exec(element)?.[1];
  if (MARC_ELEMENT.test(element)) return parseRecord(wrapped ?? element);
  const escaped = ESCAPED_RECORD.exec(element)?.[0];
  const unescaped = escaped?.replace(/&(lt|gt|quot|apos|amp);/g, (_, name: string) => PREDEFINED[name] ?? "");
  return unescaped && MARC_ELEMENT.test(unescaped) ? parseRecord(unescaped) : undefined;
}

/** Fields that no pair of record tags encloses. */
function brokenRecord(text: string, message: string): Draft | undefined {
  if (!MARC_ELEMENT.test(text)) return undefined;
  const id = /tag=["']001["']\s*>([^<]*)</.exec(text)?.[1];
  return faultyDraft(id, message);
}

export async function* readXml(texts: AsyncIterable<string>): AsyncGenerator<Found> {
  const landmark = new RegExp(LANDMARK);
  let [pending, scanned, isInRecord] = ["", 0, false];
  let root: string | undefined;
  let opening = "";
  let last: Draft | undefined;

  for await (const text of texts) {
    pending += text;
    if (opening.length < 20_000) opening += text;
    root ??= /<(?![?!])([\w.:-]+)[\s>]/.exec(pending.replace(/<!--.*?(-->|$)/gs, ""))?.[1];
    for (;;) {
      landmark.lastIndex = scanned;
      const found = landmark.exec(pending);
      if (!found) {
        scanned = Math.max(scanned, pending.lastIndexOf("<"));
        break;
      }
      const [written, slash] = found;
      if (slash === undefined) {
        const close = pending.indexOf(written === "<!--" ? "-->" : "]]>", landmark.lastIndex);
        scanned = close < 0 || written === "<!--" ? found.index : close;
        if (close < 0) break;
        if (written === "<!--") pending = pending.slice(0, found.index) + pending.slice(close + 3);
        continue;
      }
      const end = slash ? landmark.lastIndex : found.index;
      const element = pending.slice(0, end);
      checkRecordSize(element.length);
      const draft =
        slash && isInRecord ? recordIn(element) : brokenRecord(element, "its XML is broken (a record tag is missing)");
      [pending, scanned, isInRecord] = [pending.slice(end), slash ? 0 : written.length, !slash];
      refuseOtherFormat(draft);
      if (!draft) continue;
      last = draft;
      yield draft;
    }
    checkRecordSize(pending.length);
  }

  const cutOff = brokenRecord(pending, "it is cut off: the XML ends inside it; export it again");
  if (cutOff) yield cutOff;
  else if (!last) throw new CardsetError(whyNoRecord(opening, root));
  else if (root && !/record$/.test(root) && !pending.includes(`</${root}`)) {
    yield { kind: "cut-off", message: `the XML ends before </${root}>, so later records may be missing` };
  }
}
