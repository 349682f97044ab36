import { showLines } from "./dom.js";
import type { JobEvent, JobRequest, JobResult } from "./protocol.js";

async function send(path: string, body?: Blob | object, signal?: AbortSignal): Promise<Response> {
  const sent = body && { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`/api/${path}`, { ...sent, signal }).catch((error: unknown) => {
    throw signal?.aborted ? error : new Error("cardset is not answering; start it again with: cardset serve");
  });
  if (!response.ok) throw new Error(((await response.json()) as { error: string }).error);
  return response;
}

export async function ask<T>(path: string, body?: Blob | object, signal?: AbortSignal): Promise<T> {
  return (await send(path, body, signal)).json() as Promise<T>;
}

export async function runJob(
  request: JobRequest,
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
): Promise<JobResult> {
  const reader = (await send("jobs", request, signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    const lines = (pending + next.value).split("\n");
    pending = lines.pop() ?? "";
    for (const event of lines.map((line) => JSON.parse(line) as JobEvent)) {
      if ("error" in event) throw new Error(event.error);
      if ("result" in event) return event.result;
      onProgress?.(event.progress);
    }
  }
  throw new Error("cardset stopped before the job was done");
}

/** Shows a failure in the element with this id. A request that was called off is no failure. */
export async function attempt(messagesId: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "AbortError")
      showLines(messagesId, [`error: ${error instanceof Error ? error.message : error}`]);
  }
}

/** Runs an action after a pause, calling off the one before. */
export function latestOnly(pause: number, action: (signal: AbortSignal) => Promise<void>): () => void {
  let [timer, running] = [0, new AbortController()];
  return () => {
    running.abort();
    running = new AbortController();
    window.clearTimeout(timer);
    timer = window.setTimeout(action, pause, running.signal);
  };
}
