/** The element with this id, which page.html is known to have. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function control(id: string): HTMLInputElement {
  return byId<HTMLInputElement>(id);
}

/** Children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Keeps the choice if it is still on offer. */
export function fillSelect(
  id: string,
  options: readonly (readonly [value: string, label: string])[],
  wanted: string = control(id).value,
): void {
  byId(id).replaceChildren(...options.map(([value, label]) => new Option(label, value, false, value === wanted)));
}

export function showLines(id: string, lines: readonly string[]): void {
  byId(id).replaceChildren(
    ...lines.map((line) => element("p", { className: line.startsWith("error") ? "error" : "" }, line)),
  );
}

export function download(url: string, name: string = ""): void {
  element("a", { href: url, download: name }).click();
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
