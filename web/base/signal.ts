/** A value that arrives later and changes. */
export class Signal<T> {
  value: T | undefined;
  private readonly watchers = new Set<(value: T) => void>();

  set(value: T): void {
    this.value = value;
    this.announce(value);
  }

  /** Tells the watchers of a value without making it the present one. */
  announce(value: T): void {
    for (const watcher of this.watchers) watcher(value);
  }

  /** Calls the watcher with the present value, if any, and each new one. Returns how to stop. */
  watch(watcher: (value: T) => void): () => void {
    this.watchers.add(watcher);
    if (this.value !== undefined) watcher(this.value);
    return () => this.watchers.delete(watcher);
  }
}
