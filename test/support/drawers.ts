import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cardset, folderWith, jsonLines } from "./cli.js";

/** A folder with a ledger. `run` gives it an input, and tells what was printed and pulled. */
export function drawers() {
  const folder = folderWith();
  const path = (name) => join(folder, name);
  const ledger = path("drawers.ledger");
  async function command(verb, input, ...flags) {
    writeFileSync(path("input"), input);
    rmSync(path("pull.jsonl"), { force: true });
    const args = [verb, path("input"), "--ledger", ledger, "--pull", path("pull.jsonl"), "--format", "jsonl", ...flags];
    const result = await cardset(args);
    const printed = flags.includes("--dry-run")
      ? []
      : jsonLines(result.stdout).filter(({ number = 1 }) => number === 1);
    const pulled = existsSync(path("pull.jsonl")) ? jsonLines(readFileSync(path("pull.jsonl"), "utf8")) : [];
    return { ...result, printed, pulled, counts: [printed.length, pulled.length] };
  }
  return {
    path,
    ledger,
    text: () => (existsSync(ledger) ? readFileSync(ledger, "utf8") : undefined),
    run: (...args) => command("cards", ...args),
    labels: (...args) => command("labels", ...args),
  };
}
