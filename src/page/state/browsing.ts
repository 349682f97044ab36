/** Which books are listed, chosen and ticked, and which dialog is open. */

import type { ReadonlySignal, Signal } from "@preact/signals";
import { batch, computed, signal } from "@preact/signals";
import { folded } from "../../text/folded.js";
import type { Catalog } from "../catalog.js";
import type { BookRow } from "../worker/books.js";
import type { Intake, Upload } from "../worker/intake.js";
import { notice } from "./notices.js";
import { marks, rows } from "./store.js";

export type Filter = "all" | "unprinted" | "trouble";

export type OpenDialog =
  | { readonly name: "book"; readonly key?: number }
  | { readonly name: "load"; readonly upload: Upload; readonly first: Intake }
  | { readonly name: "restore"; readonly backup: Catalog }
  | { readonly name: "print"; readonly isForOne?: boolean }
  | { readonly name: "settings" | "data" | "paste" };

export const query: Signal<string> = signal("");
export const filter: Signal<Filter> = signal<Filter>("all");
export const ticked: Signal<ReadonlySet<number>> = signal(new Set());
export const dialog: Signal<OpenDialog | undefined> = signal();
const wanted = signal<number>();

export function openDialog(next: OpenDialog): void {
  notice.value = undefined;
  dialog.value = next;
}

export function closeDialog(): void {
  dialog.value = undefined;
}

const inOrder = computed(() =>
  [...rows.value.values()].sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : a.key - b.key)),
);

export function passes(which: Filter, key: number): boolean {
  if (which === "all") return true;
  const mark = marks.value.get(key);
  return which === "unprinted" ? mark?.state !== undefined : (mark?.troubles.length ?? 0) > 0;
}

export const found: ReadonlySignal<readonly BookRow[]> = computed(() => {
  const words = folded(query.value).split(" ");
  // An ISBN is listed with no hyphens, and may be typed with them.
  const number = /^(?:isbn )?\d[\d x]{5,}$/.test(words.join(" ")) ? words.join("").replace("isbn", "") : undefined;
  const matches = (text: string): boolean =>
    (number && text.includes(number)) || words.every((word) => text.includes(word));
  const isWholeIsbn =
    number !== undefined && number.length >= 10 && inOrder.value.some((row) => row.words.includes(number));
  return inOrder.value.filter(
    (row) => passes(filter.value, row.key) && (isWholeIsbn ? row.words.includes(number) : matches(row.words)),
  );
});

/** The book in the preview. It is always one that the list has. */
export const chosen: ReadonlySignal<BookRow | undefined> = computed(
  () => found.value.find(({ key }) => key === wanted.value) ?? found.value[0],
);

export function choose(key: number | undefined): void {
  wanted.value = key;
}

/** Chooses a book, whatever the search. */
export function reveal(key: number): void {
  choose(key);
  if (chosen.value?.key === key) return;
  batch(() => {
    query.value = "";
    filter.value = "all";
  });
}

export const tickedKeys: ReadonlySignal<number[]> = computed(() =>
  [...ticked.value].filter((key) => rows.value.has(key)),
);

export function keysThatAre(which: Filter): number[] {
  return [...rows.value.keys()].filter((key) => passes(which, key));
}
