import { ask, attempt } from "./api.js";
import { startIntake } from "./intake.js";
import { startPreview } from "./preview.js";
import { startPrinting } from "./printing.js";
import type { Options } from "./protocol.js";
import { startRecordList } from "./record-list.js";
import { startSettings } from "./settings.js";

await attempt("messages", async () => {
  const options = ask<Options>("options");
  startRecordList();
  startPreview();
  startIntake(options);
  startPrinting(await options);
  await startSettings(await options);
  document.body.ariaBusy = "false";
});
