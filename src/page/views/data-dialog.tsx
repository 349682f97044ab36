/** Where the catalog lives, its backups, and what has been printed. */

import type { VNode } from "preact";
import { describeCounts } from "../../ledger/change.js";
import { counted } from "../../report/problem.js";
import type { Catalog } from "../catalog.js";
import { backUp, download, loadFiles, restore } from "../state/actions.js";
import { ask } from "../state/ask.js";
import { closeDialog } from "../state/browsing.js";
import { notice } from "../state/notices.js";
import { catalog, commit } from "../state/store.js";
import { Dialog, Fault, FileButton } from "./controls.js";
import { useAction, useAsked } from "./hooks.js";

export function backupStatus({ changesNotBackedUp: changes, backedUpOn }: Catalog): string {
  if (changes > 0) return `${counted(changes, "change is", "changes are")} not backed up.`;
  return backedUpOn ? `Backed up on ${backedUpOn}.` : "Nothing has changed since the last backup.";
}

function History(): VNode {
  const { ledger } = catalog.value;
  const [list = [], acting] = [useAsked(() => ask("runs", undefined), [ledger]).value, useAction()];
  const takeBack = async (): Promise<void> => {
    const undo = await commit(async () => ({
      values: { ledger: await ask("withoutLastRun", undefined), pending: undefined },
    }));
    closeDialog();
    notice.value = { text: "The last printing no longer counts as printed.", undo };
  };
  return (
    <>
      <h3>What has been printed</h3>
      {list.length === 0 && <p>Nothing yet.</p>}
      <ul class="history">
        {list.toReversed().map((run, at) => (
          <li key={run.number}>
            <span>
              {new Date(run.date).toLocaleDateString("sv")}, {run.of}
              {run.assumed && " that you had already"}: {describeCounts(run)}
            </span>
            {run.pulled > 0 && (
              <button
                type="button"
                class="link"
                onClick={() => acting.run(async () => download(await ask("pullListOfRun", run.number)))}
              >
                Pull list
              </button>
            )}
            {at === 0 && (
              <button type="button" class="link" onClick={() => acting.run(takeBack)}>
                Take back
              </button>
            )}
          </li>
        ))}
      </ul>
      <Fault text={acting.error} />
    </>
  );
}

export function DataDialog(): VNode {
  const acting = useAction();
  const saveMarc = async (): Promise<void> => {
    const { bytes, problems } = await ask("recordsFile", "mrc");
    download({ name: "books.mrc", bytes });
    if (problems.length > 0)
      throw new Error(
        `books.mrc lacks ${counted(problems.length, "book")} too long for that format. A backup has them all.`,
      );
  };
  const onFiles = (files: File[]): void => {
    closeDialog();
    loadFiles(files);
  };
  return (
    <Dialog title="Your data" kind="narrow">
      <p>
        Your books, your settings and what was printed are kept in this browser, on this computer, and nowhere else.
        Clearing the browser's data erases them. Another browser, or this page at another address, may not see them.
      </p>
      <p role="status">
        <strong>{backupStatus(catalog.value)}</strong>
      </p>
      <div class="buttons">
        <button type="button" class="primary" onClick={() => acting.run(backUp)}>
          Back up
        </button>
        <FileButton label="Restore" onFiles={onFiles} />
        <button type="button" onClick={() => acting.run(saveMarc)}>
          Save all books as MARC
        </button>
      </div>
      <Fault text={acting.error} />
      <History />
    </Dialog>
  );
}

export function RestoreDialog({ backup }: { backup: Catalog }): VNode {
  const restoring = useAction();
  const replace = (): Promise<void> => restoring.run(() => restore(backup).then(closeDialog));
  return (
    <Dialog
      title="Restore this backup?"
      kind="narrow"
      footer={
        <button type="button" class="primary" onClick={replace}>
          Replace what is here
        </button>
      }
    >
      <p>
        The backup has {counted(backup.books.size, "book")}. It will replace the{" "}
        {counted(catalog.value.books.size, "book")} here, with their settings and what was printed.
      </p>
      <Fault text={restoring.error} />
    </Dialog>
  );
}
