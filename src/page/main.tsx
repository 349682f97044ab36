import { render } from "preact";
import { messageOf } from "../report/problem.js";
import { loadFiles } from "./state/actions.js";
import { dialog } from "./state/browsing.js";
import { addFonts } from "./state/shipped.js";
import { openCatalog } from "./state/store.js";
import { App } from "./views/app.js";
import { Fault, Working } from "./views/controls.js";

const page = document.getElementById("page") as HTMLElement;

function takeDroppedFiles(): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    // Left to itself, the browser would open the file in place of the page.
    event.preventDefault();
    if (!dialog.value) loadFiles(Array.from(event.dataTransfer?.files ?? []));
  });
}

render(<Working words="Opening your catalog…" />, page);
addFonts();
openCatalog().then(
  () => {
    takeDroppedFiles();
    render(<App />, page);
  },
  (error: unknown) =>
    render(<Fault text={`Your catalog cannot be opened, and is left as it is: ${messageOf(error)}`} isAsTyped />, page),
);
