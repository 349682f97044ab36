import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cardset, EXAMPLES, folderWith, ROOT, run } from "../support/cli.js";
import { BOOK, need, read } from "../support/records.js";

const AWKWARD = `${BOOK}\n=001  a\\1\n=245  00$a<<Die>> {dollar}5 {lcub}x{rcub} & <b>{bsol}{U+202F}é\n=500  \\\\$a\n\n`;
const fieldsIn = async (content) =>
  (await read(content)).records.map(({ leader, controlFields, dataFields }) => [
    leader.slice(5, 9),
    controlFields,
    dataFields,
  ]);

describe("convert", () => {
  test.each(["mrc", "xml", "json", "mrk"])("to %s loses nothing", async (format) => {
    const input = AWKWARD + readFileSync(EXAMPLES, "utf8");
    expect(await fieldsIn((await cardset(["convert", "--format", format], { input })).bytes)).toEqual(
      await fieldsIn(input),
    );
  });

  test("writes several records as one JSON value", async () => {
    const { stdout } = await cardset(["convert", "--format", "json"], { input: AWKWARD.repeat(3) });
    expect(JSON.parse(stdout)).toHaveLength(3);
  });

  test.for([
    ["mrc", "marc"],
    ["xml", "marcxml"],
    ["json", "json"],
  ])("yaz reads its %s", async ([extension, format], context) => {
    need("yaz-marcdump", context);
    const file = join(folderWith(), `out.${extension}`);
    await cardset(["convert", "-o", file], { input: "Title,Author\nÉté,René Côté\n" });
    expect(await run("yaz-marcdump", ["-i", format, file])).toMatchObject({
      stderr: "",
      stdout: expect.stringContaining("$a Côté, René."),
    });
  });

  test("names a record that the form cannot hold, and writes the rest", async () => {
    const input = `${BOOK}\n=245  00$a${"x".repeat(10_000)}\n\n${AWKWARD}`;
    const { status, stderr, bytes } = await cardset(["convert", "--format", "mrc"], { input });
    expect([status, (await read(bytes)).records.length]).toEqual([1, 1]);
    expect(stderr).toMatch(/record 1: skipped: .*too long/);
  });

  test("check finds no error in records made from a sheet", async () => {
    const { bytes } = await cardset(["convert", join(ROOT, "examples", "books.csv"), "--format", "mrc"]);
    expect((await cardset(["check"], { input: bytes })).status).toBe(0);
  });
});
