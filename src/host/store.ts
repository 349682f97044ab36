import { ScratchFile } from "../node/scratch-file.js";

/** Plain data by number. The first values stay in memory and the rest go to disk as JSON. */
export class Store<T> {
  readonly #kept: T[] = [];
  readonly #ends: number[] = [];
  readonly #file = new ScratchFile();
  readonly #keep: number;

  constructor(keep: number) {
    this.#keep = keep;
  }

  get size(): number {
    return this.#kept.length + this.#ends.length;
  }

  add(value: T): number {
    if (this.#kept.length < this.#keep) this.#kept.push(value);
    else {
      this.#file.append(JSON.stringify(value));
      this.#ends.push(this.#file.size);
    }
    return this.size - 1;
  }

  get(id: number): T {
    if (id < this.#keep) return this.#kept[id] as T;
    const at = id - this.#keep;
    return JSON.parse(this.#file.read(this.#ends[at - 1] ?? 0, this.#ends[at] ?? 0).toString()) as T;
  }

  close(): void {
    this.#file.close();
  }
}
