/** After printing: nothing is recorded until someone says that the sheets came out well. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { counted } from "../../report/problem.js";
import type { Pending } from "../catalog.js";
import { download } from "../state/actions.js";
import { ask } from "../state/ask.js";
import { closeDialog } from "../state/browsing.js";
import { notice } from "../state/notices.js";
import { commit } from "../state/store.js";
import { Dialog, Fault, TextField } from "./controls.js";
import { useAction } from "./hooks.js";

export function Verdict({ pending }: { pending: Pending }): VNode {
  const [answering, sheets, again] = [useAction(), useSignal(""), useAction()];
  const { request, summary, pulled } = pending;
  const isList = request.what === "pull";
  const use = request.what === "labels" ? "labels" : "cards";

  const record = async (): Promise<void> => {
    await commit(({ pending: current, ledger, preferences }) => {
      if (JSON.stringify([current?.request, current?.summary]) !== JSON.stringify([request, summary]))
        throw new Error("This was answered in another tab.");
      // A part-used sheet of labels is kept for next time. One of cards is usually cut up.
      const stock = { ...preferences[use], startCell: use === "labels" ? pending.nextCell : 1 };
      return {
        values: {
          pending: undefined,
          ledger: current?.ledger ?? ledger,
          preferences: { ...preferences, [use]: stock },
        },
      };
    });
    closeDialog();
    notice.value = {
      text: `Recorded: ${summary}.${pulled > 0 ? ` Take out the ${counted(pulled, `old ${use.slice(0, -1)}`)} on the pull list before you file these.` : ""}`,
    };
  };
  const printAgain = async (): Promise<void> =>
    download((await ask("printed", { ...request, sheets: sheets.value.trim() || undefined })).file);
  const footer = (
    <>
      <Fault text={answering.error} />
      <button type="button" onClick={() => answering.run(() => commit(() => ({ values: { pending: undefined } })))}>
        No, do not record them
      </button>
      <button type="button" class="primary" onClick={() => answering.run(record)}>
        {isList ? "Yes, they are out" : "Yes, they came out well"}
      </button>
    </>
  );
  return (
    <Dialog
      title={isList ? "Have you taken the cards out?" : "Did the sheets come out well?"}
      kind="narrow"
      footer={footer}
    >
      <p>
        <strong>{summary}.</strong> The PDF is in your downloads. Print it at 100% (“actual size”), on one side. You can
        close this, and answer later.
      </p>
      {pulled > 0 && (
        <div class="notice">
          <span>{counted(pulled, `old ${use.slice(0, -1)}`)} must come out.</span>
          <button type="button" onClick={() => again.run(async () => download(await ask("pullListOfRun", undefined)))}>
            Make the pull list
          </button>
        </div>
      )}
      {!isList && (
        <div class="row">
          <TextField
            label="If some jammed, which sheets?"
            hint="As in 3-5, or empty for all"
            value={sheets.value}
            onInput={(text) => {
              sheets.value = text;
              again.clear();
            }}
          />
          <button type="button" onClick={() => again.run(printAgain)}>
            Make them again
          </button>
        </div>
      )}
      <Fault text={again.error} />
    </Dialog>
  );
}
