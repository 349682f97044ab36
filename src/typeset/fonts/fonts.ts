import type { Layout } from "../layout.js";
import type { Line } from "../line.js";
import { FontStack } from "./stack.js";
import { type Run, Typeface } from "./typeface.js";

/** The type of one run: what measures a line is what draws it. */
export class Fonts {
  readonly stack: FontStack;
  readonly regular: Typeface;
  readonly bold: Typeface;
  readonly #missing = new Set<string>();

  constructor(layout: Pick<Layout, "font" | "fontFiles">) {
    this.stack = new FontStack(layout);
    this.regular = new Typeface(this.stack, false, this.#missing);
    this.bold = new Typeface(this.stack, true, this.#missing);
  }

  /** The width in ems of part of a text whose first `bold` characters are bold. */
  width(text: string, bold: number = 0, start: number = 0, end: number = text.length): number {
    if (bold <= start) return this.regular.width(text, start, end);
    if (bold >= end) return this.bold.width(text, start, end);
    return this.bold.width(text, start, bold) + this.regular.width(text, bold, end);
  }

  runs({ text, bold = 0, rtl = false }: Line): readonly Run[] {
    if (bold === 0 || bold >= text.length) return (bold ? this.bold : this.regular).runs(text, rtl);
    return [...this.bold.runs(text.slice(0, bold), rtl), ...this.regular.runs(text.slice(bold), rtl)];
  }

  /** Opens the faces that a text needs in either weight, and notes what is missing, for a page that a browser will set. */
  require(text: string): void {
    const characters = [...new Set(text)].join(" ");
    for (const typeface of [this.regular, this.bold]) typeface.width(characters);
  }

  get hasMissing(): boolean {
    return this.#missing.size > 0;
  }

  /** The characters met since the last call that no font has. */
  takeMissing(): string[] {
    const missing = [...this.#missing];
    this.#missing.clear();
    return missing;
  }
}
