import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import { Hono } from "hono";
import { stream } from "hono/streaming";
import { recordFromForm } from "../books/book-form.js";
import { type Extending, type FileKind, loadLayers } from "../config/files.js";
import { nodeHost, packagePath } from "../node/host.js";
import { systemCause, systemCode } from "../node/system-error.js";
import type { JobEvent, Named, Options } from "../page/protocol.js";
import { SHEETS } from "../print/sheet.js";
import { PROFILES } from "../profile/load.js";
import { CardsetError, messageOf } from "../report/problem.js";
import { LAYOUTS } from "../typeset/layout.js";
import { onlyThisComputer, sizeLimit, strictHeaders, UPLOAD_LIMIT } from "./guards.js";
import { previewOf } from "./preview.js";
import { viewProfile } from "./profile-editor.js";
import { listed } from "./records.js";
import { bookForm, jobRequest, parsed, previewRequest, profileRequest } from "./requests.js";
import { staticFiles } from "./static-files.js";
import { TASKS } from "./tasks.js";
import { runTask } from "./worker.js";

/** Finished files wait in memory for the browser to fetch them. */
const FILES_KEPT = 3;

async function described<T extends Extending & { description?: string | undefined }>(
  kind: FileKind<T>,
  isWanted: (data: T) => boolean = () => true,
): Promise<Named[]> {
  const files = await Promise.all(
    nodeHost
      .shippedNames(kind.folder)
      .map(async (name) => ({ name, data: (await loadLayers(kind, name, nodeHost)).at(-1)?.data })),
  );
  return files.flatMap(({ name, data }) =>
    data && isWanted(data) ? { name, description: data.description ?? name } : [],
  );
}

async function options(): Promise<Options> {
  return {
    profiles: await described(PROFILES),
    layouts: await described(LAYOUTS),
    cardSheets: await described(SHEETS, ({ label }) => !label),
    labelSheets: await described(SHEETS, ({ label }) => label !== undefined),
    uploadLimit: UPLOAD_LIMIT,
  };
}

function application(port: () => number): Hono {
  const files = staticFiles();
  const finished = new Map<string, { name: string; bytes: Uint8Array }>();
  const keep = (name: string, bytes: Uint8Array): string => {
    const id = randomUUID();
    finished.set(id, { name, bytes });
    for (const old of [...finished.keys()].slice(0, -FILES_KEPT)) finished.delete(old);
    return `/api/files/${id}`;
  };

  const app = new Hono();
  app.use(strictHeaders, onlyThisComputer(port), async (context, next) => {
    await next();
    if (!context.req.path.startsWith("/fonts/")) context.header("Cache-Control", "no-store");
  });
  app.onError((error, context) => context.json({ error: error.message }, error instanceof CardsetError ? 400 : 500));
  app.notFound((context) => context.json({ error: "there is no such page" }, 404));

  app.get("/api/options", async (context) => context.json(await options()));
  app.get("/api/examples", async (context) => {
    const bytes = readFileSync(packagePath("examples", "records.mrk"));
    return context.json(await TASKS.load({ bytes, name: "examples", encoding: undefined }));
  });
  app.post("/api/records", sizeLimit(UPLOAD_LIMIT), async (context) => {
    const { name = "the file", encoding } = context.req.query();
    const upload = { bytes: new Uint8Array(await context.req.arrayBuffer()), name, encoding: encoding || undefined };
    return context.json(await runTask("load", upload, context.req.raw.signal));
  });
  const small = sizeLimit(2 * 1024 * 1024);
  app.post("/api/book", small, async (context) =>
    context.json(listed(recordFromForm(await parsed(context.req, bookForm), new Date()))),
  );
  app.post("/api/profile", small, async (context) =>
    context.json(await viewProfile(await parsed(context.req, profileRequest))),
  );
  app.post("/api/preview", small, async (context) => {
    const { text, ...choices } = await parsed(context.req, previewRequest);
    return context.json(await previewOf(text, choices));
  });
  // Tagged text is longer than the MARC that it came from.
  app.post("/api/jobs", sizeLimit(UPLOAD_LIMIT * 2), async (context) => {
    const request = await parsed(context.req, jobRequest);
    context.header("Content-Type", "application/x-ndjson");
    return stream(context, async (events) => {
      const send = (event: JobEvent): Promise<unknown> => events.writeln(JSON.stringify(event));
      const stop = new AbortController();
      events.onAbort(() => stop.abort());
      try {
        const { file, ...result } = await runTask("print", request, stop.signal, (progress) => send({ progress }));
        await send({
          result: file
            ? { ...result, url: keep(request.kind === "marc" ? "records.mrc" : `${request.kind}.pdf`, file) }
            : result,
        });
      } catch (error) {
        await send({ error: messageOf(error) });
      }
    });
  });
  app.get("/api/files/:id", (context) => {
    const file = finished.get(context.req.param("id"));
    if (!file) return context.notFound();
    const type = file.name.endsWith(".pdf") ? "application/pdf" : "application/marc";
    return context.body(new Uint8Array(file.bytes), 200, {
      "Content-Type": type,
      "Content-Disposition": `attachment; filename="${file.name}"`,
    });
  });
  app.get("*", (context) => {
    const file = files.get(context.req.path);
    return file ? context.body(file.read(), 200, { "Content-Type": file.type }) : context.notFound();
  });
  return app;
}

/** Starts the page on 127.0.0.1, and gives its address. */
export function startServer(port: number): Promise<string> {
  const boundPort = (): number => (server.address() as AddressInfo).port;
  const server = createAdaptorServer({ fetch: application(boundPort).fetch });
  return new Promise((resolve, reject) => {
    server.once("error", (error) => {
      const cause =
        systemCode(error) === "EADDRINUSE" ? "it is already in use, perhaps by another cardset" : systemCause(error);
      reject(new CardsetError(`cannot serve on port ${port}: ${cause}; choose another with --port`));
    });
    server.listen(port, "127.0.0.1", () => resolve(`http://127.0.0.1:${boundPort()}/`));
  });
}
