/**
 * A ledger on disk. A run that may write it first makes a claim: a file of its own beside it. If it then sees no other
 * live claim, the ledger is its own. The new text goes into the claim, and one rename both stores it and lets go.
 */

import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { hostname } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { LedgerView } from "../ledger/ledger.js";
import { Ledger } from "../ledger/ledger.js";
import { CardsetError } from "../report/problem.js";
import { fingerprint } from "../text/fingerprint.js";
import { batches } from "./batches.js";
import { nodeHost } from "./host.js";
import { chunksOf } from "./read-files.js";
import { systemCause, systemCode } from "./system-error.js";

const MACHINE = fingerprint(hostname()).slice(0, 8);
/** Two runs that claim at the same instant both step back, so each tries again. */
const ATTEMPTS = 6;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === "EPERM";
  }
}

/** The live claims on a ledger. Those of runs that were killed are removed. */
function claimsOn(path: string): string[] {
  return readdirSync(dirname(path)).flatMap((name) => {
    const [, ledger, machine, pid] = /^\.(.*)\.(\w{8})-(\d+)-\w+\.lock$/s.exec(name) ?? [];
    if (ledger !== basename(path)) return [];
    const claim = join(dirname(path), name);
    if (machine !== MACHINE || isRunning(Number(pid))) return claim;
    rmSync(claim, { force: true });
    return [];
  });
}

async function claimFor(path: string): Promise<string> {
  const claim = join(
    dirname(path),
    `.${basename(path)}.${MACHINE}-${process.pid}-${randomBytes(3).toString("hex")}.lock`,
  );
  for (let attempt = 1; ; attempt++) {
    writeFileSync(claim, "", { flag: "wx", mode: statSync(path, { throwIfNoEntry: false })?.mode });
    const other = claimsOn(path).find((each) => each !== claim);
    if (!other) return claim;
    rmSync(claim);
    if (attempt === ATTEMPTS)
      throw new CardsetError(
        `another run is using the ledger ${path}; try again when it ends. If none is, delete ${other}`,
      );
    await setTimeout(Math.random() * 150);
  }
}

/** So that a power cut cannot leave a ledger that records cards which are not on the disk. */
async function flush(path: string): Promise<void> {
  if (!statSync(path).isFile()) return;
  const file = await open(path, "r+");
  await file.sync().finally(() => file.close());
}

export type SaveLedger = (text: Iterable<string>, outputs?: readonly string[]) => Promise<void>;

/** Reads a ledger for `use`, which may save it once. */
export async function withLedger<T>(
  name: string,
  view: LedgerView,
  access: { readonly writes: boolean; readonly mayBeMissing: boolean },
  use: (ledger: Ledger, save: SaveLedger) => Promise<T>,
): Promise<T> {
  const failed = (error: unknown): never => {
    throw error instanceof CardsetError
      ? error
      : new CardsetError(`cannot write the ledger ${name}: ${systemCause(error)}`);
  };
  const path = existsSync(name) ? realpathSync(name) : resolve(name);
  const claim = access.writes ? await claimFor(path).catch(failed) : undefined;
  const release = (): void => (claim ? rmSync(claim, { force: true }) : undefined);
  const write: SaveLedger = async (text, outputs = []) => {
    if (!claim) throw new Error("the ledger was opened for reading");
    for (const output of outputs) await flush(output);
    const file = await open(claim, "r+");
    try {
      for await (const batch of batches(text)) await file.writeFile(batch);
      await file.sync();
    } finally {
      await file.close();
    }
    renameSync(claim, path);
  };

  const ledger = new Ledger(name, view, nodeHost);
  process.on("exit", release);
  try {
    if (existsSync(path) || !access.mayBeMissing) await ledger.read(chunksOf(name === "-" ? path : name));
    return await use(ledger, (text, outputs) => write(text, outputs).catch(failed));
  } finally {
    process.off("exit", release);
    release();
    ledger.close();
  }
}
