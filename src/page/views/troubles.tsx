/** What would spoil the cards, by title, with a button that mends it. */

import type { VNode } from "preact";
import { Counts } from "../../report/counts.js";
import { counted } from "../../report/problem.js";
import { openDialog } from "../state/browsing.js";
import { plainly } from "../state/notices.js";
import { catalog, changeSettings, commit, isMarking, marks, rows } from "../state/store.js";
import type { Mark, TroubleKind } from "../worker/marks.js";
import { Fault, Working } from "./controls.js";
import { useAction } from "./hooks.js";
import { chooseScheme, NO_NUMBERS, SCHEME_NAMES, setting, thesaurusName } from "./questions.js";
import { shortened } from "./words.js";

interface Trouble {
  readonly words: string;
  readonly keys: readonly number[];
  readonly mend?: { readonly label: string; run(): Promise<unknown> } | undefined;
}

const MOST_TITLES = 30;

function wordsFor(kind: TroubleKind): string {
  return {
    "no-library": "no library that your settings list, and will not print",
    "no-title": "no title",
    "no-number": "no call number",
    "no-subject": `no ${thesaurusName(setting("subjects.thesauri")[0] ?? "")} subject`,
    "no-type": "letters that this page has no type for, which will print as boxes",
    doubt: "something that was hard to read in the spreadsheet",
  }[kind];
}

/** For the book itself. */
export function troublesOf(key: number): string[] {
  const doubt = catalog.value.books.get(key)?.doubt ?? "";
  return (marks.value.get(key)?.troubles ?? []).map((kind) =>
    kind === "doubt" ? plainly(doubt) : `This book has ${wordsFor(kind)}.`,
  );
}

function commonest(keys: readonly number[], pick: (mark: Mark) => readonly string[]): Counts<string> {
  const counts = new Counts<string>();
  for (const key of keys) for (const each of pick(marks.value.get(key) as Mark)) counts.add(each);
  return counts;
}

function troubleOf(kind: TroubleKind, keys: readonly number[]): Trouble {
  const have = (words: string): string => `${counted(keys.length, "book has", "books have")} ${words}.`;
  if (kind === "no-number") {
    // Another scheme is offered only if it serves more of the whole catalog.
    const [current = ""] = setting("callNumber.scheme");
    const served = commonest(
      [...rows.value.keys()].filter((key) => marks.value.has(key)),
      ({ schemes }) => schemes,
    );
    const [best = current, count = 0] = served.ranked()[0] ?? [];
    const mend = { label: `Use ${SCHEME_NAMES[best]}`, run: () => chooseScheme(best) };
    if (count > (served.get(current) ?? 0))
      return { keys, words: `${have(`no ${SCHEME_NAMES[current]} number`)} ${mend.label}?`, mend };
  }
  if (kind === "no-number" && keys.length * 2 > rows.value.size)
    return {
      keys,
      words: have(wordsFor(kind)),
      mend: { label: "We use no call numbers", run: () => chooseScheme(NO_NUMBERS) },
    };
  if (kind === "no-type" && setting("scripts")[0] !== "romanized")
    return {
      keys,
      words: have(wordsFor(kind)),
      mend: { label: "Leave out the original script", run: () => changeSettings([["scripts"], "romanized"]) },
    };
  if (kind === "no-subject") {
    // FAST only repeats the LC headings.
    const names = commonest(keys, ({ thesauri }) => thesauri)
      .ranked()
      .map(([name]) => name);
    const best = names.find((name) => name !== "fast") ?? "fast";
    const run = (): Promise<unknown> =>
      changeSettings([
        ["subjects", "fallback"],
        [...setting("subjects.fallback"), best],
      ]);
    const label = `Use ${keys.length === 1 ? "its" : "their"} ${thesaurusName(best)} subjects`;
    return { keys, words: `${have(wordsFor(kind))} ${label}?`, mend: { label, run } };
  }
  const accept = (): Promise<unknown> =>
    commit(({ books }) => ({
      put: keys.flatMap((key) => books.get(key) ?? []).map((book) => ({ ...book, doubt: undefined })),
    }));
  return {
    keys,
    words: have(wordsFor(kind)),
    mend: kind === "doubt" ? { label: "Accept as read", run: accept } : undefined,
  };
}

export function Troubles({ keys, kinds }: { keys: readonly number[]; kinds: readonly TroubleKind[] }): VNode {
  const mending = useAction();
  const troubles = kinds.flatMap((kind) => {
    const troubled = keys.filter((key) => marks.value.get(key)?.troubles.includes(kind));
    return troubled.length > 0 ? troubleOf(kind, troubled) : [];
  });
  if (isMarking.value) return <Working words="Looking over the books…" />;
  return (
    <div class="troubles">
      {troubles.map(({ words, keys: troubled, mend }) => (
        <div key={words} class="notice bad">
          <details>
            <summary>
              {words}{" "}
              <bdi class="hint">
                {troubled
                  .slice(0, 2)
                  .map((key) => shortened(rows.value.get(key)?.title ?? ""))
                  .join("; ")}
                {troubled.length > 2 && "; …"}
              </bdi>
            </summary>
            <ul>
              {troubled.slice(0, MOST_TITLES).map((key) => (
                <li key={key}>
                  <button type="button" class="link" onClick={() => openDialog({ name: "book", key })}>
                    Correct <bdi>{rows.value.get(key)?.title}</bdi>
                  </button>
                </li>
              ))}
              {troubled.length > MOST_TITLES && <li>The list of books has them all, under “In trouble”.</li>}
            </ul>
          </details>
          {mend && (
            <button type="button" disabled={mending.isBusy} onClick={() => mending.run(mend.run)}>
              {mend.label}
            </button>
          )}
        </div>
      ))}
      <Fault text={mending.error} />
    </div>
  );
}
