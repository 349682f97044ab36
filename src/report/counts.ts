/** How often each key was met. */
export class Counts<Key> extends Map<Key, number> {
  add(key: Key, weight: number = 1): void {
    this.set(key, (this.get(key) ?? 0) + weight);
  }

  get total(): number {
    return [...this.values()].reduce((sum, count) => sum + count, 0);
  }

  /** The commonest first. */
  ranked(): [Key, number][] {
    return [...this].sort(([, a], [, b]) => b - a);
  }
}
