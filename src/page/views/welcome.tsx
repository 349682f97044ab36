import type { VNode } from "preact";
import { counted } from "../../report/problem.js";
import { loadFiles } from "../state/actions.js";
import { ask } from "../state/ask.js";
import { attempt } from "../state/notices.js";
import { catalog, prefer, showExamples } from "../state/store.js";
import { FirstCard } from "./card-view.js";
import { FileButton } from "./controls.js";
import { useAsked } from "./hooks.js";
import { NoticeLine } from "./notice-line.js";
import { Questions } from "./questions.js";

export function Welcome(): VNode {
  const { books } = catalog.value;
  const [own] = books.values();
  const example = useAsked(() => ask("examples", undefined), []).value?.[0];
  return (
    <main class="welcome">
      <section class="greeting" aria-labelledby="greeting">
        <h2 id="greeting">A card catalog for your library</h2>
        <FirstCard marc={(own ?? example)?.marc} />
        <div class="drop">
          <p>
            <strong>Drop a spreadsheet or a MARC file here.</strong> Or start with none, and type your books.
          </p>
          <div class="buttons">
            <FileButton label="Choose a file" onFiles={loadFiles} />
            <FileButton label="Restore a backup" onFiles={loadFiles} />
            <button type="button" onClick={() => attempt(showExamples)}>
              See the examples
            </button>
          </div>
          <NoticeLine />
        </div>
        <p class="hint">Your books stay in this browser, on this computer. Nothing is sent anywhere.</p>
      </section>
      <section class="asking" aria-labelledby="asking">
        <h2 id="asking">Three questions</h2>
        <p class="hint">
          {own ? "The answers are proposed from your file. " : ""}You can change them later, under Settings.
        </p>
        <Questions />
        <button type="button" class="primary" onClick={() => attempt(() => prefer(() => ({ isSetUp: true })))}>
          {own ? `Start with ${counted(books.size, "book")}` : "Start"}
        </button>
      </section>
    </main>
  );
}
