/** The ways in: files, pasted text, the examples and the form. What was typed stays until it has been read. */

import { ask, attempt } from "./api.js";
import { byId, control, counted, showLines } from "./dom.js";
import type { ListedRecord, Loaded, Options } from "./protocol.js";
import { addRecords, choices } from "./state.js";

function add({ records, messages }: Loaded, source: string): string[] {
  addRecords(records, source);
  return [`${counted(records.length, "record")} added from ${source}.`, ...messages];
}

function upload(content: Blob, name: string, encoding: string = ""): Promise<Loaded> {
  return ask<Loaded>(`records?${new URLSearchParams({ name, encoding })}`, content);
}

async function addFiles(files: readonly File[], options: Promise<Options>): Promise<void> {
  const limit = (await options).uploadLimit;
  const lines: string[] = [];
  for (const file of files) {
    showLines("messages", [...lines, `Reading ${file.name} ...`]);
    try {
      if (file.size > limit)
        throw new Error(
          `${file.name} is larger than the page's limit of ${limit / 2 ** 20} MB; split it, or use the command line`,
        );
      lines.push(...add(await upload(file, file.name, control("encoding").value), file.name));
    } catch (error) {
      lines.push(`error: ${(error as Error).message}`);
    }
  }
  showLines("messages", lines);
}

function onSubmit(name: string, action: (form: HTMLFormElement) => Promise<string[]>): void {
  const [dialog, form] = [byId<HTMLDialogElement>(`${name}-dialog`), byId<HTMLFormElement>(`${name}-form`)];
  byId(`${name}-open`).addEventListener("click", () => dialog.showModal());
  byId(`${name}-close`).addEventListener("click", () => dialog.close());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(`${name}-messages`, async () => {
      showLines("messages", await action(form));
      showLines(`${name}-messages`, []);
      form.reset();
      dialog.close();
    });
  });
}

export function startIntake(options: Promise<Options>): void {
  const picker = control("files");
  picker.addEventListener("change", () => {
    addFiles(Array.from(picker.files ?? []), options);
    picker.value = "";
  });
  for (const name of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") addFiles(Array.from(event.dataTransfer.files), options);
    });
  }
  byId("examples").addEventListener("click", () =>
    attempt("messages", async () => showLines("messages", add(await ask<Loaded>("examples"), "the examples"))),
  );

  onSubmit("paste", async () => {
    const loaded = await upload(new Blob([control("pasted").value]), "pasted text");
    if (loaded.records.length === 0) throw new Error(loaded.messages.join(" "));
    return add(loaded, "pasted text");
  });
  onSubmit("book", async (form) => {
    const values: Record<string, string> = { library: choices().library };
    new FormData(form).forEach((value, name) => {
      values[name] = String(value);
    });
    return add({ records: [await ask<ListedRecord>("book", values)], messages: [] }, "the form");
  });
}
