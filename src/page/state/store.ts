/** The page's catalog. Every change goes through `commit`, one at a time: to storage, to the worker, and to the screen. */

import type { Signal } from "@preact/signals";
import { batch, signal } from "@preact/signals";
import type { ProfileView } from "../../profile/editor.js";
import type { Catalog, Edit, Preferences } from "../catalog.js";
import { difference, EMPTY_CATALOG, edited } from "../catalog.js";
import type { BookRow } from "../worker/books.js";
import type { Mark } from "../worker/marks.js";
import type { SettingChange } from "../worker/settings.js";
import { ask } from "./ask.js";
import type { Notice } from "./notices.js";
import { notice } from "./notices.js";
import { CatalogStorage, storageFault } from "./storage.js";

export const catalog: Signal<Catalog> = signal(EMPTY_CATALOG);
export const rows: Signal<ReadonlyMap<number, BookRow>> = signal(new Map());
export const marks: Signal<ReadonlyMap<number, Mark>> = signal(new Map());
export const isMarking: Signal<boolean> = signal(false);
export const profileView: Signal<ProfileView | undefined> = signal();
/** Why changes are not being kept. */
export const unkept: Signal<string | undefined> = signal();
/** While the examples are shown, the user's own catalog waits here, and nothing is stored. */
export const setAside: Signal<Catalog | undefined> = signal();

let storage: CatalogStorage | undefined;
/** The catalog as storage has it. */
let stored = EMPTY_CATALOG;
let queue: Promise<unknown> = Promise.resolve();
let marking = new AbortController();
let unmarked: Set<number> | "all" = new Set();

function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const result = queue.then(action);
  queue = result.catch(() => undefined);
  return result;
}

/** Marks follow in the background, since a large catalog takes some seconds. */
async function mark(keys: readonly number[] | "all"): Promise<void> {
  const wanted = keys === "all" || unmarked === "all" ? "all" : new Set([...unmarked, ...keys]);
  unmarked = wanted;
  marking.abort();
  marking = new AbortController();
  isMarking.value = true;
  // Without marks the list still works, and printing names the fault.
  const fresh = await ask("marksOf", wanted === "all" ? undefined : [...wanted], marking).catch(() => new Map());
  unmarked = new Set();
  marks.value = wanted === "all" ? fresh : new Map([...marks.value, ...fresh]);
  isMarking.value = false;
}

async function show(edit: Edit): Promise<void> {
  const [before, after] = [catalog.value, edited(catalog.value, edit)];
  const view =
    after.profile === profileView.value?.profile
      ? profileView.value
      : await ask("changedProfile", { profile: after.profile });
  const put = await ask("apply", edit);
  batch(() => {
    catalog.value = after;
    profileView.value = view;
    if (after.books === before.books) return;
    const all = new Map(rows.value);
    for (const key of edit.remove ?? []) all.delete(key);
    for (const row of put) all.set(row.key, row);
    rows.value = all;
  });
  const bearingOnMarks = ({ profile, ledger, preferences }: Catalog): unknown[] => [
    profile,
    ledger,
    preferences.usesCallNumbers,
  ];
  if (bearingOnMarks(after).some((each, at) => each !== bearingOnMarks(before)[at])) mark("all");
  else if (put.length > 0) mark(put.map(({ key }) => key));
}

async function catchUp(): Promise<void> {
  const newer = setAside.value || unkept.value ? undefined : await storage?.readIfNewer();
  if (!newer) return;
  stored = newer;
  notice.value = undefined;
  await show(difference(catalog.value, newer));
}

/** Whether it is as stored as it can be. After a failure, all that storage lacks is written with the next change. */
async function kept(after: Catalog): Promise<boolean> {
  if (setAside.value || !storage) return true;
  try {
    const isWritten = await storage.write(difference(stored, after));
    if (!isWritten && !unkept.value) return false;
    if (isWritten) stored = after;
    unkept.value = isWritten ? undefined : "Another tab has changed the catalog since this one could last save.";
  } catch (error) {
    unkept.value = storageFault(error);
  }
  return true;
}

/** `make` sees the newest catalog, and is asked again if another tab gets in first. Gives a way to undo the change. */
export function commit(make: (current: Catalog) => Edit | Promise<Edit>): Promise<NonNullable<Notice["undo"]>> {
  return inTurn(async () => {
    for (;;) {
      await catchUp().catch((error: unknown) => {
        unkept.value = storageFault(error);
      });
      const before = catalog.value;
      const made = await make(before);
      const { pending, backedUpOn, ...lasting } = made.values ?? {};
      const size = (made.put?.length ?? 0) + (made.remove?.length ?? 0) || Number(Object.keys(lasting).length > 0);
      const edit = { ...made, values: { changesNotBackedUp: before.changesNotBackedUp + size, ...made.values } };
      if (!(await kept(edited(before, edit)))) continue;
      notice.value = undefined;
      await show(edit);
      const after = catalog.value;
      return async () => {
        await commit((current) => {
          if (current !== after) throw new Error("The catalog has changed since, so that can no longer be undone.");
          return difference(current, before);
        });
      };
    }
  });
}

export function prefer(change: (current: Preferences) => Partial<Preferences>): Promise<unknown> {
  return commit(({ preferences }) => ({ values: { preferences: { ...preferences, ...change(preferences) } } }));
}

export function changeSettings(...changes: SettingChange[]): Promise<unknown> {
  return commit(async ({ profile }) => ({
    values: { profile: (await ask("changedProfile", { profile, changes })).profile },
  }));
}

export function openCatalog(): Promise<void> {
  return inTurn(async () => {
    try {
      storage = await CatalogStorage.open(() => inTurn(catchUp));
    } catch (error) {
      unkept.value = storageFault(error);
    }
    await catchUp();
    if (!profileView.value) await show({});
    // A tab that was frozen hears of nothing.
    addEventListener("focus", () => inTurn(catchUp));
  });
}

export function showExamples(): Promise<void> {
  return inTurn(async () => {
    const own = catalog.value;
    setAside.value = own;
    notice.value = undefined;
    await show(difference(own, { ...EMPTY_CATALOG, preferences: { ...own.preferences, isSetUp: true } }));
    await show({ put: await ask("examples", undefined) });
  });
}

export function leaveExamples(): Promise<void> {
  return inTurn(async () => {
    await show(difference(catalog.value, setAside.value ?? catalog.value));
    setAside.value = undefined;
    notice.value = undefined;
    await catchUp();
  });
}
