/** Every `cardset` command that the manual shows, page by page and in order, on the examples. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { BIN, cardset, EXAMPLES, folderWith, ROOT } from "../support/cli.js";
import { BOOK } from "../support/records.js";
import { answerWith, mockService } from "../support/sru.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** In a block or in a sentence. One with a placeholder in capitals, or with nothing to read, is only being named. */
function commandsIn(text) {
  return Array.from(
    text.matchAll(/(?:^|npx |`)cardset ((?:[a-z]+)(?: (?!#)[^`\n#>]*)?)(?=`| *[#>]|$)/gm),
    ([found, line]) => ({ found, line }),
  )
    .filter(({ found, line }) =>
      found.startsWith("`")
        ? /\.\w|profile (list|schema)/.test(line)
        : /^\w+ .*(\.\w|--)|^serve/.test(line) && !/[a-z], /.test(line),
    )
    .map(({ line }) => Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word))
    .filter((words) => !words.some((word) => /^(FILE|CODE|NAME|COMMAND|ID)\b/.test(word)));
}

const FETCHED = `${BOOK}\n=010  \\\\$a   89007588 \n=020  \\\\$a9780674033801\n=245  00$aFetched.\n`;

function folderFor(text) {
  const records = `${readFileSync(EXAMPLES, "utf8")}\n\n${BOOK}\n=001  1234\n=245  00$aRivers.\n=952  \\\\$aKIDS$o551 RIV\n`;
  const yaml = Array.from(text.matchAll(/```yaml\n(?:# (\S+\.yaml):)?(.*?)```/gs), ([all, name = "town.yaml"]) => [
    name,
    all.slice(8, -3),
  ]);
  const folder = folderWith({
    ...Object.fromEntries(["records.mrc", "books.mrc", "export.mrc", "books.xml"].map((name) => [name, records])),
    ...Object.fromEntries(["library.yaml", "profile.yaml"].map((name) => [name, "extends: dewey"])),
    ...Object.fromEntries(yaml),
    "authorities.mrc": read("examples/authorities.mrk"),
    "books.csv": read("examples/books.csv"),
    "card-sheet.yaml": "extends: avery-5388",
    "scanned.txt": "9780674033801\n",
  });
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

async function serves(words) {
  const child = spawn(process.execPath, [BIN, ...words, "--port", "0"]);
  const [said] = await once(child.stdout, "data");
  child.kill();
  expect(String(said)).toContain("http://127.0.0.1");
}

test.for(PAGES.filter((page) => commandsIn(read(page)).length > 0))(
  "the commands of %s run",
  async (page, { skip }) => {
    const [cwd, commands] = [folderFor(read(page)), commandsIn(read(page))];
    if (!inject("browser") && commands.some((words) => words[0] === "display" && words.at(-1).endsWith(".pdf")))
      skip("no browser was found");
    const source = ["--source", (await mockService(await answerWith(FETCHED))).address];
    for (const words of commands) {
      // No test may reach a real service.
      const local = /^(lookup|serve)$/.test(words[0])
        ? [...words.filter((word, at) => ![word, words[at - 1]].includes("--source")), ...source]
        : words;
      if (words[0] === "serve") await serves(local);
      // The walk-through has its reader edit the proposed profile into the one that it shows.
      else {
        const args = local.map((word) => (words[1] === "init" && word === "town.yaml" ? "proposed.yaml" : word));
        const { status, stderr } = await cardset(args, { cwd, env: { CARDSET_CACHE: cwd } });
        expect(words[0] === "check" ? [0, 1] : [0], `${words.join(" ")}\n${stderr}`).toContain(status);
      }
    }
  },
);

test("no command in a block is passed over", () => {
  for (const page of PAGES) {
    const blocks = Array.from(read(page).matchAll(/```sh\n(.*?)```/gs), ([, code]) => code).join("");
    expect(commandsIn(blocks), page).toHaveLength(blocks.match(/(?:^|npx )cardset /gm)?.length ?? 0);
  }
});
