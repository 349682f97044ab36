/** The Print dialog's jobs, and the ledger's history. */

import { calibration } from "../../jobs/calibrate.js";
import { startCards } from "../../jobs/cards/cards.js";
import { displayRecords } from "../../jobs/display.js";
import { startGuides } from "../../jobs/guides.js";
import { startLabels } from "../../jobs/labels.js";
import type { Change } from "../../ledger/change.js";
import type { Ledger, Pull } from "../../ledger/ledger.js";
import type { Run } from "../../ledger/lines.js";
import { pullList } from "../../ledger/pull-list.js";
import type { Drawing } from "../../print/page.js";
import type { Grid } from "../../print/sheet.js";
import { loadStock } from "../../print/stock.js";
import { wholeFile } from "../../render/content.js";
import type { Printout } from "../../render/parts.js";
import { wholePdf } from "../../render/parts.js";
import { pullCells, pullListFile } from "../../render/pull-list.js";
import { counted } from "../../report/problem.js";
import type { Pending, PrintRequest } from "../catalog.js";
import { stockOptions } from "../catalog.js";
import type { Task } from "./desk.js";
import { recordsOf } from "./desk.js";

export interface MadeFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What a request would give. */
export interface Proof {
  readonly count: number;
  readonly pulled: number;
  /** For cards, labels and guides: enough to fill the first sheet. */
  readonly sheet?: { readonly grid: Grid; readonly drawings: readonly Drawing[]; readonly font: string };
  /** For a list: how it starts. */
  readonly lines?: readonly string[];
}

type Job = Printout & { readonly change?: Change | undefined };

const UNITS = { cards: "card", labels: "label", guides: "card" };
const FIRST_LINES = 8;
/** Reading and typesetting take about this share of making a PDF. */
const TYPESETTING = 0.6;

function ledgerOf({ what }: PrintRequest): Run["of"] {
  return what === "labels" ? "labels" : "cards";
}

async function started(request: PrintRequest, task: Task, share: number, assumePrinted: boolean = false): Promise<Job> {
  const { desk } = task;
  const { what, keys, onlyNew, library, catalog, sheets } = request;
  const { preferences } = desk.catalog;
  const records = recordsOf(desk.books(keys), task, share);
  const ledger = await desk.ledger(ledgerOf(request));
  const against = {
    ledger,
    isComplete: () => !keys,
    allowsRenumbering: !keys,
    reprints: !onlyNew && !assumePrinted,
    assumePrinted,
  };
  const options = { ...stockOptions(preferences, ledgerOf(request)), profile: desk.profile, library, sheets, against };
  const unheard = (): void => undefined;
  if (what === "labels")
    return startLabels(records, { ...options, pocket: preferences.hasPockets, title: "Labels" }, desk.host, unheard);
  if (what === "guides")
    return startGuides(records, { ...options, catalog, perDrawer: preferences.perDrawer }, desk.host, unheard);
  return startCards(records, { ...options, catalog }, desk.host, unheard);
}

async function ledgerAfter(
  change: Change | undefined,
  request: PrintRequest,
  { desk }: Task,
  assumed?: true,
): Promise<Uint8Array | undefined> {
  if (!change?.lines) return undefined;
  const of = ledgerOf(request);
  const run = {
    date: desk.host.now().toISOString(),
    of,
    files: ["books.xml"],
    profile: "profile.yaml",
    assumed,
    ...change.counts,
  };
  return wholeFile((await desk.ledger(of)).withRun(run, change.lines()));
}

async function pullFile(pulls: readonly Pull[], ledger: Ledger, date: string, { desk }: Task): Promise<MadeFile> {
  const { grid } = await loadStock(stockOptions(desk.catalog.preferences, "cards"), desk.host);
  const content = await pullListFile(
    pullList(pulls, ledger, desk.host),
    "pdf",
    `To pull, ${date.slice(0, 10)}`,
    grid.page,
    desk.host,
  );
  return { name: "pull-list.pdf", bytes: await wholeFile(content) };
}

/** What a run pulled: one that is recorded, or with no number the one that is pending. */
async function pullsOf(
  number: number | undefined,
  { desk }: Task,
): Promise<{ pulls: Pull[]; ledger: Ledger; date: string }> {
  const bytes = number === undefined ? desk.catalog.pending?.ledger : desk.catalog.ledger;
  const run = (await desk.ledgerFrom(bytes, {})).runs.at(number === undefined ? -1 : number - 1);
  const ledger = await desk.ledgerFrom(bytes, { of: run?.of, before: run?.number });
  return { pulls: ledger.pulledThen.filter(({ reason }) => reason !== "accepted"), ledger, date: run?.date ?? "" };
}

