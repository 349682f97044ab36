/** The count of cards and sheets, and the downloads. */

import { attempt, latestOnly, runJob } from "./api.js";
import { byId, control, counted, download, fillSelect, showLines } from "./dom.js";
import type { JobRequest, Options } from "./protocol.js";
import { choices, state, whenever } from "./state.js";

function request(kind: JobRequest["kind"], isForLabels: boolean = false): JobRequest {
  const ticked = kind === "calibration" ? [] : state.items.filter(({ isTicked }) => isTicked);
  if (ticked.length === 0 && kind !== "calibration") throw new Error("tick at least one record");
  const [x, y] = [control("offset-x").value, control("offset-y").value];
  return {
    ...choices(),
    ...(isForLabels && { sheet: control("label-sheet").value }),
    kind,
    text: ticked.map(({ text }) => text).join("\n\n"),
    names: [...new Set(ticked.map(({ source }) => source))],
    offset: x || y ? `${x || 0},${y || 0}` : "",
    startCell: Number(control("start-cell").value) || 1,
    pocket: control("pocket").checked,
  };
}

async function count(signal: AbortSignal): Promise<void> {
  const ticked = state.items.filter(({ isTicked }) => isTicked).length;
  const say = (text: string): void => {
    byId("count").textContent = `${counted(ticked, "record")} ticked${text}`;
  };
  say(ticked > 0 ? ": counting ..." : "");
  try {
    if (ticked > 0) say(`: ${(await runJob(request("count"), signal)).summary}`);
  } catch (error) {
    if (!signal.aborted) say(`: ${(error as Error).message}`);
  }
}

export function startPrinting({ labelSheets }: Options): void {
  fillSelect(
    "label-sheet",
    labelSheets.map(({ name, description }) => [name, description]),
  );
  const recount = latestOnly(300, count);
  whenever(["listed", "edited", "choices"], recount);
  control("start-cell").addEventListener("input", recount);

  let running = new AbortController();
  const progress = byId<HTMLProgressElement>("progress");
  const print = async (kind: JobRequest["kind"], isForLabels: boolean): Promise<void> => {
    running.abort();
    const own = new AbortController();
    running = own;
    progress.removeAttribute("value");
    byId("job").hidden = false;
    await attempt("messages", async () => {
      const { summary, messages, url } = await runJob(
        request(kind, isForLabels),
        own.signal,
        (fraction) => (progress.value = fraction),
      );
      showLines("messages", [
        kind === "marc" ? `${summary}.` : `${summary}. Print it at 100% (actual size).`,
        ...messages,
      ]);
      if (url) download(url);
    });
    if (running === own) byId("job").hidden = true;
  };
  byId("cancel").addEventListener("click", () => running.abort());
  for (const button of Array.from(document.querySelectorAll<HTMLElement>("[data-job]"))) {
    button.addEventListener("click", () => print(button.dataset.job as JobRequest["kind"], "labels" in button.dataset));
  }
}
