/** The profile: a form over the same YAML that the command line reads. */

import { ask, attempt } from "./api.js";
import { byId, control, download, element, fillSelect, showLines } from "./dom.js";
import type { Options, ProfileRequest, ProfileView, SettingValue } from "./protocol.js";
import { announce, choices, state } from "./state.js";

const FRESH = "version: 1\nextends: lc\n";

/** Each change starts from the YAML that the one before gave. */
let queue: Promise<void> = Promise.resolve();

function inputs(): HTMLInputElement[] {
  return Array.from(byId("settings").querySelectorAll<HTMLInputElement>("[data-setting]"));
}

function settingOf(input: HTMLInputElement): SettingValue {
  if (input.type === "checkbox") return input.checked;
  return "list" in input.dataset
    ? input.value
        .split(",")
        .map((each) => each.trim())
        .filter(Boolean)
    : input.value;
}

function catalogBox(name: string, kinds: readonly string[]): HTMLElement {
  const boxes = kinds.map((kind) => element("input", { type: "checkbox", id: `kind-${name}-${kind}`, value: kind }));
  const box = element(
    "fieldset",
    {},
    element("legend", {}, `Cards for the ${name} catalog`),
    ...boxes.map((each) => element("label", {}, each, each.value)),
  );
  box.addEventListener("change", () =>
    update({
      path: ["catalogs", name, "cards"],
      value: boxes.filter(({ checked }) => checked).map(({ value }) => value),
    }),
  );
  return box;
}

/** The boxes are kept while the catalogs are the same, so that neither the focus nor a click is lost. */
function showCatalogs({ catalogs, kinds }: ProfileView): void {
  const names = JSON.stringify(catalogs.map(({ name }) => name));
  if (byId("kinds").dataset.names !== names)
    byId("kinds").replaceChildren(...catalogs.map(({ name }) => catalogBox(name, kinds)));
  byId("kinds").dataset.names = names;
  for (const { name, cards } of catalogs)
    for (const kind of kinds) control(`kind-${name}-${kind}`).checked = cards.includes(kind);
}

function show(view: ProfileView): void {
  state.profile = view.profile;
  control("yaml").value = view.profile;
  control("profile").value = view.base;
  fillSelect("library", [
    ["", "All libraries"],
    ...view.libraries.map(({ name, description }) => [name, description] as const),
  ]);
  fillSelect("catalog", [["", "All catalogs"], ...view.catalogNames.map((name) => [name, name] as const)]);
  control("library").disabled = view.libraries.length === 0;
  for (const input of inputs().filter((each) => each !== document.activeElement || each.type !== "text")) {
    const value = view.settings[input.dataset.setting ?? ""];
    if (typeof value === "boolean") input.checked = value;
    else input.value = [value].flat().join(", ");
  }
  showCatalogs(view);
  showLines("settings-messages", []);
  announce("choices");
}

/** A profile that is refused stays in its box to be mended, and the last good one stays in force. */
function update(change?: ProfileRequest["change"], profile?: string): Promise<void> {
  queue = queue.then(() =>
    attempt("settings-messages", async () =>
      show(
        await ask<ProfileView>("profile", { profile: profile ?? state.profile, library: choices().library, change }),
      ),
    ),
  );
  return queue;
}

/** Notepad may save as UTF-16 or Windows-1252. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  return text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : text;
}

export function startSettings({ profiles, layouts, cardSheets }: Options): Promise<void> {
  const named = (list: Options["profiles"]): [string, string][] =>
    list.map(({ name, description }) => [name, `${name}: ${description}`]);
  fillSelect("profile", named(profiles), "lc");
  fillSelect("layout", [["", "typed, to fit the sheet"], ...named(layouts)]);
  fillSelect("sheet", named(cardSheets), "card");

  control("profile").addEventListener("change", () => update({ path: ["extends"], value: control("profile").value }));
  control("library").addEventListener("change", () => update());
  for (const id of ["catalog", "layout", "sheet"]) control(id).addEventListener("change", () => announce("choices"));
  for (const input of inputs())
    input.addEventListener("input", () =>
      update({ path: input.dataset.setting?.split(".") ?? [], value: settingOf(input) }),
    );
  control("yaml").addEventListener("change", () => update(undefined, control("yaml").value));

  byId("settings-open").addEventListener("click", () => {
    byId("settings").hidden = !byId("settings").hidden;
    byId("settings-open").ariaExpanded = String(!byId("settings").hidden);
  });
  byId("profile-reset").addEventListener("click", () =>
    update({ path: ["extends"], value: control("profile").value }, FRESH),
  );
  byId("profile-save").addEventListener("click", () =>
    download(URL.createObjectURL(new Blob([state.profile], { type: "application/yaml" })), "profile.yaml"),
  );
  control("profile-file").addEventListener("change", async () => {
    const file = control("profile-file").files?.[0];
    if (!file) return;
    control("yaml").value = await textOf(file);
    control("profile-file").value = "";
    await update(undefined, control("yaml").value);
  });
  return update(undefined, FRESH);
}