/** What the next printing will pull or, if that is nothing, what the last one did. */
async function currentPulls(
  request: PrintRequest,
  task: Task,
): Promise<Awaited<ReturnType<typeof pullsOf>> & { change?: Change }> {
  const job = await started({ ...request, what: "cards", onlyNew: true }, task, 1);
  const [change, ledger] = [job.change as Change, await task.desk.ledger("cards")];
  const last = ledger.runs.findLast(({ of }) => of === "cards");
  if (change.pulls.length === 0 && last) return pullsOf(last.number, task);
  // With no card to print, taking these out is the whole of the run.
  return {
    pulls: [...change.pulls],
    ledger,
    date: task.desk.host.now().toISOString(),
    ...(job.count === 0 && { change }),
  };
}

export async function proof(request: PrintRequest, task: Task): Promise<Proof> {
  const { desk } = task;
  if (request.what === "catalog") return { count: desk.books(request.keys).length, pulled: 0 };
  if (request.what === "pull") {
    const { pulls, ledger } = await currentPulls(request, task);
    const entries = [...pullList(pulls, ledger, desk.host)].slice(0, FIRST_LINES);
    return {
      count: pulls.length,
      pulled: 0,
      lines: entries.map((entry) => pullCells(entry).filter(Boolean).join(" · ")),
    };
  }
  const job = await started(request, task, 1);
  const font = request.what === "labels" ? "typed" : desk.catalog.preferences.face;
  return {
    count: job.count,
    pulled: job.change?.counts.pulled ?? 0,
    sheet: { grid: job.grid, drawings: job.firstDrawings(job.grid.cells.length), font },
  };
}

async function bookCatalog({ keys, library }: PrintRequest, task: Task): Promise<MadeFile> {
  const { profile, host, catalog } = task.desk;
  const title = catalog.preferences.name || "Library catalog";
  const options = { profile, library, host, title, index: true, report: () => undefined };
  const page = displayRecords(recordsOf(task.desk.books(keys), task), { ...options, format: "html", order: "filing" });
  return { name: "book-catalog.html", bytes: await wholeFile(page) };
}

export async function printed(request: PrintRequest, task: Task): Promise<{ file: MadeFile; pending?: Pending }> {
  const { what } = request;
  if (what === "catalog") return { file: await bookCatalog(request, task) };
  if (what === "pull") {
    const { pulls, ledger, date, change } = await currentPulls(request, task);
    const [file, after] = [await pullFile(pulls, ledger, date, task), await ledgerAfter(change, request, task)];
    const pending = {
      request,
      summary: `${counted(pulls.length, "card")} to pull`,
      pulled: 0,
      ledger: after,
      nextCell: 1,
    };
    return after ? { file, pending } : { file };
  }
  const job = await started(request, task, TYPESETTING);
  const file = {
    name: `${what}.pdf`,
    bytes: await wholePdf(job, (fraction) => task.progress(TYPESETTING + (1 - TYPESETTING) * fraction)),
  };
  if (!job.change) return { file };
  const summary = `${counted(job.count, UNITS[what])} on ${counted(job.sheets.all, "sheet")}`;
  const nextCell =
    ((task.desk.catalog.preferences[ledgerOf(request)].startCell - 1 + job.count) % job.grid.cells.length) + 1;
  return {
    file,
    pending: {
      request,
      summary,
      pulled: job.change.counts.pulled,
      ledger: await ledgerAfter(job.change, request, task),
      nextCell,
    },
  };
}

/** The ledger with these counted as printed. */
export async function assumedPrinted(request: PrintRequest, task: Task): Promise<Uint8Array | undefined> {
  return ledgerAfter((await started(request, task, 1, true)).change, request, task, true);
}

export async function pullListOfRun(number: number | undefined, task: Task): Promise<MadeFile> {
  const { pulls, ledger, date } = await pullsOf(number, task);
  return pullFile(pulls, ledger, date, task);
}

export async function testPage(use: Run["of"], { desk }: Task): Promise<MadeFile> {
  return {
    name: "test-page.pdf",
    bytes: await wholeFile(await calibration(stockOptions(desk.catalog.preferences, use), "pdf", desk.host)),
  };
}

export async function runs(_: undefined, { desk }: Task): Promise<Run[]> {
  return (await desk.ledger("cards")).runs;
}

export async function withoutLastRun(_: undefined, { desk }: Task): Promise<Uint8Array> {
  return wholeFile((await desk.ledger("cards")).withoutLastRun());
}
