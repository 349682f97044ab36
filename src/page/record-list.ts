/** The list of records: search, pages and ticks. Only one page is ever in the document. */
import { byId, control, counted, element } from "./dom.js";
import { announce, type Item, state, whenever } from "./state.js";

const PAGE_SIZE = 25;

let page = 0;
let matches: Item[] = [];
const folded = new WeakMap<Item, { text: string; words: string }>();

function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}|ǂ. /gu, "")
    .toLowerCase();
}

function wordsOf(item: Item): string {
  if (folded.get(item)?.text !== item.text) folded.set(item, { text: item.text, words: fold(item.text) });
  return folded.get(item)?.words ?? "";
}

function search(): void {
  const terms = fold(control("search").value).split(/\s+/).filter(Boolean);
  matches =
    terms.length === 0
      ? state.items
      : state.items.filter((item) => terms.every((term) => wordsOf(item).includes(term)));
}

function row(item: Item): HTMLLIElement {
  const { title, author } = item.record;
  const tick = element("input", { type: "checkbox", checked: item.isTicked, ariaLabel: `Print ${title}` });
  tick.addEventListener("change", () => {
    item.isTicked = tick.checked;
    announce("listed");
  });
  const button = element(
    "button",
    { type: "button", ariaCurrent: String(item === state.shown) },
    element("strong", { dir: "auto" }, title),
    element("span", { dir: "auto" }, author),
  );
  button.addEventListener("click", () => {
    state.shown = item;
    announce("shown");
  });
  return element("li", {}, tick, button);
}

function draw(): void {
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  page = Math.max(0, Math.min(page, pages - 1));
  const list = byId("records");
  const controls = (): HTMLElement[] => Array.from(list.querySelectorAll<HTMLElement>("input, button"));
  const focused = controls().indexOf(document.activeElement as HTMLElement);
  list.replaceChildren(...matches.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(row));
  controls()[focused]?.focus({ preventScroll: true });

  const ticked = matches.filter(({ isTicked }) => isTicked).length;
  Object.assign(control("tick-all"), {
    checked: ticked > 0 && ticked === matches.length,
    indeterminate: ticked > 0 && ticked < matches.length,
  });
  byId("found").textContent =
    matches.length === state.items.length
      ? counted(matches.length, "record")
      : `${matches.length} of ${counted(state.items.length, "record")}`;
  byId("page-number").textContent = `Page ${page + 1} of ${pages}`;
  byId("pager").hidden = pages === 1;
  document.body.classList.toggle("empty", state.items.length === 0);
}

export function startRecordList(): void {
  whenever(["shown"], () => {
    if (state.shown && !matches.includes(state.shown)) control("search").value = "";
    search();
    if (state.shown) page = Math.floor(matches.indexOf(state.shown) / PAGE_SIZE);
    draw();
  });
  whenever(["listed"], draw);
  control("search").addEventListener("input", () => {
    page = 0;
    search();
    draw();
  });
  control("tick-all").addEventListener("change", () => {
    for (const item of matches) item.isTicked = control("tick-all").checked;
    announce("listed");
  });
  for (const [id, step] of [
    ["previous", -1],
    ["next", 1],
  ] as const) {
    byId(id).addEventListener("click", () => {
      page += step;
      draw();
    });
  }
}
