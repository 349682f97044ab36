import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll } from "vitest";
import { BIN, folderWith } from "./cli.js";

export const SAME_BYTES = { SOURCE_DATE_EPOCH: "1" };

/** Starts the built server for this file's tests. Its `url` is set once they run. */
export function useServer(flags = () => []) {
  const server = { url: "" };
  let child = null;
  beforeAll(async () => {
    child = spawn(process.execPath, [BIN, "serve", "--port", "0", ...(await flags())], {
      env: { ...process.env, ...SAME_BYTES, CARDSET_CACHE: folderWith() },
    });
    server.url = /http\S+/.exec(await once(child.stdout, "data"))[0];
  });
  afterAll(() => child.kill());
  return server;
}
