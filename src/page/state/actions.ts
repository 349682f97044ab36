/** What the main screen's buttons do. */

import type { Signal } from "@preact/signals";
import { effect, signal } from "@preact/signals";
import { counted } from "../../report/problem.js";
import type { Catalog } from "../catalog.js";
import { difference, nextKey } from "../catalog.js";
import type { Intake, Upload } from "../worker/intake.js";
import type { MadeFile } from "../worker/printing.js";
import type { SettingChange } from "../worker/settings.js";
import { ask } from "./ask.js";
import { choose, chosen, dialog, found, openDialog, reveal } from "./browsing.js";
import { attempt, notice } from "./notices.js";
import { catalog, commit, leaveExamples, marks, rows, setAside } from "./store.js";

/** What is being read or made, for the main screen to say. */
export const working: Signal<string | undefined> = signal();

async function whileSaying<T>(words: string, action: () => Promise<T>): Promise<T> {
  working.value = words;
  return action().finally(() => {
    working.value = undefined;
  });
}

export function download({ name, bytes }: MadeFile): void {
  const types: Record<string, string> = { pdf: "application/pdf", zip: "application/zip", html: "text/html" };
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], {
    type: types[name.replace(/.*\./, "")] ?? "application/octet-stream",
  });
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** It is read again as it is added, since another tab may have changed the books meanwhile. */
export async function addFile(upload: Upload, read: Intake, seen: Catalog): Promise<void> {
  let intake = read;
  const undo = await commit(async (current) => {
    if (current.books !== seen.books) intake = await ask("intake", upload);
    const columns = Object.entries(upload.columns ?? {}).map(
      ([header, meaning]): SettingChange => [["columns", header], meaning],
    );
    // An empty catalog takes the answers that its first file suggests, unless the user has given some.
    const proposed =
      current.books.size > 0
        ? []
        : intake.proposal.filter(
            ([[group]]) => !current.preferences.isSetUp || !/^(callNumber|subjects)$/.test(group ?? ""),
          );
    const { profile } = await ask("changedProfile", { profile: current.profile, changes: [...columns, ...proposed] });
    return { put: intake.put, values: profile === current.profile ? {} : { profile } };
  });
  const { added, updated, same } = intake.counts;
  const parts = [
    added > 0 && `${counted(added, "book")} added`,
    updated > 0 && `${counted(updated, "book")} updated`,
    same > 0 && `${counted(same, "book")} already here`,
  ];
  notice.value = { text: `${upload.name}: ${parts.filter(Boolean).join(", ")}.`, ...(added + updated > 0 && { undo }) };
  if (intake.put.length === 1 && intake.put[0]) reveal(intake.put[0].key);
  navigator.storage?.persist?.();
}

/** A book of the user's own never goes among the examples. */
export async function addBook(): Promise<void> {
  if (setAside.value) await leaveExamples();
  openDialog({ name: "book" });
}

export async function restore(backup: Catalog): Promise<void> {
  if (setAside.value) await leaveExamples();
  const undo = await commit((current) => {
    const edit = difference(current, backup);
    return { ...edit, values: { ...edit.values, changesNotBackedUp: 0 } };
  });
  notice.value = {
    text: `${counted(backup.books.size, "book")} restored, with your settings and what was printed.`,
    undo,
  };
}

/** A sheet's columns, and any trouble, are shown first. A sound MARC file goes straight in. */
async function loadUpload(upload: Upload): Promise<void> {
  if (setAside.value) await leaveExamples();
  const backup = await ask("catalogInBackup", upload.bytes);
  if (backup) return catalog.value.books.size > 0 ? openDialog({ name: "restore", backup }) : restore(backup);
  const seen = catalog.value;
  const first = await ask("intake", upload);
  if (first.sheets.length + first.problems.length > 0 || first.refusal) openDialog({ name: "load", upload, first });
  else await addFile(upload, first, seen);
}

function dialogClosed(): Promise<void> {
  return new Promise((done) =>
    effect(function (this: { dispose(): void }) {
      if (dialog.value) return;
      this.dispose();
      done();
    }),
  );
}

export async function loadFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    await attempt(() =>
      whileSaying(`Reading ${file.name}…`, async () =>
        loadUpload({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }),
      ),
    );
    await dialogClosed();
  }
}

export async function backUp(): Promise<void> {
  const [seen, today] = [catalog.value, new Date().toLocaleDateString("sv")];
  const name = `cardset-backup-${today}.zip`;
  download({ name, bytes: await whileSaying("Making the backup…", () => ask("backupFile", undefined)) });
  await commit(({ changesNotBackedUp }) => ({
    values: { backedUpOn: today, changesNotBackedUp: Math.max(0, changesNotBackedUp - seen.changesNotBackedUp) },
  }));
  notice.value = { text: `${name} is in your downloads. Keep a copy away from this computer.` };
}

export async function removeBooks(keys: readonly number[]): Promise<void> {
  const what = keys.length === 1 ? `“${rows.value.get(keys[0] ?? 0)?.title}”` : counted(keys.length, "book");
  const at = found.value.findIndex(({ key }) => key === chosen.value?.key);
  const gone = new Set(keys);
  const next = found.value.slice(at).find(({ key }) => !gone.has(key));
  const wasPrinted = catalog.value.ledger !== undefined && keys.some((key) => marks.value.get(key)?.state !== "new");
  const undo = await commit(() => ({ remove: keys }));
  choose(next?.key);
  notice.value = {
    text: `${what} removed.${wasPrinted ? " Print has a pull list of the cards to take out." : ""}`,
    undo: () => undo().then(() => reveal(keys[0] ?? 0)),
  };
}

/** Refuses once if another tab has changed the book since `base` was read. */
export async function saveBook(key: number | undefined, marc: string, base: string | undefined): Promise<number> {
  let saved = 0;
  await commit((current) => {
    const old = key === undefined ? undefined : current.books.get(key);
    if (old && old.marc !== base) throw new ChangedElsewhere(old.marc);
    saved = key ?? nextKey(current);
    return { put: [{ key: saved, marc, source: old?.source }] };
  });
  reveal(saved);
  navigator.storage?.persist?.();
  return saved;
}

export class ChangedElsewhere extends Error {
  constructor(readonly marc: string) {
    super("This book was changed in another tab, so it was not saved.");
  }
}
