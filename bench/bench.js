// npm run bench -- FILE...   Times whole processes side by side, on your own records. See docs/performance.md.
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeCards, readRecords } from "../dist/index.js";
import { startCards } from "../dist/jobs/cards/cards.js";
import { formatOf } from "../dist/marc/record.js";
import { toIso2709 } from "../dist/marc/write.js";
import { nodeHost } from "../dist/node/host.js";
import { isInstalled, node, sideBySide } from "./measure.js";

const files = process.argv.slice(2);
if (files.length === 0) {
  console.error("usage: npm run bench -- FILE...");
  process.exit(2);
}
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cardset = (...args) => node(here("../dist/cli/main.js"), ...args);
const folder = mkdtempSync(join(tmpdir(), "cardset-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));
const pdf = join(folder, "cards.pdf");

function writeAll(name, chunks) {
  const file = openSync(join(folder, name), "w");
  for (const chunk of chunks) writeSync(file, chunk);
  closeSync(file);
  return join(folder, name);
}

const records = [];
for await (const record of readRecords(files, { onProblem: () => {} })) {
  try {
    if (formatOf(record) === "bibliographic") records.push(toIso2709(record));
  } catch {
    // Too long for ISO 2709, which yaz-marcdump has to read too.
  }
}

/** So many records: spread evenly over the input, or the input repeated. */
function sample(count) {
  const step = Math.max(1, records.length / count);
  return writeAll(
    `${count}.mrc`,
    Array.from({ length: count }, (_, at) => records[Math.floor(at * step) % records.length]),
  );
}

/** Every card's lines in their places, for a PDFKit that has only to draw them. */
async function readyMade(input) {
  const job = await startCards(readRecords(input, { onProblem: () => {} }), {}, nodeHost, () => {});
  const cards = Array.from(job.file.cards(), ({ card }) => [
    ...card.headingLines,
    ...job.file.bodies.get(card.bodyId).lines,
  ]);
  job.close();
  const lines = cards.map((card) => `${JSON.stringify(card.map(({ text, x, y, size }) => [text, x, y, size]))}\n`);
  return { count: cards.length, path: writeAll("lines.jsonl", lines) };
}

const seconds = ({ time }) => `${time.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const verdict = (holds) => (holds ? "met" : "MISSED");

console.log(`${records.length} distinct records; Node ${process.version}; ${cpus().length} x ${cpus()[0]?.model}\n`);
row("Layout", "Entries", "Cards", "Cards for each entry", "Target");
row("---", "---", "---", "---", "---");
for (const [layout, short, most] of [
  ["typed", false, 2.1],
  ["printed", false, 1.85],
  ["typed", true, 1.12],
]) {
  const onProblem = () => {};
  let [entries, cards] = [0, 0];
  for await (const { number } of makeCards(readRecords(files, { onProblem }), { layout, short, onProblem })) {
    entries += Number(number === 1);
    cards += 1;
  }
  row(
    layout + (short ? ", --short" : ""),
    entries,
    cards,
    (cards / entries).toFixed(2),
    verdict(cards / entries <= most),
  );
}

console.log();
row("Job", "cardset", "Against", "Result", "Target");
row("---", "---", "---", "---", "---");

for (const [count, runs] of [
  [1000, 5],
  [3000, 3],
]) {
  const input = sample(count);
  const lines = await readyMade(input);
  const [ours, theirs] = sideBySide(
    runs,
    cardset("cards", input, "-o", pdf),
    node(here("pdfkit-text.js"), lines.path, join(folder, "plain.pdf")),
  );
  const [ratio, bytes] = [theirs.time / ours.time, statSync(pdf).size / lines.count];
  const result = `${ratio.toFixed(1)} times as fast, ${Math.round(bytes)} bytes a card, ${ours.megabytes} MB`;
  row(
    `${count} records to ${lines.count} filed cards`,
    seconds(ours),
    `PDFKit doc.text ${seconds(theirs)}`,
    result,
    verdict(ratio >= 7 && bytes <= 600 && ours.megabytes < 300),
  );
}

if (isInstalled("yaz-marcdump")) {
  const input = sample(50_000);
  const [ours, theirs] = sideBySide(3, cardset("display", input), ["yaz-marcdump", input]);
  const ratio = ours.time / theirs.time;
  row(
    "50000 records to display text",
    seconds(ours),
    `yaz-marcdump ${seconds(theirs)}`,
    `${ratio.toFixed(1)} times its time, ${ours.megabytes} MB`,
    verdict(ratio <= 5),
  );
} else row("50000 records to display text", "", "yaz-marcdump is not installed", "", "not measured");

const [one, bare] = sideBySide(11, cardset("cards", sample(1), "-o", pdf), [process.execPath, "-e", "0"]);
row(
  "1 record to PDF",
  seconds(one),
  `node -e 0 ${seconds(bare)}`,
  `${(one.time / bare.time).toFixed(1)} times its time`,
  verdict(one.time <= bare.time * 4),
);

const word = (length) => writeAll(`${length}.mrk`, [`=245  00$aT.\n=500  \\\\$a${"x".repeat(length)}\n`]);
const [longer, shorter] = sideBySide(
  3,
  cardset("cards", word(500_000), "-o", pdf),
  cardset("cards", word(50_000), "-o", pdf),
);
row(
  "One word of 500 KB to PDF",
  seconds(longer),
  `50 KB ${seconds(shorter)}`,
  `${(longer.time / shorter.time).toFixed(1)} times the time`,
  verdict(longer.time <= shorter.time * 11),
);

const sheet = (rows) =>
  writeAll(`${rows}.csv`, [
    "Title,Author,Year,Call no.,Subjects\n",
    ...Array.from({ length: rows }, (_, at) => `The mill at ${at},Ann Vale,1990,621.${at},Mills--History\n`),
  ]);
const [tall, low] = sideBySide(1, cardset("cards", sheet(20_000), "-o", pdf), cardset("cards", sheet(2000), "-o", pdf));
row(
  "20000 rows to filed PDF",
  seconds(tall),
  `2000 rows ${seconds(low)}`,
  `${(tall.time / low.time).toFixed(1)} times the time`,
  verdict(tall.time <= low.time * 11),
);

const [large, small] = sideBySide(
  1,
  cardset("cards", sample(100_000), "-o", pdf),
  cardset("cards", sample(10_000), "-o", pdf),
);
const growth = large.time / small.time;
row(
  "100000 records to filed PDF",
  seconds(large),
  `10000 records ${seconds(small)}`,
  `${growth.toFixed(1)} times the time, ${large.megabytes} MB`,
  verdict(growth <= 11 && large.megabytes < 500),
);

const underLedger = ["cards", sample(100_000), "--ledger", join(folder, "drawers.ledger")];
sideBySide(1, cardset(...underLedger, "--assume-printed"));
const [again] = sideBySide(1, cardset(...underLedger, "--complete", "-o", pdf));
row(
  "100000 records with nothing new",
  seconds(again),
  `a plain run ${seconds(large)}`,
  `${(again.time / large.time).toFixed(1)} times its time, ${again.megabytes} MB`,
  verdict(again.time <= large.time && again.megabytes < 500),
);
