/** A value that arrives later and changes. */
export class Signal<T> {
  value: T | undefined;
  /** For each watcher, whether it is lasting. */
  private readonly watchers = new Map<(value: T) => void, boolean>();

  set(value: T): void {
    this.value = value;
    this.announce(value);
  }

  /** Tells the watchers of a value without making it the present one. */
  announce(value: T): void {
    for (const watcher of this.watchers.keys()) watcher(value);
  }

  /** Calls the watcher with the present value, if any, and each new one. Returns how to stop. */
  watch(watcher: (value: T) => void, { lasting = false } = {}): () => void {
    this.watchers.set(watcher, lasting);
    if (this.value !== undefined) watcher(this.value);
    return () => this.watchers.delete(watcher);
  }

  /** Stops every watcher but the lasting ones. The controls are dropped this way, when they are built anew. */
  dropWatchers(): void {
    for (const [watcher, lasting] of this.watchers) if (!lasting) this.watchers.delete(watcher);
  }
}
