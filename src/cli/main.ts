#!/usr/bin/env node
import { constants } from "node:os";
import { CommanderError } from "commander";
import { CardsetError, messageOf } from "../report/problem.js";
import { systemCode } from "../node/system-error.js";
import { Console } from "./console.js";
import { buildProgram } from "./program.js";
import { withListsJoined } from "./shells.js";

const console = new Console();

// Exiting, unlike dying of the signal, runs the handler that removes half-written files.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    console.clearProgress();
    process.exit(128 + constants.signals[signal]);
  });
}
// A failed write is met where it is awaited.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

try {
  await buildProgram(console).parseAsync(withListsJoined(process.argv));
  if (console.skipped > 0) process.exitCode = 1;
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (systemCode(error) !== "EPIPE") {
    console.sayUnnamed();
    const detail = process.env.CARDSET_DEBUG && error instanceof Error ? error.stack : messageOf(error);
    console.say(
      error instanceof CardsetError
        ? `cardset: ${error.message}`
        : `cardset: a fault in cardset itself; please report it: ${detail}`,
    );
    process.exitCode = 2;
  }
}
