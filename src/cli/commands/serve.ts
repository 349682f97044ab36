import { startServer } from "../../server/server.js";
import { writeStandardOutput } from "../output.js";

export async function serve({ port }: { port: number }): Promise<void> {
  await writeStandardOutput([`Open ${await startServer(port)} in your browser. Press Ctrl-C to stop.\n`]);
}
