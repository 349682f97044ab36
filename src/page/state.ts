import { control } from "./dom.js";
import type { Choices, ListedRecord } from "./protocol.js";

export interface Item {
  record: ListedRecord;
  /** Its tagged text as the user has it now, which may not yet be readable. */
  text: string;
  readonly source: string;
  isTicked: boolean;
}

/** `shown`: another record is chosen. `listed`: the list or its ticks changed. `edited`: a record's text did. */
type Change = "shown" | "listed" | "edited" | "choices";

const changes = new EventTarget();

/** All that the page knows. It lives in this tab alone. */
export const state: { items: Item[]; shown: Item | undefined; profile: string } = {
  items: [],
  shown: undefined,
  profile: "",
};

export function announce(...names: Change[]): void {
  for (const name of names) changes.dispatchEvent(new Event(name));
}

export function whenever(names: readonly Change[], listener: () => void): void {
  for (const name of names) changes.addEventListener(name, listener);
}

export function choices(): Choices {
  const [library, catalog, layout, sheet] = ["library", "catalog", "layout", "sheet"].map(
    (id) => control(id).value,
  ) as [string, string, string, string];
  return { profile: state.profile, library, catalog, layout, sheet };
}

export function addRecords(records: readonly ListedRecord[], source: string): void {
  const items = records.map((record) => ({ record, text: record.text, source, isTicked: true }));
  state.items = [...state.items, ...items];
  state.shown = items[0] ?? state.shown;
  announce("shown", "listed");
}
