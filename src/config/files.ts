/** Finds a profile, layout or sheet by shipped name or by path, and follows its `extends`. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ZodType } from "zod";
import { decodeSavedText } from "../text/charset/guess.js";
import { CardsetError } from "../report/problem.js";
import { systemCause } from "../node/system-error.js";
import { suggestion } from "./nearest.js";
import { checked, parseYaml, type YamlFile } from "./yaml.js";

export interface Extending {
  readonly extends?: string | undefined;
}

export interface FileKind<T extends Extending> {
  readonly noun: string;
  readonly folder: string;
  /** Loaded only for a user's file: the tests check the shipped ones, and a run starts sooner without it. */
  schema(): Promise<ZodType<T>>;
}

export interface Layer<T> {
  readonly data: T;
  readonly yaml: YamlFile;
  /** Where its relative paths start. */
  readonly folder: string;
  readonly isShipped: boolean;
}

/** Text from someone who may not name files on this computer. It can extend only what is shipped. */
export interface Uploaded {
  readonly name: string;
  readonly text: string;
}

export function packagePath(...parts: string[]): string {
  return join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);
}

export function shippedNames(folder: string): string[] {
  return readdirSync(packagePath(folder))
    .filter((file) => file.endsWith(".yaml"))
    .map((file) => file.slice(0, -".yaml".length))
    .sort();
}

export function shippedText(folder: string, name: string): string {
  return readFileSync(packagePath(folder, `${name}.yaml`), "utf8");
}

const LARGEST_FILE = 4 * 1024 * 1024;

function userText(path: string, noun: string): string {
  try {
    if (statSync(path).size > LARGEST_FILE) throw new Error("it is too large to be one");
    const text = decodeSavedText(readFileSync(path));
    if (text === undefined) throw new Error("it is in a code page; save it as UTF-8");
    if (text.trim() === "") throw new Error("it is empty");
    return text;
  } catch (error) {
    throw new CardsetError(`cannot read the ${noun} ${path}: ${systemCause(error)}`);
  }
}

/** The named file and all that it extends, the most basic first. */
export async function loadLayers<T extends Extending>(
  kind: FileKind<T>,
  source: string | Uploaded,
): Promise<Layer<T>[]> {
  const shipped = shippedNames(kind.folder);
  const layers: Layer<T>[] = [];
  const seen = new Map<string, string>();
  const fail = (message: string): CardsetError =>
    layers[0]?.yaml.errorAt(["extends"], message) ?? new CardsetError(message);
  const addUsers = async (text: string, name: string): Promise<void> => {
    const yaml = parseYaml(text, name);
    layers.unshift({ data: checked(yaml, await kind.schema()), yaml, folder: dirname(name), isShipped: false });
  };

  if (typeof source !== "string") await addUsers(source.text, source.name);
  let name = typeof source === "string" ? source : layers[0]?.data.extends;
  for (; name !== undefined; name = layers[0]?.data.extends) {
    if (shipped.includes(name)) {
      const yaml = parseYaml(shippedText(kind.folder, name), name);
      layers.unshift({ data: yaml.data as T, yaml, folder: packagePath(kind.folder), isShipped: true });
      continue;
    }
    const written = isAbsolute(name) || !layers[0] ? name : join(layers[0].folder, name);
    const path = typeof source === "string" && [written, `${written}.yaml`].find((each) => existsSync(each));
    if (!path) {
      const nor = typeof source === "string" ? " and no such file" : "";
      throw fail(`there is no shipped ${kind.noun} "${name}"${nor}; ${suggestion(name, shipped)}`);
    }
    if (seen.has(realpathSync(path))) throw fail(`extends makes a loop: ${[...seen.values(), path].join(" -> ")}`);
    seen.set(realpathSync(path), path);
    await addUsers(userText(path, kind.noun), path);
  }
  return layers;
}
