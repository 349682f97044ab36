/** The chosen record: its cards, its display, its text, and what did not print. */

import { ask, attempt, latestOnly } from "./api.js";
import { cardView } from "./card-view.js";
import { byId, counted, element, showLines } from "./dom.js";
import type { Preview } from "./protocol.js";
import { announce, choices, state, whenever } from "./state.js";

const editor = byId<HTMLTextAreaElement>("editor");
const HINT = byId("source").textContent;

function point(fields: readonly string[], isChosen: boolean): void {
  byId("source").textContent = fields.join("\n") || "No single field: cardset supplies or repeats this line.";
  const start = isChosen && fields[0] ? editor.value.indexOf(fields[0]) : -1;
  if (start < 0) return;
  editor.focus();
  editor.setSelectionRange(start, start + (fields[0]?.length ?? 0));
}

function show(preview: Preview): void {
  const { cards, unshown, fields, unprinted, warnings } = preview;
  const views = cards.map((card) =>
    cardView(card, preview, (sources, isChosen) =>
      point(
        sources.flatMap((index) => fields[index] ?? []),
        isChosen,
      ),
    ),
  );
  const remark =
    cards.length === 0
      ? "This record makes no card with these choices. See “Not printed”."
      : unshown > 0 && `${counted(unshown, "more card")} will print.`;
  byId("cards").replaceChildren(...views, ...(remark ? [element("p", {}, remark)] : []));
  byId("cards-heading").textContent = `Card set: ${counted(cards.length + unshown, "card")}`;
  // The library escapes all record text, and the page's policy lets no inline script run.
  byId("display").innerHTML = preview.displayHtml;
  byId("unprinted").replaceChildren(
    ...unprinted.map(({ field, why }) => element("li", {}, element("code", {}, field), why)),
  );
  byId("unprinted-heading").textContent = `Not printed (${unprinted.length})`;
  byId("warnings-heading").textContent = `Checks (${warnings.length})`;
  showLines("warnings", warnings.length > 0 ? warnings : ["Nothing found."]);
  showLines("editor-messages", []);
  byId("source").textContent = HINT;
}

export function startPreview(): void {
  const refresh = latestOnly(60, (signal) =>
    attempt("editor-messages", async () => {
      const item = state.shown;
      if (!item) return;
      const preview = await ask<Preview>("preview", { ...choices(), text: item.text }, signal);
      show(preview);
      const isRenamed = preview.record.title !== item.record.title || preview.record.author !== item.record.author;
      item.record = preview.record;
      if (isRenamed) announce("listed");
    }),
  );
  whenever(["shown"], () => {
    editor.value = state.shown?.text ?? "";
  });
  whenever(["shown", "edited", "choices"], refresh);
  editor.addEventListener("input", () => {
    if (state.shown) state.shown.text = editor.value;
    announce("edited");
  });
  byId("delimiter").addEventListener("click", () => {
    editor.setRangeText("ǂ", editor.selectionStart, editor.selectionEnd, "end");
    editor.focus();
    editor.dispatchEvent(new Event("input"));
  });
}
