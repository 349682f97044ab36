import { existsSync } from "node:fs";
import { Document, isSeq, visit } from "yaml";
import { loadLayers, shippedNames } from "../../config/files.js";
import { CardsetError } from "../../report/problem.js";
import { loadProfile, PROFILES } from "../../profile/load.js";
import { type Catalog, libraryCoded, packsOf } from "../../profile/profile.js";
import { profileJsonSchema } from "../../profile/schema.js";
import { starterProfile } from "../../starter/starter-profile.js";
import { type Console, printable } from "../console.js";
import { type InputOptions, inputRecords } from "../input.js";
import { Output, writeStandardOutput } from "../output.js";

export async function list(): Promise<void> {
  for (const name of shippedNames(PROFILES.folder)) {
    const description = (await loadLayers(PROFILES, name)).at(-1)?.data.description;
    await writeStandardOutput([`${name.padEnd(12)}${description}\n`]);
  }
}

function cardsByCatalog(catalogs: readonly Catalog[]): object {
  return Object.fromEntries(catalogs.map(({ name, cards }) => [name, { cards }]));
}

/** What it prints is itself a profile. */
export async function show(name: string, flags: { library?: string; catalog?: string }): Promise<void> {
  const profile = await loadProfile(name);
  const packs = packsOf(profile, flags);
  const library = libraryCoded(profile, flags.library);
  const [pack] = packs;
  if (flags.catalog !== undefined && packs.length > 1) {
    throw new CardsetError(
      `several libraries have a catalog "${flags.catalog}"; choose one with --library: ${packs.map((each) => each.library.code).join(", ")}`,
    );
  }
  const catalog = flags.catalog === undefined ? undefined : pack?.catalog;
  const { constants, ...settings } = (catalog ?? library ?? profile).settings;
  const owner = library ?? (catalog || profile.librariesByCode.size === 0 ? pack?.library : undefined);
  // Without --library, each library shows what it sets for itself.
  const layers = owner ? [] : await loadLayers(PROFILES, name);
  const last = (key: "catalogs" | "defaultLibrary" | "holdingLibraries"): unknown =>
    layers.findLast(({ data }) => key in data)?.data[key];
  const structure = owner
    ? { catalogs: cardsByCatalog(catalog ? [catalog] : owner.catalogs) }
    : {
        catalogs: last("catalogs"),
        defaultLibrary: profile.defaultLibraries.map(({ code }) => code),
        holdingLibraries: last("holdingLibraries"),
      };

  const document = new Document({ ...settings, ...structure, constants }, { aliasDuplicateObjects: false });
  visit(document, (_, node) => {
    if (isSeq(node)) node.flow = true;
  });
  document.commentBefore = ` Settings in force: ${[name, owner?.code && `library ${owner.code}`, catalog && `catalog ${catalog.name}`].filter(Boolean).join(", ")}`;
  await writeStandardOutput([printable(document.toString({ lineWidth: 120, flowCollectionPadding: false }))]);
}

export async function init(
  files: string[],
  flags: InputOptions & { output?: string },
  console: Console,
): Promise<void> {
  if (flags.output && existsSync(flags.output))
    throw new CardsetError(`${flags.output} already exists; choose another name, or remove it first`);
  const output = new Output({ ...flags, format: "text" }, files, ["text"]);
  await output.write([
    { content: [await starterProfile(files.length > 0 ? inputRecords(files, flags, console) : [])] },
  ]);
  if (output.destination) console.summarize(`profile written${output.destination}`);
  else console.sayUnnamed();
}

export function schema(): Promise<void> {
  return writeStandardOutput([profileJsonSchema()]);
}
