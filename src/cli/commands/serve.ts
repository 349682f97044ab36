import type { Command } from "commander";
import type { Console } from "../console.js";
import { command, wholeNumber } from "../flags.js";
import { writeStandardOutput } from "../output.js";

async function serve({ port }: { port: number }, console: Console): Promise<void> {
  const { startServer } = await import("../../server/server.js");
  await writeStandardOutput([`Open ${await startServer(port)} in your browser. Press Ctrl-C to stop.\n`], console);
}

export function define(program: Command, console: Console): void {
  command(program, "serve", "start a page on this computer for printing without a terminal", "serve --port 8021")
    .option("--port <n>", "the port; 0 takes any free one", wholeNumber(0, 65_535), 8021)
    .action((flags) => serve(flags, console));
}
