/** What users stored in version 1 of the ledger, the backup and the page's storage. These files must never be rewritten. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { nodeHost } from "../../src/node/host.js";
import { unpacked } from "../../src/page/packed-record.js";
import { catalogInBackup } from "../../src/page/worker/backup.js";
import { Desk } from "../../src/page/worker/desk.js";
import { cardset } from "../support/cli.js";
import { shown } from "../support/records.js";

const here = (name = "") => join(import.meta.dirname, "backup-1", name);

test.each(["cards", "labels"])("a ledger knows its %s", async (command) => {
  const flags = ["-p", here("profile.yaml"), "--ledger", here("drawers.ledger"), "--complete", "--dry-run"];
  expect((await cardset([command, here("books.xml"), ...flags])).stdout).toContain("0 new, 0 replaced, 0 pulled");
});

test("a backup is restored whole", async () => {
  const files = Object.fromEntries(readdirSync(here()).map((name) => [name, new Uint8Array(readFileSync(here(name)))]));
  const catalog = await catalogInBackup(zipSync(files), { desk: new Desk(nodeHost), pause: async () => {} });
  const { preferences } = JSON.parse(readFileSync(here("cardset.json"), "utf8"));
  expect(catalog).toMatchObject({
    preferences,
    ledger: files["drawers.ledger"],
    profile: expect.stringContaining("dewey"),
  });
  expect([...catalog.books.values()]).toMatchObject([
    { source: "0123456789abcdef", marc: expect.stringContaining("The tide mills") },
  ]);
});

test("a stored book is read with its holdings", () => {
  const book = unpacked(
    "00000nam a2200000 a 4500\x1e\x1c001b1\x1e00245\x1fa\x98The \x9cmills.\x1d00000nx  a22000001n 4500\x1e  852\x1fh621",
  );
  expect([book.controlFields, ...[book, ...book.holdings].map(({ dataFields }) => shown(dataFields[0]))]).toEqual([
    [{ tag: "001", value: "b1" }],
    "245 00$aThe mills.",
    "852   $h621",
  ]);
});
