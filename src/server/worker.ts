/** Runs one task off the main thread. This module is both the caller's end and the thread's. */
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { CardsetError, messageOf } from "../report/problem.js";
import type { TASKS } from "./tasks.js";

type Tasks = typeof TASKS;
type Message = { progress: number } | { value: unknown } | { error: string };

export function runTask<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
  signal: AbortSignal,
  onProgress?: (fraction: number) => void,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const worker = new Worker(new URL(import.meta.url), { workerData: { name, input } });
  signal.addEventListener("abort", () => worker.terminate());
  return new Promise((resolve, reject) => {
    worker.on("message", (message: Message) => {
      if ("progress" in message) onProgress?.(message.progress);
      else if ("error" in message) reject(new CardsetError(message.error));
      else resolve(message.value as Awaited<ReturnType<Tasks[Name]>>);
    });
    worker.on("error", reject);
    worker.on("exit", () => reject(new CardsetError("the job was stopped")));
  });
}

if (!isMainThread && workerData?.name) {
  const post = (message: Message): void => parentPort?.postMessage(message);
  let percent = 0;
  const progress = (fraction: number): void => {
    if (Math.floor(fraction * 100) === percent) return;
    percent = Math.floor(fraction * 100);
    post({ progress: fraction });
  };
  try {
    const { TASKS: tasks } = await import("./tasks.js");
    post({ value: await tasks[workerData.name as keyof Tasks](workerData.input, progress) });
  } catch (error) {
    post({ error: messageOf(error) });
  }
}
