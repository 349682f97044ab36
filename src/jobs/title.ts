import { basename } from "node:path";
import { counted } from "../report/problem.js";

/** `Catalog cards: books.mrc` */
export function documentTitle(what: string, files: readonly string[]): string {
  const [first] = files.filter((file) => file !== "-");
  return first
    ? `${what}: ${basename(first)}${files.length > 1 ? ` and ${counted(files.length - 1, "more file")}` : ""}`
    : what;
}
