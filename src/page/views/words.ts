export function figure(count: number): string {
  return count.toLocaleString("en");
}

/** Enough of a text to know it by. */
export function shortened(text: string): string {
  return text.length > 50 ? `${text.slice(0, 48).replace(/ \S{0,15}$/, "")}…` : text;
}
