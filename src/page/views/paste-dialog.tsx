import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { addFile } from "../state/actions.js";
import { ask } from "../state/ask.js";
import { closeDialog, openDialog } from "../state/browsing.js";
import { plainly } from "../state/notices.js";
import { catalog } from "../state/store.js";
import { Dialog, TextField } from "./controls.js";
import { useAction } from "./hooks.js";

export function PasteDialog(): VNode {
  const [text, adding] = [useSignal(""), useAction()];
  const add = async (): Promise<void> => {
    const upload = { name: "The pasted text", bytes: new TextEncoder().encode(text.value) };
    const [seen, first] = [catalog.value, await ask("intake", upload)];
    if (first.refusal && first.sheets.length === 0) throw new Error(first.refusal);
    if (first.sheets.length + first.problems.length > 0) return openDialog({ name: "load", upload, first });
    await addFile(upload, first, seen);
    closeDialog();
  };
  const onInput = (value: string): void => {
    text.value = value;
    adding.clear();
  };
  return (
    <Dialog
      title="Paste a record"
      kind="narrow"
      footer={
        <button type="button" class="primary" onClick={() => adding.run(add)}>
          Add
        </button>
      }
    >
      <TextField
        label="The MARC view of a record, or rows of a spreadsheet with their headers"
        lines={12}
        isFirst
        value={text.value}
        fault={adding.error && plainly(adding.error)}
        onInput={onInput}
      />
    </Dialog>
  );
}
