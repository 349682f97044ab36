import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { addBook, backUp, loadFiles } from "../state/actions.js";
import { dialog, openDialog } from "../state/browsing.js";
import { attempt } from "../state/notices.js";
import { catalog, leaveExamples, setAside, showExamples, unkept } from "../state/store.js";
import { BookDialog } from "./book-dialog.js";
import { BookList, Search } from "./book-list.js";
import { BookPane } from "./book-pane.js";
import { FileButton } from "./controls.js";
import { backupStatus, DataDialog, RestoreDialog } from "./data-dialog.js";
import { useLeavingGuard } from "./hooks.js";
import { LoadDialog } from "./load-dialog.js";
import { PasteDialog } from "./paste-dialog.js";
import { PrintDialog } from "./print-dialog.js";
import { SettingsDialog } from "./settings-dialog.js";
import { Welcome } from "./welcome.js";

function CurrentDialog(): VNode | null {
  const open = dialog.value;
  switch (open?.name) {
    case "book":
      return <BookDialog key={open.key} bookKey={open.key} />;
    case "load":
      return <LoadDialog upload={open.upload} first={open.first} />;
    case "paste":
      return <PasteDialog />;
    case "print":
      return <PrintDialog isForOne={open.isForOne} />;
    case "settings":
      return <SettingsDialog />;
    case "data":
      return <DataDialog />;
    case "restore":
      return <RestoreDialog backup={open.backup} />;
    default:
      return null;
  }
}

function Banners(): VNode {
  return (
    <>
      {unkept.value && (
        <div class="banner bad" role="alert">
          <span>{unkept.value} Your work is not being kept. Back up before you close this page.</span>
          {!setAside.value && (
            <button type="button" onClick={() => attempt(backUp)}>
              Back up now
            </button>
          )}
        </div>
      )}
      {setAside.value && (
        <div class="banner">
          <span>These are examples. Try anything: nothing here is kept, or mixed with your books.</span>
          <button type="button" onClick={() => attempt(leaveExamples)}>
            Back to my books
          </button>
        </div>
      )}
      {catalog.value.pending && !dialog.value && (
        <div class="banner">
          <span>You made {catalog.value.pending.summary}. It is not yet recorded.</span>
          <button type="button" onClick={() => openDialog({ name: "print" })}>
            Say how it went
          </button>
        </div>
      )}
    </>
  );
}

function Footer(): VNode {
  const current = catalog.value;
  return (
    <footer>
      <button type="button" class="link" onClick={() => openDialog({ name: "data" })}>
        Your data is kept in this browser only
      </button>
      <span class={current.changesNotBackedUp > 0 ? "due" : ""}>{backupStatus(current)}</span>
      <button type="button" onClick={() => attempt(backUp)}>
        Back up
      </button>
      <button type="button" class="link examples" onClick={() => attempt(showExamples)}>
        Examples
      </button>
    </footer>
  );
}

export function App(): VNode {
  const { preferences, changesNotBackedUp } = catalog.value;
  useEffect(() => {
    scrollTo(0, 0);
  }, [preferences.isSetUp]);
  useLeavingGuard(unkept.value !== undefined && changesNotBackedUp > 0);
  return (
    <>
      <header>
        <div class="bar">
          <h1>cardset{preferences.name && <small> {preferences.name}</small>}</h1>
          {preferences.isSetUp && (
            <div class="buttons">
              <button type="button" onClick={() => attempt(addBook)}>
                Add a book
              </button>
              <FileButton label="Load a file" onFiles={loadFiles} />
              <button type="button" onClick={() => openDialog({ name: "settings" })}>
                Settings
              </button>
              <button type="button" class="primary" onClick={() => openDialog({ name: "print" })}>
                Print
              </button>
            </div>
          )}
        </div>
        <Banners />
      </header>
      {preferences.isSetUp ? (
        <main class="desk">
          <Search />
          <BookList />
          <BookPane />
        </main>
      ) : (
        <Welcome />
      )}
      {preferences.isSetUp && !setAside.value && <Footer />}
      <CurrentDialog />
    </>
  );
}
