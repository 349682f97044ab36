import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

/** About 60,000 records. The flag still pays at 50,000, and has not been measured on more. */
const SHORT_RUN_BYTES = 150_000_000;

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/** A short run spends much of its time waiting for V8's optimizer, which finishes far sooner if it does not inline. */
export function shortenWarmUp(files: readonly string[]): void {
  const size = files.reduce((sum, file) => sum + sizeOf(file), 0);
  if (size > 0 && size < SHORT_RUN_BYTES) setFlagsFromString("--no-turbo-inlining");
}
